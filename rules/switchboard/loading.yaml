# The loading of each device and conductor. It never lowers the current that a conductor is judged by.

tables:
  assumed_loadings:
    says: The loading that is assumed for outgoing circuits, from their number.
    clause: G.2
    basis: derived
    reason: &assumed >-
      The assumed loading is that of IEC 61439-2 or IEC 61439-3 as secondary sources quote it, and is
      not from the standards' text.
    keys: {circuits: 1, standard: text}
    next_down: [circuits]
    across: [iec_61439_2, iec_61439_3]
    unit: 1
    rows:
      - [0, 1, 1]
      - [2, 0.9, 0.8]
      - [4, 0.8, 0.7]
      - [6, 0.7, 0.6]
      - [10, 0.6, 0.5]

for sections:
  checks:
    one_loading:
      says: the section gives both a loading and an assumed loading
      about: assumed_loading
      when: given(assumed_loading)
      require: loading == 1
      remedy: Keep one of them. A device may give a `loading` of its own beside either.

  values:
    loading_table:
      says: The standard whose table gives the assumed loading.
      label: Table of assumed loadings
      basis: helper
      when: given(assumed_loading)
      cases:
        beyond_its_scope:
          when: violated(within_part_3)
          clause: G.2
          basis: derived
          reason: &part_3 >-
            The limits of 250 A for the assembly and 125 A for an outgoing circuit are from the published
            scope of IEC 61439-3, and not from its text.
          formula: '"iec_61439_2"'
        as_stated: {formula: assumed_loading}
    outgoing_loading:
      says: The loading that is assumed for its outgoing circuits, other than those of motors.
      label: Assumed loading
      clause: G.2
      basis: derived
      reason: *assumed
      unit: 1
      when: given(assumed_loading)
      formula: assumed_loadings(outgoing_count - sum(motor_count), loading_table)
    has_roles:
      says: Its devices say what they are for.
      basis: helper
      when: given(busbars)
      formula: any(given(role) for devices)
    loading_is_credited:
      says: A loading below 1 lowers a loss that the standard wants at the rated current.
      basis: helper
      formula: >-
        any(applied_loading < 1 for cables) or any(applied_loading < 1 for busbars)
        or (given(wiring_allowance) and any(is_lightly_loaded for devices)) or sized_wiring_is_credited

  rules:
    rated_circuits:
      says: The conductors' losses are those at the rated current of each circuit.
      clause: G.3, G.4
      basis: interpreted
      reason: &part_load >-
        The clauses want the loss at the circuit's rated current. We allow a lower loading, to be
        verified where the verdict leans on it.
      when: (has_conductors or given(wiring_allowance) or has_sized_wiring) and not passes_without_credit
      require: not loading_is_credited
      otherwise:
        effect: verify
        says: The standard wants each conductor's loss at its circuit's rated current, but a loading lowers it here.
        remedy: >-
          Show that the circuits never carry more than their loading together. Or lower the losses, until
          the section passes with its conductors at their rated currents.
    loading_reaches:
      says: A section's loading other than 1 reaches some loss.
      clause: G.2, G.5
      basis: interpreted
      reason: &known Only a loss that is known to follow a current can be scaled with it.
      when: loading != 1
      require: >-
        any(takes_loading and applied_loading != 1 and not given(own_loading) for devices)
        or any(is_sized and wire_length > 0 m and applied_loading != 1 for devices)
        or any(applied_loading != 1 for cables) or any(applied_loading != 1 for busbars)
      otherwise:
        effect: advise
        says: The section's loading changes none of its losses.
        remedy: Give the `rated_current` of each device whose loss follows its current.
    lump_overload_known:
      says: A section with a lump sum has no loading above 1.
      clause: G.2, G.5
      basis: interpreted
      reason: A loading is a factor on the currents. We do not scale a lump sum by it, so above 1 the sum could be too low.
      when: given(lump_loss) and lump_loss > 0 W
      require: loading <= 1
      otherwise:
        effect: verify
        says: The loading is above 1, and it is not known whether the lump sum follows the current.
        remedy: Show that the lump sum is that at this loading, or list its devices with their `rated_current`.
    assumption_reaches:
      says: A section with an assumed loading has several outgoing circuits.
      clause: G.2
      basis: derived
      reason: *assumed
      when: given(assumed_loading)
      require: outgoing_count >= 2
      otherwise:
        effect: advise
        says: The section has an assumed loading, but fewer than two outgoing circuits.
        remedy: "The assumed loading changes nothing here. Give one device of each outgoing circuit `role: outgoing`."
    within_part_3:
      says: The loadings of IEC 61439-3 are for a supply of at most 250 A, and outgoing circuits of at most 125 A.
      clause: G.2
      basis: derived
      reason: *part_3
      when: given(assumed_loading) and assumed_loading == "iec_61439_3"
      require: supply.current <= 250 A and all(circuit_rating <= 125 A for devices where is_outgoing and has_current)
      otherwise:
        effect: reroute
        says: The supply is above 250 A, or an outgoing circuit is above 125 A, so IEC 61439-3 does not apply.
        remedy: The assumed loadings of IEC 61439-2 are taken, which are higher.

