# The air temperature against the limits of the section and of each device, and the loss at which the
# first of them is reached.

for sections:
  values:
    is_judged_by_temperature:
      says: The method gives this section an air temperature, rather than an airflow or only a capacity.
      basis: helper
      formula: is_assembly and not fan_needed
    has_top_limit:
      says: A limit applies at the top. One is needed unless all that loses heat brings its own.
      label: Limit at the top
      clause: 5.4, 7
      basis: interpreted
      reason: >-
        The clauses judge each piece of equipment by its maker's limit. Whatever makes up a lump sum
        has none and may stand anywhere, and no table bounds the air around an unlisted conductor.
        Nor do devices bound the air at the top if all stand below mid-height.
      formula: >-
        given(max_air_temperature) or not given(devices) or given(lump_loss) or given(wiring_allowance)
        or any(not is_listed for cables) or any(not is_listed for busbars)
        or all(level < 0.5 for devices)
    air_top:
      says: The air temperature at the top.
      label: Air, top
      clause: 1, 5.3.4
      basis: stated
      unit: °C
      when: is_judged_by_temperature
      formula: unloaded_air + rise_top
    air_mid:
      says: The air temperature at mid-height.
      label: Air, mid
      clause: 1, 5.3.3
      basis: stated
      unit: °C
      when: is_judged_by_temperature
      formula: unloaded_air + rise_mid
    top_margin:
      says: How far the air at the top is below the section's limit.
      label: Margin at the top
      basis: helper
      unit: K
      when: is_judged_by_temperature and has_top_limit
      formula: max_air_temperature - air_top
    device_margin:
      says: The least margin of any device.
      label: Least margin of a device
      basis: helper
      unit: K
      when: is_judged_by_temperature and given(devices)
      formula: min(margin for devices)
    margin:
      says: How far the air is below the nearest limit.
      label: Margin
      clause: 5.4, 7
      basis: interpreted
      reason: &margin The standard only compares the air with its limits. We also give the distance to the nearest one.
      unit: K
      when: is_judged_by_temperature
      formula: min(top_margin, device_margin, unit_margin)
    cautious_margin:
      says: The margin with each gap in the section's description filled at its worst.
      label: At worst
      term: Cautious margin
      clause: 5.2, 5.4
      basis: interpreted
      reason: The cautious reading gives this margin. The true one lies between the two, unless the wiring is longer than is assumed.
      unit: K
      when: is_judged_by_temperature and verdict(cautious) in ["pass", "conditional", "fail"]
      formula: cautious.margin
    governed_by:
      says: Whose limit is the nearest.
      label: Limited by
      clause: 5.4, 7
      basis: interpreted
      reason: The standard only compares the air with its limits. We also name the limit that has the least margin.
      when: relevant(margin)
      cases:
        a_device:
          when: relevant(device_margin) and device_margin <= margin
          formula: name(item_with_least(margin for devices))
          shown_as: device {value}
        the_hot_unit:
          when: has_hot_unit and unit_margin <= margin and not (relevant(device_margin) and device_margin <= margin)
          formula: '"hot unit"'
        the_section: {says: the section's own limit for the air at the top, formula: '"top"', shown_as: air at top}

    natural_capacity:
      says: The loss at which the first limit is reached, with no help from a fan.
      label: Capacity without a fan
      basis: helper
      unit: W
      formula: min(divisor * part_capacity for parts)
    power_capacity:
      says: The most loss that the section can take, spread as it is now.
      label: Capacity
      basis: interpreted
      reason: &turned_round The standard finds the rise from the loss. We turn its formulas round to find the loss that reaches a limit.
      unit: W
      cases:
        natural_cooling:
          when: not fan_needed and not has_hot_unit
          clause: 5.4, Formula (2), Formula (3)
          formula: natural_capacity
        forced_cooling:
          when: fan_needed
          clause: K.1, K.2
          formula: max(natural_capacity, closed_dissipation + fan_dissipation)
        hot_unit_on_top:
          when: not fan_needed and has_hot_unit and unit_is_on_top
          clause: B.3
          formula: min(natural_capacity + hot_unit.power_loss, unit_capacity)
        hot_unit_lower_down:
          when: not fan_needed and has_hot_unit and not unit_is_on_top
          clause: B.3
          formula: >-
            min(max(0 W, min(divisor * part_capacity - (divisor - 1) * hot_unit.power_loss for parts)),
            unit_capacity)

  rules:
    top_temperature:
      says: The air at the top is within the section's limit.
      clause: 5.4, 7
      basis: stated
      when: is_judged_by_temperature and has_top_limit
      require: air_top <= max_air_temperature
      otherwise:
        effect: fail
        says: The air at the top reaches {air_top}, above the limit of {max_air_temperature}.
        remedy:
          - Lower the losses, or enlarge the section.
          - says: Or give it ventilation openings.
            when: not given(ventilation) and not given(fan)
          - says: Or enlarge its openings.
            when: any(is_ventilated for parts)
          - says: Or fit a fan.
            when: not given(fan) and not has_hot_unit
          - says: The outgoing circuits draw more than the supply gives, so check the `loading` at which they run together.
            when: outgoing_count != 0 and lists_outgoing_currents and outgoing_current > supply.current
          - says: The wiring is counted for three poles where a device gives no `poles`.
            when: is_ac and any(is_sized and not has_stated_poles and not is_wired_as_one_pole for devices)
          - says: "Give `wiring_length: 0 m` to a contactor or a terminal whose conductors are counted with its breaker."
            when: any(is_sized and not given(own_wiring_length) and given(kind) and kind in kind.shares_circuit for devices)
    some_capacity:
      says: An empty enclosure's limit is above the air temperature that it has with no loss.
      clause: 5.4, 7
      basis: interpreted
      reason: The clauses judge installed equipment, and set no pass or fail for an empty enclosure.
      when: not is_assembly
      require: unloaded_air < max_air_temperature
      otherwise:
        effect: fail
        says: With no loss at all, the air is already at or above the limit of {max_air_temperature}.
        remedy: Raise the limit, or lower the ambient temperature.

for sections.parts:
  values:
    top_allowance:
      says: The rise at mid-height at which the top reaches the section's limit.
      basis: helper
      unit: K
      when: has_top_limit
      formula: (max_air_temperature - unloaded_air) / c
    device_allowance:
      says: The rise at mid-height at which the first device reaches its limit.
      label: Rise allowed by the devices
      clause: 5.4, 5.3.5
      basis: interpreted
      reason: *turned_round
      note: The small constant only keeps the division defined where the profile has fallen to zero.
      unit: K
      when: given(devices)
      formula: >-
        min((device.max_air_temperature - unloaded_air)
        / max(0.000001, min(level, 0.5) / 0.5, 1 + (c - 1) * (min(level, reach) - 0.5) / (reach - 0.5))
        for devices where is_judged)
    allowed_mid_rise:
      says: The rise at mid-height at which the top, or a device, first reaches its limit.
      label: Rise allowed
      clause: 5.4, Formula (3)
      basis: interpreted
      reason: *turned_round
      unit: K
      formula: max(0 K, min(top_allowance, device_allowance))
    part_capacity:
      says: The loss at which the part reaches its first limit.
      label: Capacity of a part
      basis: helper
      unit: W
      formula: (allowed_mid_rise / (k * d * 1 K)) ^ (1 / x) * 1 W

for sections.devices:
  values:
    is_judged:
      says: The device has, or needs, a limit of its own.
      basis: helper
      formula: given(max_air_temperature) or not given(section.max_air_temperature)
    level:
      says: Its height as a share of the section's.
      label: Level
      clause: 5.3.5
      basis: stated
      unit: 1
      cases:
        as_mounted: {when: given(height), formula: height / section.height}
        at_the_top:
          basis: interpreted
          reason: A device with no height is taken to be in the hottest air.
          formula: "1"
    rise:
      says: The temperature rise of the air at its height.
      label: Rise at its height
      clause: 5.3.5
      basis: stated
      unit: K
      when: is_judged_by_temperature
      cases:
        upper_half:
          when: level >= 0.5
          formula: max(rise_mid + (rise_top - rise_mid) * (min(level, reach) - 0.5) / (reach - 0.5) for parts)
        lower_half:
          basis: interpreted
          reason: Below mid-height we take the hotter of the straight line and the chord from no rise at the floor.
          formula: max(max(rise_mid * level / 0.5, rise_mid - (rise_top - rise_mid) * (0.5 - level) / (reach - 0.5)) for parts)
    air:
      says: The air temperature at its height.
      label: Air around it
      clause: 1, 5.3.5
      basis: stated
      unit: °C
      when: is_judged_by_temperature
      cases:
        in_the_hot_unit:
          when: has_hot_unit and is_in_unit
          clause: B.3, 5.4
          formula: max(unloaded_air + rise, unit_air)
        in_the_section: {formula: unloaded_air + rise}
    margin:
      says: How far that air is below the device's limit.
      clause: "5.4"
      basis: interpreted
      reason: *margin
      unit: K
      when: is_judged_by_temperature and is_judged
      formula: max_air_temperature - air

  rules:
    device_temperature:
      says: The air at a device's height is within the device's limit.
      clause: 5.4, 7
      basis: stated
      when: is_judged_by_temperature and is_judged
      require: air <= max_air_temperature
      otherwise:
        effect: fail
        says: The air at the device reaches {air}, above the device's limit of {max_air_temperature}.
        remedy:
          - Derate the device, or cool the section.
          - says: Or mount the device lower.
            when: level > 0
