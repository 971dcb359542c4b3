interface: 1
id: lander
name: Lander
version: "1.0"
licence: cc0 # of the starter levels; or all-rights-reserved, cc-by or cc-by-sa
tagline: Fly through the cave, and come down softly on the pad.
background: "#0b1020"

# This makes it a real-time game: `step` is called so many times a second, for up to so many seconds.
ticks: 60
seconds: 180

# The keys that a level has beside its title. rules.c reads them.
keys: [cave, fuel]

metrics:
  - {id: time, name: Time, counts: steps, meaning: How long the flight took.}
  - {id: fuel, name: Fuel left, better: higher, meaning: What was left in the tank.}

# `step` gets those that are held: 1 for the first, 2 for the second, 4 for the third.
inputs:
  - {letter: u, name: Thrust, keys: [ArrowUp, KeyW, Space], buttons: [a, up]}
  - {letter: l, name: Left, keys: [ArrowLeft, KeyA], buttons: [left, left-stick-left]}
  - {letter: r, name: Right, keys: [ArrowRight, KeyD], buttons: [right, left-stick-right]}

# The editor's palette, and the level that it begins with.
grid:
  key: cave
  most: 48
  signs:
    - {sign: "#", name: Rock}
    - {sign: "=", name: Pad, help: A soft landing here wins.}
    - {sign: A, name: Ship, single: true}
start:
  cave: ["       ", "   A   ", "       ", "##===##"]
  fuel: 300
