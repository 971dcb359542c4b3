format: 1
game: synapse
title: Dead reckoning
description: "Count the steps to each bulb, and you will know how many relays it takes."
tags: [starter, planning]
width: 7
height: 6
reach: 2
walls: [[0, 2]]
nodes:
  - {id: moon, type: emitter, at: [5, 1], charge: negative, outputs: 2, fixed: true}
  - {id: sun, type: emitter, at: [0, 1], charge: positive, fixed: true}
  - {id: hop1, type: relay, at: [5, 0], outputs: 1}
  - {id: hop2, type: relay, at: [6, 3], outputs: 1}
  - {id: hop3, type: relay, at: [4, 3], outputs: 1}
  - {id: odd, type: xor, at: [5, 3], outputs: 2, fixed: true}
  - {id: hop4, type: relay, at: [3, 4], outputs: 1}
  - {id: day, type: bulb, at: [0, 4], charge: positive, fixed: true}
  - {id: night1, type: bulb, at: [5, 4], charge: negative, fixed: true}
  - {id: night2, type: bulb, at: [5, 5], charge: negative, fixed: true}
