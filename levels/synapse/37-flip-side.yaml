format: 1
game: synapse
title: Flip side
description: "Four inverters. Keep track of which way up each heart is."
tags: [starter, inverters]
width: 7
height: 5
reach: 2
walls: [[5, 2], [4, 3], [5, 3]]
nodes:
  - {id: sun1, type: emitter, at: [3, 1], charge: positive, fixed: true}
  - {id: sun2, type: emitter, at: [6, 2], charge: positive, fixed: true}
  - {id: hop, type: relay, at: [6, 4], outputs: 1, fixed: true}
  - {id: flip1, type: inverter, at: [1, 2], outputs: 2}
  - {id: flip2, type: inverter, at: [3, 2]}
  - {id: flip3, type: inverter, at: [4, 1]}
  - {id: flip4, type: inverter, at: [6, 0], outputs: 2}
  - {id: day1, type: bulb, at: [1, 4], charge: positive, fixed: true}
  - {id: day2, type: bulb, at: [0, 2], charge: positive, fixed: true}
  - {id: day3, type: bulb, at: [2, 3], charge: positive, fixed: true}
  - {id: night, type: bulb, at: [1, 3], charge: negative, fixed: true}
