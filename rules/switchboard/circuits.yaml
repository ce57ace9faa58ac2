# Circuits: what a device is for, the current that it is rated at, and whether the currents add up.

values:
  is_three_phase:
    says: An incoming or outgoing device has three poles or more.
    label: Three-phase board
    clause: G.2
    basis: interpreted
    reason: &balance >-
      The standard does not compare the outgoing circuits with the supply. On a three-phase board we
      spread circuits of one or two poles evenly over the phases.
    when: lists_outgoing_currents
    formula: any(has_three_phase_device for sections)
  lists_outgoing_currents:
    says: The design lists outgoing circuits, and a current for each.
    basis: helper
    formula: is_assembly and any(outgoing_count != 0 for sections) and all(knows_outgoing_currents for sections)
  outgoing_current:
    says: What the outgoing circuits draw together from each phase, with their loading.
    clause: G.2
    basis: interpreted
    reason: *balance
    unit: A
    when: lists_outgoing_currents
    formula: sum(drawn_current for sections)
  names_an_incomer:
    says: Some device is said to be an incomer.
    basis: helper
    formula: is_assembly and any(has_incomer for sections)
  lists_incoming_currents:
    says: The design lists incoming devices, and a current for each.
    basis: helper
    formula: names_an_incomer and all(knows_incoming_currents for sections)
  incoming_rating:
    says: What the incoming circuits are rated for together.
    label: Current of the incomers
    clause: G.2
    basis: interpreted
    reason: &incomers The standard does not compare the incomers with what they feed, but their loss would be too low.
    unit: A
    when: lists_incoming_currents
    formula: sum(incoming_current for sections)

rules:
  incomers_suffice:
    says: The incoming circuits are calculated for at least nine tenths of what the outgoing ones draw from the supply.
    clause: G.1, G.2
    basis: interpreted
    reason: *incomers
    when: lists_outgoing_currents and lists_incoming_currents
    require: sum(loaded_incoming_current for sections) >= 0.9 * min(outgoing_current, supply.current)
    otherwise:
      effect: verify
      says: The outgoing circuits draw {outgoing_current}, which is more than the incoming ones are calculated for.
      remedy: Check the incomers' `current` and `loading`, or give the outgoing circuits the `loading` at which they run together.
  incomers_match_supply:
    says: The incoming circuits are rated for at least nine tenths of the supply's current.
    clause: G.1, G.2
    basis: interpreted
    reason: *incomers
    when: lists_incoming_currents and not violated(incomers_suffice)
    require: incoming_rating >= 0.9 * supply.current
    otherwise:
      effect: advise
      says: The incomers are calculated at {incoming_rating}, but the supply can give {supply.current}.
      remedy: The result holds only up to the lower current. If the board may draw more, raise the incomers' `current`.
  outgoing_within_supply:
    says: The outgoing circuits draw at most three times what the supply gives.
    clause: G.2
    basis: interpreted
    reason: *balance
    note: They are usually rated for more than the supply together, which errs on the safe side.
    when: lists_outgoing_currents
    require: outgoing_current <= 3 * supply.current
    otherwise:
      effect: advise
      says: The outgoing circuits draw {outgoing_current}, over three times what the supply gives.
      remedy: Check the supply's current. If it is right, give the circuits the `loading` at which they run together.
  outgoing_fill_supply:
    says: The outgoing circuits draw at least half of what the supply gives, or nine tenths where the design lowers their loading.
    clause: G.1, G.2
    basis: interpreted
    reason: *balance
    when: lists_outgoing_currents
    require: >-
      outgoing_current >= 0.9 * supply.current
      or (outgoing_current >= 0.5 * supply.current and not any(lowers_its_circuits for sections))
    otherwise:
      effect: advise
      says: The outgoing circuits draw only {outgoing_current} of the supply's {supply.current}.
      remedy: The result holds only for that load. Check for missing circuits, or too low a `loading`.

