format: 1
game: synapse
title: Clockwork
description: "Begin with the bolted nodes: each of them has a part to play."
tags: [starter, expert]
width: 8
height: 6
reach: 2
walls: [[2, 1], [4, 1], [5, 1], [5, 2], [2, 3], [5, 3], [2, 4], [5, 4], [5, 5]]
nodes:
  - {id: sun1, type: emitter, at: [5, 0], charge: positive, fixed: true}
  - {id: sun2, type: emitter, at: [4, 5], charge: positive, fixed: true}
  - {id: sun3, type: emitter, at: [0, 0], charge: positive, fixed: true}
  - {id: flip1, type: inverter, at: [3, 4]}
  - {id: hop1, type: relay, at: [1, 0], outputs: 3}
  - {id: all, type: and, at: [4, 4], fixed: true}
  - {id: odd, type: xor, at: [3, 0]}
  - {id: flip2, type: inverter, at: [0, 1]}
  - {id: hop2, type: relay, at: [7, 3], fixed: true}
  - {id: hop3, type: relay, at: [3, 5], outputs: 1}
  - {id: day1, type: bulb, at: [1, 3], charge: positive, fixed: true}
  - {id: day2, type: bulb, at: [6, 5], charge: positive, fixed: true}
  - {id: night, type: bulb, at: [3, 1], charge: negative, fixed: true}
  - {id: day3, type: bulb, at: [6, 3], charge: positive, fixed: true}
