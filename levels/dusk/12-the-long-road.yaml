format: 1
game: dusk
title: The long road
description: "An endless course through all ten tiers. A run counts once its score reaches 500; after that, go as far as you can."
tags: [starter, endless]
seed: 1
goal: 500