for sections:
  values:
    outgoing_count:
      says: The number of its outgoing circuits.
      label: Outgoing circuits
      clause: G.2
      basis: interpreted
      reason: &counted An assumed loading goes by the number of outgoing circuits, which we count from the roles.
      unit: 1
      formula: sum(circuit_count for devices where is_outgoing)
    motor_count:
      says: The number of those circuits that feed a motor.
      label: Motor circuits
      clause: G.2
      basis: interpreted
      reason: *counted
      unit: 1
      when: outgoing_count != 0
      formula: sum(circuit_count for devices where is_outgoing and feeds_a_motor)
    knows_outgoing_currents:
      says: Each of its outgoing circuits has a current.
      basis: helper
      formula: all(not is_outgoing or has_current for devices)
    has_incomer:
      says: It has an incoming device.
      basis: helper
      formula: any(is_incoming for devices)
    knows_incoming_currents:
      says: Each of its incoming devices has a current.
      basis: helper
      when: names_an_incomer
      formula: all(has_current for devices where is_incoming)
    incoming_current:
      says: What its incoming circuits are rated for together.
      label: Incoming current
      basis: helper
      unit: A
      when: lists_incoming_currents
      formula: sum(quantity * circuit_rating for devices where is_incoming)
    loaded_incoming_current:
      says: What its incoming circuits carry together, with their loading.
      label: Incoming current with its loading
      basis: helper
      unit: A
      when: lists_outgoing_currents and lists_incoming_currents
      formula: sum(quantity * applied_loading * circuit_rating for devices where is_incoming)
    has_three_phase_device:
      says: One of its incoming or outgoing devices has three poles or more.
      basis: helper
      when: lists_outgoing_currents
      formula: any(given(role) and role != "auxiliary" and not has_few_poles for devices)
    drawn_current:
      says: What its outgoing circuits draw together from each phase.
      label: Current drawn
      basis: helper
      unit: A
      when: lists_outgoing_currents
      formula: sum(quantity * phase_current for devices where is_outgoing)
    lowers_its_circuits:
      says: The design gives an outgoing circuit a loading below 1.
      basis: helper
      when: lists_outgoing_currents
      formula: any(applied_loading < 1 and (given(own_loading) or not given(assumed_loading)) for devices where is_outgoing)

