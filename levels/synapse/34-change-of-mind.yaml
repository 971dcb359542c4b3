format: 1
game: synapse
title: Change of mind
description: "Two emitters that agree, and three bulbs that want the opposite."
tags: [starter, combined]
width: 7
height: 5
reach: 3
walls: [[2, 1], [1, 2]]
nodes:
  - {id: moon1, type: emitter, at: [2, 0], charge: negative, fixed: true}
  - {id: moon2, type: emitter, at: [6, 2], charge: negative, fixed: true}
  - {id: flip, type: inverter, at: [4, 1]}
  - {id: odd, type: xor, at: [3, 2], outputs: 3}
  - {id: hop1, type: relay, at: [1, 0], outputs: 1}
  - {id: hop2, type: relay, at: [5, 2], outputs: 1}
  - {id: day1, type: bulb, at: [0, 1], charge: positive, fixed: true}
  - {id: day2, type: bulb, at: [3, 3], charge: positive, fixed: true}
  - {id: day3, type: bulb, at: [5, 4], charge: positive, fixed: true}
