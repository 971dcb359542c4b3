format: 1
game: synapse
title: Mixed feelings
description: "One emitter, and two bulbs that disagree."
tags: [starter, relays, inverters]
width: 6
height: 5
reach: 2
walls: [[2, 1], [4, 2]]
nodes:
  - {id: sun, type: emitter, at: [0, 2], charge: positive, fixed: true}
  - {id: fork, type: relay, at: [1, 0]}
  - {id: flip, type: inverter, at: [0, 4]}
  - {id: upper, type: bulb, at: [4, 0], charge: positive, fixed: true}
  - {id: lower, type: bulb, at: [5, 3], charge: negative, fixed: true}
