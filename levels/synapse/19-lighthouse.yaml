format: 1
game: synapse
title: Lighthouse
description: "Emitters can move too. Find the slot that sees every bulb."
tags: [starter, moving]
width: 7
height: 5
walls: [[1, 2], [3, 3], [5, 0]]
nodes:
  - {id: beam, type: emitter, at: [0, 4], charge: positive, outputs: 4}
  - {id: north, type: bulb, at: [3, 0], charge: positive, fixed: true}
  - {id: west, type: bulb, at: [0, 1], charge: positive, fixed: true}
  - {id: south, type: bulb, at: [4, 4], charge: positive, fixed: true}
  - {id: east, type: bulb, at: [6, 3], charge: positive, fixed: true}
