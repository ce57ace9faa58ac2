# The kinds of board that the workbench offers for a new job. It marks each value as typical until the
# user has checked it. Sizes, currents and lengths differ from job to job, so no kind fills them in.

presentation:
  templates:
    Distribution board:
      says: On a wall, with miniature breakers. It needs no data sheets for a first answer.
      fills:
        # The normal service conditions of IEC 61439-1, and the limit of the worked examples.
        site.ambient: 35 °C
        site.ambient_peak: 40 °C
        site.sun: "false"
        supply.kind: ac
        supply.frequency: 50 Hz
        enclosure.material: steel
        enclosure.coating: both_sides
        enclosure.wall: single
        estimates: "true"
        sections.covered: [rear]
        sections.partitions: "0"
        sections.max_air_temperature: 55 °C
      instead: {sections.power_loss: devices}
      columns:
        sections.devices: [tag, kind, rating, quantity, role, current, loss, wiring_length]

    Main switchboard:
      says: A row of sections with main busbars, and the makers' losses.
      fills: &row_of_sections
        site.ambient: 35 °C
        site.ambient_peak: 40 °C
        site.sun: "false"
        supply.kind: ac
        supply.frequency: 50 Hz
        enclosure.material: steel
        enclosure.coating: both_sides
        enclosure.wall: single
        sections.covered: [rear]
        sections.max_air_temperature: 55 °C
        sections.busbars.phases: "3"
      instead: {sections.power_loss: devices}
      columns:
        sections.devices:
          [tag, description, quantity, rated_current, current, loss, role, wiring_length, part_number, height]

    Motor control centre:
      says: A row of sections with starters and drives.
      fills: *row_of_sections
      instead: {sections.power_loss: devices}
      columns:
        sections.devices: [tag, kind, rating, quantity, role, loss, fixed_loss, wiring_length, part_number]

    Machine panel:
      says: Drives and controls in a sealed box. It sizes a fan or a cooling unit.
      standard: heat-balance
      fills:
        site.ambient: 35 °C
        site.ambient_peak: 40 °C
        site.sun: "false"
        supply.kind: ac
        supply.frequency: 50 Hz
        enclosure.material: steel
        enclosure.coating: both_sides
        enclosure.wall: single
        estimates: "true"
        sections.covered: [rear]
        sections.partitions: "0"
        # Most drives give their full output up to this.
        sections.max_air_temperature: 40 °C
      instead: {sections.power_loss: devices}
      columns:
        sections.devices: &small_panel [tag, kind, rating, quantity, role, loss, wiring_length, part_number]

    Outdoor kiosk:
      says: In the sun and the frost. It sizes the cooling and the heater.
      standard: heat-balance
      fills:
        site.ambient: 35 °C
        site.ambient_peak: 40 °C
        site.ambient_min: -25 °C
        site.outdoors: "true"
        site.sun: "true"
        supply.kind: ac
        supply.frequency: 50 Hz
        enclosure.material: steel
        enclosure.coating: both_sides
        enclosure.wall: single
        estimates: "true"
        sections.partitions: "0"
        sections.max_air_temperature: 55 °C
        sections.min_air_temperature: 5 °C
      instead: {sections.power_loss: devices}
      columns:
        sections.devices: *small_panel
