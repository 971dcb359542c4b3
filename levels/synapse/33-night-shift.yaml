format: 1
game: synapse
title: Night shift
description: "Both emitters send upside-down hearts, and one bulb wants its heart upright."
tags: [starter, combined]
width: 6
height: 5
reach: 2
walls: [[1, 1], [3, 1], [0, 2], [2, 2], [2, 3]]
nodes:
  - {id: moon1, type: emitter, at: [3, 2], charge: negative, outputs: 2, fixed: true}
  - {id: moon2, type: emitter, at: [0, 0], charge: negative, fixed: true}
  - {id: any, type: or, at: [5, 1]}
  - {id: hop1, type: relay, at: [3, 4], outputs: 1}
  - {id: hop2, type: relay, at: [3, 3]}
  - {id: flip, type: inverter, at: [4, 4]}
  - {id: day, type: bulb, at: [0, 3], charge: positive, fixed: true}
  - {id: night1, type: bulb, at: [3, 0], charge: negative, fixed: true}
  - {id: night2, type: bulb, at: [1, 3], charge: negative, fixed: true}
