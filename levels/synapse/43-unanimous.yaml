format: 1
game: synapse
title: Unanimous
description: "Each And wants two inputs. There are just enough outputs to go round."
tags: [starter, gates]
width: 7
height: 6
reach: 3
walls: [[2, 2], [4, 2], [3, 3], [6, 5]]
nodes:
  - {id: sun1, type: emitter, at: [6, 0], charge: positive, fixed: true}
  - {id: sun2, type: emitter, at: [0, 0], charge: positive, fixed: true}
  - {id: moon, type: emitter, at: [3, 5], charge: negative, fixed: true}
  - {id: all1, type: and, at: [5, 5], outputs: 2}
  - {id: hop1, type: relay, at: [1, 2]}
  - {id: hop2, type: relay, at: [1, 3]}
  - {id: hop3, type: relay, at: [4, 4], outputs: 1}
  - {id: all2, type: and, at: [4, 1], fixed: true}
  - {id: day, type: bulb, at: [0, 4], charge: positive, fixed: true}
  - {id: night1, type: bulb, at: [1, 4], charge: negative, fixed: true}
  - {id: night2, type: bulb, at: [6, 4], charge: negative, fixed: true}
  - {id: night3, type: bulb, at: [3, 4], charge: negative, fixed: true}
