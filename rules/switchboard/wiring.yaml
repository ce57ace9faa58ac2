# The wiring of devices whose conductors are not listed. With a `wiring_length` it is sized and
# counted. Without one it is a gap in the description, which the cautious reading fills.

for sections.devices:
  checks:
    wiring_length_in_its_unit: &in_its_unit
      says: the wiring is less than 20 mm long, so this may be in metres
      about: own_wiring_length
      when: given(own_wiring_length) and own_wiring_length > 0 mm
      require: own_wiring_length >= 20 mm
      remedy: Check the unit.

  values:
    has_unknown_current:
      says: Its role, kind, label, poles or wiring shows that it carries a circuit, but not the current.
      basis: helper
      when: not has_current
      cases:
        by_its_role: {when: given(role), formula: follows_current and role != "auxiliary"}
        by_its_kind:
          when: not given(role) and given(kind)
          formula: follows_current and not (kind in kind.no_power_circuit)
        by_other_signs:
          formula: >-
            given(poles) or given(loss_per_pole) or (follows_current and (given(own_wiring_length)
            or (given(rating) and not is_electronic and not is_converter)))
    is_wired:
      says: It carries a circuit, so its conductors have a loss.
      basis: helper
      formula: quantity > 0 and (has_current or has_unknown_current)
    is_bare:
      says: Its loss may be that of a circuit, but nothing shows one, so no wiring is assumed for it.
      basis: helper
      formula: follows_current and not is_wired and quantity > 0 and not given(role)
    loaded_poles:
      says: The number of its poles that carry current.
      label: Loaded poles
      clause: G.3
      <<: &one_a_pole
        basis: interpreted
        reason: The standard does not say how to count a circuit's conductors. We take one for each loaded pole of each piece.
      unit: 1
      when: is_wired or relevant(counted_poles)
      cases:
        as_stated: {when: given(poles) and not given(rating), basis: helper, formula: poles}
        stated_and_rated:
          says: no fewer than its rating names, but the fourth of four may be idle
          when: given(poles) and given(rating)
          formula: max(poles, min(max(rating_poles, poles_in_words), 3))
        by_its_rating: {when: not given(poles) and has_stated_poles, basis: helper, formula: rating_poles}
        three_phases: &assumed_poles
          when: not given(poles) and not has_stated_poles and is_ac
          basis: interpreted
          reason: Where the poles are not stated, we take three, or two for direct current.
          formula: "3"
        direct_current: {<<: *assumed_poles, when: not given(poles) and not has_stated_poles and not is_ac, formula: "2"}
    needed_conductors:
      says: The number of conductors that all its pieces need. The fourth pole of four needs none.
      label: Conductors needed
      basis: helper
      unit: 1
      when: is_wired
      cases:
        four_poles: {when: loaded_poles == 4, formula: quantity * 3}
        one_a_pole: {formula: quantity * loaded_poles}
    has_listed_wiring:
      says: The conductors that name it are enough in number, and carry its current.
      label: Listed wiring
      clause: G.3, G.4
      <<: *one_a_pole
      when: is_wired
      formula: >-
        has_conductors
        and sum(poles_served for cables by circuit) + sum(poles_served for busbars by circuit) >= needed_conductors
    is_sized:
      says: Its wiring is counted by a stated length.
      basis: helper
      formula: >-
        is_wired and has_current
        and (given(own_wiring_length) or (given(wiring_length) and not has_listed_wiring))
    lacks_wiring:
      says: The design does not describe all its wiring.
      basis: helper
      formula: is_wired and not is_sized and not has_listed_wiring
    wire_length:
      says: The length of each of its conductors.
      label: Length of each conductor
      basis: helper
      unit: m
      when: is_sized or lacks_wiring
      cases:
        its_own: {when: given(own_wiring_length), formula: own_wiring_length}
        the_sections: {when: not given(own_wiring_length) and given(wiring_length), formula: wiring_length}
        assumed:
          clause: G.3
          basis: interpreted
          reason: &as_high >-
            The standard needs the conductors' loss. Where the design does not give it, we take each
            conductor to be as long as the section is high. Real wiring can be longer.
          formula: section.height
    wired_current:
      says: The rated current of the circuit that its conductors carry.
      label: Rated current of the circuit
      basis: helper
      unit: A
      when: is_sized or lacks_wiring
      cases:
        known: {when: has_current, formula: circuit_rating}
        not_known:
          clause: G.3
          basis: interpreted
          reason: &unknown_current A circuit whose current is not known may carry all that its device and the supply allow.
          formula: min(supply.current, highest_current)
    wire_rating:
      says: The current that each of its conductors must be able to carry.
      label: Current to carry
      basis: helper
      unit: A
      when: is_sized or lacks_wiring
      formula: max(1, applied_loading) * wired_current
    wire_current:
      says: The current at which its conductors' loss is calculated.
      label: Current for the loss
      symbol: I
      basis: helper
      unit: A
      when: is_sized or lacks_wiring
      cases:
        part_load:
          when: (is_sized and loading_is_credited) or (not is_sized and assumed_wiring_is_credited)
          clause: G.3
          basis: interpreted
          reason: The clause wants the circuit's rated current. We take `loading` to change its loss.
          formula: applied_loading * wired_current
        full_load: {formula: wire_rating}
    is_wired_as_one_pole:
      says: It is a fuse or a terminal with a stated length of wiring, and its poles are not stated.
      label: One pole a piece
      clause: G.3
      basis: interpreted
      reason: Each piece of these is mostly one pole. The cautious reading takes three, or two for direct current.
      formula: is_sized and wire_length > 0 m and not has_stated_poles and given(kind) and kind in kind.by_the_piece
    wire_count:
      says: The number of conductors of all its pieces.
      label: Conductors
      clause: G.3
      <<: *one_a_pole
      unit: 1
      when: is_sized or lacks_wiring
      cases:
        one_a_piece: {when: is_wired_as_one_pole and not is_cautious, formula: "quantity * max(1, rating_poles)"}
        one_a_pole: {formula: quantity * loaded_poles}
    wire_loss:
      says: The loss of all those conductors.
      label: Loss of its wiring
      clause: G.3, Annex I
      basis: interpreted
      reason: &by_length The clause wants each conductor's loss. We work it out from a length, for conductors that we size by the annex.
      unit: W
      when: is_sized or lacks_wiring
      formula: wire_count * wire_length * wire_current ^ 2 * wire.warm_resistance
    uncounted_wire_loss:
      says: That loss, less the loss of the conductors that name the device.
      label: Wiring loss not yet counted
      clause: G.3, G.4
      basis: interpreted
      reason: *as_high
      unit: W
      when: lacks_wiring
      formula: max(0 W, wire_loss - sum(total_loss for cables by circuit) - sum(total_loss for busbars by circuit))
    warm_air_rating:
      says: The current for which its conductors must be rated in air of 55 °C, to carry theirs in the section's air.
      label: Current to be sized for
      clause: Table I.2
      basis: interpreted
      reason: The loss is that of conductors sized for 55 °C, so cooler air does not make them smaller.
      unit: A
      when: is_sized and wiring_is_rated
      cases:
        cable:
          when: listed(least_cable(wire_rating / cable_derating))
          formula: wire_rating / cable_derating
        bars: {clause: Table I.4, formula: wire_rating / bar_derating}

  reuse:
    wire:
      says: The conductor whose loss is counted.
      label: conductor
      clause: Annex I
      basis: interpreted
      reason: *by_length
      calculation: conductor_size
      when: is_sized or lacks_wiring
      with: {current_to_carry: wire_rating}
    least_wire:
      says: The least conductor that it may be built with.
      label: least conductor
      clause: Annex I
      basis: interpreted
      reason: *by_length
      calculation: conductor_size
      when: is_sized and wiring_is_rated
      with: {current_to_carry: warm_air_rating}

