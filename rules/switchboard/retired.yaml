# Definitions of earlier releases that nothing here needs any more. One is loaded only if house rules
# or another pack use its name, so that those still open. Never change or remove one.

retired:
  # Files that another pack may have under `borrowed_topics`, each with the names that it defined.
  topics:
    typical_losses: [breaker_loss, drive_loss_by_motor, drive_loss_by_output]

  # Values that have a new name. One takes its old name back if house rules or another pack use that.
  renamed:
    sections.devices.unlightened_loss: full_load_loss

  for sections.devices:
    values:
      is_drive:
        says: It is a variable-speed drive.
        basis: helper
        formula: given(kind) and kind == "drive"
      curve_current:
        says: The current after the letter of a breaker's curve in its rating, or 0 A.
        label: Current after its curve
        clause: G.2
        unit: A
        when: given(rating)
        cases:
          may_be_a_breaker:
            when: not given(kind) or kind in ["mcb", "rcbo"]
            formula: 'figure(rating, ["B #", "C #", "D #", "K #", "Z #", "В #", "С #"]) * 1 A'
          has_no_curve: {formula: 0 A}
      ampere_figure:
        says: The figure in amperes in its rating, or 0 A.
        label: Amperes in its rating
        clause: G.2
        unit: A
        when: given(rating)
        cases:
          rated_by_power:
            says: a bare number may be a power
            when: given(kind) and kind in ["drive", "contactor", "motor_breaker", "power_supply", "transformer", "other"]
            formula: 'figure(rating, ["# A", "# А", "# Amp", "# Amps"]) * 1 A'
          rated_by_current:
            formula: 'figure(rating, ["#", "# A", "# А", "# Amp", "# Amps"]) * 1 A'
      is_a_category:
        says: The figure in amperes in its rating is that of a utilisation category, such as AC-23A.
        clause: G.2
        when: given(rating)
        formula: 'figure(rating, ["AC-# A", "AC # A", "DC-# A", "DC # A", "АС-# А", "АС # А", "АС-# A", "AC-# А", "DC-# А"]) != 0'
      is_a_ratio:
        says: Its rating has two currents with a slash between them, as a current transformer's has.
        clause: G.2
        when: given(rating)
        formula: 'figure(rating, ["/ # A", "/ # А"]) > 0.5 and figure(rating, ["# /", "# A /", "# А /"]) > 4'
      named_poles:
        says: The figure that its rating calls poles, or 0.
        label: Figure called poles
        clause: G.2
        unit: 1
        when: given(rating)
        formula: >-
          floor(figure(rating, ["# P", "#-P", "# Р", "# П", "# PN", "# pol", "#-pol", "# pole", "#-pole", "# poles",
          "# polig", "#-polig", "# pôles", "# poli", "# polos", "# + N", "# Ph", "# phase", "#-phase"]))
      short_poles:
        says: The figure that may count its poles, as in `3x16 A` or `B16/3`, or 0.
        label: Poles written in short
        clause: G.2
        unit: 1
        when: given(rating) and named_poles == 0
        formula: 'floor(figure(rating, ["# x", "# х", "# ×", "/#"]))'
      estimated_poles:
        says: The number of poles for its estimate.
        clause: G.2
        unit: 1
        when: is_estimated and not is_drive
        cases:
          as_stated: {when: given(poles) and not given(rating), formula: poles}
          stated_and_rated: {when: given(poles) and given(rating), formula: "max(poles, rating_poles)"}
          by_its_rating: {when: not given(poles) and given(rating) and rating_poles != 0, formula: rating_poles}
          usual:
            basis: interpreted
            reason: A rating such as B16 with no word on the poles usually means one.
            formula: "1"
      has_three_poles:
        says: It is stated to have three poles or more.
        clause: G.2
        when: given(cables)
        formula: (given(poles) and poles >= 3) or (given(rating) and rating_poles >= 3)
      share_of_rise:
        says: The rise at its height, as a multiple of the rise at mid-height.
        clause: 5.3.5
        unit: 1
        when: not given(section.max_air_temperature)
        formula: max(1 + (c - 1) * (min(level, reach) - 0.5) / (reach - 0.5) for parts)
    rules:
      poles_stated:
        says: A device whose loss is estimated gives its poles.
        clause: G.2
        when: is_estimated and not is_drive
        require: given(poles) or (given(rating) and rating_poles != 0)
        otherwise:
          effect: advise
          says: The device's loss is estimated, and its number of poles is not given.
          remedy: The usual number is taken. Give `poles`, or write the rating like `C32 3P`.

  for sections:
    rules:
      wiring_counted:
        says: A section that lists devices counts their conductors too, one by one, as an allowance or in a lump sum.
        clause: G.3
        note: The wiring of devices whose loss is all fixed may be left out.
        when: any(follows_current for devices)
        require: has_conductors or given(wiring_allowance) or (given(lump_loss) and lump_loss > 0 W) or has_sized_wiring
        otherwise:
          effect: advise
          says: The section lists devices, but counts no loss for their conductors.
          remedy: The wiring's loss is not small. List the cables and busbars, or give a `wiring_length`.
      usual_allowance:
        says: A wiring allowance is at least the usual 30 % of the devices' loss.
        clause: G.3
        basis: interpreted
        reason: A share of the devices' loss is the practice of vendors' tools, which take 30 %, and no standard's.
        when: given(wiring_allowance)
        require: wiring_allowance >= 30 %
        otherwise:
          effect: advise
          says: The wiring allowance is less than the usual 30 % of the devices' loss.
          remedy: Make sure that it covers all the wiring that is not listed.

  for sections.cables:
    rules:
      wires_every_circuit:
        says: A cable for a line of several devices has conductors for each of them.
        clause: G.3
        when: given(circuit)
        require: conductors >= circuit.quantity
        otherwise:
          effect: advise
          says: The cable has fewer conductors than its line has devices.
          remedy: Its loss is not multiplied by the devices' `quantity`. Count the `conductors` of all those circuits.
      wires_every_pole:
        says: A cable for a device of three poles or more has at least three conductors.
        clause: G.3
        when: given(circuit) and circuit.has_three_poles
        require: conductors >= 3
        otherwise:
          effect: advise
          says: The cable has fewer conductors than its device has phases.
          remedy: Count every loaded conductor under `conductors`, unless other lines list the rest.
      carries_its_circuit: &carries_its_circuit
        says: A conductor that gives both a current and a circuit carries that circuit's whole current.
        clause: G.3
        when: given(circuit) and given(current) and circuit.has_current
        require: current >= circuit.circuit_rating
        otherwise:
          effect: advise
          says: The conductor's own current is less than that of its circuit.
          remedy: Its own `current` is taken. Remove that, unless it is a branch or one of several in parallel.
      grouping:
        says: At most six loaded cables lie together, as the table assumes.
        clause: Table I.1
        when: is_listed and laying != "spaced"
        require: conductors <= 6
        otherwise:
          effect: advise
          says: "{conductors} loaded cables lie together, and the table assumes at most six."
          remedy: More cables in one bundle or trunking carry less each. Split them up, or derate them.

  for sections.busbars:
    rules:
      carries_its_circuit: {<<: *carries_its_circuit, clause: G.4}
