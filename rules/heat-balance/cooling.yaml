# The hottest day: what each kind of cooling must do, and whether the named equipment does it.

for sections:
  values:
    heat_load:
      says: The heat that is given off inside.
      symbol: P
      clause: Balance
      basis: interpreted
      reason: A heater that no thermostat keeps off is a loss like any other.
      unit: W
      cases:
        empty: {when: not is_assembly and not (given(heater) and heater_adds_loss), formula: 0 W}
        with_its_heater: {when: given(heater) and heater_adds_loss, formula: "sum(power_loss, heater.power)"}
        its_losses: {formula: power_loss}
    section_limit:
      says: The section's own limit. One is needed unless all that loses heat is a device or a listed conductor.
      clause: Limit
      basis: interpreted
      reason: &lowest The balance knows one temperature, so it is held to the lowest limit that the design states.
      unit: °C
      when: >-
        given(max_air_temperature) or not given(devices) or given(lump_loss) or given(wiring_allowance)
        or any(not is_listed for cables) or any(not is_listed for busbars)
      formula: max_air_temperature
    device_limit:
      says: The lowest limit of any device.
      clause: Limit
      basis: interpreted
      reason: *lowest
      unit: °C
      when: any(is_judged for devices)
      formula: min(max_air_temperature for devices where is_judged)
    unit_limit:
      says: The limit of the hot unit.
      label: Limit of the hot unit
      clause: Limit
      basis: interpreted
      reason: *lowest
      unit: °C
      when: has_hot_unit
      formula: hot_unit.max_air_temperature
    air_limit:
      says: The mean air temperature to keep.
      label: Limit
      symbol: Ti
      clause: Limit
      basis: interpreted
      reason: *lowest
      unit: °C
      formula: min(section_limit, device_limit, unit_limit)
    governed_by:
      says: Whose limit is the lowest.
      label: Limited by
      clause: Limit
      basis: interpreted
      reason: *lowest
      cases:
        a_device:
          when: relevant(device_limit) and device_limit == air_limit
          formula: name(item_with_least(max_air_temperature for devices where is_judged))
          shown_as: device {value}
        the_hot_unit:
          when: has_hot_unit and unit_limit == air_limit and not (relevant(device_limit) and device_limit == air_limit)
          formula: '"hot unit"'
        the_section: {formula: '"section"'}
    headroom:
      says: How far the limit is above the hottest air outside.
      label: Limit above the outside
      symbol: ΔT
      clause: Balance
      basis: derived
      reason: &vendors >-
        The cooling is sized as vendors of climate control do. It is not from a standard's text.
      source: &vendors_source Rittal's manuals on enclosure climate control, and other vendors' guides.
      unit: K
      formula: air_limit - site.ambient_peak

    cooling_required:
      says: The capacity that a cooling unit needs.
      label: Cooling unit
      term: Cooling needed
      clause: Cooling unit
      basis: derived
      reason: *vendors
      source: *vendors_source
      unit: W
      formula: max(0 W, heat_load - wall_loss)
    exchanger_required:
      says: The capacity that an air-to-air exchanger needs in its place.
      label: or exchanger
      term: Exchanger needed
      clause: Exchanger
      basis: derived
      reason: *vendors
      source: *vendors_source
      unit: W/K
      when: headroom > 0 K
      formula: cooling_required / headroom
    air_factor:
      says: The airflow that carries off one watt for each kelvin.
      label: Airflow factor
      symbol: f
      clause: Filter fan
      basis: derived
      reason: >-
        The factor is the vendors' 3.1 at sea level, raised as the factor for altitude in IEC TR 60890
        falls. It is not from a standard's text.
      source: Rittal's manuals on enclosure climate control, and other vendors' guides.
      unit: m³·K/(W·h)
      when: not given(site.altitude) or site.altitude <= 3000 m
      cases:
        at_its_altitude:
          when: given(site.altitude) or given(fan)
          formula: 3.1 m³·K/(W·h) / altitude_factor(max(0 m, site.altitude))
        at_sea_level: {says: no fan is named and no altitude is stated, formula: 3.1 m³·K/(W·h)}
    airflow_required:
      says: The airflow that a filter fan must deliver in its place, through its filters.
      label: or fan
      term: Airflow needed
      clause: Filter fan
      basis: derived
      reason: *vendors
      source: *vendors_source
      unit: m³/h
      when: headroom > 0 K and relevant(air_factor)
      formula: air_factor * exchanger_required

    fan_counts:
      says: The section has a fan that the balance can give credit for.
      label: Credit for the fan
      clause: Filter fan
      basis: interpreted
      reason: &as_60890 We hold a fan to the conditions that IEC TR 60890 sets for one in K.2.
      formula: given(fan) and not violated(fan_path) and not violated(fan_altitude)
    fan_exchange:
      says: What its fan carries off for each kelvin.
      label: Carried off by the fan
      clause: Filter fan
      basis: derived
      reason: *vendors
      source: *vendors_source
      unit: W/K
      when: fan_counts
      formula: fan.airflow / air_factor
    exchanger_exchange:
      says: What its exchanger carries off for each kelvin.
      label: Carried off by the exchanger
      clause: Exchanger
      basis: user
      unit: W/K
      when: given(exchanger)
      formula: exchanger.capacity
    exchange:
      says: What the better of its fan and its exchanger carries off for each kelvin.
      label: Carried off by the better one
      clause: Balance
      basis: interpreted
      reason: &one_kind Kinds of cooling can work against each other, so only the best one counts.
      unit: W/K
      when: fan_counts or given(exchanger)
      formula: max(fan_exchange, exchanger_exchange)
    has_several_kinds:
      says: The design names more than one kind of cooling.
      label: Several kinds of cooling
      clause: Balance
      basis: interpreted
      reason: *one_kind
      formula: (given(fan) and given(exchanger)) or (given(cooler) and (given(fan) or given(exchanger)))

    air_uncooled:
      says: The mean air temperature with no cooling, as when it breaks down.
      label: Air, uncooled
      clause: Balance
      basis: derived
      reason: *vendors
      source: *vendors_source
      unit: °C
      formula: wall_air + heat_load / shedding
    air_exchanged:
      says: The mean air temperature with its fan or its exchanger.
      label: Air with fan or exchanger
      clause: Balance
      basis: derived
      reason: &solved >-
        The temperature is from the vendors' balance, with whichever coefficient gives the hotter air. It
        is not from a standard's text.
      source: &solved_source Rittal's manuals on enclosure climate control, and other vendors' guides.
      unit: °C
      when: relevant(exchange)
      formula: >-
        site.ambient_peak + max((heat_load + shedding * solar_gain) / (shedding + exchange),
        (heat_load + leakage * solar_gain) / (leakage + exchange))
    air_chilled:
      says: The mean air temperature with its cooling unit, which is set to the limit.
      label: Air with the cooling unit
      clause: Cooling unit
      basis: derived
      reason: *solved
      source: *solved_source
      unit: °C
      when: given(cooler)
      formula: >-
        max(air_limit, wall_air + (heat_load - cooler.capacity) / shedding,
        wall_air + (heat_load - cooler.capacity) / leakage)
    air_mean:
      says: The mean air temperature on the hottest day, with the equipment that the design names. The top is hotter.
      label: Air, mean
      clause: Balance
      basis: interpreted
      reason: *one_kind
      unit: °C
      formula: min(air_uncooled, air_exchanged, air_chilled)

    magnus_term:
      says: The logarithm of the vapour pressure outside, against that of saturated air at 0 °C.
      symbol: γ
      clause: Dew point
      basis: derived
      reason: &magnus >-
        The dew point is by the Magnus formula over water, with the constants 17.62 and 243.12 °C. It is
        not from a standard's text.
      unit: 1
      when: given(site.humidity)
      formula: ln(site.humidity) + 17.62 * (site.ambient_peak - 0 °C) / (243.12 K + (site.ambient_peak - 0 °C))
    dew_point:
      says: The dew point of the air outside on the hottest day. Whatever is colder gets wet.
      label: Dew point
      clause: Dew point
      basis: derived
      reason: *magnus
      unit: °C
      when: given(site.humidity)
      formula: 0 °C + 243.12 K * magnus_term / (17.62 - magnus_term)

  rules:
    mean_temperature:
      says: The mean air is within the lowest limit of the section and its devices.
      clause: Balance, Limit
      basis: derived
      reason: *vendors
      source: *vendors_source
      when: has_several_kinds or not (given(cooler) or given(exchanger) or (fan_counts and headroom > 0 K))
      require: air_mean <= air_limit
      otherwise:
        effect: fail
        says: The mean air reaches {air_mean}, above the lowest limit of {air_limit}.
        remedy: Name a `cooler`, an `exchanger` or a `fan` of at least the size shown, or lower the losses.
    cooler_capacity:
      says: The cooling unit has the capacity that is needed.
      clause: Cooling unit
      basis: derived
      reason: *vendors
      source: *vendors_source
      when: given(cooler) and not has_several_kinds
      require: cooler.capacity >= cooling_required
      otherwise:
        effect: fail
        says: The cooling unit has {cooler.capacity}, but {cooling_required} is needed.
        remedy: Fit a larger unit, or lower the losses. Read its capacity at your own temperatures.
    exchanger_capacity:
      says: The exchanger has the capacity that is needed.
      clause: Exchanger
      basis: derived
      reason: *vendors
      source: *vendors_source
      when: given(exchanger) and not has_several_kinds
      require: air_mean <= air_limit
      otherwise:
        effect: fail
        says: With the exchanger, the mean air reaches {air_mean}, above the lowest limit of {air_limit}.
        remedy: Fit an exchanger of at least the size shown. If none is shown, it takes a cooling unit.
    fan_airflow:
      says: The fan delivers the airflow that is needed.
      clause: Filter fan
      basis: derived
      reason: *vendors
      source: *vendors_source
      when: fan_counts and headroom > 0 K and not has_several_kinds
      require: fan.airflow >= airflow_required
      otherwise:
        effect: fail
        says: The fan delivers {fan.airflow}, but {airflow_required} is needed.
        remedy: Fit a larger fan, or lower the losses. Take its airflow through the filters.
    air_can_cool:
      says: The air outside is cooler than the limit.
      clause: Exchanger, Filter fan
      basis: derived
      reason: *vendors
      source: *vendors_source
      when: not given(cooler)
      require: headroom > 0 K
      otherwise:
        effect: advise
        says: The air outside is no cooler than the limit.
        remedy: No fan and no exchanger can cool below the air outside. It takes a cooling unit.

    fan_path:
      says: No partition holds the fan's air back.
      clause: Filter fan
      basis: interpreted
      reason: *as_60890
      when: given(fan)
      require: >-
        (partitions == 0 or partition_perforation >= 50 %)
        and not (given(fan.flow_restricted) and fan.flow_restricted)
      otherwise:
        effect: reroute
        says: The fan's air is held back on its way through the section.
        remedy:
          - The section is calculated without its fan.
          - says: Open up the partitions.
            when: partitions > 0
    fan_altitude:
      says: A fan works at most 3000 m above sea level, where the factors for altitude end.
      clause: Filter fan
      basis: interpreted
      reason: *as_60890
      when: given(fan) or (given(site.altitude) and not given(cooler) and not given(exchanger))
      require: site.altitude <= 3000 m
      otherwise:
        effect: reroute
        says: The site is more than 3000 m above sea level, where the factors for altitude end.
        remedy: No fan is sized or counted. Ask its maker.
    altitude_stated:
      says: The airflow shown is for the site's altitude.
      clause: Filter fan
      basis: interpreted
      reason: No verdict rests on the airflow until a fan is named, and the altitude is then asked for.
      when: not given(fan) and relevant(airflow_required) and airflow_required > 0 m³/h
      require: given(site.altitude)
      otherwise:
        effect: advise
        says: The site's altitude is not given.
        remedy: It is for sea level, and more is needed higher up. Give `site.altitude`.
    one_kind_of_cooling:
      says: The section has one kind of cooling.
      clause: Balance
      basis: interpreted
      reason: *one_kind
      require: not has_several_kinds
      otherwise:
        effect: verify
        says: The section has several kinds of cooling.
        remedy: Only the best one is counted. Show that the others do not work against it.
    sealed_for_cooler:
      says: A section with a cooling unit has no openings.
      clause: Cooling unit
      basis: interpreted
      reason: The balance leaves out the heat and the moisture of air that comes in.
      when: given(cooler)
      require: not given(ventilation)
      otherwise:
        effect: verify
        says: The section has both a cooling unit and ventilation openings.
        remedy: Close them, or allow for the heat and the condensate that they bring.
    above_dew_point:
      says: Air that a cooling unit holds below the temperature outside stays above the dew point.
      clause: Dew point
      basis: derived
      reason: *vendors
      source: *vendors_source
      when: given(cooler) and headroom < 0 K
      require: given(site.humidity) and air_limit > dew_point
      otherwise:
        effect: verify
        says: The cooled air is not shown to stay above the dew point.
        remedy:
          - says: Give `site.humidity`.
            when: not given(site.humidity)
          - Set the unit above the dew point. Otherwise equipment gets wet when a door opens.