for sections.devices.wire: &its_resistance
  values:
    resistance:
      says: The resistance of one metre at 20 °C, with the displacement of the current in bars.
      label: Resistance at 20 °C
      symbol: R20
      basis: stated
      unit: mΩ/m
      cases:
        cable: {when: is_cable, clause: Table I.1, formula: cable_resistance(copper_area)}
        bars_at_mains_frequency:
          when: not is_cable and bar_column == "ac"
          clause: Annex I, Table I.3
          formula: bar.k3(bar_height, bar_thickness, bars_in_a_set) / (56 m/(Ω·mm²) * copper_area)
        bars: {clause: Annex I, formula: 1 / (56 m/(Ω·mm²) * copper_area)}
    warm_resistance:
      says: That resistance at 70 °C.
      label: Resistance at 70 °C
      clause: Annex I
      basis: stated
      unit: mΩ/m
      formula: resistance * (1 + 0.004 /K * (70 °C - 20 °C))

for sections.main_bar: *its_resistance

for sections.cables:
  values:
    poles_served: &poles_served
      says: The number of its device's poles that it wires. One that carries part of the current counts in part.
      label: Poles wired
      basis: helper
      unit: 1
      when: given(circuit) and length > 0 m
      cases:
        in_part:
          when: &in_part circuit.has_current and assigned_current < circuit.circuit_rating
          formula: conductors * assigned_current / circuit.circuit_rating
        in_full: {formula: conductors}

