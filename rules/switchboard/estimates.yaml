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
        at_rated_currents: {formula: wiring_allowance * sum(full_load_loss for devices)}

for sections.devices:
  checks:
    one_output:
      says: the output is given both in W and in VA
      about: apparent_power
      require: not (given(output_power) and given(apparent_power))
      remedy: Keep one of `output_power` and `apparent_power`.

  values:
    full_load_loss:
      says: The loss of these devices with no reduction for loading. The wiring allowance is a share of it.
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
    reads_its_output:
      says: It is a supply or a transformer whose loss is to be estimated from its label.
      basis: helper
      formula: estimates and given(kind) and kind in kind.control_supply and given(rating) and not given(loss)
    names_its_output_voltage:
      says: Its label names one voltage and no other, of at most 60 V.
      basis: helper
      when: reads_its_output
      formula: >-
        names_a_low_voltage and figure(rating, ["# V", "# VDC", "# VAC", "# В"]) * 1 V == rating.volts
        and figure(rating, ["/ # V", "/ # VDC", "/ # VAC", "/ # В", "- # V", "- # VDC", "- # VAC", "- # В"]) == 0
        and not relevant(rating.paired_voltages)
    labelled_output:
      says: The highest output that its label names beyond doubt, or 0 W.
      label: Output on the label
      clause: G.5
      basis: interpreted
      reason: The standard does not speak of labels. Of watts, volt-amperes, and volts times amperes, we take the most.
      unit: W
      when: reads_its_output
      cases:
        several_outputs:
          says: a label such as `2x24 V` is open to two readings
          when: relevant(rating.times_count) or relevant(rating.power_of_each) or relevant(rating.added_outputs)
          formula: 0 W
        one_output: {formula: "max(rating_power, rating_output, volts_times_amperes)"}
    volts_times_amperes:
      says: Its output voltage times its rated current.
      label: Voltage times current
      basis: helper
      unit: W
      when: relevant(names_its_output_voltage) and names_its_output_voltage
      cases:
        as_stated: {when: given(rated_current), formula: "rating.volts * max(rated_current, rating_current)"}
        by_its_rating: {formula: rating.volts * rating_current}

    # Each kind in kinds.yaml gives its own case of the next four values.
    has_typical_loss:
      says: A typical loss is known for its kind and rating.
      basis: helper
      when: >-
        estimates and given(kind) and not given(loss) and not given(loss_per_pole) and not is_converter
        and follows_current
      cases:
        other: {formula: "false"}
    usual_rating:
      says: A rating of its kind that a typical loss is known for.
      basis: helper
      when: relevant(has_typical_loss) and given(kind) and kind in kind.usual_rating
    typical_loss:
      says: The typical loss of its kind at its rated current, on the high side.
      clause: G.2
      basis: derived
      reason: A typical loss is not from the standard's text.
      unit: W
      when: is_estimated
    typical_fixed_loss:
      says: The typical loss of its coil, which no loading lowers.
      label: Typical loss of the coil
      clause: G.2
      basis: derived
      reason: A typical loss is not from the standard's text.
      unit: W
      when: is_estimated and not given(fixed_loss) and given(kind) and kind in kind.typical_fixed_loss

    is_estimated:
      says: A typical loss stands in for the maker's.
      basis: helper
      formula: relevant(has_typical_loss) and has_typical_loss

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
      when: relevant(has_typical_loss)
      require: has_typical_loss or kind in kind.typical_loss
      otherwise:
        effect: advise
        says: The device has no loss, and no typical one is known for its kind.
        remedy: This kind has no estimate, since we found no figures for it. Give the `loss` from the data sheet.
    rating_has_estimate:
      says: A device that is to be estimated has a rating that a typical loss is known for.
      clause: G.2
      basis: interpreted
      reason: *no_estimate
      when: relevant(usual_rating)
      require: has_typical_loss
      otherwise:
        effect: advise
        says: >-
          No typical loss is known for the device's rating. It is too high for our figures, or not
          written like {usual_rating}.
        remedy: Give one `rating` that is written like that, or give the `loss`.
