# A winter's night. The equipment may be switched off, so its losses earn nothing.

for sections:
  values:
    needs_warmth:
      says: The design asks about the cold.
      label: Cold conditions
      clause: Heater
      basis: interpreted
      reason: Any one of the coldest air, a lowest limit and a heater makes us ask for what sizing needs.
      formula: given(site.ambient_min) or given(min_air_temperature) or given(heater)
    winter_air:
      says: The mean air temperature to keep on the coldest night.
      label: Air to keep in winter
      clause: Heater
      basis: derived
      reason: >-
        Night air in the open may be saturated, so its dew point is its own temperature. The inside is
        kept 10 °F above it, as one supplier advises. It is not from a standard's text.
      source: The guide to enclosure heaters by BGB Supply.
      unit: °C
      when: needs_warmth
      cases:
        outdoors: {when: site.outdoors, formula: "max(min_air_temperature, site.ambient_min + 5.6 K)"}
        indoors: {basis: user, formula: min_air_temperature}
    heater_required:
      says: The power that a heater needs, with the equipment switched off.
      label: Heater
      term: Heating needed
      clause: Heater
      basis: derived
      reason: &vendors >-
        The heater is sized as vendors do: k × A × ΔT in still air, and twice that in the wind. It is not
        from a standard's text.
      source: &vendors_source Rittal's manuals on enclosure climate control, and other vendors' guides.
      unit: W
      when: needs_warmth
      cases:
        outdoors: {when: site.outdoors, formula: 2 * leakage * (winter_air - site.ambient_min)}
        indoors: {formula: "leakage * max(0 K, winter_air - site.ambient_min)"}

  checks:
    limits_in_order:
      says: the lowest air temperature allowed is above the highest
      about: min_air_temperature
      when: given(min_air_temperature) and given(max_air_temperature)
      require: min_air_temperature <= max_air_temperature
      remedy: Check both.

  rules:
    heater_power:
      says: The heater has the power that is needed.
      clause: Heater
      basis: derived
      reason: *vendors
      source: *vendors_source
      when: given(heater)
      require: heater.power >= heater_required
      otherwise:
        effect: fail
        says: The heater has {heater.power}, but {heater_required} is needed.
        remedy:
          - Fit a larger heater.
          - says: Or insulate the walls.
            when: enclosure.wall != "insulated"
    warm_unheated:
      says: A section with no heater is warm enough on the coldest night.
      clause: Heater
      basis: derived
      reason: *vendors
      source: *vendors_source
      when: needs_warmth and not given(heater)
      require: heater_required == 0 W
      otherwise:
        effect: fail
        says: The section has no heater, and needs {heater_required} on the coldest night.
        remedy: Name a `heater` of at least the power shown.
    closed_in_winter:
      says: A heated section has no openings and no fan.
      clause: Heater
      basis: interpreted
      reason: The vendors' figure is for the walls alone.
      when: given(heater)
      require: not (given(ventilation) or given(fan))
      otherwise:
        effect: advise
        says: The heated section has openings or a fan.
        remedy: Air that passes through is not counted. Stop the fan and shut the openings in the cold, or allow more power.
    winter_considered:
      says: An enclosure in the open is checked for the cold.
      clause: Heater
      basis: interpreted
      reason: Frost and dew harm equipment too.
      when: site.sun or (given(site.outdoors) and site.outdoors)
      require: needs_warmth
      otherwise:
        effect: advise
        says: The enclosure stands in the open, and is not checked for the cold.
        remedy: Give `site.ambient_min` and the section's `min_air_temperature` to size a heater.

checks:
  minimum_is_the_lowest:
    says: the coldest air is above the daily average
    about: site.ambient_min
    when: given(site.ambient_min)
    require: site.ambient_min <= site.ambient
    remedy: "`ambient_min` is the coldest air of the year. Check its sign."
