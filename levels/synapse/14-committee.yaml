format: 1
game: synapse
title: Committee
description: "The dots at a node's left are its inputs. This gate has three, and wants them all."
tags: [starter, gates]
width: 5
height: 5
reach: 2
walls: [[3, 1], [3, 3], [4, 1], [4, 3]]
nodes:
  - {id: sun, type: emitter, at: [1, 0], charge: positive, fixed: true}
  - {id: star, type: emitter, at: [0, 3], charge: positive}
  - {id: moon, type: emitter, at: [0, 2], charge: negative, fixed: true}
  - {id: flip, type: inverter, at: [4, 0]}
  - {id: gate, type: and, at: [3, 2], inputs: 3, fixed: true}
  - {id: lamp, type: bulb, at: [4, 2], charge: positive, fixed: true}
