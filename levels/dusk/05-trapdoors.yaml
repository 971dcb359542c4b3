format: 1
game: dusk
title: Trapdoors
description: "Sometimes the way on is to stand still and let the floor go."
tags: [starter, day-and-night]
tier: novice
finish: 4970
platforms:
  - {at: [0, 230], width: 305}
  - {at: [410, 230], width: 205}
  - {at: [615, 230], width: 440, kind: shadow}
  - {at: [865, 320], width: 1080, kind: light}
  - {at: [1755, 410], width: 220, kind: shadow}
  - {at: [2060, 320], width: 140, kind: shadow}
  - {at: [2285, 240], width: 120}
  - {at: [2405, 240], width: 440, kind: shadow}
  - {at: [2740, 290], width: 195, kind: light}
  - {at: [3030, 240], width: 215}
  - {at: [3245, 240], width: 485, kind: light}
  - {at: [3540, 340], width: 205, kind: shadow}
  - {at: [3845, 300], width: 780, kind: shadow}
  - {at: [4490, 220], width: 190, kind: light}
  - {at: [4800, 280], width: 465}
hazards:
  - {at: [955, 210], width: 60, kind: shadow}
  - {at: [1285, 300], width: 40, kind: light}
  - {at: [1845, 300], width: 60, kind: light}
  - {at: [3625, 220], width: 60, kind: light}
  - {at: [4035, 280], width: 40}
pickups:
  - {at: [335, 100]}
  - {at: [370, 60]}
  - {at: [405, 90]}
  - {at: [965, 305], kind: star}
  - {at: [1065, 305]}
  - {at: [1095, 305]}
  - {at: [1130, 305]}
  - {at: [1860, 395], kind: star}
  - {at: [2005, 280]}
  - {at: [2045, 240]}
  - {at: [2080, 270]}
  - {at: [2720, 70], kind: star}
  - {at: [2965, 160]}
  - {at: [3000, 120]}
  - {at: [3035, 150]}
  - {at: [3645, 325], kind: star}
  - {at: [4015, 170]}
  - {at: [4050, 130]}
  - {at: [4090, 160]}
  - {at: [4465, 170]}
  - {at: [4500, 130]}
  - {at: [4540, 160]}
  - {at: [4745, 50], kind: star}
