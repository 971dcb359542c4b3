format: 1
game: lights
title: Cross
board:
  - oxo
  - xxx
  - oxo
