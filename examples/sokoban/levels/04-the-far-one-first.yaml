format: 1
game: sokoban
title: The far one first
description: Fill the corridor from its end.
board:
  - "#######"
  - "#     #"
  - "# $ $ ####"
  - "# @$  ...#"
  - "#     ####"
  - "#######"
