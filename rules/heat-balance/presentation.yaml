# How reports and the form lay out this pack's values.

presentation:
  title: Climate control by heat balance
  subtitle: By heat balance (no standard)

  headline:
    Hottest air outside: site.ambient_peak
    Coldest air outside: site.ambient_min

  facts:
    Ambient, daily average: site.ambient
    Ambient, peak: site.ambient_peak
    Ambient, coldest: site.ambient_min
    Humidity: site.humidity
    Outdoors: site.outdoors
    In the sun: site.sun
    Altitude: site.altitude
    Kind of supply: supply.kind
    Supply current: supply.current
    Frequency: supply.frequency
    Material: enclosure.material
    Coating: enclosure.coating
    Wall: enclosure.wall
    Heat transfer: enclosure.heat_transfer
    Degree of protection: enclosure.ip
    Colour: enclosure.colour

  row:
    for: sections
    width: width
    height: height
    depth: depth
    input: covered
    faces: {top: top_face, front: front_face, rear: rear_face, left: left_face, right: right_face}
    partitions: partitions
    openings: ventilation
    fan: fan
    shows: [air_mean]

  form:
    - shows: [estimates]
    - for: sections
      shows: [wiring_length]
      results:
        {Devices: device_losses, Cables: cable_losses, Busbars: busbar_losses, Wiring by its length: sized_wiring_loss,
         Wiring allowance: wiring_loss, Lump sum: lump_loss, Loss of the section: power_loss}
    - for: sections.devices
      shows: [tag, description, quantity, loss, rated_current, current, max_air_temperature]
      asks: {kind: estimates, rating: estimates}
      results: {Total loss: total_loss}
    - for: sections.cables
      shows: [tag, cross_section, conductors, length, laying, current, circuit]
      results: {Total loss: total_loss}
    - for: sections.busbars
      shows: [tag, height, thickness, bars, phases, length, current, circuit]
      results: {Total loss: total_loss}

  sheets:
    - for: sections
      blocks:
        - kind: pairs
          title: Enclosure and equipment
          values:
            Height: height
            Cooling unit: cooler.capacity
            Width: width
            Exchanger: exchanger.capacity
            Depth: depth
            Fan: fan.airflow
            Lowest limit is that of: governed_by
            Heater: heater.power

        - kind: working
          title: Walls
          values:
            Effective surface A: undivided_surface
            Coefficient k, low: k_low
            Coefficient k, high: k_high
            Heat shed per kelvin: shedding
            Heat gained per kelvin, at most: leakage

        - kind: working
          title: The hottest day
          values:
            Heat inside P: heat_load
            Limit Ti: air_limit
            Added by the sun: solar_gain
            Outside, for the walls: wall_air
            Given off by the walls: wall_loss
            Cooling unit needed: cooling_required
            Limit above the outside ΔT: headroom
            Or an exchanger: exchanger_required
            Air factor f: air_factor
            Or a filter fan: airflow_required
            Dew point: dew_point

        - kind: working
          title: Mean air temperature
          values:
            With no cooling: air_uncooled
            With the fan or exchanger: air_exchanged
            With the cooling unit: air_chilled
            Result: air_mean

        - kind: working
          title: Cautious reading, with what is left out at its worst
          when: has_gaps
          values:
            Length assumed for each conductor: assumed_length
            Wiring assumed: cautious.added_wiring_loss
            Loss: cautious.power_loss
            Mean air temperature: cautious.air_mean
            Cooling unit needed: cautious.cooling_required

        - kind: working
          title: The coldest night
          when: needs_warmth
          values:
            Air to keep: winter_air
            Heater needed: heater_required

        - kind: list
          title: Losses, largest first
          columns: [Quantity, Limit, Loss]
          largest_first: Loss
          rows:
            - for: devices
              about: description
              cells: {Quantity: quantity, Limit: max_air_temperature, Loss: total_loss}
            - {for: cables, about: [description, cross_section], cells: {Quantity: conductors, Loss: total_loss}}
            - {for: busbars, about: [description, bars, height, thickness], cells: {Quantity: phases, Loss: total_loss}}
            - {label: Wiring by its length, cells: {Loss: sized_wiring_loss}}
            - {label: Wiring allowance, cells: {Loss: wiring_loss}}
            - {label: Lump sum, cells: {Loss: lump_loss}}
            - {label: Hot unit, cells: {Limit: hot_unit.max_air_temperature, Loss: hot_unit.power_loss}}
          total: {Loss of the section: power_loss}

        - kind: list
          title: Least wiring to build with, laid spaced
          when: has_sized_wiring
          columns: [Sized for, Bars a pole, Bar height, Bar thickness, Cross-section]
          rows:
            - for: devices
              about: description
              cells:
                {Sized for: warm_air_rating, Cross-section: least_wire.copper_area, Bars a pole: least_wire.bar_count,
                 Bar height: least_wire.bar_height, Bar thickness: least_wire.bar_thickness}
