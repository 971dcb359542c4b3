format: 1
game: orbit
title: Surrounded
description: "Four rivals have made a pact against you. Break the ring before it tightens."
tags: [starter, siege]
seed: 12
teams:
  - {id: Azure, control: player}
  - {id: Rose, control: normal, alliance: pact}
  - {id: Gold, control: normal, alliance: pact}
  - {id: Iris, control: normal, alliance: pact}
  - {id: Rust, control: normal, alliance: pact}
planets:
  - {at: [0, 0], level: 4, owner: Azure, satellites: 230}
  - {at: [-800, -330], max: 3, owner: Rose, satellites: 100}
  - {at: [800, -330], max: 3, owner: Gold, satellites: 100}
  - {at: [800, 330], max: 3, owner: Iris, satellites: 100}
  - {at: [-800, 330], max: 3, owner: Rust, satellites: 100}
  - {at: [-430, 0], max: 2}
  - {at: [430, 0], max: 2}
  - {at: [0, -430]}
  - {at: [0, 430]}