for sections.devices:
  values:
    is_electronic:
      says: It is a supply, a transformer or a drive, and no law is stated for its loss.
      basis: helper
      cases:
        by_its_kind:
          when: given(kind)
          formula: kind in kind.electronic and not given(stated_law)
        by_its_rating:
          when: not given(kind) and given(rating)
          clause: G.5
          basis: interpreted
          reason: With no kind, a rating that names at most 60 V may be a power supply's. Any other with a current we take for switchgear.
          formula: not given(stated_law) and names_a_low_voltage
        no_sign: {formula: "false"}
    takes_loading:
      says: Its loss is known to follow a current, by a rated current, a rating, poles or a stated law.
      basis: helper
      cases:
        converter: {when: is_converter or is_electronic, formula: "false"}
        estimated: {when: not is_converter and not is_electronic and is_estimated, formula: not (kind in kind.electronic)}
        as_stated:
          formula: >-
            given(rated_current) or given(poles) or given(loss_per_pole) or given(stated_law)
            or (given(rating) and is_rated_by_label)
    is_lightly_loaded:
      says: A loading below 1 lowers its loss.
      basis: helper
      cases:
        follows_its_current: {when: takes_loading, formula: follows_current and applied_loading < 1}
        left_as_it_is: {formula: "false"}
    feeds_a_motor:
      says: Its kind, or a power in its rating, shows that its circuit feeds a motor.
      basis: helper
      when: given(assumed_loading) or (given(role) and role == "outgoing")
      formula: (given(kind) and kind in kind.feeds_motor) or (given(rating) and rating_power > 0 W)
    is_small_motor:
      says: Its rating names a motor of at most 100 kW.
      basis: helper
      when: relevant(feeds_a_motor) and feeds_a_motor
      formula: given(rating) and 0 W < rating_power <= 100 kW
    applied_loading:
      says: The factor on the current of its circuit.
      basis: helper
      unit: 1
      cases:
        its_own: {when: given(own_loading), formula: own_loading}
        incomer:
          says: the incomer does not shrink with the outgoing circuits
          when: not given(own_loading) and given(role) and role == "incoming"
          clause: G.2
          basis: interpreted
          reason: &incomer Whichever outgoing circuits are loaded, together they may draw the whole supply.
          formula: max(1, loading)
        assumed:
          when: >-
            not given(own_loading) and given(role) and role == "outgoing" and given(assumed_loading)
            and not feeds_a_motor
          clause: G.2
          basis: derived
          reason: *assumed
          formula: outgoing_loading
        assumed_for_a_motor:
          when: >-
            not given(own_loading) and given(role) and role == "outgoing" and given(assumed_loading)
            and feeds_a_motor and is_small_motor
          clause: G.2
          basis: derived
          reason: &motors >-
            The assumed loading of motors, 0.8 up to 100 kW and 1 above, is that of IEC 61439-2 as one
            secondary source quotes it, and is not from the standard's text. As in that source, motors are
            counted apart from other circuits.
          formula: max(0.8, assumed_loadings(sum(motor_count), loading_table))
        large_motor:
          says: a motor above 100 kW, or of a power that is not stated
          when: >-
            not given(own_loading) and given(role) and role == "outgoing" and given(assumed_loading)
            and feeds_a_motor and not is_small_motor
          clause: G.2
          basis: derived
          reason: *motors
          formula: "1"
        the_sections: {formula: loading}

  rules:
    overload_known:
      says: Under a loading above 1, a device says whether its loss follows the current.
      clause: G.2, G.5
      basis: interpreted
      reason: Its loss is left as stated, which is too low if it does follow the current.
      when: follows_current and not takes_loading
      require: applied_loading <= 1
      otherwise:
        effect: verify
        says: The loading is above 1, and it is not known whether this device's loss follows the current.
        remedy: Give its `loss` with its `rated_current`, or give its loss as `fixed_loss`.
    own_loading_reaches:
      says: A device with a loading of its own has a loss that follows its current.
      clause: G.2, G.5
      basis: interpreted
      reason: *known
      when: given(own_loading) and own_loading != 1
      require: takes_loading
      otherwise:
        effect: advise
        says: The device has a loading of its own, but a loss that does not follow its current.
        remedy: Its loss is left as it is. Give its `rated_current` and its `loss_law` if the loss follows the current.

for sections.cables:
  values:
    applied_loading:
      says: The factor on the current of its circuit.
      basis: helper
      unit: 1
      cases:
        its_circuits: {when: given(circuit), formula: circuit.applied_loading}
        the_sections: {formula: loading}
    credited_loading: &credited_loading
      says: The factor on its current for its loss.
      label: Loading for the loss
      basis: helper
      unit: 1
      cases:
        part_load: {when: loading_is_credited, formula: applied_loading}
        full_load: {formula: "max(1, applied_loading)"}

for sections.busbars:
  values:
    applied_loading:
      says: The factor on the current of its circuit.
      clause: G.4
      basis: interpreted
      reason: *part_load
      unit: 1
      cases:
        its_circuits: {when: given(circuit), basis: helper, formula: circuit.applied_loading}
        main_bar:
          says: a bar that names no circuit, among devices with roles, is a main bar
          when: not given(circuit) and has_roles
          reason: *incomer
          formula: max(1, loading)
        the_sections: {basis: helper, formula: loading}
    credited_loading: *credited_loading
