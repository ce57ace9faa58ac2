# How reports and the form lay out this pack's values. Clauses come from the values, so editions can share this.

presentation:
  title: Verification of temperature rise by calculation

  headline:
    Empty enclosure only: empty_enclosure
    Ambient temperature: site.ambient
    Supply current: supply.current

  facts:
    Empty enclosure: empty_enclosure
    Ambient, daily average: site.ambient
    Ambient, peak: site.ambient_peak
    In the sun: site.sun
    Altitude: site.altitude
    Kind of supply: supply.kind
    Supply current: supply.current
    Frequency: supply.frequency
    Material: enclosure.material
    Coating: enclosure.coating
    Wall: enclosure.wall
    Degree of protection: enclosure.ip
    Colour: enclosure.colour
    Solar absorption: enclosure.solar_absorption
    Rise in the sun: enclosure.solar_rise
    Mounting: enclosure.mounting
    Gland plate: enclosure.gland_plate

  row:
    for: sections
    width: width
    height: height
    depth: depth
    input: covered
    faces: {top: top_face, front: front_face, rear: rear_face, left: left_face, right: right_face}
    parts: part_count
    partitions: partitions
    openings: ventilation
    fan: fan
    shows: [air_top]

  form:
    - shows: [estimates]
      asks: {enclosure.gland_plate: is_heavy_ac}
    - for: sections
      shows: [wiring_length]
      results:
        {Devices: device_losses, Cables: cable_losses, Busbars: busbar_losses, Wiring by its length: sized_wiring_loss,
         Wiring allowance: wiring_loss, Lump sum: lump_loss, Loss of the section: power_loss}
    - for: sections.devices
      shows: [tag, description, quantity, loss, rated_current, current, height, max_air_temperature]
      asks: {kind: estimates, rating: estimates}
      defers: [max_air_temperature]
      results: {Total loss: total_loss, Margin: margin}
    - for: sections.cables
      shows: [tag, cross_section, conductors, length, laying, current, circuit]
      results: {Total loss: total_loss, Carries: circuit_current, Permitted: permitted_current}
    - for: sections.busbars
      shows: [tag, height, thickness, bars, phases, length, current, circuit]
      results: {Total loss: total_loss, Carries: circuit_current, Permitted: permitted_current}

  sheets:
    - for: sections
      blocks:
        # The first five blocks hold what the standard's calculation form does.
        - kind: pairs
          title: Enclosure
          values:
            Height: height
            Width: width
            Depth: depth
            Ventilation openings: ventilation
            Horizontal partitions: partitions
            Fan: fan
            Number of parts: part_count
            Ambient temperature: site.ambient
            Air limit at the top: max_air_temperature
            Loading factor: loading
            Assumed loading: outgoing_loading

        - kind: plot
          title: Air temperature against height
          beside: true
          when: is_judged_by_temperature
          quantity: Air temperature
          height: height
          base: {No loss: unloaded_air}
          limit: {Limit at the top: max_air_temperature}
          lines: parts
          through:
            - {level: 0.5, rise: rise_mid}
            - {level: reach, rise: rise_top}
            - {level: 1, rise: rise_top}
          marks:
            - {level: 0.5, value: air_mid}
            - {level: 1, value: air_top}
          points:
            - {for: devices, height: height, value: air, limit: max_air_temperature}
            - {label: Hot unit, height: hot_unit.top, value: unit_air, limit: hot_unit.max_air_temperature}

        - kind: pairs
          values:
            Type of installation: installation
            Installation curve: hottest.curve

        - kind: grid
          title: Effective cooling surface
          of: [hottest, parts]
          columns: [Exposure, Dimensions, Area Ao, Factor b, Ao × b]
          rows:
            Top: [top_face, [width, depth], top_area, b_top, top_surface]
            Front: [front_face, [width, height], front_area, b_front, front_surface]
            Rear: [rear_face, [width, height], front_area, b_rear, rear_surface]
            Left side: [left_side, [depth, height], side_area, b_left, left_surface]
            Right side: [right_side, [depth, height], side_area, b_right, right_surface]
          total: {Effective cooling surface Ae: effective_surface}

        - kind: working
          title: Temperature rise
          of: [hottest, parts]
          values:
            Base area: base_area
            Height/base factor f: f
            Height/width factor g: g
            Air inlet area S: inlet_area
            Enclosure constant k: k
            Partition factor d: d
            Power loss P: power
            Exponent x: x
            Loss term: power_term
            Rise at mid-height: section.rise_mid
            Distribution factor c: c
            Rise at the top: section.rise_top

        - kind: working
          title: Hot unit
          when: has_hot_unit
          values:
            Loss in the unit: hot_unit.power_loss
            Cooling surface Ae: unit.effective_surface
            Enclosure constant k: unit.k
            Rise at mid-height: unit.rise_mid
            Distribution factor c: unit.c
            Rise at its top: unit.rise_top
            Air around the unit: unit_ambient
            Air in the unit: unit_air
            Margin of the unit: unit_margin

        - kind: working
          title: Forced ventilation
          when: fan
          values:
            Lowest limit: lowest_limit
            Allowed rise: allowed_rise
            Loss given off closed: closed_dissipation
            Altitude factor: air_density_factor
            Airflow needed: airflow_min
            Airflow of the fan: fan.airflow

        - kind: working
          title: Result
          values:
            Rise from the sun: solar_gain
            Air before any loss: unloaded_air
            Air at the top: air_top
            Margin: margin
            Power capacity: power_capacity

        - kind: working
          title: Cautious reading, with what is left out at its worst
          when: has_gaps
          values:
            Length assumed for each conductor: assumed_length
            Wiring assumed: cautious.added_wiring_loss
            Loss: cautious.power_loss
            Air at the top: cautious.air_top
            Margin: cautious.margin
            Airflow needed: cautious.airflow_min

        - kind: working
          title: Without credit for what needs verifying
          when: passes_without_credit
          values:
            Air at the top: without_credit.air_top
            Margin: without_credit.margin

        - kind: list
          title: The parts
          when: is_divided
          columns: [Width, Surface Ae, Loss, k, c, "Rise, mid", "Rise, top"]
          rows:
            - for: parts
              cells:
                {Width: width, Surface Ae: effective_surface, Loss: power, k: k, c: c,
                 "Rise, mid": rise_mid, "Rise, top": rise_top}

        - kind: list
          title: Losses, largest first
          columns: [Quantity, At current, Loss]
          largest_first: Loss
          rows:
            - for: devices
              about: [description, maker, type]
              cells: {Quantity: quantity, At current: loss_current, Loss: total_loss}
            - for: cables
              about: [description, cross_section]
              cells: {Quantity: conductors, At current: service_current, Loss: total_loss}
            - for: busbars
              about: [description, bars, height, thickness]
              cells: {Quantity: phases, At current: service_current, Loss: total_loss}
            - {label: Wiring by its length, cells: {Loss: sized_wiring_loss}}
            - {label: Wiring allowance, cells: {Loss: wiring_loss}}
            - {label: Lump sum, cells: {Loss: lump_loss}}
            - {label: Hot unit, cells: {Loss: hot_unit.power_loss}}
          total: {Loss of the section: power_loss}

        - kind: list
          title: Air at each device
          beside: true
          when: is_judged_by_temperature
          columns: [Height, Air, Limit, Margin, Outcome]
          rows:
            - for: devices
              cells:
                {Height: height, Air: air, Limit: max_air_temperature, Margin: margin,
                 Outcome: device_temperature}

        - kind: list
          title: Cables and busbars
          beside: true
          columns: [Length, Circuit current, Permitted, Outcome]
          rows:
            - for: cables
              cells: {Length: length, Circuit current: circuit_current, Permitted: permitted_current, Outcome: cable_load}
            - for: busbars
              cells: {Length: length, Circuit current: circuit_current, Permitted: permitted_current, Outcome: busbar_load}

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
