# A loading that the design types itself needs verifying where the pass depends on it, if it is below
# what the standard would assume, or only spreads the supply's current over all the circuits.

for sections:
  values:
    has_typed_loading:
      says: Some circuit other than an incomer has a typed loading below 1.
      label: Typed loading in the section
      clause: "10.10.4"
      basis: derived
      reason: &assumed >-
        The assumed loadings of Table 101 in IEC 61439-2 and IEC 61439-3 are from published summaries,
        and not from the standards' text.
      formula: any(is_loaded_as_typed for devices)
    loaded_share:
      says: The share of its outgoing circuits that the supply can feed at their rated currents.
      label: Share of circuits fully loaded
      clause: "10.10.4"
      basis: derived
      reason: &concentrated >-
        The losses are taken with as many circuits at their full current as the supply can feed, and not
        with its current spread over them all. That is from published summaries, and not from the
        standard's text.
      unit: 1
      note: It counts where the circuits, with their loading, draw at least nine tenths of the supply's current.
      when: >-
        has_typed_loading and lists_outgoing_currents and sum(rated_draw for devices) > supply.current
        and drawn_current >= 0.9 * supply.current
      formula: supply.current / sum(rated_draw for devices)
    assessed_table:
      says: The standard whose assumed loadings a typed one is held against.
      label: Table of assumed loadings
      clause: "10.10.4"
      basis: derived
      reason: *assumed
      when: has_typed_loading
      cases:
        as_named: {when: given(assumed_loading), formula: loading_table}
        the_higher: {formula: '"iec_61439_2"'}

  rules:
    loading_as_assumed:
      says: No typed loading is below the one that the standard would take.
      clause: "10.10.4"
      basis: derived
      reason: *assumed
      when: has_typed_loading
      require: all(applied_loading >= least_loading for devices where is_loaded_as_typed)
      otherwise:
        effect: reroute
        says: A typed loading is below the one that the standard would take.
        remedy: The cautious reading takes the standard's loading.
        with: {devices.worst_loading: assessed_loading}
    loading_is_verified:
      says: The section does not depend on a typed loading below the standard's.
      clause: "10.10.4"
      basis: derived
      reason: *assumed
      when: violated(loading_as_assumed)
      require: not fails_cautiously
      otherwise:
        effect: verify
        says: The section passes only with a loading below the one that the standard would take.
        remedy: >-
          Show that the circuits never carry more than that loading together. Or give each device its `role`, and the
          section an `assumed_loading` in place of its `loading`.

for sections.devices:
  values:
    is_loaded_as_typed:
      says: It is no incomer, and takes a typed loading below 1.
      label: Typed loading
      clause: "10.10.4"
      basis: derived
      reason: *assumed
      formula: not is_incoming and applied_loading < 1 and (given(own_loading) or not given(assumed_loading))
    rated_draw:
      says: What its line draws from each phase at the rated current of its circuits.
      label: Current drawn at full load
      clause: "10.10.4"
      basis: derived
      reason: *concentrated
      unit: A
      when: has_typed_loading and lists_outgoing_currents and is_outgoing
      cases:
        on_one_phase_of_three: {when: is_three_phase and has_few_poles, formula: quantity * circuit_rating / 3}
        on_every_phase: {formula: quantity * circuit_rating}
    table_loading:
      says: The loading that Table 101 assumes for it.
      label: Assumed loading
      clause: "10.10.4"
      basis: derived
      reason: *assumed
      unit: 1
      when: is_loaded_as_typed
      cases:
        distribution:
          when: given(role) and role == "outgoing" and not feeds_a_motor
          formula: assumed_loadings(outgoing_count - sum(motor_count), assessed_table)
        small_motor:
          when: given(role) and role == "outgoing" and feeds_a_motor and is_small_motor
          formula: max(0.8, assumed_loadings(sum(motor_count), assessed_table))
        full_load:
          says: it is no outgoing circuit, or feeds a motor that may be above 100 kW
          formula: "1"
    least_loading:
      says: The least loading that the standard would take for it.
      label: Least loading
      clause: "10.10.4"
      basis: derived
      reason: *concentrated
      unit: 1
      when: is_loaded_as_typed
      cases:
        limited_by_the_supply:
          says: this loading gives the loss of that share of the circuits at their full current
          when: relevant(loaded_share)
          formula: max(table_loading, sqrt(loaded_share))
        by_the_table: {reason: *assumed, formula: table_loading}
    assessed_loading:
      says: Its loading in the cautious reading, and at least the one that Table 101 assumes.
      label: Loading, at least the assumed one
      clause: "10.10.4"
      basis: derived
      reason: *assumed
      unit: 1
      when: has_typed_loading
      formula: max(applied_loading, incomer_loading, least_loading)
