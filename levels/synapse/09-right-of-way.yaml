format: 1
game: synapse
title: Right of way
description: "Links cannot cross. One of these two must go the long way round."
tags: [starter, crossing]
width: 5
height: 5
reach: 2
nodes:
  - {id: sun, type: emitter, at: [1, 2], charge: positive, fixed: true}
  - {id: moon, type: emitter, at: [2, 1], charge: negative, fixed: true}
  - {id: day, type: bulb, at: [3, 2], charge: positive, fixed: true}
  - {id: night, type: bulb, at: [2, 3], charge: negative, fixed: true}
  - {id: first, type: relay, at: [4, 0]}
  - {id: second, type: relay, at: [4, 4]}
