format: 1
game: dusk
title: Nightfall
description: "Dark platforms hold by day and golden ones by night. In the veil between them, both do."
tags: [starter, day-and-night]
tier: tutorial
finish: 3280
platforms:
  - {at: [0, 380], width: 370}
  - {at: [445, 340], width: 435, kind: shadow}
  - {at: [880, 340], width: 345, kind: light}
  - {at: [1315, 380], width: 185, kind: light}
  - {at: [1580, 350], width: 135}
  - {at: [1715, 350], width: 280, kind: light}
  - {at: [1875, 290], width: 325, kind: shadow}
  - {at: [2295, 370], width: 625, kind: shadow}
  - {at: [2795, 310], width: 215, kind: light}
  - {at: [3100, 350], width: 435}
pickups:
  - {at: [540, 325]}
  - {at: [570, 325]}
  - {at: [595, 325]}
  - {at: [995, 325]}
  - {at: [1020, 325]}
  - {at: [1050, 325]}
  - {at: [1250, 210]}
  - {at: [1280, 170]}
  - {at: [1310, 200]}
  - {at: [1855, 220]}
  - {at: [1885, 180]}
  - {at: [1920, 210]}
  - {at: [2050, 275]}
  - {at: [2080, 275]}
  - {at: [2110, 275]}
  - {at: [2255, 120], kind: star}
  - {at: [2780, 240]}
  - {at: [2810, 200]}
  - {at: [2840, 230]}
  - {at: [3035, 180]}
  - {at: [3065, 140]}
  - {at: [3095, 170]}
