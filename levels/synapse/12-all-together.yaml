format: 1
game: synapse
title: All together
description: "And sends a heart only if every input is one."
tags: [starter, gates]
width: 5
height: 5
reach: 2
walls: [[3, 3]]
nodes:
  - {id: sun, type: emitter, at: [0, 0], charge: positive, fixed: true}
  - {id: moon, type: emitter, at: [0, 4], charge: negative, fixed: true}
  - {id: gate, type: and, at: [2, 2], fixed: true}
  - {id: flip, type: inverter, at: [3, 0]}
  - {id: lamp, type: bulb, at: [4, 2], charge: positive, fixed: true}
