# The loss and the permitted current of each cable and busbar. Each is judged in the hottest air
# of its section, and by its circuit's rated current.

for sections:
  values:
    conductor_air:
      says: The air temperature around the cables and busbars.
      label: Air at the conductors
      clause: Annex I
      basis: interpreted
      reason: A conductor may run anywhere, so it is judged in the hottest air that the section has.
      unit: °C
      when: has_conductors or has_unlisted_wiring
      cases:
        natural_cooling: {when: not fan_needed, formula: air_top}
        forced_cooling: {formula: lowest_limit}

for sections.cables:

  values:
    service_current: &service_current
      says: The current at which its loss is calculated.
      label: Current for the loss
      symbol: I
      clause: G.3
      basis: stated
      unit: A
      cases:
        as_stated: {when: credited_loading == 1, formula: assigned_current}
        scaled:
          basis: interpreted
          reason: The clause wants the circuit's rated current. We take `loading` to change its loss.
          formula: credited_loading * assigned_current
    circuit_current: &circuit_current
      says: The current that it must be able to carry.
      basis: helper
      unit: A
      formula: max(1, applied_loading) * assigned_current
    air: &air
      says: The air temperature around it.
      label: Air around it
      clause: Annex I
      basis: interpreted
      reason: A conductor may run anywhere, so it is judged in the hottest air that the section has.
      unit: °C
      cases:
        in_the_hot_unit:
          when: has_hot_unit and (not given(in_hot_unit) or in_hot_unit)
          clause: Annex I, B.3
          formula: max(conductor_air, unit_air)
        in_the_section: {basis: helper, formula: conductor_air}
    is_listed:
      says: The standard's table lists this conductor.
      basis: helper
      formula: material == "copper" and listed(cable_resistance(cross_section))
    is_tabulated:
      says: Its loss comes from that table, as the maker's is not given.
      basis: helper
      formula: not given(loss_per_metre) and is_listed
    resistance:
      says: The resistance of one metre of one conductor at 20 °C.
      label: Resistance at 20 °C
      symbol: R20
      clause: Table I.1
      basis: stated
      unit: mΩ/m
      when: is_tabulated
      formula: cable_resistance(cross_section)
    metre_loss:
      says: The loss of one metre of one conductor.
      label: Loss per metre of conductor
      symbol: Pv
      basis: stated
      unit: W/m
      cases:
        tabulated:
          when: is_tabulated
          clause: Annex I, Table I.1
          formula: service_current ^ 2 * resistance * (1 + 0.004 /K * (70 °C - 20 °C))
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
          formula: loss_per_metre * credited_loading ^ 2
    total_loss:
      says: The loss of all its conductors.
      clause: G.3
      basis: stated
      unit: W
      formula: metre_loss * length * conductors
    rated_laying:
      says: The column of the table that rates it.
      label: Laying as rated
      clause: Table I.1
      basis: stated
      when: is_listed
      cases:
        thin_wire:
          when: cross_section < 1.5 mm²
          basis: interpreted
          reason: The table rates such thin wires only in trunking, where they run hottest. We take that for any laying.
          formula: '"trunking"'
        as_laid: {basis: helper, formula: laying}
    has_rating:
      says: A permitted current is known for it in this air.
      basis: helper
      cases:
        tabulated:
          when: is_listed
          formula: listed(cable_current(cross_section, rated_laying)) and listed(cable_air_factor(max(air, 20 °C)))
        from_the_maker: &has_makers_rating
          formula: given(rated_current)
    listed_current:
      says: The current that the table gives for it, in air of 55 °C.
      label: Tabulated current
      clause: Table I.1
      basis: stated
      unit: A
      when: is_listed and has_rating
      formula: cable_current(cross_section, rated_laying)
    air_factor:
      says: The factor on its current for the air around it. It is 0.61 in the table's own air.
      label: Factor for the air
      symbol: k1
      clause: Table I.2
      basis: interpreted
      reason: &rows >-
        The factor is listed every 5 K. We interpolate between its rows, and in colder air take
        the first, which is on the safe side.
      unit: 1
      when: is_listed and has_rating
      formula: cable_air_factor(max(air, 20 °C))
    permitted_current:
      says: The current that it may carry in this air.
      symbol: Imax
      basis: stated
      unit: A
      when: has_rating
      cases:
        tabulated:
          when: is_listed and not is_grouped
          clause: Table I.1, Table I.2
          basis: interpreted
          reason: *rows
          formula: listed_current * air_factor / 0.61
        grouped:
          says: its own grouping factor takes the place of the table's for two circuits
          when: is_listed and is_grouped
          clause: Table I.1, Table I.2
          basis: interpreted
          reason: *rows
          formula: listed_current * air_factor / 0.61 * grouping_factor / grouping_factors(2, laying)
        from_the_maker: &makers_current
          clause: Annex I
          basis: user
          reason: &maker The standard has no place for a maker's rating. We take it where its tables give none.
          formula: rated_current

  rules:
    cable_rating_known:
      says: The tables, or else the maker, give a permitted current for this cable in this air.
      clause: Annex I
      basis: interpreted
      reason: *maker
      require: has_rating
      otherwise:
        effect: verify
        says: No permitted current is known for the cable in this air.
        remedy: Show from the maker's data or by test that the cable can carry its current.
    cable_above_its_air:
      says: The air around a cable that the table does not list is cooler than 70 °C.
      clause: Annex I
      basis: interpreted
      reason: A cable is always hotter than its air. The table's factors see to that for the cables that it lists.
      when: not is_listed
      require: air < 70 °C
      otherwise:
        effect: verify
        says: The air around the cable, at {air}, is no cooler than the 70 °C of ordinary insulation.
        remedy: Cool the section, or show that the cable and its rating hold in such air.
    cable_load:
      says: A cable's circuit is rated for no more than the cable's permitted current.
      clause: Annex I, G.3
      basis: interpreted
      reason: &guidance The annex gives its currents as guidance. We ask for further verification above them.
      when: has_rating
      require: circuit_current <= permitted_current
      otherwise:
        effect: verify
        says: The cable's circuit is rated for {circuit_current}, but the cable may carry only {permitted_current}.
        remedy:
          - Use a larger cross-section, or verify by test.
          - says: Spaced cables carry more.
            when: laying != "spaced" and cross_section >= 25 mm²
          - says: Fewer cables together carry more. If they lie apart, give each group a `bundle` of its own.
            when: is_listed and is_grouped
    makers_rating: &makers_rating
      says: A conductor that the tables cover also keeps any rating that its maker gives.
      clause: Annex I
      basis: interpreted
      reason: The tables are guidance for ideal conditions, so they do not overrule a lower rating.
      when: is_listed and given(rated_current)
      require: circuit_current <= rated_current
      otherwise:
        effect: verify
        says: The circuit's {circuit_current} is above the maker's rating of {rated_current} for this conductor.
        remedy: Use a conductor with a higher rating, or verify by test.

