format: 1
game: synapse
title: Work backwards
description: "Start from the farthest bulb, and ask what could feed it."
tags: [starter, planning]
width: 7
height: 5
reach: 2
walls: [[1, 2], [2, 2], [2, 3]]
nodes:
  - {id: sun, type: emitter, at: [5, 0], charge: positive, fixed: true}
  - {id: hop1, type: relay, at: [0, 4]}
  - {id: flip1, type: inverter, at: [5, 3]}
  - {id: hop2, type: relay, at: [6, 4], outputs: 1}
  - {id: flip2, type: inverter, at: [0, 2], outputs: 2}
  - {id: day1, type: bulb, at: [2, 4], charge: positive, fixed: true}
  - {id: day2, type: bulb, at: [5, 4], charge: positive, fixed: true}
  - {id: day3, type: bulb, at: [0, 3], charge: positive, fixed: true}
