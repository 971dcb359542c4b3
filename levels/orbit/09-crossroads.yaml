format: 1
game: orbit
title: Crossroads
description: "Four corners, and one road between them. The centre is rich, and in reach of everyone."
tags: [starter, free-for-all]
seed: 10
teams:
  - {id: Azure, control: player}
  - {id: Rose, control: normal}
  - {id: Gold, control: normal}
  - {id: Iris, control: normal}
planets:
  - {at: [-800, -380], level: 2, max: 3, owner: Azure, satellites: 140}
  - {at: [-390, -400], max: 2}
  - {at: [800, -380], level: 2, max: 3, owner: Rose, satellites: 140}
  - {at: [390, -400], max: 2}
  - {at: [800, 380], level: 2, max: 3, owner: Gold, satellites: 140}
  - {at: [390, 400], max: 2}
  - {at: [-800, 380], level: 2, max: 3, owner: Iris, satellites: 140}
  - {at: [-390, 400], max: 2}
  - {at: [0, 0], level: 2, max: 4}
  - {at: [-620, 0], max: 3}
  - {at: [620, 0], max: 3}
