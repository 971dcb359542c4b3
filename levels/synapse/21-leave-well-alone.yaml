format: 1
game: synapse
title: Leave well alone
description: "Every move counts against par. One of these nodes is fine where it is."
tags: [starter, par]
width: 6
height: 4
reach: 2
nodes:
  - {id: sun, type: emitter, at: [0, 1], charge: positive, fixed: true}
  - {id: hop1, type: relay, at: [5, 0], outputs: 1}
  - {id: hop2, type: relay, at: [3, 0]}
  - {id: flip, type: inverter, at: [4, 0]}
  - {id: night, type: bulb, at: [2, 0], charge: negative, fixed: true}
  - {id: day, type: bulb, at: [5, 2], charge: positive, fixed: true}
