# One compartment that is far hotter than the rest of its section.

for sections:
  checks:
    unit_fits:
      says: the hot unit does not fit inside its section
      about: hot_unit
      when: has_hot_unit
      require: >-
        hot_unit.height <= hot_unit.top <= height
        and hot_unit.width <= width and hot_unit.depth <= depth
      remedy: Check its size. `top` is the height of its top above the bottom of the section.

  values:
    has_hot_unit:
      says: The design describes a hot unit in this section.
      basis: helper
      formula: given(hot_unit)
    unit_is_on_top:
      says: The hot unit is at the top of the section, with no device beside it.
      label: Hot unit at the top
      clause: B.3
      basis: interpreted
      reason: The annex leaves out the unit's loss because it does not warm what is below. It does warm what is beside it.
      when: has_hot_unit
      formula: hot_unit.top >= height and not any(given(in_hot_unit) and not in_hot_unit and is_level_with_unit for devices)
    unit_ambient:
      says: The air around the hot unit, from the section's other losses.
      label: Air around the hot unit
      clause: B.3
      basis: interpreted
      reason: >-
        We take the air at the unit's top. The range of ambient temperatures is for the site, and is
        not applied to this air.
      unit: °C
      when: has_hot_unit
      formula: unloaded_air + max(without_unit.rise_mid * unit_profile for parts)
    unit_air:
      says: The air temperature at the top inside the hot unit.
      label: Air in the hot unit
      clause: B.3
      basis: stated
      unit: °C
      when: has_hot_unit
      formula: unit_ambient + unit.rise_top
    unit_margin:
      says: How far the air in the hot unit is below its limit.
      label: Margin of the hot unit
      clause: B.3, 5.4
      basis: interpreted
      reason: The standard only compares the air with its limits. We also give the distance to the nearest one.
      unit: K
      when: has_hot_unit
      formula: hot_unit.max_air_temperature - unit_air
    unit_limit:
      says: The lowest limit of the hot unit and of the devices that stand in it.
      label: Limit of the hot unit
      clause: B.3, 5.4
      basis: stated
      unit: °C
      when: has_hot_unit
      formula: min(hot_unit.max_air_temperature, min(max_air_temperature for devices where is_in_unit and is_judged))
    unit_is_too_hot_alone:
      says: The hot unit exceeds its limit even with no other loss in the section.
      basis: helper
      when: has_hot_unit
      formula: unloaded_air + unit.rise_top > unit_limit
    unit_capacity:
      says: The loss of the whole section at which the hot unit reaches its limit.
      label: Capacity by the hot unit
      clause: B.3
      basis: interpreted
      reason: &turned_round The standard finds the rise from the loss. We turn its formulas round to find the loss that reaches a limit.
      unit: W
      when: has_hot_unit
      cases:
        too_hot_alone: {when: unit_is_too_hot_alone, formula: 0 W}
        with_other_losses: {formula: min(divisor * capacity_beside_unit for parts) + hot_unit.power_loss}

  reuse:
    unit:
      says: The hot unit, as a closed box with every face covered.
      clause: B.3
      basis: stated
      calculation: rise
      when: has_hot_unit
      with:
        height: hot_unit.height
        width: hot_unit.width
        depth: hot_unit.depth
        power: hot_unit.power_loss
        partitions: "0"
        d_is_tested: "false"
        is_ventilated: "false"
        inlet_area: 0 cm²

  rules:
    no_hot_unit:
      says: The design describes no hot unit, which is a compartment far hotter than the rest.
      clause: "4"
      basis: interpreted
      reason: The clause asks for even losses. A hot unit is our name for a circuit that has far more loss for its volume than the rest, so the losses are not even.
      when: is_assembly
      require: not has_hot_unit
      gates: method
      otherwise:
        effect: verify
        clause: 6.1, B.3
        says: The section has a compartment that is far hotter than the rest.
        remedy: The unit is calculated on its own, and all other losses are taken as even. Verify further.
    unit_without_fan:
      says: A section with a hot unit does not rely on a fan.
      clause: B.3, K.2
      basis: interpreted
      reason: The steps for a hot unit need the air's temperature by height, which the fan's method does not give.
      when: has_hot_unit
      require: not fan_needed
      gates: [unit_ambient, airflow_min, power_capacity]
      otherwise:
        effect: refuse
        says: The section has a hot unit and also relies on a fan.
        remedy: Verify by test.
    unit_holds_its_devices:
      says: The hot unit's loss is at least that of the devices which are said to be inside it.
      clause: B.3
      basis: interpreted
      reason: The standard does not compare the two, but the unit's loss would be too low.
      when: has_hot_unit
      require: hot_unit.power_loss >= sum(total_loss for devices where given(in_hot_unit) and in_hot_unit)
      otherwise:
        effect: verify
        says: The hot unit's loss is less than that of the devices inside it.
        remedy: Give the unit all the loss that is inside it.
    unit_temperature:
      says: The air in the hot unit is within its limit.
      clause: B.3, 5.4
      basis: stated
      when: has_hot_unit
      require: unit_air <= hot_unit.max_air_temperature
      otherwise:
        effect: fail
        says: The air in the hot unit reaches {unit_air}, above its limit of {hot_unit.max_air_temperature}.
        remedy:
          - Lower the unit's loss, or enlarge it.
          - says: Or mount it lower.
            when: hot_unit.top > hot_unit.height

