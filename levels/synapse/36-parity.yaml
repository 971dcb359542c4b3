format: 1
game: synapse
title: Parity
description: "Count the hearts that go into each Xor."
tags: [starter, gates]
width: 6
height: 6
reach: 2
walls: [[4, 1], [3, 4]]
nodes:
  - {id: moon1, type: emitter, at: [1, 4], charge: negative, fixed: true}
  - {id: sun, type: emitter, at: [5, 1], charge: positive, fixed: true}
  - {id: moon2, type: emitter, at: [0, 1], charge: negative, outputs: 2, fixed: true}
  - {id: odd1, type: xor, at: [5, 0]}
  - {id: flip, type: inverter, at: [3, 0]}
  - {id: odd2, type: xor, at: [2, 1], outputs: 2, fixed: true}
  - {id: hop, type: relay, at: [3, 2], outputs: 1}
  - {id: night1, type: bulb, at: [2, 2], charge: negative, fixed: true}
  - {id: night2, type: bulb, at: [4, 5], charge: negative, fixed: true}
  - {id: night3, type: bulb, at: [2, 0], charge: negative, fixed: true}
