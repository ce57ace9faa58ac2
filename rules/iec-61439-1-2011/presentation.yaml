# What the supplement adds to the form, and to each section's sheet.

presentation:
  form:
    - {for: sections.devices, shows: [thermal_current]}

  sheets:
    - for: sections
      blocks:
        - kind: list
          title: Devices at 80 %, by IEC 61439-1
          columns: [Ith or In, 80 % of it, Circuit current, Outcome]
          rows:
            - for: devices
              about: description
              cells:
                {Ith or In: free_air_current, 80 % of it: highest_circuit_current, Circuit current: assessed_current,
                 Outcome: device_within_80}

        - kind: list
          title: Conductors for 125 %, by IEC 61439-1
          columns: [Circuit current, 125 % of it, Permitted, Outcome]
          rows:
            - for: cables
              about: cross_section
              cells: {Circuit current: circuit_current, 125 % of it: sizing_current, Permitted: sized_current, Outcome: cable_sized_for_125}
            - for: busbars
              about: area
              cells: {Circuit current: circuit_current, 125 % of it: sizing_current, Permitted: sized_current, Outcome: busbar_sized_for_125}

        - kind: list
          title: Least wiring for 125 %, laid spaced, by IEC 61439-1
          columns: [Sized for, Bars a pole, Bar height, Bar thickness, Cross-section]
          rows:
            - for: devices
              about: description
              cells:
                {Sized for: wire_sizing_current, Cross-section: wire_for_125.copper_area,
                 Bars a pole: wire_for_125.bar_count, Bar height: wire_for_125.bar_height,
                 Bar thickness: wire_for_125.bar_thickness}

        - kind: working
          title: Stated dissipation, by IEC 61439-1
          when: stated_dissipation
          values:
            Stated by the maker: stated_dissipation.power
            At a rise of: stated_dissipation.rise
            Lowest limit: dissipation_limit
            Rise that counts: dissipation_rise
            Dissipation at that rise: usable_dissipation
            Loss: power_loss
            Rise by the maker's figure: makers_rise
