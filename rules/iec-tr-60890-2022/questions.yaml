# What `solve` searches for, and what a failing `check` tries. No verdict depends on this file.

presentation:
  suggestions:
    margin: 3 K
    limits:
      [sections.max_air_temperature, sections.devices.max_air_temperature, sections.hot_unit.max_air_temperature]
    results: [sections.margin, sections.cautious_margin]
    # A section can be conditional, and yet too hot in the cautious reading.
    never: [sections.fails_cautiously]
    holds_only_for:
      sections.tested_d: &size [sections.width, sections.height, sections.depth]
      sections.readings.k: *size
      sections.readings.c: *size
      sections.solar_rise: *size
      enclosure.solar_rise: *size

  questions:
    # The customer decides the loading, so no suggestion lowers it.
    sections.loading:
      says: The highest loading
      find: most
      every_item: true
    sections.wiring_length:
      says: The longest wiring
      find: most
    sections.ventilation.inlet:
      says: The least inlet
      find: least
      # The outlet keeps its ratio to the inlet. New openings get the least ratio of 5.1.
      scales: {sections.ventilation.outlet: 1.1}
      assumes: {sections.ventilation.filter: "false"}
      if_missing: {enclosure.ip: IP31, sections.partition_perforation: 50 %}
      step: 10 cm²
      mends: true
    sections.fan.airflow:
      says: The least airflow
      find: least
      if_missing: {site.altitude: 1000 m, sections.partition_perforation: 50 %}
      # Preferred numbers, ten to a decade: makers' ranges lie about as close.
      series:
        [20 m³/h, 25 m³/h, 32 m³/h, 40 m³/h, 50 m³/h, 63 m³/h, 80 m³/h, 100 m³/h, 125 m³/h, 160 m³/h,
         200 m³/h, 250 m³/h, 315 m³/h, 400 m³/h, 500 m³/h, 630 m³/h, 800 m³/h, 1000 m³/h, 1250 m³/h,
         1600 m³/h, 2000 m³/h, 2500 m³/h, 3150 m³/h, 4000 m³/h, 5000 m³/h]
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
    sections.power_loss:
      says: The most loss as a lump sum
      find: most
      step: 1 W
      target: true
      mends: true
    site.ambient:
      says: The hottest ambient
      find: most
      shifts: [site.ambient_peak]
      # No switchroom is kept colder than 20 °C.
      series: [20 °C, 25 °C, 30 °C, 35 °C, 40 °C, 45 °C, 50 °C]
      mends: true
