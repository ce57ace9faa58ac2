# What `solve` searches for, and what a failing `check` tries. No verdict depends on this file.

presentation:
  questions:
    sections.power_loss:
      says: The most loss as a lump sum
      find: most
      mends: true
    sections.loading:
      says: The highest loading
      find: most
      every_item: true
      mends: true
    sections.ventilation.inlet:
      says: The least inlet
      find: least
      # The outlet keeps its ratio to the inlet. New openings get the least ratio of 5.1.
      scales: {sections.ventilation.outlet: 1.1}
      assumes: {sections.ventilation.filter: "false"}
      mends: true
    sections.fan.airflow:
      says: The least airflow
      find: least
      mends: true
    site.ambient:
      says: The hottest ambient
      find: most
      shifts: [site.ambient_peak]
      mends: true