for sections.devices:
  values:
    is_incoming:
      says: It is said to be an incomer.
      basis: helper
      formula: given(role) and role == "incoming"
    is_outgoing:
      says: It stands for an outgoing circuit, which a contactor or a terminal only shares with its breaker.
      basis: helper
      formula: given(role) and role == "outgoing" and not (given(kind) and kind in kind.shares_circuit)
    circuit_count:
      says: The number of outgoing circuits that its line surely stands for.
      clause: G.2
      basis: interpreted
      reason: More circuits lower the assumed loading, so we count none that may be counted twice or is not loaded.
      unit: 1
      when: is_outgoing
      cases:
        none_of_its_own:
          says: a spare way, or a device that needs a breaker beside it
          when: is_spare or needs_a_breaker
          formula: "0"
        fuse_links:
          says: three fuse-links may serve one circuit
          when: not is_spare and may_be_fuse_links and not needs_a_breaker
          formula: ceil(quantity / 3)
        one_each: {basis: helper, formula: quantity}
    is_spare:
      says: Its circuit carries no current.
      basis: helper
      when: is_outgoing
      formula: (given(current) and current == 0 A) or (given(own_loading) and own_loading == 0)
    needs_a_breaker:
      says: It is of a kind that needs a breaker beside it.
      basis: helper
      when: is_outgoing
      formula: given(kind) and kind in kind.needs_breaker
    may_be_fuse_links:
      says: It has one or two poles, and is a fuse or too large for a miniature breaker.
      basis: helper
      when: is_outgoing
      cases:
        by_its_kind: {when: given(kind), formula: has_few_poles and kind in kind.fuse_links}
        by_its_current: {formula: has_few_poles and has_current and circuit_rating > highest_rating("mcb")}
    has_current:
      says: The current of its circuit is known.
      basis: helper
      formula: given(current) or given(rated_current) or (given(rating) and rating_current > 0 A)
    nominal_current:
      says: Its rated current, as stated or as its rating has it.
      label: Nominal current
      symbol: In
      basis: helper
      unit: A
      when: has_current and (given(role) or given(kind) or given(rating) or (given(current) and given(wiring_allowance)))
      cases:
        by_its_rating: {when: not given(rated_current) and given(rating) and rating_current > 0 A, formula: rating_current}
        as_stated: {formula: rated_current}
    has_stated_poles:
      says: Its poles are stated, or its rating names them beyond doubt.
      basis: helper
      formula: given(poles) or (given(rating) and names_its_poles)
    is_estimated_for_three:
      says: Its loss is estimated, its poles are not stated, and its kind mostly has three.
      basis: helper
      when: given(loss_per_pole) or is_estimated
      formula: is_estimated and not has_stated_poles and not (kind in kind.one_pole or kind in kind.by_the_piece)
    counted_poles:
      says: The number of poles that have its loss.
      label: Poles
      basis: helper
      unit: 1
      when: given(loss_per_pole) or (is_estimated and not (kind in kind.electronic))
      cases:
        by_its_rating:
          when: not given(poles) and given(rating) and rating_poles != 0 and not is_estimated_for_three
          formula: rating_poles
        three_phases:
          when: not given(poles) and is_estimated_for_three
          clause: G.2
          basis: interpreted
          reason: Where the poles are not stated, we estimate the loss for three.
          formula: "3"
        usual:
          when: >-
            not given(poles) and not (given(rating) and rating_poles != 0) and is_estimated
            and not is_estimated_for_three
          clause: G.2
          basis: interpreted
          reason: A rating such as B16 with no word on the poles usually means one. The cautious reading takes three.
          formula: "1"
        estimated_for_the_more: {when: given(poles) and is_estimated, formula: "max(poles, rating_poles, poles_in_words)"}
        as_stated: {formula: poles}
    has_few_poles:
      says: It has one or two poles.
      basis: helper
      when: given(role)
      cases:
        as_stated: {when: given(poles), formula: poles < 3}
        by_its_rating: {when: not given(poles) and given(rating) and rating_poles != 0, formula: rating_poles < 3}
        not_stated:
          says: a miniature breaker or a fuse-link is taken to have one pole, and any other device three
          formula: given(kind) and kind in kind.one_pole
    phase_current:
      says: What one such circuit draws from each phase, with its loading.
      clause: G.2
      basis: interpreted
      reason: *balance
      unit: A
      when: lists_outgoing_currents and is_outgoing
      cases:
        on_one_phase_of_three:
          when: is_three_phase and has_few_poles
          formula: applied_loading * circuit_rating / 3
        on_every_phase: {formula: applied_loading * circuit_rating}
    circuit_rating:
      says: The rated current of its circuit.
      label: Rated current of the circuit
      basis: helper
      unit: A
      when: has_current
      cases:
        in_service: {when: given(current), formula: current}
        by_its_rating:
          when: not given(current) and not given(rated_current)
          formula: rating_current
        full_load: {formula: rated_current}

for sections.cables:
  values:
    assigned_current: &assigned_current
      says: The rated current of its circuit.
      label: Rated current of the circuit
      basis: helper
      unit: A
      cases:
        of_its_circuit:
          when: given(circuit) and not given(current) and circuit.has_current
          formula: circuit.circuit_rating
        as_stated: {formula: current}

for sections.busbars:
  values:
    assigned_current: *assigned_current
  rules:
    feeds_one_circuit:
      says: A bar that takes its current from a circuit feeds one device.
      clause: G.4
      basis: interpreted
      reason: A bar that feeds several devices carries all their currents, so its loss would be too low.
      when: given(circuit) and not given(current)
      require: circuit.quantity <= 1
      otherwise:
        effect: verify
        says: The bar takes its current from a line of several devices.
        remedy: It is calculated with the current of one such device. If it feeds them all, give its own `current`.
