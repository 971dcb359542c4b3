format: 1
game: orbit
title: The citadel
description: "Rose has one great planet and a full garrison. Spread out, outgrow it, and strike when the garrison is away."
tags: [starter, siege]
seed: 8
teams:
  - {id: Azure, control: player}
  - {id: Rose, control: normal}
planets:
  - {at: [-800, 0], level: 2, max: 3, owner: Azure, satellites: 220}
  - {at: [-560, -330], max: 3, owner: Azure, satellites: 60}
  - {at: [-560, 330], max: 3, owner: Azure, satellites: 60}
  - {at: [-200, 0], max: 2}
  - {at: [120, -340]}
  - {at: [120, 340]}
  - {at: [760, 0], level: 4, owner: Rose, satellites: 300}
