format: 1
game: orbit
title: Three is a crowd
description: "Whoever fights first grows last. Let the other two wear each other down."
tags: [starter, free-for-all, illustrated]
seed: 6
teams:
  - {id: Azure, control: player}
  - {id: Rose, control: easy}
  - {id: Gold, control: easy}
planets:
  - {at: [-640, 0], level: 2, max: 3, owner: Azure, satellites: 140}
  - {at: [-260, -450], max: 2}
  - {at: [-270, 0], max: 2}
  - {at: [320, -550], level: 2, max: 3, owner: Rose, satellites: 140}
  - {at: [520, 0], max: 2}
  - {at: [140, -230], max: 2}
  - {at: [320, 550], level: 2, max: 3, owner: Gold, satellites: 140}
  - {at: [-260, 450], max: 2}
  - {at: [130, 230], max: 2}
