format: 1
game: synapse
title: Odd one out
description: "Xor sends a heart if an odd number of hearts arrive. You need only one of these gates."
tags: [starter, gates, choice]
width: 5
height: 5
reach: 2
nodes:
  - {id: left, type: emitter, at: [0, 0], charge: positive, fixed: true}
  - {id: right, type: emitter, at: [4, 0], charge: positive, fixed: true}
  - {id: odd, type: xor, at: [0, 3]}
  - {id: both, type: and, at: [4, 3]}
  - {id: lamp, type: bulb, at: [2, 4], charge: negative, fixed: true}
