format: 1
game: dusk
title: Thorn hollow
description: "Jump the spikes, but keep your head down under the thorns."
tags: [starter, hazards]
tier: beginner
begins: night
finish: 3475
platforms:
  - {at: [0, 280], width: 650}
  - {at: [670, 360], width: 1155}
  - {at: [1895, 270], width: 460}
  - {at: [2380, 360], width: 225, kind: light}
  - {at: [2690, 320], width: 1055}
hazards:
  - {at: [390, 260], width: 20}
  - {at: [635, 150], width: 80, height: 40}
  - {at: [965, 340], width: 40}
  - {at: [1160, 250], width: 120, height: 40}
  - {at: [1435, 340], width: 40, kind: shadow}
  - {at: [1630, 250], width: 60, height: 40}
  - {at: [1635, 340], width: 40, kind: light}
  - {at: [2115, 250], width: 40}
  - {at: [2345, 140], width: 80, height: 40}
  - {at: [2830, 300], width: 60, kind: light}
  - {at: [2995, 300], width: 40}
  - {at: [3225, 300], width: 40}
pickups:
  - {at: [365, 150]}
  - {at: [395, 110]}
  - {at: [430, 140]}
  - {at: [740, 345]}
  - {at: [770, 345]}
  - {at: [800, 345]}
  - {at: [1160, 345]}
  - {at: [1190, 345]}
  - {at: [1220, 345]}
  - {at: [1250, 345]}
  - {at: [1450, 190], kind: star}
  - {at: [1850, 230]}
  - {at: [1885, 190]}
  - {at: [1915, 220]}
  - {at: [2435, 345]}
  - {at: [2465, 345]}
  - {at: [2495, 345]}
  - {at: [2980, 190]}
  - {at: [3010, 150]}
  - {at: [3045, 180]}
  - {at: [3240, 150], kind: star}
