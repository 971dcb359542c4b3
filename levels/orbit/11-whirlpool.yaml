format: 1
game: orbit
title: Whirlpool
description: "Three arms wind in to one bright core, and both your rivals are hard."
tags: [starter, free-for-all]
seed: 13
teams:
  - {id: Azure, control: player}
  - {id: Rose, control: hard}
  - {id: Gold, control: hard}
planets:
  - {at: [0, 0], level: 3, max: 4}
  - {at: [-860, 0], level: 2, max: 3, owner: Azure, satellites: 220}
  - {at: [-610, 310], max: 2}
  - {at: [-270, 430], max: 2}
  - {at: [60, 320], max: 3}
  - {at: [430, -740], level: 2, max: 3, owner: Rose, satellites: 220}
  - {at: [40, -690], max: 2}
  - {at: [-240, -450], max: 2}
  - {at: [-310, -110], max: 3}
  - {at: [430, 740], level: 2, max: 3, owner: Gold, satellites: 220}
  - {at: [580, 380], max: 2}
  - {at: [510, 20], max: 2}
  - {at: [250, -210], max: 3}
