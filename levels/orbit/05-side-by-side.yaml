format: 1
game: orbit
title: Side by side
description: "Moss is your ally. Your satellites pass through theirs, and can heal their planets."
tags: [starter, alliance]
seed: 7
teams:
  - {id: Azure, control: player, alliance: west}
  - {id: Moss, control: normal, alliance: west}
  - {id: Rose, control: normal, alliance: east}
  - {id: Gold, control: normal, alliance: east}
planets:
  - {at: [-850, -270], level: 2, max: 3, owner: Azure, satellites: 130}
  - {at: [-440, -330], max: 2}
  - {at: [-850, 270], level: 2, max: 3, owner: Moss, satellites: 130}
  - {at: [-440, 330], max: 2}
  - {at: [850, -270], level: 2, max: 3, owner: Rose, satellites: 130}
  - {at: [440, -330], max: 2}
  - {at: [850, 270], level: 2, max: 3, owner: Gold, satellites: 130}
  - {at: [440, 330], max: 2}
  - {at: [0, 0], level: 2, max: 4}
  - {at: [-480, 0]}
  - {at: [480, 0]}
