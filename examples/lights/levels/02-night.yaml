format: 1
game: lights
title: Night
board:
  - xxx
  - xxx
  - xxx
