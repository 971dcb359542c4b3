format: 1
game: synapse
title: Opposites
description: "An anti-bulb needs an upside-down heart. The inverter makes one."
tags: [starter, inverters]
width: 5
height: 3
nodes:
  - {id: sun, type: emitter, at: [0, 1], charge: positive, fixed: true}
  - {id: flip, type: inverter, at: [2, 0]}
  - {id: lamp, type: bulb, at: [4, 1], charge: negative, fixed: true}
