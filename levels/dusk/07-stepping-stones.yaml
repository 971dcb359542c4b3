format: 1
game: dusk
title: Stepping stones
description: "Short hops over a long drop. Find the rhythm."
tags: [starter, rhythm]
tier: skilled
begins: night
finish: 4815
platforms:
  - {at: [0, 380], width: 305}
  - {at: [440, 380], width: 100, kind: light}
  - {at: [665, 340], width: 100, kind: light}
  - {at: [890, 300], width: 100, kind: shadow}
  - {at: [1115, 260], width: 100, kind: shadow}
  - {at: [1370, 320], width: 100, kind: shadow}
  - {at: [1620, 380], width: 195}
  - {at: [1930, 310], width: 100, kind: light}
  - {at: [2170, 310], width: 100, kind: light}
  - {at: [2405, 310], width: 100, kind: light}
  - {at: [2660, 390], width: 100, kind: shadow}
  - {at: [2880, 340], width: 100, kind: shadow}
  - {at: [3105, 290], width: 195}
  - {at: [3420, 240], width: 100, kind: light}
  - {at: [3680, 310], width: 100, kind: light}
  - {at: [3935, 380], width: 100, kind: light}
  - {at: [4160, 350], width: 100, kind: light}
  - {at: [4410, 390], width: 100, kind: shadow}
  - {at: [4645, 370], width: 505}
pickups:
  - {at: [335, 250]}
  - {at: [375, 210]}
  - {at: [420, 240]}
  - {at: [1065, 130], kind: star}
  - {at: [1850, 250]}
  - {at: [1890, 210]}
  - {at: [1930, 240]}
  - {at: [2580, 140], kind: star}
  - {at: [3335, 160]}
  - {at: [3375, 120]}
  - {at: [3415, 150]}
  - {at: [4105, 210], kind: star}
