format: 1
game: sokoban
title: Round the corner
description: To turn a box, walk round it.
board:
  - "  #####"
  - "###  .#"
  - "#   # #"
  - "#@$   #"
  - "#     #"
  - "###   #"
  - "  #####"
