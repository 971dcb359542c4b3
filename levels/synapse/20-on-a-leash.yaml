format: 1
game: synapse
title: On a leash
description: "A locked link goes along with its node, as long as it stays straight and within reach."
tags: [starter, locked]
width: 6
height: 5
reach: 2
walls: [[3, 2], [4, 1], [1, 3]]
nodes:
  - {id: sun, type: emitter, at: [1, 2], charge: positive, fixed: true}
  - {id: dog, type: relay, at: [0, 3]}
  - {id: flip, type: inverter, at: [0, 0]}
  - {id: day, type: bulb, at: [1, 4], charge: positive, fixed: true}
  - {id: night, type: bulb, at: [5, 1], charge: negative, fixed: true}
links: [[sun, dog]]
