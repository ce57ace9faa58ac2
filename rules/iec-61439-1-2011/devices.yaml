# No circuit is rated above 80 % of its device. Whatever may carry a circuit has to show that.

for sections.devices:
  values:
    carries_circuit:
      says: It may carry a circuit's current. Only electronics with nothing but a fixed loss do not.
      label: Part of a circuit
      clause: 10.10.4.3.1 c)
      basis: derived
      reason: &which >-
        A bare loss may be a breaker's, so we hold every device to the 80 % unless its loss is all
        fixed. This is an inference, and not from the standard's text.
      formula: follows_current or given(thermal_current) or has_current or (given(role) and role != "auxiliary")
    has_label_current:
      says: Its `rating` names a current.
      basis: helper
      when: carries_circuit
      formula: given(rating) and rating_current > 0 A
    has_both_currents:
      says: The currents of the device and of its circuit are both known.
      basis: helper
      formula: carries_circuit and has_current and (given(thermal_current) or given(rated_current) or has_label_current)
    own_rating:
      says: Its rated current, by the lower of `rated_current` and its `rating`.
      label: Rated current
      symbol: In
      clause: 10.10.4.3.1 c)
      basis: derived
      reason: &eighty >-
        The limit of 80 % of Ith, or of In where there is no Ith, is from published summaries, and not
        from the standard's text. We apply it to the circuit's rated current, before any diversity.
      unit: A
      when: has_both_currents and (given(rated_current) or has_label_current)
      cases:
        rated: {when: given(rated_current) and not has_label_current, formula: rated_current}
        labelled: {when: not given(rated_current), formula: rating_current}
        lower_of_the_two: {formula: "min(rated_current, rating_current)"}
    free_air_current:
      says: The current that the device can carry in free air.
      clause: 10.10.4.3.1 c)
      basis: derived
      reason: *eighty
      unit: A
      when: has_both_currents
      cases:
        rated: {when: not given(thermal_current), formula: own_rating}
        protective:
          says: a breaker or a fuse carries no more than its rated current, whatever its frame can
          when: given(thermal_current) and is_protective
          formula: min(thermal_current, own_rating)
        thermal: {formula: thermal_current}
    is_protective:
      says: It is a breaker or a fuse.
      label: Breaker or fuse
      clause: 10.10.4.3.1 c)
      basis: derived
      reason: *eighty
      when: has_both_currents
      cases:
        by_its_kind: {when: given(kind), formula: 'kind in kind.protective'}
        by_its_rating: {formula: given(rating) and names_a_curve}
    assessed_current:
      says: The rated current of its circuit. A loading can raise it, but not lower it.
      label: Rated current of the circuit
      symbol: Inc
      clause: 10.10.4.3.1 c)
      basis: derived
      reason: *eighty
      unit: A
      when: has_both_currents
      formula: max(1, applied_loading) * circuit_rating
    highest_circuit_current:
      says: The highest current for which its circuit may be rated.
      clause: 10.10.4.3.1 c)
      basis: derived
      reason: *eighty
      unit: A
      when: has_both_currents
      formula: 0.8 * free_air_current

  rules:
    device_currents_known:
      says: A device that may carry a circuit gives its own rated current and its circuit's.
      clause: 10.10.4.3.1 c)
      basis: derived
      reason: *which
      when: carries_circuit
      require: has_both_currents
      otherwise:
        effect: verify
        says: The device's own rated current or its circuit's is not given.
        remedy:
          - says: Give its `rated_current`.
            when: not given(rated_current)
          - says: Give its circuit's `current`.
            when: not given(current)
          - For electronics that carry no circuit, give the loss as `fixed_loss`.
    device_within_80:
      says: A circuit is rated for at most 80 % of its device's Ith, or of In where there is no Ith.
      clause: 10.10.4.3.1 c)
      basis: derived
      reason: *eighty
      when: has_both_currents
      require: assessed_current <= highest_circuit_current
      otherwise:
        effect: verify
        says: >-
          The circuit is rated for {assessed_current}, but 80 % of the device's rating is
          {highest_circuit_current}.
        remedy:
          - Choose a larger device, or verify by test. A `loading` does not count.
          - says: Or give the circuit's rated `current`.
            when: not given(current)
          - says: Or, for a switch or a contactor, give its `thermal_current` if that is higher.
            when: not given(thermal_current) and not is_protective
