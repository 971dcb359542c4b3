format: 1
game: synapse
title: Labyrinth
description: "Six nodes are out of place. Work inward from both ends."
tags: [starter, expert]
width: 8
height: 6
reach: 2
walls: [[0, 0], [2, 0], [0, 1], [3, 2], [0, 3], [1, 3], [4, 3], [1, 4], [2, 4], [4, 4], [4, 5]]
nodes:
  - {id: sun1, type: emitter, at: [1, 0], charge: positive, fixed: true}
  - {id: sun2, type: emitter, at: [6, 1], charge: positive, outputs: 2, fixed: true}
  - {id: flip1, type: inverter, at: [3, 3], outputs: 2}
  - {id: hop1, type: relay, at: [6, 0], outputs: 1}
  - {id: hop2, type: relay, at: [5, 0], outputs: 1}
  - {id: hop3, type: relay, at: [4, 1], outputs: 1, fixed: true}
  - {id: flip2, type: inverter, at: [3, 1]}
  - {id: any, type: or, at: [5, 4], outputs: 2}
  - {id: flip3, type: inverter, at: [7, 4]}
  - {id: day1, type: bulb, at: [0, 4], charge: positive, fixed: true}
  - {id: night1, type: bulb, at: [5, 5], charge: negative, fixed: true}
  - {id: night2, type: bulb, at: [0, 2], charge: negative, fixed: true}
  - {id: day2, type: bulb, at: [5, 3], charge: positive, fixed: true}
