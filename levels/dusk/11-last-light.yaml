format: 1
game: dusk
title: Last light
description: "Everything at once, with days that last two seconds."
tags: [starter, finale]
tier: legend
finish: 8675
platforms:
  - {at: [0, 350], width: 730}
  - {at: [730, 350], width: 480, kind: shadow}
  - {at: [1020, 280], width: 215, kind: light}
  - {at: [1500, 310], width: 600, kind: light}
  - {at: [1750, 400], width: 310, kind: shadow}
  - {at: [2280, 340], width: 120, kind: shadow}
  - {at: [2620, 280], width: 590}
  - {at: [3265, 370], width: 645, kind: light}
  - {at: [3715, 290], width: 190, kind: shadow}
  - {at: [4175, 330], width: 195}
  - {at: [4370, 330], width: 430, kind: shadow}
  - {at: [4450, 410], width: 290, kind: light}
  - {at: [4955, 340], width: 120, kind: light}
  - {at: [5300, 280], width: 120, kind: shadow}
  - {at: [5695, 340], width: 480}
  - {at: [6175, 340], width: 435, kind: shadow}
  - {at: [6425, 280], width: 205, kind: light}
  - {at: [6905, 340], width: 120, kind: light}
  - {at: [7280, 340], width: 120, kind: shadow}
  - {at: [7675, 390], width: 515}
  - {at: [8425, 350], width: 790}
hazards:
  - {at: [480, 330], width: 60}
  - {at: [1940, 290], width: 60, kind: light}
  - {at: [2850, 260], width: 80}
  - {at: [3185, 150], width: 80, height: 40}
  - {at: [4640, 310], width: 60, kind: shadow}
  - {at: [5900, 320], width: 80}
  - {at: [7880, 370], width: 100}
pickups:
  - {at: [440, 220]}
  - {at: [505, 180]}
  - {at: [570, 210]}
  - {at: [920, 220]}
  - {at: [985, 180]}
  - {at: [1050, 210]}
  - {at: [1940, 385], kind: star}
  - {at: [2110, 270]}
  - {at: [2180, 230]}
  - {at: [2245, 260]}
  - {at: [2885, 110], kind: star}
  - {at: [3620, 240]}
  - {at: [3685, 200]}
  - {at: [3750, 230]}
  - {at: [4630, 395], kind: star}
  - {at: [4795, 280]}
  - {at: [4860, 240]}
  - {at: [4925, 270]}
  - {at: [6385, 170], kind: star}
  - {at: [7080, 210]}
  - {at: [7145, 170]}
  - {at: [7210, 200]}
  - {at: [7860, 260]}
  - {at: [7925, 220]}
  - {at: [7990, 250]}
  - {at: [8310, 220], kind: star}
