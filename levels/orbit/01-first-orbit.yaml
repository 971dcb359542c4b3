format: 1
game: orbit
title: First orbit
description: "Learn to capture, grow and attack, against a rival who is in no hurry."
tags: [starter, tutorial]
seed: 3
teams:
  - {id: Azure, control: player}
  - {id: Rose, control: easy}
planets:
  - {at: [-480, 60], level: 3, max: 4, owner: Azure, satellites: 170}
  - {at: [-30, -130], level: 2}
  - {at: [520, 90], owner: Rose, satellites: 20}
