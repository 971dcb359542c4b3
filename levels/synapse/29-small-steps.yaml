format: 1
game: synapse
title: Small steps
description: "Links reach a single step, so every node must touch the next."
tags: [starter, reach]
width: 5
height: 5
reach: 1
walls: [[3, 1], [2, 2], [2, 4]]
nodes:
  - {id: moon, type: emitter, at: [1, 3], charge: negative, outputs: 2, fixed: true}
  - {id: hop1, type: relay, at: [2, 3], outputs: 1, fixed: true}
  - {id: flip1, type: inverter, at: [3, 0]}
  - {id: flip2, type: inverter, at: [0, 4]}
  - {id: hop2, type: relay, at: [0, 0], outputs: 1}
  - {id: night1, type: bulb, at: [1, 1], charge: negative, fixed: true}
  - {id: night2, type: bulb, at: [4, 2], charge: negative, fixed: true}
