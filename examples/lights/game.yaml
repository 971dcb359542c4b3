interface: 1
id: lights
name: Lights
version: "1.0"
licence: cc0 # of the starter levels; or all-rights-reserved, cc-by or cc-by-sa
tagline: Each lamp switches its neighbours too. Light them all.
background: "#101a2b"

# The keys that a level has beside its title. rules.ts reads them.
keys: [board]

metrics:
  - {id: presses, name: Presses, counts: steps, meaning: How many lamps you pressed.}

# `step` gets an input by its place in this list. An aimed one comes with a cell.
inputs:
  - {letter: p, name: Press, aimed: true, keys: [Space, Enter], buttons: [a]}

# The editor's palette, and the level that it begins with.
grid:
  key: board
  most: 12
  signs:
    - {sign: x, name: Dark lamp}
    - {sign: o, name: Lit lamp}
start:
  board: [oxo, xxx, oxo]
