format: 1
game: orbit
title: Island hopping
description: "Every planet you take makes satellites for the next. Reach the middle before Rose does."
tags: [starter, duel]
seed: 4
teams:
  - {id: Azure, control: player}
  - {id: Rose, control: easy}
planets:
  - {at: [-760, 170], level: 2, max: 3, owner: Azure, satellites: 150}
  - {at: [-480, -170], max: 2}
  - {at: [-170, 190], max: 2}
  - {at: [760, -170], level: 2, max: 3, owner: Rose, satellites: 150}
  - {at: [480, 170], max: 2}
  - {at: [170, -190], max: 2}
