format: 1
game: sokoban
title: Two shelves
description: A box against a wall stays against that wall.
board:
  - "########"
  - "#.  #  #"
  - "# $    #"
  - "## #$  #"
  - "#@   #.#"
  - "#      #"
  - "########"
