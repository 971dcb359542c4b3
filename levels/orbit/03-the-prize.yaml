format: 1
game: orbit
title: The prize
description: "The giant in the middle starts at level 3. A rival who lands on it undoes your progress, one for one."
tags: [starter, duel]
seed: 5
teams:
  - {id: Azure, control: player}
  - {id: Rose, control: easy}
planets:
  - {at: [-720, 0], level: 2, owner: Azure, satellites: 130}
  - {at: [-470, -320], max: 2}
  - {at: [-470, 320]}
  - {at: [720, 0], level: 2, owner: Rose, satellites: 130}
  - {at: [470, 320], max: 2}
  - {at: [470, -320]}
  - {at: [0, 0], level: 3, max: 4}
