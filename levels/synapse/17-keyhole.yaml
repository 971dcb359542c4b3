format: 1
game: synapse
title: Keyhole
description: "Everything has to pass through one slot. Which gate belongs there?"
tags: [starter, gates, choice]
width: 7
height: 7
reach: 3
walls: [[3, 2], [2, 3], [4, 3], [3, 4], [0, 3], [6, 3]]
nodes:
  - {id: sun, type: emitter, at: [0, 0], charge: positive, fixed: true}
  - {id: moon, type: emitter, at: [6, 0], charge: negative, fixed: true}
  - {id: any, type: or, at: [3, 0], outputs: 2}
  - {id: all, type: and, at: [3, 6]}
  - {id: flip, type: inverter, at: [1, 2]}
  - {id: day, type: bulb, at: [0, 6], charge: positive, fixed: true}
  - {id: night, type: bulb, at: [6, 6], charge: negative, fixed: true}
