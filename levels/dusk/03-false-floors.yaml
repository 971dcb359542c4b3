format: 1
game: dusk
title: False floors
description: "A dashed outline holds nothing. Jump it as you would a gap."
tags: [starter, day-and-night, illustrated]
tier: beginner
finish: 3545
platforms:
  - {at: [0, 380], width: 335}
  - {at: [335, 380], width: 95, kind: light}
  - {at: [430, 380], width: 160}
  - {at: [590, 380], width: 120, kind: shadow}
  - {at: [710, 380], width: 270}
  - {at: [980, 380], width: 95, kind: shadow}
  - {at: [1075, 380], width: 165}
  - {at: [1315, 320], width: 160, kind: light}
  - {at: [1475, 320], width: 35}
  - {at: [1510, 320], width: 95, kind: shadow}
  - {at: [1605, 320], width: 255}
  - {at: [1860, 320], width: 180, kind: shadow}
  - {at: [2040, 320], width: 125}
  - {at: [2165, 320], width: 95, kind: light}
  - {at: [2260, 320], width: 120}
  - {at: [2485, 390], width: 260}
  - {at: [2745, 390], width: 180, kind: light}
  - {at: [2925, 390], width: 110}
  - {at: [3035, 390], width: 95, kind: shadow}
  - {at: [3130, 390], width: 135}
  - {at: [3265, 390], width: 90, kind: shadow}
  - {at: [3355, 390], width: 460}
hazards:
  - {at: [1890, 210], width: 100, height: 40}
  - {at: [2775, 280], width: 100, height: 40}
pickups:
  - {at: [365, 250]}
  - {at: [395, 210]}
  - {at: [430, 240]}
  - {at: [590, 365]}
  - {at: [620, 365]}
  - {at: [650, 365]}
  - {at: [1265, 250]}
  - {at: [1300, 210]}
  - {at: [1330, 240]}
  - {at: [1570, 150], kind: star}
  - {at: [1920, 305]}
  - {at: [1950, 305]}
  - {at: [1980, 305]}
  - {at: [2195, 190]}
  - {at: [2225, 150]}
  - {at: [2260, 180]}
  - {at: [2805, 375]}
  - {at: [2835, 375]}
  - {at: [2865, 375]}
  - {at: [3325, 220], kind: star}
