format: 1
game: synapse
title: Half adder
description: "One plus one is two: no units, and a carry. Each emitter feeds both gates."
tags: [starter, gates, combined]
width: 7
height: 5
reach: 2
walls: [[3, 2], [1, 1], [1, 3], [5, 1], [5, 3]]
nodes:
  - {id: a, type: emitter, at: [3, 0], charge: positive, outputs: 2, fixed: true}
  - {id: b, type: emitter, at: [3, 4], charge: positive, outputs: 2, fixed: true}
  - {id: odd, type: xor, at: [6, 0]}
  - {id: both, type: and, at: [0, 4]}
  - {id: units, type: bulb, at: [0, 2], charge: negative, fixed: true}
  - {id: carry, type: bulb, at: [6, 2], charge: positive, fixed: true}
