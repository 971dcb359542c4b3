format: 1
game: sokoban
title: First delivery
description: Walk into the box to push it onto the ring.
board:
  - "#######"
  - "#     #"
  - "#@ $ .#"
  - "#     #"
  - "#######"
