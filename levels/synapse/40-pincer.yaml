format: 1
game: synapse
title: Pincer
description: "Two roads lead to the gate, and one is much longer than the other."
tags: [starter, combined]
width: 7
height: 6
reach: 2
walls: [[2, 1], [3, 1], [1, 4], [3, 4]]
nodes:
  - {id: sun, type: emitter, at: [6, 0], charge: positive, fixed: true}
  - {id: moon, type: emitter, at: [0, 5], charge: negative, fixed: true}
  - {id: flip1, type: inverter, at: [4, 2]}
  - {id: flip2, type: inverter, at: [0, 4]}
  - {id: flip3, type: inverter, at: [6, 2]}
  - {id: hop1, type: relay, at: [0, 1], outputs: 1}
  - {id: hop2, type: relay, at: [3, 5], outputs: 1}
  - {id: all, type: and, at: [2, 3], outputs: 3, fixed: true}
  - {id: night1, type: bulb, at: [3, 3], charge: negative, fixed: true}
  - {id: night2, type: bulb, at: [3, 2], charge: negative, fixed: true}
  - {id: night3, type: bulb, at: [1, 3], charge: negative, fixed: true}
