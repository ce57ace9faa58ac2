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
      reason: >-
        The clause prefers the real lengths. A share of the devices' loss is the practice of vendors'
        tools, which take 30 %, and no standard's.
      unit: W
      when: given(wiring_allowance) and given(devices)
      cases:
        as_loaded: {when: loading_is_credited, formula: wiring_allowance * device_losses}
        at_rated_currents: {formula: wiring_allowance * sum(unlightened_loss for devices)}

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
      basis: helper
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
      basis: helper
      unit: 1
      when: given(wiring_allowance) and is_lightly_loaded
      cases:
        stated_current: {when: given(current), formula: current / nominal_current}
        full_load: {formula: "1"}
    is_converter:
      says: Its loss comes from its output and its efficiency, as the maker's loss is not given.
      basis: helper
      cases:
        makers_loss: {when: given(loss) or given(loss_per_pole), formula: "false"}
        no_loss_given: {formula: given(output_power) or given(apparent_power) or given(efficiency)}
    converted_power:
      says: The power that it puts out.
      label: Output power
      basis: helper
      unit: W
      when: is_converter
      cases:
        apparent:
          when: given(apparent_power)
          clause: G.5
          basis: interpreted
          reason: We take a power factor of 1, which gives the most loss at a stated efficiency.
          formula: apparent_power
        active: {formula: output_power}
    is_drive:
      says: It is a variable-speed drive.
      basis: helper
      formula: given(kind) and kind == "drive"
    has_typical_loss:
      says: A typical loss is known for its kind and rating.
      basis: helper
      when: estimates and given(kind) and not given(loss) and not given(loss_per_pole) and not is_converter
      cases:
        drive:
          when: kind == "drive"
          formula: >-
            given(rating) and max(rating_power, rating_output) > 0 W and not relevant(rating.power_of_each)
            and listed(drive_loss_by_motor(rating_power)) and listed(drive_loss_by_output(rating_output))
        breaker:
          when: kind == "mcb"
          formula: has_current and listed(breaker_loss(nominal_current))
        terminal: {when: kind == "terminal", formula: has_current}
        other: {formula: "false"}
    is_estimated:
      says: A typical loss stands in for the maker's.
      basis: helper
      formula: relevant(has_typical_loss) and has_typical_loss
    typical_loss:
      says: The typical loss of its kind at its rated current, on the high side.
      clause: G.2
      basis: derived
      reason: A typical loss is not from the standard's text.
      unit: W
      when: is_estimated
      cases:
        breaker:
          when: kind == "mcb"
          clause: G.2
          basis: derived
          reason: The estimate is the most that the breakers' own standard allows.
          formula: breaker_loss(nominal_current) * counted_poles
        terminal:
          when: kind == "terminal"
          clause: G.2
          basis: derived
          reason: >-
            The loss follows from the 3.2 mV that IEC 60947-7-1 allows a cold terminal at a tenth of its
            current, with a fifth added for warm copper. The figure is as makers quote it, and not from
            that standard's text.
          source: Phoenix Contact's catalogue of terminals, with which Weidmüller's table of resistances agrees.
          formula: 1.2 * 32 mV * nominal_current * counted_poles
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
      basis: interpreted
      reason: &no_estimate The standard wants the maker's loss. We say why no typical one stands in for it.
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
      basis: interpreted
      reason: *no_estimate
      when: relevant(has_typical_loss) and kind in ["mcb", "terminal", "drive"]
      require: has_typical_loss
      otherwise:
        effect: advise
        says: No typical loss is known for the device's rating.
        remedy: >-
          Give one `rating`: like `C32 3P` for a breaker, up to 125 A; like `24 A` for a terminal; like
          `7.5 kW` for a drive, up to 1000 kW. Or give the `loss`.