for sections.busbars:
  values:
    poles_served:
      <<: *poles_served
      cases:
        in_part: {when: *in_part, formula: phases * assigned_current / circuit.circuit_rating}
        in_full: {formula: phases}

for sections:
  checks:
    wiring_length_in_its_unit:
      <<: *in_its_unit
      says: the wiring is less than 20 mm long on average, so this may be in metres
      about: wiring_length
      when: given(wiring_length) and wiring_length > 0 mm
      require: wiring_length >= 20 mm

  values:
    has_sized_wiring:
      says: The wiring of some device is counted by a stated length.
      basis: helper
      formula: any(is_sized for devices)
    sized_wiring_loss:
      says: The loss of that wiring.
      label: Wiring by its length
      clause: G.3
      basis: interpreted
      reason: *by_length
      unit: W
      when: has_sized_wiring
      formula: sum(wire_loss for devices where is_sized)
    sized_wiring_is_credited:
      says: A loading below 1 lowers that loss.
      basis: helper
      formula: has_sized_wiring and any(is_sized and wire_length > 0 m and applied_loading < 1 for devices)
    has_wiring_gap:
      says: The design does not describe all the wiring of some device.
      basis: helper
      formula: any(lacks_wiring and wire_length > 0 m for devices)
    assumed_wiring_is_credited:
      says: A loading below 1 lowers the loss of the wiring that is assumed.
      basis: helper
      formula: has_wiring_gap and any(lacks_wiring and applied_loading < 1 for devices)
    assumed_length:
      says: The length that is assumed for each conductor that the design does not describe.
      label: Assumed length of each conductor
      clause: "5.2"
      basis: interpreted
      reason: *as_high
      unit: m
      when: has_wiring_gap
      formula: max(wire_length for devices where lacks_wiring)
    has_main_bars:
      says: Main bars run through it, as it says, or because it stands in a row and has circuits.
      label: Main bars in the section
      clause: G.4
      basis: interpreted
      reason: &main_bars >-
        The standard needs the busbars' loss. Where a section has main bars and does not list them, we take
        them to carry the whole supply across its width.
      cases:
        as_stated: {when: given(main_bars), formula: main_bars}
        by_its_place:
          formula: >-
            not (is_first and is_last) and any(is_wired for devices) and not (given(wiring_length) and wiring_length == 0 m)
    lacks_main_bars:
      says: It has main bars, but its listed bars that carry a tenth of the supply or more cover less than half its width.
      label: Unlisted main bars
      clause: G.4
      basis: interpreted
      reason: *main_bars
      formula: >-
        has_main_bars and sum(length for busbars where assigned_current >= 0.1 * supply.current
        and not (given(circuit) and circuit.is_outgoing)) < 0.5 * width
    assumed_bar_loss:
      says: The loss of the main bars that are assumed.
      label: Assumed main bars
      clause: G.4
      basis: interpreted
      reason: *main_bars
      unit: W
      when: lacks_main_bars
      cases:
        three_phases: {when: is_ac, formula: 3 * width * supply.current ^ 2 * main_bar.warm_resistance}
        direct_current: {formula: 2 * width * supply.current ^ 2 * main_bar.warm_resistance}
    incoming_wiring_gap:
      says: The loss of the incomers' assumed wiring, less that of the bars which name no circuit.
      label: Assumed wiring of the incomers
      clause: 5.2, G.4
      basis: interpreted
      reason: *as_high
      unit: W
      when: has_wiring_gap
      formula: >-
        max(0 W, sum(uncounted_wire_loss for devices where lacks_wiring and feeds_the_bars)
        - sum(total_loss for busbars where not given(circuit)))
    unplaced_wiring_loss:
      says: The loss that the design counts for wiring in general, in cables that name no circuit, an allowance or a lump sum.
      label: Wiring counted in general
      clause: 5.2, G.3
      basis: interpreted
      reason: A lump sum does not say what is in it, so we take it to include wiring.
      unit: W
      when: has_wiring_gap or lacks_main_bars
      cases:
        beside_a_length:
          says: none, since the length stands for wiring that is not counted elsewhere
          when: given(wiring_length)
          formula: 0 W
        with_a_lump_sum:
          when: given(lump_loss) and not given(wiring_length)
          formula: sum(lump_loss, lump_wiring, wiring_loss, sum(total_loss for cables where not given(circuit)))
        itemised:
          basis: helper
          formula: sum(wiring_loss, sum(total_loss for cables where not given(circuit)))
    assumed_wiring_loss:
      says: The loss of the wiring that is assumed, beyond what the design counts already.
      label: Assumed wiring
      clause: "5.2"
      basis: interpreted
      reason: *as_high
      unit: W
      when: has_wiring_gap or lacks_main_bars
      formula: >-
        max(0 W, sum(incoming_wiring_gap, assumed_bar_loss,
        sum(uncounted_wire_loss for devices where lacks_wiring and not feeds_the_bars and not given(own_wiring_length)))
        - unplaced_wiring_loss) + sum(uncounted_wire_loss for devices where lacks_wiring and given(own_wiring_length))
    is_cautious:
      says: The section is being calculated with each gap in its description filled at its worst.
      basis: helper
      when: has_wiring_gap or lacks_main_bars or any(is_wired_as_one_pole for devices)
      formula: "false"
    added_wiring_loss:
      says: The assumed wiring, which counts only in the cautious reading.
      label: Assumed wiring
      basis: helper
      unit: W
      when: relevant(assumed_wiring_loss) and is_cautious
      formula: assumed_wiring_loss
    has_unlisted_wiring:
      says: It has wiring that is not listed conductor by conductor.
      basis: helper
      formula: any(is_sized or lacks_wiring for devices) or given(wiring_allowance) or lacks_main_bars
    wiring_is_rated:
      says: The tables give a permitted current for wiring in its air.
      basis: helper
      when: has_unlisted_wiring
      formula: listed(cable_air_factor(max(conductor_air, 55 °C)))
    cable_derating:
      says: The factor on a cable's current for air above 55 °C.
      label: Factor for cables
      clause: Table I.2
      basis: interpreted
      reason: &warm The loss is that of conductors sized for 55 °C, so cooler air does not make them smaller.
      unit: 1
      when: has_sized_wiring and wiring_is_rated
      formula: cable_air_factor(max(conductor_air, 55 °C)) / cable_air_factor(55 °C)
    bar_derating:
      says: The factor on a bar's current for air above 55 °C.
      label: Factor for bars
      clause: Table I.4
      basis: interpreted
      reason: *warm
      unit: 1
      when: has_sized_wiring and wiring_is_rated
      formula: bar_air_factor(max(conductor_air, 55 °C))

  reuse:
    main_bar:
      says: The main bar that is assumed.
      label: assumed main bar
      clause: G.4
      basis: interpreted
      reason: *main_bars
      calculation: conductor_size
      when: lacks_main_bars
      with: {current_to_carry: supply.current}

  rules:
    wiring_rating_known:
      says: The air around wiring that is not listed is within the tables of permitted currents.
      clause: Table I.2, Table I.4
      basis: interpreted
      reason: A listed conductor needs verifying in such air, so leaving it out does not end the need.
      when: has_unlisted_wiring and (not given(max_air_temperature) or conductor_air <= max_air_temperature)
      require: wiring_is_rated
      otherwise:
        effect: verify
        says: The wiring stands in air of {conductor_air}, for which the standard gives no permitted current.
        remedy: Cool the section, or show from the maker's data or by test that the wiring can carry its current.
