format: 1
game: dusk
title: Switchback
description: "Up the cliff by day, down it by night, and no time to look at the view."
tags: [starter, rhythm]
tier: master
finish: 7790
platforms:
  - {at: [0, 430], width: 360}
  - {at: [525, 350], width: 125, kind: shadow}
  - {at: [815, 270], width: 125, kind: light}
  - {at: [1105, 190], width: 165, kind: light}
  - {at: [1470, 190], width: 190}
  - {at: [1700, 270], width: 200, kind: shadow}
  - {at: [1940, 350], width: 200, kind: shadow}
  - {at: [2180, 430], width: 610}
  - {at: [2955, 350], width: 125, kind: light}
  - {at: [3245, 270], width: 125, kind: light}
  - {at: [3535, 190], width: 165, kind: shadow}
  - {at: [3900, 190], width: 190}
  - {at: [4130, 270], width: 200, kind: shadow}
  - {at: [4370, 350], width: 200, kind: light}
  - {at: [4610, 430], width: 610}
  - {at: [5385, 350], width: 125, kind: shadow}
  - {at: [5675, 270], width: 125, kind: shadow}
  - {at: [5965, 190], width: 165, kind: shadow}
  - {at: [6330, 190], width: 190}
  - {at: [6560, 270], width: 200, kind: light}
  - {at: [6800, 350], width: 200, kind: light}
  - {at: [7040, 430], width: 1200}
hazards:
  - {at: [1640, 60], width: 80, height: 40}
  - {at: [2120, 220], width: 80, height: 40}
  - {at: [2505, 410], width: 60}
  - {at: [4070, 60], width: 80, height: 40}
  - {at: [4550, 220], width: 80, height: 40}
  - {at: [4935, 410], width: 60}
  - {at: [6500, 60], width: 80, height: 40}
  - {at: [6980, 220], width: 80, height: 40}
  - {at: [7355, 410], width: 80}
pickups:
  - {at: [695, 220]}
  - {at: [750, 180]}
  - {at: [805, 210]}
  - {at: [1370, 20], kind: star}
  - {at: [1790, 255]}
  - {at: [2030, 335]}
  - {at: [2270, 415]}
  - {at: [2475, 300]}
  - {at: [2530, 260]}
  - {at: [2585, 290]}
  - {at: [3125, 220]}
  - {at: [3180, 180]}
  - {at: [3235, 210]}
  - {at: [3800, 20], kind: star}
  - {at: [4220, 255]}
  - {at: [4460, 335]}
  - {at: [4700, 415]}
  - {at: [4905, 300]}
  - {at: [4960, 260]}
  - {at: [5015, 290]}
  - {at: [5555, 220]}
  - {at: [5610, 180]}
  - {at: [5665, 210]}
  - {at: [6230, 20], kind: star}
  - {at: [6650, 255]}
  - {at: [6890, 335]}
  - {at: [7130, 415]}
  - {at: [7335, 300]}
  - {at: [7390, 260]}
  - {at: [7445, 290]}
