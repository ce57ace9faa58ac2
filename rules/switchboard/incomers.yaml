# Which devices may be an incomer, and the least that an incomer carries in the cautious reading.

values:
  seeks_the_incomer:
    says: No device is said to be an incomer, and some device with a current has no role.
    basis: helper
    formula: is_assembly and not names_an_incomer and any(has_unplaced_device for sections)
  largest_rating:
    says: The highest current for which any device is rated.
    label: Largest device
    clause: G.1
    basis: interpreted
    reason: &largest The clause wants the most onerous way of running the board, in which the largest device is the incomer.
    unit: A
    when: seeks_the_incomer
    formula: max(largest_device for sections)
  smallest_rating:
    says: The lowest current for which any device is rated.
    label: Smallest device
    clause: G.1
    basis: interpreted
    reason: *largest
    unit: A
    when: seeks_the_incomer
    formula: min(smallest_device for sections)
  incoming_demand:
    says: The least current that the incomers carry together.
    label: Least incoming current
    clause: G.1
    basis: interpreted
    reason: &onerous >-
      The clause wants the most onerous way of running the board. An incomer carries what its outgoing
      circuits draw, and where that is not known, all that it is rated for.
    unit: A
    when: lists_incoming_currents
    cases:
      all_circuits_known:
        when: lists_outgoing_currents and all(knows_its_circuits for sections)
        formula: min(supply.current, sum(incoming_capacity for sections), outgoing_current)
      some_not_known: {formula: "min(supply.current, sum(incoming_capacity for sections))"}

for sections:
  values:
    has_unplaced_device:
      says: One of its devices has a current, but no role.
      basis: helper
      formula: any(has_current and not given(role) for devices)
    knows_its_circuits:
      says: Each of its devices with a current has a role, and none is only guessed to have one pole.
      basis: helper
      when: lists_incoming_currents and lists_outgoing_currents
      formula: not has_unplaced_device and all(has_stated_poles or not has_few_poles for devices where is_outgoing)
    incoming_capacity:
      says: What its incoming devices can carry together.
      basis: helper
      unit: A
      when: lists_incoming_currents
      formula: sum(quantity * device_rating for devices where is_incoming and quantity > 0)
    largest_device:
      says: The highest current for which one of its devices is rated.
      basis: helper
      unit: A
      when: seeks_the_incomer
      formula: max(device_rating for devices)
    smallest_device:
      says: The lowest current for which one of its devices is rated.
      basis: helper
      unit: A
      when: seeks_the_incomer
      formula: min(device_rating for devices)

for sections.devices:
  values:
    device_rating:
      says: The highest current that is stated for it.
      label: Highest stated current
      basis: helper
      unit: A
      when: has_current and quantity > 0
      cases:
        with_a_rated_current: {when: given(rated_current), formula: "max(circuit_rating, rated_current, rating_current)"}
        without_one: {formula: "max(circuit_rating, rating_current)"}
    may_be_incomer:
      says: It has no role, and is rated for the supply or is the largest device of a board that names no incomer.
      label: Possible incomer
      clause: G.1
      basis: interpreted
      reason: The clause wants the most onerous way of running the board, in which such a device is the incomer.
      formula: >-
        has_current and quantity > 0 and not given(role) and (device_rating >= supply.current
        or (seeks_the_incomer and quantity <= 2 and device_rating == largest_rating and device_rating > smallest_rating))
    feeds_the_bars:
      says: No length is given for its wiring, and it is an incomer, or the design names none and it may be one.
      basis: helper
      when: lacks_wiring
      formula: >-
        not given(wiring_length) and not given(own_wiring_length)
        and (is_incoming or (may_be_incomer and not names_an_incomer))
    incomer_loading:
      says: The least loading that it has as an incomer.
      label: Least loading as an incomer
      clause: G.1
      basis: interpreted
      reason: *onerous
      unit: 1
      when: is_incoming or may_be_incomer
      cases:
        by_the_demand:
          when: is_incoming and lists_incoming_currents and incoming_rating > 0 A
          formula: incoming_demand / incoming_rating
        full_load: {formula: "1"}
