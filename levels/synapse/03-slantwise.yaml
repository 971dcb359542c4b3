format: 1
game: synapse
title: Slantwise
description: "Diagonals are straight too, and they slip between walls."
tags: [starter, diagonals]
width: 4
height: 4
walls: [[1, 2], [2, 1], [1, 0], [0, 1]]
nodes:
  - {id: sun, type: emitter, at: [0, 0], charge: positive, fixed: true}
  - {id: lamp, type: bulb, at: [3, 3], charge: positive, fixed: true}
