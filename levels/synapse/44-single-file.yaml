format: 1
game: synapse
title: Single file
description: "One emitter lights all four bulbs. The order of the nodes is everything."
tags: [starter, expert]
width: 7
height: 7
reach: 2
walls: [[4, 1], [2, 2], [3, 2], [4, 2], [6, 2], [6, 3], [2, 4], [3, 5], [4, 5]]
nodes:
  - {id: sun, type: emitter, at: [2, 0], charge: positive, fixed: true}
  - {id: hop1, type: relay, at: [4, 0], outputs: 1, fixed: true}
  - {id: flip1, type: inverter, at: [1, 3]}
  - {id: flip2, type: inverter, at: [1, 6]}
  - {id: flip3, type: inverter, at: [5, 5], outputs: 3}
  - {id: hop2, type: relay, at: [3, 1]}
  - {id: flip4, type: inverter, at: [0, 5]}
  - {id: night1, type: bulb, at: [2, 5], charge: negative, fixed: true}
  - {id: night2, type: bulb, at: [2, 3], charge: negative, fixed: true}
  - {id: night3, type: bulb, at: [5, 6], charge: negative, fixed: true}
  - {id: day, type: bulb, at: [5, 3], charge: positive, fixed: true}
