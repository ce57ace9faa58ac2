# Conductors are sized for 125 % of their circuits, by the permitted currents of IEC TR 60890.

for sections.cables:
  values: &values
    sizing_current:
      says: The current for which it must be sized.
      label: Current to be sized for
      clause: 10.10.4.3.1 f)
      basis: derived
      reason: &quarter >-
        Sizing conductors for 125 % of their circuit's rated current is from published summaries, and
        not from the standard's text. We take what they may carry from IEC TR 60890 or their maker, in
        the calculated air.
      unit: A
      cases:
        short_of_its_circuit:
          says: the circuit's listed conductors together carry less than the circuit
          when: >-
            given(circuit) and circuit.lacks_wiring and circuit.has_current
            and circuit_current < circuit.wire_rating
          formula: 1.25 * circuit.wire_rating
        as_listed: {formula: 1.25 * circuit_current}
    sized_current:
      says: What it may carry, by the lower of the tables and its maker.
      label: Current it may carry
      clause: 10.10.4.3.1 f)
      basis: derived
      reason: *quarter
      unit: A
      when: has_rating
      cases:
        with_makers_rating: {when: given(rated_current), formula: "min(permitted_current, rated_current)"}
        by_the_tables: {formula: permitted_current}
  rules:
    cable_sized_for_125: &sized
      says: A cable can carry 125 % of its circuit's rated current.
      clause: 10.10.4.3.1 f)
      basis: derived
      reason: *quarter
      require: has_rating and sizing_current <= sized_current
      otherwise:
        effect: verify
        says: The cable is not shown to carry {sizing_current}, which is 125 % of its circuit's rated current.
        remedy:
          - Use a larger cross-section, or verify by test.
          - says: Spaced cables carry more.
            when: laying != "spaced" and cross_section >= 25 mm²

for sections.busbars:
  values: *values
  rules:
    busbar_sized_for_125:
      <<: *sized
      says: A busbar can carry 125 % of its circuit's rated current.
      otherwise:
        effect: verify
        says: The busbar is not shown to carry {sizing_current}, which is 125 % of its circuit's rated current.
        remedy:
          - Use larger bars, or verify by test.
          - says: Two bars a phase carry more.
            when: bars == 1

for sections.devices:
  values:
    wire_sizing_current:
      says: The current for which the conductors of its `wiring_length` must be sized, in air of 55 °C.
      label: Current to be sized for
      clause: 10.10.4.3.1 f)
      basis: derived
      reason: *quarter
      unit: A
      when: relevant(warm_air_rating)
      cases:
        cable:
          when: listed(least_cable(1.25 * wire_rating / cable_derating))
          formula: 1.25 * wire_rating / cable_derating
        bars: {formula: 1.25 * wire_rating / bar_derating}
  reuse:
    wire_for_125:
      says: The least conductor that carries 125 % of its circuit's rated current.
      label: least conductor for 125 %
      clause: 10.10.4.3.1 f)
      basis: derived
      reason: *quarter
      calculation: conductor_size
      when: relevant(warm_air_rating)
      with: {current_to_carry: wire_sizing_current}
