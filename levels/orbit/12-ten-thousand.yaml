format: 1
game: orbit
title: Ten thousand
description: "Eight fleets in four alliances, and ten thousand satellites. Moss is with you."
tags: [starter, alliance, epic]
seed: 14
teams:
  - {id: Azure, control: player, alliance: west}
  - {id: Moss, control: hard, alliance: west}
  - {id: Rose, control: normal, alliance: north}
  - {id: Gold, control: easy, alliance: north}
  - {id: Iris, control: normal, alliance: east}
  - {id: Rust, control: normal, alliance: east}
  - {id: Snow, control: easy, alliance: south}
  - {id: Cobalt, control: normal, alliance: south}
planets:
  - {at: [-1340, 280], level: 4, owner: Azure, satellites: 1250}
  - {at: [-1340, -280], level: 4, owner: Moss, satellites: 1250}
  - {at: [-550, -670], level: 4, owner: Rose, satellites: 1250}
  - {at: [550, -670], level: 4, owner: Gold, satellites: 1250}
  - {at: [1340, -280], level: 4, owner: Iris, satellites: 1250}
  - {at: [1340, 280], level: 4, owner: Rust, satellites: 1250}
  - {at: [550, 670], level: 4, owner: Snow, satellites: 1250}
  - {at: [-550, 670], level: 4, owner: Cobalt, satellites: 1250}
  - {at: [880, 0], level: 2, max: 4}
  - {at: [620, 280], level: 2, max: 4}
  - {at: [0, 390], level: 2, max: 4}
  - {at: [-620, 280], level: 2, max: 4}
  - {at: [-880, 0], level: 2, max: 4}
  - {at: [-620, -280], level: 2, max: 4}
  - {at: [0, -390], level: 2, max: 4}
  - {at: [620, -280], level: 2, max: 4}
  - {at: [-270, 0], level: 3, max: 4}
  - {at: [270, 0], level: 3, max: 4}
