format: 1
game: synapse
title: Division of labour
description: "Two emitters and three bulbs. Decide who lights what before you move anything."
tags: [starter, planning]
width: 6
height: 5
reach: 2
walls: [[3, 1]]
nodes:
  - {id: sun1, type: emitter, at: [0, 2], charge: positive, fixed: true}
  - {id: sun2, type: emitter, at: [5, 4], charge: positive, fixed: true}
  - {id: hop1, type: relay, at: [0, 0], outputs: 1}
  - {id: flip, type: inverter, at: [2, 2]}
  - {id: hop2, type: relay, at: [3, 0]}
  - {id: hop3, type: relay, at: [4, 3], outputs: 1}
  - {id: day, type: bulb, at: [1, 0], charge: positive, fixed: true}
  - {id: night1, type: bulb, at: [2, 1], charge: negative, fixed: true}
  - {id: night2, type: bulb, at: [5, 1], charge: negative, fixed: true}
