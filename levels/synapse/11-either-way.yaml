format: 1
game: synapse
title: Either way
description: "A gate waits for all its inputs. Or sends a heart if any of them is one."
tags: [starter, gates]
width: 5
height: 5
reach: 2
nodes:
  - {id: sun, type: emitter, at: [0, 0], charge: positive, fixed: true}
  - {id: moon, type: emitter, at: [0, 4], charge: negative, fixed: true}
  - {id: gate, type: or, at: [3, 0]}
  - {id: lamp, type: bulb, at: [4, 2], charge: positive, fixed: true}
