format: 1
game: synapse
title: Line up
description: "Links run straight. A node without bolts can be dragged to a free slot."
tags: [starter, moving]
width: 4
height: 3
nodes:
  - {id: sun, type: emitter, at: [0, 1], charge: positive, fixed: true}
  - {id: lamp, type: bulb, at: [3, 0], charge: positive}
