format: 1
game: dusk
title: Two skies
description: "Two roads, one for each half of the day. Change at every veil."
tags: [starter, day-and-night]
tier: advanced
finish: 6900
platforms:
  - {at: [0, 400], width: 425}
  - {at: [425, 400], width: 645, kind: shadow}
  - {at: [915, 300], width: 1015, kind: light}
  - {at: [1695, 400], width: 1105, kind: shadow}
  - {at: [2645, 300], width: 185, kind: light}
  - {at: [2980, 300], width: 675, kind: light}
  - {at: [3425, 400], width: 1105, kind: shadow}
  - {at: [4370, 300], width: 1015, kind: light}
  - {at: [5150, 400], width: 265, kind: shadow}
  - {at: [5570, 400], width: 685, kind: shadow}
  - {at: [6100, 300], width: 450, kind: light}
  - {at: [6715, 360], width: 545}
hazards:
  - {at: [310, 380], width: 40}
  - {at: [1165, 280], width: 40, kind: light}
  - {at: [1810, 280], width: 60, kind: light}
  - {at: [1990, 380], width: 40, kind: light}
  - {at: [2125, 380], width: 60, kind: shadow}
  - {at: [3540, 280], width: 60, kind: light}
  - {at: [3750, 380], width: 40, kind: shadow}
  - {at: [4585, 280], width: 40, kind: shadow}
  - {at: [4720, 280], width: 60, kind: light}
  - {at: [5265, 280], width: 60, kind: light}
  - {at: [6350, 280], width: 40, kind: light}
pickups:
  - {at: [285, 270]}
  - {at: [330, 230]}
  - {at: [370, 260]}
  - {at: [875, 270]}
  - {at: [920, 230]}
  - {at: [965, 260]}
  - {at: [1825, 385], kind: star}
  - {at: [2110, 270]}
  - {at: [2150, 230]}
  - {at: [2195, 260]}
  - {at: [2650, 230], kind: star}
  - {at: [2865, 170]}
  - {at: [2910, 130]}
  - {at: [2950, 160]}
  - {at: [3550, 385], kind: star}
  - {at: [4330, 270]}
  - {at: [4375, 230]}
  - {at: [4420, 260]}
  - {at: [4705, 170]}
  - {at: [4750, 130]}
  - {at: [4790, 160]}
  - {at: [5280, 385], kind: star}
  - {at: [5450, 270]}
  - {at: [5495, 230]}
  - {at: [5540, 260]}
  - {at: [6105, 230], kind: star}
