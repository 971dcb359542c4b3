format: 1
game: orbit
title: Exodus
description: "Your home is a rock, but your fleet is large. Choose where to settle: send only enough, or the first planet swallows it all."
tags: [starter, expansion]
seed: 9
teams:
  - {id: Azure, control: player}
  - {id: Rose, control: normal}
  - {id: Gold, control: normal}
planets:
  - {at: [-950, 0], owner: Azure, satellites: 430}
  - {at: [-520, -300], level: 2, max: 3}
  - {at: [-560, 280], max: 4}
  - {at: [-180, 20], level: 2}
  - {at: [130, -360], max: 3}
  - {at: [170, 370], level: 2}
  - {at: [470, 0], max: 2}
  - {at: [820, -320], level: 3, max: 4, owner: Rose, satellites: 200}
  - {at: [850, 320], level: 3, max: 4, owner: Gold, satellites: 200}
