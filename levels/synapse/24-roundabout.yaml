format: 1
game: synapse
title: Roundabout
description: "The nearest node is not always the next one."
tags: [starter, inverters]
width: 6
height: 5
reach: 3
walls: [[3, 0]]
nodes:
  - {id: sun, type: emitter, at: [1, 3], charge: positive, fixed: true}
  - {id: hop, type: relay, at: [4, 2], outputs: 3}
  - {id: flip1, type: inverter, at: [5, 4], fixed: true}
  - {id: flip2, type: inverter, at: [3, 4]}
  - {id: day1, type: bulb, at: [5, 0], charge: positive, fixed: true}
  - {id: day2, type: bulb, at: [4, 1], charge: positive, fixed: true}
  - {id: day3, type: bulb, at: [1, 0], charge: positive, fixed: true}
