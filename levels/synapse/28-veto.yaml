format: 1
game: synapse
title: Veto
description: "One upside-down heart is enough to turn And upside down."
tags: [starter, gates]
width: 6
height: 5
reach: 2
nodes:
  - {id: sun1, type: emitter, at: [1, 0], charge: positive, fixed: true}
  - {id: sun2, type: emitter, at: [1, 4], charge: positive, fixed: true}
  - {id: flip, type: inverter, at: [0, 1]}
  - {id: all, type: and, at: [3, 2], outputs: 2, fixed: true}
  - {id: hop, type: relay, at: [4, 4], outputs: 1}
  - {id: night1, type: bulb, at: [4, 0], charge: negative, fixed: true}
  - {id: night2, type: bulb, at: [2, 2], charge: negative, fixed: true}
