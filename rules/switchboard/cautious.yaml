# The cautious reading. A section whose description has gaps is calculated once more, with each gap
# filled at its worst. If it does not pass that way too, each gap asks for the fact that would close it.

for sections.devices:
  values:
    worst_loading:
      says: The loading that it takes in the cautious reading.
      label: Loading at its worst
      <<: &cautious
        clause: 5.2, G.1
        basis: interpreted
        reason: >-
          The method needs every loss, in the most onerous way of running the board. So a pass must also
          hold with whatever the design leaves out taken at its worst.
      unit: 1
      formula: max(applied_loading, incomer_loading)
    worst_poles:
      says: The number of poles that have its loss in the cautious reading.
      label: Poles at their worst
      <<: *cautious
      unit: 1
      when: relevant(counted_poles)
      formula: max(counted_poles, loaded_poles)
    looks_electronic:
      says: Its label names a power or a low voltage, or it loses far more than switchgear of its current does.
      label: Possible electronics
      clause: G.2, G.5
      basis: interpreted
      reason: Contacts drop well under a volt. A loss above 20 W and 0.8 W an ampere is more likely that of semiconductors.
      when: follows_current and not given(stated_law) and (not given(kind) or kind == "other")
      formula: >-
        (given(rating) and (rating_power > 0 W or relevant(rating.volt_amperes) or names_a_low_voltage))
        or ((given(loss) or given(loss_per_pole)) and rated_loss > 20 W
        and ((given(rated_current) and rated_loss > 0.8 V * rated_current)
        or (given(rating) and rating_current > 0 A and rated_loss > 0.8 V * rating_current)))
    has_doubtful_law:
      says: Its loss is lowered with the current, but it may be a drive or a supply.
      basis: helper
      formula: relevant(looks_electronic) and looks_electronic and load < 1
    may_be_electronic:
      says: Its loss does not fall with the current in the cautious reading.
      basis: helper
      formula: is_electronic or has_doubtful_law
    has_doubtful_loading:
      says: The cautious reading raises its loading.
      basis: helper
      formula: worst_loading > applied_loading
    has_doubtful_poles:
      says: The cautious reading counts its loss, or that of its wiring, for more poles.
      basis: helper
      formula: (relevant(counted_poles) and worst_poles > counted_poles) or is_wired_as_one_pole

  rules:
    current_known:
      says: A device that carries a circuit gives its current, or the section passes at any current.
      <<: *cautious
      when: >-
        fails_cautiously and lacks_wiring and wire_length > 0 m
        and (not given(wiring_allowance) or given(wiring_length) or given(own_wiring_length))
      require: has_current or not cautious.assumes_wiring
      otherwise:
        effect: ask
        for: rated_current
        says: The device's current is not known, so its wiring may lose too much.
        remedy:
          - Give its `rated_current`, or a `rating` that names one current.
          - says: "Give `role: auxiliary` if it carries only a control current."
            when: not given(role)
          - says: "Give it `wiring_length: 0 m` if its conductors are counted with its breaker."
            when: given(kind) and kind in kind.shares_circuit
    role_known:
      says: A device that may be the incomer gives its role, or the section passes with it at full load.
      <<: *cautious
      when: fails_cautiously and may_be_incomer
      require: not has_doubtful_loading
      otherwise:
        effect: ask
        for: role
        says: The device may be the incomer, whose current a loading does not lower.
        remedy: Give its `role`.
    law_known:
      says: A device that may be a drive or a supply gives its kind, or the section passes with its full loss.
      <<: *cautious
      when: fails_cautiously
      require: not has_doubtful_law
      otherwise:
        effect: ask
        for: [kind, stated_law]
        says: The device may be a drive, a supply or a semiconductor switch, whose loss does not fall as a contact's does.
        remedy: Give its `kind`, or the `loss_law` that its maker states.
    poles_known:
      says: A device that is counted for fewer than three poles gives its poles, or the section passes with those that are assumed.
      <<: *cautious
      when: fails_cautiously and not given(poles)
      require: not has_doubtful_poles
      otherwise:
        effect: ask
        for: poles
        says: The device may have more poles than it is counted for.
        remedy: Give its `poles`, or write the rating like `C32 3P`.
    poles_as_labelled:
      says: A loss for each pole is counted for the poles that the rating names, or the section passes with those.
      <<: *cautious
      when: fails_cautiously and given(poles)
      require: not has_doubtful_poles
      otherwise:
        effect: verify
        says: The loss is counted for fewer poles than the device's rating names, and the section passes only because of this.
        remedy: Check its `poles`. Every pole that carries current has that loss.
    incomer_carries_its_load:
      says: An incomer is calculated for all that its outgoing circuits may draw, or the section passes with that too.
      <<: *cautious
      when: fails_cautiously and is_incoming and not violated(incomers_suffice)
      require: applied_loading >= incomer_loading
      otherwise:
        effect: verify
        says: The incomer is calculated for less than it may have to carry, and the section passes only because of this.
        remedy: Check its `current` and its `loading`, and give every outgoing circuit its `role`, current and poles.

