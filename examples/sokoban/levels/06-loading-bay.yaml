format: 1
game: sokoban
title: Loading bay
description: There is little room to turn, so make some.
board:
  - "  ######"
  - "###    #"
  - "#  $## ##"
  - "# #..$  #"
  - "# $..#$ #"
  - "## #   @#"
  - " #   ####"
  - " #####"
