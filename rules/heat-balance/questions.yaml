# What `solve` searches for, and what a failing `check` tries. No verdict depends on this file.

presentation:
  suggestions:
    margin: 3 K
    limits:
      [sections.max_air_temperature, sections.devices.max_air_temperature, sections.hot_unit.max_air_temperature]
    # A section can be conditional, and yet too hot in the cautious reading.
    never: [sections.fails_cautiously]
    holds_only_for:
      sections.solar_rise: &size [sections.width, sections.height, sections.depth]
      enclosure.solar_rise: *size

  questions:
    sections.cooler.capacity: {says: The smallest cooling unit, find: least, step: 100 W, mends: true}
    sections.exchanger.capacity: {says: The smallest exchanger, find: least, step: 5 W/K, mends: true}
    sections.fan.airflow:
      says: The least airflow
      find: least
      if_missing: {site.altitude: 1000 m}
      step: 10 m³/h
      mends: true
    sections.heater.power:
      says: The smallest heater
      find: least
      assumes: {sections.heater.thermostat: "true"}
      lower_limits: [sections.min_air_temperature]
      step: 50 W
      mends: true
    # Sizes as makers sell wall boxes and floor-standing sections. Further than three sizes on, it is
    # another kind of enclosure.
    sections.width:
      find: least
      series: [200 mm, 300 mm, 400 mm, 500 mm, 600 mm, 800 mm, 1000 mm, 1200 mm]
      next_sizes: 3
      stretches: [sections.busbars.length]
      mends: true
    sections.height:
      find: least
      series: [200 mm, 300 mm, 400 mm, 500 mm, 600 mm, 800 mm, 1000 mm, 1200 mm, 1400 mm, 1600 mm, 1800 mm, 2000 mm, 2200 mm]
      next_sizes: 3
      shared: true
      stretches: [sections.wiring_length]
      mends: true
    sections.depth:
      find: least
      series: [120 mm, 150 mm, 200 mm, 250 mm, 300 mm, 400 mm, 500 mm, 600 mm, 800 mm, 1000 mm, 1200 mm]
      next_sizes: 3
      shared: true
      mends: true
    sections.power_loss: {says: The most loss as a lump sum, find: most, step: 1 W, target: true, mends: true}
    site.ambient_peak: {says: The hottest day, find: most, shifts: [site.ambient]}
