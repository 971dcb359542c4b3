format: 1
game: synapse
title: Chain of command
description: "One gate can feed another."
tags: [starter, gates]
width: 6
height: 6
reach: 2
walls: [[2, 0], [1, 1], [1, 3]]
nodes:
  - {id: moon1, type: emitter, at: [0, 0], charge: negative, fixed: true}
  - {id: moon2, type: emitter, at: [0, 4], charge: negative, fixed: true}
  - {id: sun, type: emitter, at: [5, 2], charge: positive, fixed: true}
  - {id: any, type: or, at: [1, 5]}
  - {id: hop1, type: relay, at: [3, 3], outputs: 3}
  - {id: all, type: and, at: [1, 2], fixed: true}
  - {id: hop2, type: relay, at: [1, 0], outputs: 1}
  - {id: night, type: bulb, at: [3, 1], charge: negative, fixed: true}
  - {id: day1, type: bulb, at: [3, 5], charge: positive, fixed: true}
  - {id: day2, type: bulb, at: [4, 4], charge: positive, fixed: true}
