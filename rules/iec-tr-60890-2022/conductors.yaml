# The loss and the permitted current of each cable and busbar. Conductors are taken at 70 °C, and
# in the hottest air of their section.

for sections:
  values:
    conductor_air:
      says: The air temperature around the cables and busbars.
      clause: Annex I
      basis: interpreted
      reason: A conductor may run anywhere, so it is judged in the hottest air that the section has.
      unit: °C
      when: given(cables) or given(busbars)
      cases:
        natural_cooling: {when: not fan_needed, formula: air_top}
        forced_cooling: {formula: lowest_limit}

  rules:
    supply_covers_conductors:
      says: No device, cable or busbar carries more than the supply.
      clause: "4"
      basis: interpreted
      reason: The standard does not compare the two, but one of them is then likely to be mistyped.
      when: is_itemised
      require: carried_current <= supply.current
      otherwise:
        effect: advise
        remedy: Check the currents. The conditions are judged by the highest.

for sections.cables:
  checks: &conductor_checks
    length_in_its_unit:
      says: the conductor is less than 20 mm long, so this may be in metres
      about: length
      when: length > 0 mm
      require: length >= 20 mm
      remedy: Check the unit.

  values:
    service_current: &service_current
      says: The current in service.
      symbol: I
      clause: G.3
      unit: A
      cases:
        as_stated: {when: loading == 1, formula: current}
        scaled:
          basis: interpreted
          reason: The clause wants the circuit's rated current. We take `loading` to change that rating.
          formula: loading * current
    is_tabulated:
      says: The standard's table covers this conductor, and the maker's loss is not given.
      clause: Table I.1
      formula: not given(loss_per_metre) and material == "copper" and listed(cable_resistance(cross_section))
    metre_loss:
      says: The loss of one metre of one conductor.
      symbol: Pv
      unit: W/m
      cases:
        tabulated:
          when: is_tabulated
          clause: Annex I, Table I.1
          formula: service_current ^ 2 * cable_resistance(cross_section) * (1 + 0.004 /K * (70 °C - 20 °C))
        maker_at_rated_current: &maker_at_rated_current
          says: the maker's loss, stated at the rated current
          when: not is_tabulated and given(rated_current)
          clause: Annex I
          basis: user
          formula: loss_per_metre * (service_current / rated_current) ^ 2
        maker_at_this_current: &maker_at_this_current
          says: the maker's loss, stated at this current
          clause: Annex I
          basis: user
          formula: loss_per_metre * loading ^ 2
    total_loss:
      says: The loss of all its conductors.
      clause: G.3
      unit: W
      formula: metre_loss * length * conductors
    has_rating:
      says: A permitted current is known for it in this air.
      clause: Table I.1, Table I.2
      cases:
        tabulated:
          when: is_tabulated
          formula: listed(cable_current(cross_section, laying)) and listed(cable_air_factor(conductor_air))
        from_the_maker: {formula: given(rated_current)}
    permitted_current:
      says: The current that it may carry in this air.
      symbol: Imax
      unit: A
      when: has_rating
      cases:
        tabulated:
          when: is_tabulated
          clause: Table I.1, Table I.2
          basis: interpreted
          reason: The factor is listed every 5 K, and we interpolate between its rows.
          formula: cable_current(cross_section, laying) * cable_air_factor(conductor_air) / 0.61
        from_the_maker: {clause: Annex I, basis: user, formula: rated_current}

  rules:
    cable_rating_known:
      says: The tables, or else the maker, give a permitted current for this cable in this air.
      clause: Annex I
      require: has_rating
      otherwise:
        effect: verify
        remedy: Show from the maker's data or by test that the cable can carry its current.
    cable_load:
      says: A cable carries no more than its permitted current.
      clause: Annex I
      when: has_rating
      require: service_current <= permitted_current
      otherwise:
        effect: verify
        remedy: Use a larger cross-section or space the cables, or verify by test.
    makers_rating: &makers_rating
      says: A conductor that the tables cover also keeps any rating that its maker gives.
      clause: Annex I
      basis: interpreted
      reason: The tables are guidance for ideal conditions, so they do not overrule a lower rating.
      when: is_tabulated and given(rated_current)
      require: service_current <= rated_current
      otherwise:
        effect: verify
        remedy: Use a conductor with a higher rating, or verify by test.

for sections.busbars:
  checks: *conductor_checks

  values:
    service_current: {<<: *service_current, clause: G.4}
    is_tabulated:
      says: The standard's table covers this bar at this frequency, and the maker's loss is not given.
      clause: Table I.3
      formula: >-
        not given(loss_per_metre) and material == "copper"
        and listed(bar.area(height, thickness, bars)) and (not is_ac or supply.frequency <= 60 Hz)
    has_skin_effect:
      says: The frequency is above 16⅔ Hz.
      clause: Table I.3
      basis: interpreted
      reason: Between 16⅔ Hz and 50 Hz the table is silent, so we take its figures for 50 Hz.
      when: is_tabulated
      formula: is_ac and supply.frequency > 50 Hz / 3
    displacement:
      says: The current displacement factor.
      symbol: k3
      unit: 1
      when: is_tabulated
      cases:
        mains_frequency: {when: has_skin_effect, clause: Table I.3, formula: "bar.k3(height, thickness, bars)"}
        dc_or_low_frequency: {clause: Annex I, formula: "1"}
    area:
      says: The cross-section of one phase.
      symbol: A
      clause: Table I.3
      unit: mm²
      when: is_tabulated
      formula: bar.area(height, thickness, bars) * bars
    metre_loss:
      says: The loss of one metre of one phase.
      symbol: Pv
      unit: W/m
      cases:
        tabulated:
          when: is_tabulated
          clause: Annex I
          formula: service_current ^ 2 * displacement / (56 m/(Ω·mm²) * area) * (1 + 0.004 /K * (70 °C - 20 °C))
        maker_at_rated_current: {<<: *maker_at_rated_current, clause: G.4}
        maker_at_this_current: {<<: *maker_at_this_current, clause: G.4}
    total_loss:
      says: The loss of all its phases.
      clause: G.4
      unit: W
      formula: metre_loss * length * phases
    has_rating:
      says: A permitted current is known for it in this air.
      clause: Table I.4
      cases:
        tabulated: {when: is_tabulated, formula: listed(bar_air_factor(conductor_air))}
        from_the_maker: {formula: given(rated_current)}
    permitted_current:
      says: The current that it may carry in this air.
      symbol: Imax
      clause: Table I.3, Table I.4
      basis: interpreted
      reason: The factor is listed every 5 K, and we interpolate between its rows.
      unit: A
      when: has_rating
      cases:
        mains_frequency:
          when: is_tabulated and has_skin_effect
          formula: bar.ac_current(height, thickness, bars) * bar_air_factor(conductor_air)
        dc_or_low_frequency:
          when: is_tabulated and not has_skin_effect
          formula: bar.dc_current(height, thickness, bars) * bar_air_factor(conductor_air)
        from_the_maker: {clause: G.4, basis: user, formula: rated_current}

  rules:
    busbar_rating_known:
      says: The tables, or else the maker, give a permitted current for this busbar in this air.
      clause: Annex I
      require: has_rating
      otherwise:
        effect: verify
        remedy: Show from the maker's data or by test that the busbar can carry its current.
    busbar_load:
      says: A busbar carries no more than its permitted current.
      clause: Annex I
      when: has_rating
      require: service_current <= permitted_current
      otherwise:
        effect: verify
        remedy: Use larger bars or two a phase, or verify by test.
    makers_rating: *makers_rating
