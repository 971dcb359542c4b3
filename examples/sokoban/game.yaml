interface: 1
id: sokoban
name: Sokoban
version: "1.1"
licence: cc0 # of the starter levels; or all-rights-reserved, cc-by or cc-by-sa
tagline: Push every box onto a goal. You cannot pull.
background: "#151a2e"

keys: [board]

metrics:
  - {id: moves, name: Moves, counts: steps, meaning: "Every step that you take, pushing or not."}
  - {id: pushes, name: Pushes, meaning: The steps that moved a box.}

inputs:
  - {letter: l, name: Left, keys: [ArrowLeft, KeyA], buttons: [left, left-stick-left], swipe: left}
  - {letter: u, name: Up, keys: [ArrowUp, KeyW], buttons: [up, left-stick-up], swipe: up}
  - {letter: r, name: Right, keys: [ArrowRight, KeyD], buttons: [right, left-stick-right], swipe: right}
  - {letter: d, name: Down, keys: [ArrowDown, KeyS], buttons: [down, left-stick-down], swipe: down}

grid:
  key: board
  most: 100
  signs:
    - {sign: "#", name: Wall, help: Walls must keep the pusher in.}
    - {sign: ".", name: Goal, help: Each box needs one.}
    - {sign: "$", name: Box, help: "It can be pushed, but not pulled."}
    - {sign: "@", name: Pusher, help: The player starts here., single: true}
    - {sign: "*", name: Box on a goal, of: ".$"}
    - {sign: "+", name: Pusher on a goal, of: ".@"}
start:
  board:
    - "########"
    - "#      #"
    - "# @$ . #"
    - "#      #"
    - "#      #"
    - "########"
