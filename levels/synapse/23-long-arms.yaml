format: 1
game: synapse
title: Long arms
description: "Links reach three steps here. Look for the slot that serves the most bulbs."
tags: [starter, reach]
width: 6
height: 5
reach: 3
walls: [[1, 2], [4, 2], [1, 3], [2, 4]]
nodes:
  - {id: sun, type: emitter, at: [1, 0], charge: positive, fixed: true}
  - {id: flip, type: inverter, at: [5, 0], outputs: 3}
  - {id: hop1, type: relay, at: [0, 2], outputs: 1}
  - {id: hop2, type: relay, at: [1, 4], outputs: 1}
  - {id: night1, type: bulb, at: [0, 4], charge: negative, fixed: true}
  - {id: night2, type: bulb, at: [5, 2], charge: negative, fixed: true}
  - {id: night3, type: bulb, at: [5, 4], charge: negative, fixed: true}
