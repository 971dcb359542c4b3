format: 1
game: synapse
title: Three rivers
description: "Three emitters share four bulbs, and two of the streams must meet."
tags: [starter, expert]
width: 8
height: 6
reach: 2
walls: [[2, 1], [4, 1], [0, 4], [1, 4], [4, 4]]
nodes:
  - {id: sun, type: emitter, at: [5, 1], charge: positive, fixed: true}
  - {id: moon1, type: emitter, at: [0, 3], charge: negative, outputs: 2, fixed: true}
  - {id: moon2, type: emitter, at: [6, 4], charge: negative, fixed: true}
  - {id: flip1, type: inverter, at: [7, 0], outputs: 2}
  - {id: any, type: or, at: [2, 2]}
  - {id: flip2, type: inverter, at: [4, 3], outputs: 2}
  - {id: hop1, type: relay, at: [3, 0], outputs: 1, fixed: true}
  - {id: odd, type: xor, at: [6, 0]}
  - {id: flip3, type: inverter, at: [3, 4], fixed: true}
  - {id: hop2, type: relay, at: [0, 2], outputs: 1}
  - {id: night1, type: bulb, at: [1, 5], charge: negative, fixed: true}
  - {id: night2, type: bulb, at: [5, 0], charge: negative, fixed: true}
  - {id: day, type: bulb, at: [0, 0], charge: positive, fixed: true}
  - {id: night3, type: bulb, at: [1, 1], charge: negative, fixed: true}
