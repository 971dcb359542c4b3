format: 1
game: synapse
title: Crosstown traffic
description: "Three emitters, long links, and little room to pass."
tags: [starter, crossing]
width: 7
height: 6
reach: 3
walls: [[2, 0], [5, 1], [6, 1], [2, 3], [3, 3], [3, 4], [4, 4], [1, 5], [5, 5]]
nodes:
  - {id: sun1, type: emitter, at: [5, 0], charge: positive, fixed: true}
  - {id: sun2, type: emitter, at: [3, 5], charge: positive, fixed: true}
  - {id: sun3, type: emitter, at: [1, 0], charge: positive, fixed: true}
  - {id: hop1, type: relay, at: [6, 5]}
  - {id: hop2, type: relay, at: [4, 3], fixed: true}
  - {id: flip, type: inverter, at: [6, 2]}
  - {id: any1, type: or, at: [5, 2], outputs: 2}
  - {id: any2, type: or, at: [5, 4]}
  - {id: day1, type: bulb, at: [6, 4], charge: positive, fixed: true}
  - {id: day2, type: bulb, at: [3, 1], charge: positive, fixed: true}
  - {id: day3, type: bulb, at: [2, 2], charge: positive, fixed: true}
  - {id: night, type: bulb, at: [0, 4], charge: negative, fixed: true}
