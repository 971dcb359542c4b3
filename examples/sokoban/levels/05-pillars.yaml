format: 1
game: sokoban
title: Pillars
description: Each box has to go the long way round.
board:
  - " #######"
  - "##  .  ##"
  - "# $#*#  #"
  - "#  .@.$ #"
  - "#  #$#  #"
  - "##     ##"
  - " #######"
