format: 1
game: dusk
title: First steps
description: "One button: jump the gaps and the spikes, and follow the sparks."
tags: [starter, jumps]
tier: tutorial
finish: 3190
platforms:
  - {at: [0, 380], width: 425}
  - {at: [510, 380], width: 240}
  - {at: [825, 330], width: 790}
  - {at: [1710, 390], width: 825}
  - {at: [1950, 290], width: 125}
  - {at: [2605, 330], width: 175}
  - {at: [2870, 370], width: 570}
hazards:
  - {at: [1335, 310], width: 20}
  - {at: [2305, 370], width: 20}
pickups:
  - {at: [195, 365]}
  - {at: [225, 365]}
  - {at: [250, 365]}
  - {at: [450, 250]}
  - {at: [480, 210]}
  - {at: [510, 240]}
  - {at: [775, 250]}
  - {at: [805, 210]}
  - {at: [835, 240]}
  - {at: [1030, 315]}
  - {at: [1060, 315]}
  - {at: [1085, 315]}
  - {at: [1315, 200]}
  - {at: [1345, 160]}
  - {at: [1375, 190]}
  - {at: [2040, 275], kind: star}
  - {at: [2560, 260]}
  - {at: [2595, 220]}
  - {at: [2625, 250]}
  - {at: [2835, 160], kind: star}
  - {at: [3020, 355]}
  - {at: [3050, 355]}
  - {at: [3075, 355]}
