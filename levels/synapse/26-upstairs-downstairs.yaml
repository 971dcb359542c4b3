format: 1
game: synapse
title: Upstairs, downstairs
description: "The wall divides the work for you. Share the nodes out to match."
tags: [starter, planning]
width: 6
height: 5
reach: 2
walls: [[2, 0], [0, 2], [2, 2], [3, 2], [1, 3], [4, 3], [5, 3]]
nodes:
  - {id: sun1, type: emitter, at: [1, 0], charge: positive, fixed: true}
  - {id: sun2, type: emitter, at: [4, 2], charge: positive, fixed: true}
  - {id: hop1, type: relay, at: [1, 2], outputs: 1}
  - {id: flip1, type: inverter, at: [3, 1], outputs: 2}
  - {id: flip2, type: inverter, at: [5, 1]}
  - {id: hop2, type: relay, at: [3, 0], outputs: 1}
  - {id: day1, type: bulb, at: [5, 0], charge: positive, fixed: true}
  - {id: day2, type: bulb, at: [0, 3], charge: positive, fixed: true}
  - {id: night, type: bulb, at: [4, 4], charge: negative, fixed: true}
