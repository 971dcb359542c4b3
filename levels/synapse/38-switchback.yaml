format: 1
game: synapse
title: Switchback
description: "The way to the last bulb doubles back on itself."
tags: [starter, planning]
width: 7
height: 5
reach: 2
walls: [[3, 1], [2, 2], [5, 2], [1, 3]]
nodes:
  - {id: sun, type: emitter, at: [2, 0], charge: positive, fixed: true}
  - {id: moon, type: emitter, at: [6, 2], charge: negative, fixed: true}
  - {id: flip1, type: inverter, at: [2, 3]}
  - {id: hop1, type: relay, at: [2, 4]}
  - {id: flip2, type: inverter, at: [3, 3], fixed: true}
  - {id: hop2, type: relay, at: [3, 0]}
  - {id: flip3, type: inverter, at: [4, 1]}
  - {id: night1, type: bulb, at: [0, 3], charge: negative, fixed: true}
  - {id: night2, type: bulb, at: [0, 1], charge: negative, fixed: true}
  - {id: day, type: bulb, at: [5, 4], charge: positive, fixed: true}
  - {id: night3, type: bulb, at: [5, 0], charge: negative, fixed: true}
