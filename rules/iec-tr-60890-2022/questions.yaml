# What `solve` searches for, and what a failing `check` tries. No verdict depends on this file.

presentation:
  questions:
    sections.power_loss:
      says: The most loss as a lump sum
      find: most
      step: 1 W
      mends: true
    sections.loading:
      says: The highest loading
      find: most
      every_item: true
      step: 0.05
      mends: true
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
    site.ambient:
      says: The hottest ambient
      find: most
      shifts: [site.ambient_peak]
      # No switchroom is kept colder than 20 °C.
      series: [20 °C, 25 °C, 30 °C, 35 °C, 40 °C, 45 °C, 50 °C]
      mends: true
