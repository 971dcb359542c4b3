format: 1
game: lander
title: Touchdown
description: Hold Thrust to slow down. The window turns red while you fall too fast.
fuel: 300
cave:
  - "#         #"
  - "#    A    #"
  - "#         #"
  - "#         #"
  - "##       ##"
  - "####===####"
