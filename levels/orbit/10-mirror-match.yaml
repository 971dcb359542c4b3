format: 1
game: orbit
title: Mirror match
description: "Equal planets, and a hard rival who sees your attacks coming. Feint at one planet and take another."
tags: [starter, duel]
seed: 11
teams:
  - {id: Azure, control: player}
  - {id: Rose, control: hard}
planets:
  - {at: [-860, 250], level: 2, max: 4, owner: Azure, satellites: 150}
  - {at: [-760, -190], max: 2}
  - {at: [-420, 330], max: 2}
  - {at: [-340, -60], max: 3}
  - {at: [-270, -440]}
  - {at: [860, -250], level: 2, max: 4, owner: Rose, satellites: 150}
  - {at: [760, 190], max: 2}
  - {at: [420, -330], max: 2}
  - {at: [340, 60], max: 3}
  - {at: [270, 440]}
