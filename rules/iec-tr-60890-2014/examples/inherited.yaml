rerun: [conductors, conductor_tables, devices, division, limits, surfaces, rise]
