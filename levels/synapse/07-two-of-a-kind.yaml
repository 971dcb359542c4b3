format: 1
game: synapse
title: Two of a kind
description: "The dots at a node's right are its outputs. The emitter has one, and the relay has two."
tags: [starter, relays]
width: 5
height: 5
reach: 2
nodes:
  - {id: sun, type: emitter, at: [0, 2], charge: positive, fixed: true}
  - {id: fork, type: relay, at: [1, 4]}
  - {id: upper, type: bulb, at: [4, 0], charge: positive, fixed: true}
  - {id: lower, type: bulb, at: [4, 4], charge: positive, fixed: true}