for sections.devices:
  values:
    is_level_with_unit:
      says: It is mounted at the height of the hot unit.
      basis: helper
      when: has_hot_unit
      formula: hot_unit.top - hot_unit.height <= level * section.height <= hot_unit.top
    is_in_unit:
      says: It stands in the hot unit's air.
      label: Place in the hot unit
      clause: B.3
      basis: interpreted
      reason: &inside >-
        A device at the unit's height is taken to be inside it, unless the design says that it
        stands beside it and there is room to.
      when: has_hot_unit
      cases:
        as_stated:
          when: given(in_hot_unit)
          formula: >-
            in_hot_unit or (given(height) and is_level_with_unit and hot_unit.width >= section.width)
        no_height:
          says: it has no height, so the design must say, unless it stands the unit's air
          when: not given(in_hot_unit) and not given(height) and not is_level_with_unit
          formula: is_judged and unit_air > max_air_temperature and in_hot_unit
        by_its_height: {formula: is_level_with_unit}

for sections.unit:
  values:
    effective_surface:
      says: The effective cooling surface of the hot unit, with every face covered.
      label: Effective cooling surface
      symbol: Ae
      clause: B.3, Table 3, Formula (1)
      basis: stated
      unit: m²
      formula: >-
        width * depth * top_factor("covered")
        + 2 * (width + depth) * height * side_factor("covered")
    curve:
      says: The curve for the temperature distribution factor.
      label: Installation curve
      clause: Figure 4
      basis: interpreted
      reason: The legend does not show a box with every face covered, so we take the hottest curve.
      unit: 1
      formula: "1"
  rules:
    unit_size:
      says: A hot unit is small enough to calculate whole.
      clause: B.3, 5.3.1
      basis: interpreted
      reason: A unit that would need dividing is not one compartment among others.
      require: width <= 1.5 m and effective_surface <= 11.5 m²
      gates: method
      otherwise:
        effect: refuse
        says: The hot unit is too large to calculate whole.
        remedy: Describe it as a section of its own, or verify by test.

for sections.parts:
  values:
    other_power:
      says: The loss in the part without the hot unit.
      label: Loss beside the hot unit
      symbol: P
      clause: B.3
      basis: stated
      unit: W
      when: has_hot_unit
      formula: spread_loss / divisor
    unit_profile:
      says: The rise at the hot unit's top, as a multiple of the rise at mid-height.
      label: Relative rise at the hot unit
      clause: 5.3.5
      basis: interpreted
      reason: Below mid-height we take the hotter of the straight line and the chord from no rise at the floor.
      unit: 1
      when: has_hot_unit
      formula: max(min(hot_unit.top / height, 0.5) / 0.5, 1 + (c - 1) * (min(hot_unit.top / height, reach) - 0.5) / (reach - 0.5))
    capacity_beside_unit:
      says: The most other loss in the part that keeps the hot unit within its limit.
      clause: B.3, Formula (2)
      basis: interpreted
      reason: *turned_round
      unit: W
      when: has_hot_unit
      formula: >-
        (max(0 K, unit_limit - unloaded_air - unit.rise_top)
        / (unit_profile * k * d * 1 K)) ^ (1 / x) * 1 W
  reuse:
    without_unit:
      says: The same part without the hot unit's loss.
      clause: B.3
      basis: stated
      calculation: rise
      when: has_hot_unit
      with: {power: other_power}
