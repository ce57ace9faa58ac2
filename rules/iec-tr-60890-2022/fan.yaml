# Forced ventilation. The fan must carry off what the closed section cannot.

tables:
  altitude_factor:
    says: The factor on the heat that air carries, by height above sea level.
    clause: Table K.1
    basis: stated
    keys: {altitude: m}
    interpolate: [altitude]
    unit: 1
    rows: [[0, 1.00], [500, 0.95], [1000, 0.89], [1500, 0.84], [2000, 0.80], [2500, 0.75], [3000, 0.71]]

for sections:
  values:
    lowest_limit:
      says: The lowest limit of the section and its devices.
      symbol: Tint,max
      clause: K.2
      basis: stated
      unit: °C
      when: given(fan)
      cases:
        section_only: {when: not given(devices), formula: max_air_temperature}
        devices_only:
          when: given(devices) and not has_top_limit
          formula: min(max_air_temperature for devices)
        section_and_devices:
          when: given(devices) and has_top_limit
          formula: min(max_air_temperature, min(max_air_temperature for devices where is_judged))
    allowed_rise:
      says: The rise that the losses may cause.
      symbol: ΔT
      clause: K.2
      basis: interpreted
      reason: What the sun adds is taken off the allowed rise too.
      unit: K
      when: given(fan)
      formula: lowest_limit - unloaded_air
    closed_dissipation:
      says: The loss that the closed section gives off at that rise.
      label: Loss given off closed
      symbol: P890
      clause: K.1
      basis: interpreted
      reason: The annex does not say at which height the rise is reached. We take the top, which needs more air.
      unit: W
      when: given(fan) and not has_openings
      formula: min(divisor * (max(0 K, allowed_rise) / (c * k * d * 1 K)) ^ (1 / x) for parts) * 1 W
    openings_suffice:
      says: The section does not pass closed, but keeps its limits by openings that need no verifying.
      label: Sufficient openings
      clause: K.1, 6.1
      basis: interpreted
      reason: &needless >-
        The annex compares the loss with what the closed section gives off at the lowest limit. A
        section that passes with no fan does not lean on one, so we judge it that way first.
      when: given(fan)
      formula: verdict(without_fan) in ["pass", "conditional"] and without_fan.doubtful_parts == 0
    fan_method_holds:
      says: The section meets the conditions under which a fan's airflow can be calculated.
      basis: helper
      when: given(fan) and has_gaps
      formula: >-
        not has_hot_unit and supply.current <= 1600 A and (not given(site.altitude) or site.altitude <= 3000 m)
        and not (given(fan.flow_restricted) and fan.flow_restricted) and (partitions == 0 or partition_perforation >= 50 %)
    # `fan_needed` asks the closed section itself, whose capacity allows for a hot unit too.
    is_within_closed_capacity:
      says: Its description has gaps, but the loss that it states is within what it can give off closed.
      basis: helper
      when: given(fan)
      formula: has_gaps and power_loss <= natural_capacity
    fan_needed:
      says: The section has a fan, and is too hot without it.
      label: Need for the fan
      clause: K.1, 6.1
      basis: interpreted
      reason: *needless
      cases:
        too_hot_closed:
          note: >-
            A section that keeps its limits as it is described may not need its fan at all. If the annex does not
            cover it, we calculate it closed and ask for what its description leaves out.
          when: >-
            given(fan) and not has_openings and verdict(closed) in ["fail", "incomplete", "not_applicable"]
            and closed.margin < 0 K
          formula: not has_gaps or power_loss > closed.power_capacity or fan_method_holds
        not_needed: {formula: "false"}
    air_density_factor:
      says: The factor for the altitude.
      label: Altitude factor
      symbol: k
      clause: Table K.1
      basis: interpreted
      reason: We interpolate between the table's columns, and take no credit below sea level.
      unit: 1
      when: fan_needed
      formula: altitude_factor(max(0 m, site.altitude))
    airflow_min:
      says: The least airflow that keeps the air within the limit.
      label: Airflow needed
      symbol: Vmin
      clause: K.2
      basis: stated
      unit: m³/h
      when: given(fan) and lowest_limit > unloaded_air
      cases:
        fan_needed:
          when: fan_needed
          formula: max(0 W, power_loss - closed_dissipation) / (1160 J/(m³·K) * air_density_factor * allowed_rise)
        fan_not_needed: {basis: interpreted, reason: We ask for no airflow where the section passes without its fan., formula: 0 m³/h}
    fan_dissipation:
      says: The loss that the fan carries off at the allowed rise.
      label: Loss carried off by the fan
      symbol: Pfan
      clause: K.1, K.2
      basis: stated
      unit: W
      when: fan_needed
      formula: 1160 J/(m³·K) * air_density_factor * max(0 K, allowed_rise) * fan.airflow

  # A section does without its fan only if it does so in the cautious reading.
  suppose:
    closed:
      says: The same section with neither its fan nor any openings, in the cautious reading.
      clause: K.1
      basis: interpreted
      reason: The annex compares the loss with what the closed section gives off. We fill the gaps in its description at their worst.
      when: is_assembly and (given(fan) or (given(ventilation) and is_slender))
      with:
        <<: &cautiously
          is_cautious: "true"
          devices.applied_loading: worst_loading
          devices.is_electronic: may_be_electronic
          devices.counted_poles: worst_poles
        has_openings: "false"
        fan_needed: "false"
    without_fan:
      says: The same section with its openings but no fan, in the cautious reading.
      clause: K.1, 6.1
      basis: interpreted
      reason: *needless
      when: is_assembly and given(fan) and given(ventilation) and verdict(closed) != "pass"
      with: {<<: *cautiously, has_openings: "true", fan_needed: "false"}

  rules:
    fan_current:
      says: A section that relies on a fan has a supply of at most 1600 A.
      clause: K.2
      basis: stated
      when: fan_needed
      require: supply.current <= 1600 A
      gates: &fan_method [air_density_factor, airflow_min, fan_dissipation]
      otherwise:
        effect: refuse
        says: The section relies on a fan, and the supply of {supply.current} is above 1600 A.
        remedy: Compare with a tested design, or verify by test.
    fan_altitude:
      says: A section that relies on a fan stands at most 3000 m above sea level.
      clause: Table K.1
      basis: interpreted
      reason: The annex sets no such limit, but its table ends there and we do not extrapolate.
      when: fan_needed
      require: site.altitude <= 3000 m
      gates: *fan_method
      otherwise:
        effect: refuse
        says: The section relies on a fan, and stands more than 3000 m above sea level.
        remedy: Size the fan by its maker's guidance, and verify by test.
    fan_path:
      says: No horizontal partition holds the fan's air back.
      clause: K.2
      basis: interpreted
      reason: >-
        The annex does not say when a partition restricts the flow. We take one that is less than
        50 % open to do so, as for natural ventilation, and any that the design says does.
      when: fan_needed and (partitions > 0 or given(fan.flow_restricted))
      require: >-
        (partitions == 0 or partition_perforation >= 50 %)
        and not (given(fan.flow_restricted) and fan.flow_restricted)
      gates: *fan_method
      otherwise:
        effect: refuse
        says: The fan's air is held back on its way through the section.
        remedy:
          - says: Open up the partitions.
            when: partitions > 0
          - Clear the way for the air, or compare with a tested design.
    fan_headroom:
      says: The air that the fan draws in is cooler than the lowest limit.
      clause: K.2, 5.4
      basis: stated
      when: fan_needed
      require: unloaded_air < lowest_limit
      otherwise:
        effect: fail
        says: The fan draws in air at {unloaded_air}, which is not below the lowest limit of {lowest_limit}.
        remedy: No fan can cool below its intake. Cool the air, or use equipment with a higher limit.
    fan_airflow:
      says: The fan delivers at least the airflow needed.
      clause: K.2
      basis: stated
      note: A section that needs its fan only in the cautious reading is held to this there.
      when: fan_needed and unloaded_air < lowest_limit and not is_within_closed_capacity
      require: fan.airflow >= airflow_min
      otherwise:
        effect: fail
        says: The fan delivers {fan.airflow}, but {airflow_min} is needed.
        remedy: Fit a larger fan, or lower the losses.
    natural_cooling:
      says: The section stays within its limits without its fan.
      clause: 1, K.1
      basis: stated
      when: given(fan)
      require: not fan_needed
      otherwise:
        effect: verify
        clause: "6.1"
        says: The section needs its fan to stay within its limits.
        remedy:
          - Follow the instructions of the fan's maker, and verify further.
          - says: >-
              It needs the fan only with what the design leaves out taken at its worst. Describe its wiring,
              its busbars and its devices in full, and it may pass without.
            when: is_within_closed_capacity
    fan_practice:
      says: Cooling does not depend on how a fan is fitted and looked after.
      clause: F.1, F.2, F.3
      basis: interpreted
      reason: The annex says how to fit and look after a fan. We bring that up only where the fan is needed.
      when: given(fan)
      require: not fan_needed
      otherwise:
        effect: advise
        says: Cooling depends on how the fan is fitted and looked after.
        remedy: >-
          Use the airflow through the filters, at your voltage and frequency. Blow in at the bottom,
          keep sensitive devices out of still corners, and put the fan's upkeep in the documentation.
