# Losses that nobody typed: from an efficiency, from a device's kind and rating, or as an allowance.

for sections:
  values:
    lump_wiring:
      says: The loss of the wiring, as a share of the lump sum.
      label: Wiring of the lump sum
      clause: G.3
      basis: interpreted
      reason: A lump sum may be that of devices, so the allowance is added to it too.
      unit: W
      when: given(wiring_allowance) and given(lump_loss)
      formula: wiring_allowance * lump_loss
    wiring_loss:
      says: The loss of the wiring, as a share of the devices' loss.
      clause: G.3
      basis: interpreted
      reason: &allowance >-
        The clause prefers the real lengths. A share of the devices' loss is the practice of vendors'
        tools, which take 30 %, and no standard's.
      unit: W
      when: given(wiring_allowance) and given(devices)
      cases:
        as_loaded: {when: loading_is_credited, formula: wiring_allowance * device_losses}
        at_rated_currents: {formula: wiring_allowance * sum(unlightened_loss for devices)}
  rules:
    usual_allowance:
      says: A wiring allowance is at least the usual 30 % of the devices' loss.
      clause: G.3
      basis: interpreted
      reason: *allowance
      when: given(wiring_allowance)
      require: wiring_allowance >= 30 %
      otherwise:
        effect: advise
        says: The wiring allowance is less than the usual 30 % of the devices' loss.
        remedy: Make sure that it covers all the wiring that is not listed.

