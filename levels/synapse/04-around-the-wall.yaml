format: 1
game: synapse
title: Around the wall
description: "A wall stops a link. A relay passes hearts on, so it can take them round."
tags: [starter, walls, illustrated]
width: 5
height: 3
walls: [[2, 2]]
nodes:
  - {id: sun, type: emitter, at: [0, 2], charge: positive, fixed: true}
  - {id: hop, type: relay, at: [4, 0]}
  - {id: lamp, type: bulb, at: [4, 2], charge: positive, fixed: true}
