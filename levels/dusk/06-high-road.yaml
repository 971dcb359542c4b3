format: 1
game: dusk
title: The high road
description: "The low road is safe and the high road is rich."
tags: [starter, routes]
tier: intermediate
finish: 4575
platforms:
  - {at: [0, 420], width: 1140}
  - {at: [345, 310], width: 130}
  - {at: [560, 230], width: 130}
  - {at: [810, 270], width: 120}
  - {at: [1245, 420], width: 1290}
  - {at: [1515, 310], width: 130}
  - {at: [1730, 230], width: 130, kind: shadow}
  - {at: [1975, 270], width: 130, kind: shadow}
  - {at: [2205, 230], width: 120, kind: shadow}
  - {at: [2645, 420], width: 1535}
  - {at: [2910, 310], width: 130, kind: light}
  - {at: [3125, 230], width: 130, kind: light}
  - {at: [3375, 270], width: 125, kind: shadow}
  - {at: [3600, 230], width: 130, kind: shadow}
  - {at: [3850, 280], width: 125, kind: shadow}
  - {at: [4290, 420], width: 580}
hazards:
  - {at: [560, 400], width: 20}
  - {at: [1730, 400], width: 20}
  - {at: [2070, 400], width: 40, kind: shadow}
  - {at: [3115, 400], width: 40}
  - {at: [3465, 400], width: 40, kind: shadow}
pickups:
  - {at: [505, 180]}
  - {at: [540, 140]}
  - {at: [580, 170]}
  - {at: [680, 405]}
  - {at: [885, 255], kind: star}
  - {at: [1170, 290]}
  - {at: [1205, 250]}
  - {at: [1240, 280]}
  - {at: [1675, 180]}
  - {at: [1710, 140]}
  - {at: [1745, 170]}
  - {at: [1850, 405]}
  - {at: [2135, 140]}
  - {at: [2170, 100]}
  - {at: [2210, 130]}
  - {at: [2280, 215], kind: star}
  - {at: [2565, 290]}
  - {at: [2600, 250]}
  - {at: [2635, 280]}
  - {at: [3070, 180]}
  - {at: [3105, 140]}
  - {at: [3140, 170]}
  - {at: [3245, 405]}
  - {at: [3530, 140]}
  - {at: [3565, 100]}
  - {at: [3605, 130]}
  - {at: [3925, 265], kind: star}
  - {at: [4210, 290]}
  - {at: [4245, 250]}
  - {at: [4285, 280]}