for sections:
  values:
    assumes_wiring:
      says: The wiring that is assumed adds to its loss.
      basis: helper
      formula: relevant(assumed_wiring_loss) and assumed_wiring_loss > 0 W
    has_gaps:
      says: Its description leaves out something that could raise its loss.
      basis: helper
      formula: >-
        assumes_wiring or assumed_wiring_is_credited
        or any(has_doubtful_loading or has_doubtful_law or has_doubtful_poles for devices)
    fails_cautiously:
      says: It keeps its limits as it is stated, but not in the cautious reading.
      basis: helper
      formula: verdict(cautious) in ["fail", "incomplete", "not_applicable"]
    lacks_wiring_length:
      says: A length would replace some of the wiring that is assumed.
      basis: helper
      when: fails_cautiously
      formula: cautious.assumes_wiring and any(lacks_wiring and has_current for devices)

  suppose:
    cautious:
      says: The same section with each gap in its description filled at its worst.
      label: cautious reading
      <<: *cautious
      when: has_gaps
      new_findings_only: true
      covers_house_rules: true
      with:
        is_cautious: "true"
        devices.applied_loading: worst_loading
        devices.is_electronic: may_be_electronic
        devices.counted_poles: worst_poles
        # The section is judged by the same path as the real one.
        has_openings: has_openings
        fan_needed: fan_needed
        passes_without_credit: passes_without_credit

  rules:
    wiring_known:
      says: The design describes its wiring, or the section passes with the wiring at its worst.
      <<: *cautious
      when: fails_cautiously and not given(wiring_allowance)
      require: not lacks_wiring_length
      otherwise:
        effect: ask
        for: wiring_length
        says: >-
          Not all the wiring is described. With each conductor {assumed_length} long, it would add
          {cautious.assumed_wiring_loss}, and the section would not keep its limits.
        remedy:
          - Give `wiring_length`, the average length of a conductor to a device, in and out together.
          - Or list the cables and busbars, each with its `circuit`.
          - says: Three poles are assumed where a device gives no `poles`.
            when: is_ac and any(lacks_wiring and not has_stated_poles for devices)
    main_bars_known:
      says: A section in a row lists its main bars, or passes with them at their worst.
      <<: *cautious
      when: fails_cautiously and lacks_main_bars and not given(main_bars) and not violated(allowance_suffices)
      require: not cautious.assumes_wiring
      otherwise:
        effect: ask
        for: main_bars
        says: &no_main_bars >-
          The section's main bars are not listed, or not for half its width. Bars that carry the supply across
          it would add {assumed_bar_loss}, and it would not keep its limits.
        remedy: List its `busbars`, or answer no to `main_bars` if there are no more to count.
    main_bars_listed:
      says: A section that says it has main bars lists them, or passes with them at their worst.
      <<: *cautious
      when: fails_cautiously and lacks_main_bars and given(main_bars)
      require: not cautious.assumes_wiring
      otherwise: {effect: verify, says: *no_main_bars, remedy: List its `busbars`.}
    allowance_suffices:
      says: A wiring allowance covers the wiring at its worst, or the section passes with that too.
      <<: *cautious
      when: fails_cautiously and given(wiring_allowance) and not given(wiring_length) and has_wiring_gap
      require: not cautious.assumes_wiring
      otherwise:
        effect: verify
        says: >-
          The section passes only on its wiring allowance. With each conductor {assumed_length} long, the
          wiring would lose {cautious.assumed_wiring_loss} more.
        remedy: Give `wiring_length` in place of `wiring_allowance`, or show that the allowance covers all the wiring.
    ratings_hold_cautiously:
      says: The cautious reading finds nothing further to verify.
      <<: *cautious
      when: verdict(cautious) in ["pass", "conditional"]
      require: verdict(cautious) == "pass"
      otherwise:
        effect: verify
        says: With what the design leaves out taken at its worst, something more needs verifying, such as the current of a conductor or a house rule on the whole assembly.
        remedy:
          - says: Give `wiring_length`.
            when: has_wiring_gap
          - says: List the section's `busbars`.
            when: lacks_main_bars
          - says: Give each device its `role` and its `kind`, and check its `loading` and `poles`.
            when: any(has_doubtful_loading or has_doubtful_law or has_doubtful_poles for devices)
    rated_wiring:
      says: A section with wiring that is not described passes with that wiring at its circuits' rated currents.
      <<: *cautious
      when: verdict(cautious) in ["pass", "conditional"] and assumed_wiring_is_credited and not loading_is_credited
      require: passes_without_credit
      otherwise:
        effect: verify
        says: The wiring is not described. If it is as long as the section is high and carries its circuits' rated currents, the section does not pass.
        remedy: Give `wiring_length`, which often settles it. Or show that the circuits never carry more than their loading together.
