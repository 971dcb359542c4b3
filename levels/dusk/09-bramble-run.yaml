format: 1
game: dusk
title: Bramble run
description: "Half of these thorns are not there. Read them before you leap."
tags: [starter, hazards]
tier: expert
finish: 5800
platforms:
  - {at: [0, 330], width: 1815}
  - {at: [1855, 420], width: 195, kind: shadow}
  - {at: [2200, 350], width: 935}
  - {at: [3275, 260], width: 205, kind: light}
  - {at: [3515, 340], width: 675}
  - {at: [4190, 340], width: 175, kind: light}
  - {at: [4365, 340], width: 1015}
  - {at: [5575, 390], width: 630}
hazards:
  - {at: [410, 310], width: 60, kind: shadow}
  - {at: [615, 220], width: 80, height: 40}
  - {at: [630, 310], width: 40, kind: light}
  - {at: [1040, 310], width: 60, kind: light}
  - {at: [1245, 220], width: 80, height: 40}
  - {at: [1245, 310], width: 60, kind: shadow}
  - {at: [1500, 310], width: 80}
  - {at: [1795, 200], width: 80, height: 40}
  - {at: [2315, 200], width: 60, height: 150, kind: light}
  - {at: [2590, 330], width: 60}
  - {at: [2895, 330], width: 60, kind: light}
  - {at: [3460, 130], width: 80, height: 40}
  - {at: [3730, 320], width: 80}
  - {at: [3955, 230], width: 100, height: 40}
  - {at: [4560, 320], width: 40}
  - {at: [4840, 320], width: 60}
  - {at: [5115, 320], width: 80}
pickups:
  - {at: [385, 200]}
  - {at: [435, 160]}
  - {at: [485, 190]}
  - {at: [1535, 160], kind: star}
  - {at: [2090, 290]}
  - {at: [2140, 250]}
  - {at: [2190, 280]}
  - {at: [2315, 335]}
  - {at: [2360, 335]}
  - {at: [2405, 335]}
  - {at: [2870, 220]}
  - {at: [2920, 180]}
  - {at: [2970, 210]}
  - {at: [3920, 325]}
  - {at: [3965, 325]}
  - {at: [4010, 325]}
  - {at: [4055, 325]}
  - {at: [4280, 170], kind: star}
  - {at: [4815, 210]}
  - {at: [4865, 170]}
  - {at: [4915, 200]}
  - {at: [5470, 170], kind: star}
