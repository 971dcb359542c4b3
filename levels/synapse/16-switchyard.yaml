format: 1
game: synapse
title: Switchyard
description: "Three bulbs, one emitter, and nothing to spare."
tags: [starter, combined]
width: 7
height: 5
reach: 2
walls: [[3, 1], [5, 3], [1, 0], [2, 4]]
nodes:
  - {id: sun, type: emitter, at: [0, 2], charge: positive, fixed: true}
  - {id: first, type: relay, at: [0, 0]}
  - {id: second, type: relay, at: [1, 4]}
  - {id: flip, type: inverter, at: [3, 0]}
  - {id: top, type: bulb, at: [6, 0], charge: positive, fixed: true}
  - {id: middle, type: bulb, at: [6, 2], charge: positive, fixed: true}
  - {id: bottom, type: bulb, at: [6, 4], charge: negative, fixed: true}
