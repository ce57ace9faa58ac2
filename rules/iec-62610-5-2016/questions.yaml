# What `solve` searches for, and what a failing `check` tries. No verdict depends on this file.

values:
  rise_margin:
    says: How far the rise at this heat load is at least below the one that is allowed.
    basis: helper
    note: >-
      The capacity grows in proportion to the rise. With natural ventilation the air's velocity grows
      too, by at most the power 0.52 of the rise.
    unit: K
    cases:
      natural_ventilation:
        when: cooling_method == "natural ventilation"
        formula: temperature_rise * (1 - (heat_load / cooling_capacity) ^ (1 / 1.52))
      in_proportion: {formula: temperature_rise * (1 - heat_load / cooling_capacity)}

presentation:
  # The rise is 10 K or 20 K and nothing between, so there is no limit that could be lowered.
  suggestions:
    margin: 3 K
    results: [rise_margin]
    holds_only_for:
      cabinet.air_velocity: [cabinet.height]

  questions:
    cabinet.airflow:
      says: The least airflow
      find: least
      step: 10 m³/h
      mends: true
    cabinet.width: {find: least, series: [600 mm, 800 mm], next_sizes: 3, mends: true}
    cabinet.height:
      {find: least, series: [1200 mm, 1400 mm, 1600 mm, 1800 mm, 2000 mm, 2200 mm], next_sizes: 3, mends: true}
    cabinet.depth: {find: least, series: [400 mm, 600 mm, 800 mm, 1000 mm, 1200 mm], next_sizes: 3, mends: true}
    heat_load:
      says: The most heat load
      find: most
      step: 10 W
      target: true
      mends: true
