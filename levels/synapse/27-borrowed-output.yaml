format: 1
game: synapse
title: Borrowed output
description: "One emitter has an output to spare, and a gate can carry a heart like any other node."
tags: [starter, gates]
width: 6
height: 4
reach: 2
walls: [[2, 1]]
nodes:
  - {id: sun1, type: emitter, at: [3, 1], charge: positive, outputs: 2, fixed: true}
  - {id: sun2, type: emitter, at: [5, 2], charge: positive, fixed: true}
  - {id: flip1, type: inverter, at: [1, 2]}
  - {id: any, type: or, at: [5, 0]}
  - {id: flip2, type: inverter, at: [1, 0]}
  - {id: night1, type: bulb, at: [0, 1], charge: negative, fixed: true}
  - {id: night2, type: bulb, at: [0, 2], charge: negative, fixed: true}
