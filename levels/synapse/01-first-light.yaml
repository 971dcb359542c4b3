format: 1
game: synapse
title: First light
description: "Drag the smiling emitter onto the bulb to link them."
tags: [starter, links]
width: 3
height: 3
nodes:
  - {id: sun, type: emitter, at: [0, 1], charge: positive, fixed: true}
  - {id: lamp, type: bulb, at: [2, 1], charge: positive, fixed: true}
