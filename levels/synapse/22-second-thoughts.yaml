format: 1
game: synapse
title: Second thoughts
description: "Turn a heart over twice and it is as it was. Two inverters make a relay."
tags: [starter, inverters]
width: 6
height: 4
reach: 2
walls: [[3, 1], [4, 1]]
nodes:
  - {id: moon, type: emitter, at: [3, 0], charge: negative, fixed: true}
  - {id: flip1, type: inverter, at: [5, 0]}
  - {id: flip2, type: inverter, at: [0, 1]}
  - {id: hop, type: relay, at: [2, 2]}
  - {id: night1, type: bulb, at: [4, 2], charge: negative, fixed: true}
  - {id: night2, type: bulb, at: [2, 3], charge: negative, fixed: true}