for sections.devices:
  checks:
    one_output:
      says: the output is given both in W and in VA
      about: apparent_power
      require: not (given(output_power) and given(apparent_power))
      remedy: Keep one of `output_power` and `apparent_power`.

  values:
    unlightened_loss:
      says: Its line's loss with no loading below 1, as the wiring's loss is wanted.
      clause: G.3
      unit: W
      when: given(wiring_allowance)
      cases:
        square_law:
          when: is_lightly_loaded and loss_law == "square"
          formula: total_loss + quantity * (rated_loss * circuit_share ^ 2 - load_loss)
        linear_law:
          when: is_lightly_loaded and loss_law == "linear"
          formula: total_loss + quantity * (rated_loss * circuit_share - load_loss)
        fully_loaded: {formula: total_loss}
    circuit_share:
      says: Its circuit's current as a share of its own rated current.
      clause: G.2
      unit: 1
      when: given(wiring_allowance) and is_lightly_loaded
      cases:
        stated_current: {when: given(current), formula: current / nominal_current}
        full_load: {formula: "1"}
    is_converter:
      says: Its loss comes from its output and its efficiency, as the maker's loss is not given.
      clause: G.5
      cases:
        makers_loss: {when: given(loss) or given(loss_per_pole), formula: "false"}
        no_loss_given: {formula: given(output_power) or given(apparent_power) or given(efficiency)}
    converted_power:
      says: The power that it puts out.
      label: Output power
      clause: G.5
      unit: W
      when: is_converter
      cases:
        apparent:
          when: given(apparent_power)
          basis: interpreted
          reason: We take a power factor of 1, which gives the most loss at a stated efficiency.
          formula: apparent_power
        active: {formula: output_power}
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
    rating_current:
      says: The current that its rating names beyond doubt, or 0 A.
      label: Current in its rating
      clause: G.2
      basis: interpreted
      reason: >-
        A label may show other currents too. We take up to 0.5 A for a residual current, and from
        1500 A beside a curve for a breaking capacity. A figure after a curve's letter is a current up
        to 125 A, and two currents that differ name none.
      unit: A
      when: given(rating)
      cases:
        by_its_curve:
          when: >-
            0 A < curve_current <= 125 A
            and (ampere_figure <= 0.5 A or ampere_figure == curve_current or ampere_figure >= 1500 A)
          formula: curve_current
        in_amperes:
          when: >-
            not (0 A < curve_current <= 125 A) and ampere_figure > 0.5 A and not is_a_ratio and not is_a_category
            and (curve_current == 0 A or ampere_figure < 1500 A)
          formula: ampere_figure
        not_named: {formula: 0 A}
    is_rated_by_label:
      says: Its rating names the current at which its loss is stated.
      clause: G.2, G.5
      when: given(rating)
      formula: >-
        rating_current > 0 A and not (given(kind) and kind in ["drive", "power_supply", "transformer", "other"])
    rating_power:
      says: The motor power that its rating names, or 0 W if it names none.
      label: Motor power in its rating
      clause: G.5
      unit: kW
      when: given(rating)
      formula: >-
        max(figure(rating, ["# kW", "# кВт"]) * 1 kW, figure(rating, ["# W", "# Вт"]) * 1 W,
        figure(rating, ["# hp"]) * 746 W)
    rating_output:
      says: The apparent power that its rating names, or 0 if it names none.
      label: Output in its rating
      clause: G.5
      unit: kVA
      when: given(rating) and is_drive
      formula: figure(rating, ["# kVA", "# кВА"]) * 1 kVA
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
    rating_poles:
      says: The number of loaded poles that its rating names, or 0 if it names none.
      label: Poles in its rating
      clause: G.2
      unit: 1
      when: given(rating)
      cases:
        with_neutral:
          says: beside one phase, the neutral carries the same current
          when: 'named_poles == 1 and figure(rating, ["# P + N", "# + N", "# PN", "# Р + N", "# П + N"]) == 1'
          formula: "2"
        named:
          when: >-
            named_poles != 0
            and not (named_poles == 1 and figure(rating, ["# P + N", "# + N", "# PN", "# Р + N", "# П + N"]) == 1)
          formula: named_poles
        in_short: {when: named_poles == 0 and short_poles <= 4, formula: short_poles}
        not_named: {formula: "0"}
    is_drive:
      says: It is a variable-speed drive.
      clause: G.5
      formula: given(kind) and kind == "drive"
    has_typical_loss:
      says: A typical loss is known for its kind and rating.
      clause: G.2
      when: estimates and given(kind) and not given(loss) and not given(loss_per_pole) and not is_converter
      cases:
        drive:
          when: kind == "drive"
          formula: >-
            given(rating) and max(rating_power, rating_output) > 0 W
            and listed(drive_loss_by_motor(rating_power)) and listed(drive_loss_by_output(rating_output))
        breaker:
          when: kind == "mcb"
          formula: has_current and listed(breaker_loss(nominal_current))
        terminal: {when: kind == "terminal", formula: has_current}
        other: {formula: "false"}
    is_estimated:
      says: A typical loss stands in for the maker's.
      clause: G.2
      formula: relevant(has_typical_loss) and has_typical_loss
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
    typical_loss:
      says: The typical loss of its kind at its rated current, on the high side.
      unit: W
      when: is_estimated
      cases:
        breaker:
          when: kind == "mcb"
          clause: G.2
          basis: derived
          reason: The estimate is the most that the breakers' own standard allows.
          formula: breaker_loss(nominal_current) * estimated_poles
        terminal:
          when: kind == "terminal"
          clause: G.2
          basis: derived
          reason: >-
            The loss follows from the 3.2 mV that IEC 60947-7-1 allows a cold terminal at a tenth of its
            current, with a fifth added for warm copper. The figure is as makers quote it, and not from
            that standard's text. Confirm the loss with the maker's data sheet.
          source: Phoenix Contact's catalogue of terminals, with which Weidmüller's table of resistances agrees.
          formula: 1.2 * 32 mV * nominal_current * estimated_poles
        drive:
          says: a drive sold in the EU since July 2021 loses at most three quarters of the reference
          clause: G.5
          basis: derived
          reason: The estimate is the most that Regulation (EU) 2019/1781 allows a three-phase drive.
          formula: 0.75 * max(drive_loss_by_motor(rating_power), drive_loss_by_output(rating_output))

  rules:
    makers_loss_known:
      says: A device's loss is its maker's figure.
      clause: 4, G.2
      basis: interpreted
      reason: The method needs the loss of every component. A typical one shows whether a design is likely to pass, and no more.
      when: estimates
      require: not is_estimated
      otherwise:
        effect: verify
        says: The device's loss is an estimate, and not its maker's figure.
        remedy: Fetch the maker's data sheet, and give the `loss`.
    kind_has_estimate:
      says: A device with no loss is of a kind that has a typical one.
      clause: G.2
      when: relevant(has_typical_loss) and follows_current
      require: kind in ["mcb", "terminal", "drive"]
      otherwise:
        effect: advise
        says: The device has no loss, and no typical one is known for its kind.
        remedy: >-
          This kind has no estimate, since too few makers' figures could be confirmed. Only `mcb`,
          `terminal` and `drive` have one. Give the `loss` from the data sheet.
    rating_has_estimate:
      says: A device that is to be estimated has a rating that a typical loss is known for.
      clause: G.2
      when: relevant(has_typical_loss) and kind in ["mcb", "terminal", "drive"]
      require: has_typical_loss
      otherwise:
        effect: advise
        says: No typical loss is known for the device's rating.
        remedy: >-
          Give one `rating`: like `C32 3P` for a breaker, up to 125 A; like `24 A` for a terminal; like
          `7.5 kW` for a drive, up to 1000 kW. Or give the `loss`.
    poles_stated:
      says: A device whose loss is estimated gives its poles.
      clause: G.2
      when: is_estimated and not is_drive
      require: given(poles) or (given(rating) and rating_poles != 0)
      otherwise:
        effect: advise
        says: The device's loss is estimated, and its number of poles is not given.
        remedy: The usual number is taken. Give `poles`, or write the rating like `C32 3P`.
