# What one mean temperature cannot show.

rules:
  vendors_practice:
    says: A standard or a test verifies the temperatures, at the top too.
    clause: Practice
    basis: derived
    reason: >-
      The heat balance is the one that vendors of climate control publish. It is not from a standard's
      text.
    source: Rittal's manuals on enclosure climate control, and other vendors' guides.
    require: "false"
    otherwise:
      effect: verify
      says: No standard or test verifies these temperatures.
      remedy: >-
        This is vendors' practice, and gives the mean air temperature; the top is hotter. Leave a
        margin, and confirm it by test or with the equipment's maker.
  air_mixes:
    says: The losses are spread about evenly, and the air is free to circulate.
    clause: Practice
    basis: interpreted
    reason: &one_air The balance takes all the air of a section to be at one temperature.
    when: is_assembly
    require: statements.even_losses and statements.free_circulation
    otherwise:
      effect: verify
      says: The losses are uneven, or the air is not free to circulate.
      remedy: Some places will be far hotter than the mean. Fit a fan that stirs the air, and measure them.

for sections:
  rules:
    undivided_air:
      says: No partition divides the section's air.
      clause: Practice
      basis: interpreted
      reason: *one_air
      require: partitions == 0
      otherwise:
        effect: verify
        says: Partitions divide the section's air.
        remedy: Show that the cooling and the heating reach every compartment.
    no_hot_spot:
      says: No compartment is far hotter than the rest.
      clause: Practice
      basis: interpreted
      reason: *one_air
      require: not has_hot_unit
      otherwise:
        effect: verify
        says: The section has a compartment that is far hotter than the rest.
        remedy: >-
          The hot unit's loss is counted and the mean air is held to its limit, but the air inside it is
          hotter and is not calculated. Show that it and its devices keep their limits.
    no_draught:
      says: The section has no openings for natural ventilation.
      clause: Balance
      basis: interpreted
      reason: The balance has no term for a natural draught.
      when: not given(fan)
      require: not given(ventilation)
      otherwise:
        effect: reroute
        says: The section has ventilation openings, which the heat balance does not count.
        remedy: The section is calculated as closed. IEC TR 60890 gives credit for openings.
