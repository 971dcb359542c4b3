format: 1
game: synapse
title: Stepping stones
description: "Here a link reaches only two steps."
tags: [starter, reach]
width: 7
height: 3
reach: 2
nodes:
  - {id: sun, type: emitter, at: [0, 1], charge: positive, fixed: true}
  - {id: near, type: relay, at: [1, 0]}
  - {id: far, type: relay, at: [5, 2]}
  - {id: lamp, type: bulb, at: [6, 1], charge: positive, fixed: true}