for sections.busbars:
  checks:
    temperature_is_listed:
      says: the standard rates bars only at 70 °C and at 90 °C
      about: conductor_temperature
      require: conductor_temperature == 70 °C or conductor_temperature == 90 °C
      remedy: Give the higher of the two that the bars may reach.

  values:
    service_current: {<<: *service_current, clause: G.4}
    circuit_current: *circuit_current
    air: *air
    is_listed:
      says: The standard's table lists this bar at this frequency.
      basis: helper
      formula: >-
        material == "copper" and listed(bar.area(height, thickness, bars))
        and (not is_ac or supply.frequency <= 60 Hz)
    has_skin_effect:
      says: The frequency is above 16⅔ Hz.
      label: Current displacement
      clause: Table I.3
      basis: interpreted
      reason: Between 16⅔ Hz and 50 Hz the table is silent, so we take its figures for 50 Hz.
      when: material == "copper"
      formula: is_ac and supply.frequency > 50 Hz / 3
    is_tabulated:
      says: Its loss comes from the annex's formula, which has every factor for it, as the maker's is not given.
      basis: helper
      formula: not given(loss_per_metre) and material == "copper" and (is_listed or not has_skin_effect)
    displacement:
      says: The current displacement factor.
      label: Current displacement factor
      symbol: k3
      basis: stated
      unit: 1
      when: is_tabulated
      cases:
        mains_frequency: {when: has_skin_effect, clause: Table I.3, formula: "bar.k3(height, thickness, bars)"}
        dc_or_low_frequency: {clause: Annex I, formula: "1"}
    area:
      says: The cross-section of one phase.
      label: Cross-section
      symbol: A
      basis: stated
      unit: mm²
      when: is_tabulated
      cases:
        listed: {when: is_listed, clause: Table I.3, formula: "bar.area(height, thickness, bars) * bars"}
        not_listed: {clause: Annex I, formula: height * thickness * bars}
    metre_loss:
      says: The loss of one metre of one phase.
      label: Loss per metre of conductor
      symbol: Pv
      basis: stated
      unit: W/m
      cases:
        tabulated:
          when: is_tabulated
          clause: Annex I
          formula: >-
            service_current ^ 2 * displacement / (56 m/(Ω·mm²) * area)
            * (1 + 0.004 /K * (conductor_temperature - 20 °C))
        maker_at_rated_current: {<<: *maker_at_rated_current, clause: G.4}
        maker_at_this_current: {<<: *maker_at_this_current, clause: G.4}
    total_loss:
      says: The loss of all its phases.
      clause: G.4
      basis: stated
      unit: W
      formula: metre_loss * length * phases
    has_rating:
      says: A permitted current is known for it in this air.
      basis: helper
      cases:
        tabulated:
          when: is_listed
          formula: listed(bar_air_factor(max(air, 30 °C)))
        from_the_maker: *has_makers_rating
    air_factor:
      says: The factor on its current for the air around it.
      label: Factor for the air
      symbol: k4
      clause: Table I.4
      basis: interpreted
      reason: *rows
      unit: 1
      when: is_listed and has_rating
      cases:
        bars_at_70: {when: conductor_temperature <= 70 °C, formula: "bar_air_factor(max(air, 30 °C))"}
        bars_at_90: {formula: "hot_bar_air_factor(max(air, 30 °C))"}
    listed_current:
      says: The current that the table gives for it, in air of 55 °C.
      label: Tabulated current
      clause: Table I.3
      basis: stated
      unit: A
      when: is_listed and has_rating
      cases:
        mains_frequency: {when: has_skin_effect, formula: "bar.ac_current(height, thickness, bars)"}
        dc_or_low_frequency: {formula: "bar.dc_current(height, thickness, bars)"}
    permitted_current:
      says: The current that it may carry in this air.
      symbol: Imax
      clause: Table I.3, Table I.4
      basis: stated
      unit: A
      when: has_rating
      cases:
        mains_frequency:
          when: is_listed and has_skin_effect
          formula: listed_current * air_factor
        dc_or_low_frequency:
          when: is_listed and not has_skin_effect
          formula: listed_current * air_factor
        from_the_maker: *makers_current

  rules:
    busbar_rating_known:
      says: The tables, or else the maker, give a permitted current for this busbar in this air.
      clause: Annex I
      basis: interpreted
      reason: *maker
      require: has_rating
      otherwise:
        effect: verify
        says: No permitted current is known for the busbar in this air.
        remedy: Show from the maker's data or by test that the busbar can carry its current.
    busbar_load:
      says: A busbar's circuit is rated for no more than the busbar's permitted current.
      clause: Annex I, G.4
      basis: interpreted
      reason: *guidance
      when: has_rating
      require: circuit_current <= permitted_current
      otherwise:
        effect: verify
        says: The busbar's circuit is rated for {circuit_current}, but the busbar may carry only {permitted_current}.
        remedy:
          - Use larger bars, or verify by test.
          - says: Two bars a phase carry more.
            when: bars == 1
    makers_rating: *makers_rating
    bar_above_its_air:
      says: The air around a bar that the table does not list is cooler than the bar may get.
      clause: Annex I
      basis: interpreted
      reason: A bar is always hotter than its air. The table's factors see to that for the bars that it lists.
      when: not is_listed
      require: air < conductor_temperature
      otherwise:
        effect: verify
        says: The air around the bar, at {air}, is no cooler than the bar may get.
        remedy: Cool the section, or show that the bar and its rating hold in such air.
    bar_temperature:
      says: A bar that may reach 90 °C carries no more than it could at 70 °C.
      clause: Table I.4
      basis: interpreted
      reason: The annex wants a test where bars run at another temperature than 70 °C. We ask for it where they carry more than they could at 70 °C.
      when: conductor_temperature > 70 °C
      require: is_listed and has_rating and circuit_current <= listed_current * bar_air_factor(max(air, 30 °C))
      otherwise:
        effect: verify
        says: The bars are not shown to carry their current at 70 °C.
        remedy: Use larger bars. Or verify by test, and make sure that the supports, terminals and cables stand 90 °C.
