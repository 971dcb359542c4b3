format: 1
game: synapse
title: Cancel out
description: "There is no inverter here. What does Xor make of two hearts?"
tags: [starter, gates]
width: 6
height: 5
reach: 2
nodes:
  - {id: sun, type: emitter, at: [3, 0], charge: positive, outputs: 2, fixed: true}
  - {id: hop1, type: relay, at: [2, 0], outputs: 1}
  - {id: odd, type: xor, at: [4, 0], outputs: 2}
  - {id: hop2, type: relay, at: [4, 3], outputs: 1}
  - {id: night1, type: bulb, at: [5, 4], charge: negative, fixed: true}
  - {id: night2, type: bulb, at: [0, 2], charge: negative, fixed: true}
