format: 1
game: synapse
title: In the way
description: "Nodes block links just as walls do. Ask this one to step aside."
tags: [starter, moving]
width: 5
height: 3
walls: [[1, 2], [3, 0]]
nodes:
  - {id: sun, type: emitter, at: [0, 1], charge: positive, fixed: true}
  - {id: moon, type: emitter, at: [2, 0], charge: negative, fixed: true}
  - {id: night, type: bulb, at: [2, 1], charge: negative}
  - {id: day, type: bulb, at: [4, 1], charge: positive, fixed: true}
