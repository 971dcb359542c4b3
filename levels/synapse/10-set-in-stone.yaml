format: 1
game: synapse
title: Set in stone
description: "A link in a stone casing is locked. Work with what it gives you."
tags: [starter, locked]
width: 6
height: 3
nodes:
  - {id: sun, type: emitter, at: [0, 1], charge: positive, fixed: true}
  - {id: flip, type: inverter, at: [2, 1], fixed: true}
  - {id: flop, type: inverter, at: [3, 0]}
  - {id: lamp, type: bulb, at: [5, 1], charge: positive, fixed: true}
links: [[sun, flip]]
