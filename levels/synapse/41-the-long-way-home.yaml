format: 1
game: synapse
title: The long way home
description: "The emitter nearest to a bulb need not be the one that lights it."
tags: [starter, combined]
width: 7
height: 6
reach: 2
walls: [[3, 2], [4, 2], [1, 3], [2, 3], [5, 3], [0, 4], [3, 4], [6, 4]]
nodes:
  - {id: moon, type: emitter, at: [0, 0], charge: negative, outputs: 2, fixed: true}
  - {id: sun, type: emitter, at: [5, 0], charge: positive, fixed: true}
  - {id: flip1, type: inverter, at: [0, 3]}
  - {id: hop1, type: relay, at: [3, 5], outputs: 1}
  - {id: hop2, type: relay, at: [6, 3], outputs: 1}
  - {id: all, type: and, at: [2, 2]}
  - {id: flip2, type: inverter, at: [0, 1], outputs: 2}
  - {id: hop3, type: relay, at: [2, 0], outputs: 1}
  - {id: night1, type: bulb, at: [1, 4], charge: negative, fixed: true}
  - {id: night2, type: bulb, at: [3, 3], charge: negative, fixed: true}
  - {id: night3, type: bulb, at: [5, 5], charge: negative, fixed: true}
