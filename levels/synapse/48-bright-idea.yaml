format: 1
game: synapse
title: Bright idea
description: "Everything that you have learned, on one board. Light it up."
tags: [starter, expert]
width: 8
height: 6
reach: 2
walls: [[1, 1], [4, 1], [5, 1], [6, 1], [6, 2], [0, 3], [2, 3], [2, 4], [4, 4]]
nodes:
  - {id: sun1, type: emitter, at: [6, 0], charge: positive, fixed: true}
  - {id: sun2, type: emitter, at: [0, 0], charge: positive, fixed: true}
  - {id: flip1, type: inverter, at: [7, 0]}
  - {id: flip2, type: inverter, at: [0, 2], fixed: true}
  - {id: hop1, type: relay, at: [3, 0]}
  - {id: any, type: or, at: [7, 1], outputs: 2}
  - {id: flip3, type: inverter, at: [6, 5]}
  - {id: hop2, type: relay, at: [6, 4], outputs: 1}
  - {id: hop3, type: relay, at: [1, 2]}
  - {id: day1, type: bulb, at: [2, 5], charge: positive, fixed: true}
  - {id: day2, type: bulb, at: [3, 4], charge: positive, fixed: true}
  - {id: night1, type: bulb, at: [1, 5], charge: negative, fixed: true}
  - {id: night2, type: bulb, at: [3, 2], charge: negative, fixed: true}
