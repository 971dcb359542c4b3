format: 1
game: synapse
title: Better together
description: "Neither emitter gets far alone."
tags: [starter, gates]
width: 6
height: 5
reach: 2
walls: [[3, 1], [2, 2], [3, 2], [0, 3]]
nodes:
  - {id: moon, type: emitter, at: [4, 0], charge: negative, fixed: true}
  - {id: sun, type: emitter, at: [1, 0], charge: positive, fixed: true}
  - {id: any, type: or, at: [2, 0]}
  - {id: hop1, type: relay, at: [1, 1]}
  - {id: hop2, type: relay, at: [3, 4], outputs: 1}
  - {id: hop3, type: relay, at: [4, 3]}
  - {id: day1, type: bulb, at: [1, 3], charge: positive, fixed: true}
  - {id: day2, type: bulb, at: [0, 4], charge: positive, fixed: true}
  - {id: day3, type: bulb, at: [5, 3], charge: positive, fixed: true}
