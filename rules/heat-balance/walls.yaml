# What passes through the walls. Where sources differ, heat leaves by the low figure when the section
# is too warm, and otherwise moves by the high one.

tables:
  wall_coefficient:
    says: The lowest and the highest heat transfer coefficient of a single wall.
    label: Vendors' value for the wall
    clause: Walls
    basis: derived
    reason: >-
      The coefficient is the vendors': 5.5 for painted steel, 3.5 for plastic, 3.6 to 4.5 for stainless
      steel, and 6.5 (coated) to 12 for aluminium. No bare metal is taken to shed more than stainless
      steel. Painted stainless steel may pass as much as painted steel, and cast iron counts as steel. It
      is not from a standard's text.
    source: Rittal's manuals on enclosure climate control, and other vendors' guides.
    keys: {wall: text}
    columns: {low: W/(m²·K), high: W/(m²·K)}
    rows:
      - [painted_steel, 5.5, 5.5]
      - [bare_steel, 3.6, 5.5]
      - [painted_stainless, 3.6, 5.5]
      - [bare_stainless, 3.6, 4.5]
      - [coated_aluminium, 6.5, 12]
      - [bare_aluminium, 3.6, 12]
      - [plastic, 3.5, 3.5]

values:
  is_single_wall:
    says: The walls have no air gap and no thermal insulation.
    label: Single wall
    clause: Walls
    basis: interpreted
    reason: &double Vendors' general figures are for single walls. Any other needs its maker's, which for a single wall counts only where it is the less favourable.
    formula: enclosure.wall in ["single", "layered"]
  wall_kind:
    says: The row of the table for these walls.
    clause: Walls
    basis: interpreted
    reason: Metal that is bare on one side counts as bare for shedding heat, and as painted for the high figure.
    when: is_single_wall
    cases:
      plastic: {when: enclosure.material == "insulating", formula: '"plastic"'}
      painted_steel:
        when: enclosure.material in ["steel", "cast_iron"] and enclosure.coating == "both_sides"
        formula: '"painted_steel"'
      bare_steel:
        when: enclosure.material in ["steel", "cast_iron"] and enclosure.coating != "both_sides"
        formula: '"bare_steel"'
      painted_stainless:
        when: enclosure.material == "stainless_steel" and enclosure.coating != "none"
        formula: '"painted_stainless"'
      bare_stainless:
        when: enclosure.material == "stainless_steel" and enclosure.coating == "none"
        formula: '"bare_stainless"'
      coated_aluminium:
        when: enclosure.material == "aluminium" and enclosure.coating in ["both_sides", "anodised"]
        formula: '"coated_aluminium"'
      bare_aluminium: {formula: '"bare_aluminium"'}
  k_low:
    says: The heat transfer coefficient for shedding heat.
    label: Heat transfer, shedding
    symbol: k
    clause: Walls
    basis: derived
    reason: The coefficient is the one that vendors of climate control publish.
    unit: W/(m²·K)
    cases:
      single_wall:
        when: is_single_wall and not (given(enclosure.heat_transfer) and enclosure.heat_transfer < wall_coefficient.low(wall_kind))
        formula: wall_coefficient.low(wall_kind)
      makers_figure: &makers {basis: user, reason: *double, formula: enclosure.heat_transfer}
  k_high:
    says: The heat transfer coefficient for heat that comes in, and for a heater.
    label: Heat transfer, at most
    symbol: k
    clause: Walls
    basis: derived
    reason: The coefficient is the one that vendors of climate control publish.
    unit: W/(m²·K)
    cases:
      single_wall:
        when: is_single_wall and not (given(enclosure.heat_transfer) and enclosure.heat_transfer > wall_coefficient.high(wall_kind))
        formula: wall_coefficient.high(wall_kind)
      makers_figure: *makers

rules:
  painted_in_the_sun:
    says: Metal that stands in the sun is coated on the outside.
    clause: Walls
    basis: interpreted
    reason: The table for the sun is for coloured surfaces. Bare metal radiates less of what it absorbs.
    when: site.sun and sun_is_tabulated and enclosure.material != "insulating"
    require: enclosure.coating != "none"
    otherwise:
      effect: verify
      says: Bare metal stands in the sun.
      remedy: It may get hotter than is calculated. Shade it, or give the maker's `solar_rise`.

for sections:
  values:
    effective_surface:
      says: The effective surface of the whole section.
      label: Surface
      symbol: A
      clause: Balance
      basis: derived
      reason: >-
        As vendors do, this takes the effective surface of IEC TR 60890 and does not divide a large
        section. That use is not from the standard's text.
      source: Rittal's manuals on enclosure climate control, and other vendors' guides.
      unit: m²
      formula: undivided_surface
    shedding:
      says: What the walls shed for each kelvin.
      label: Shed by the walls
      clause: Balance
      basis: derived
      reason: &balance >-
        The walls are taken to pass k × A × ΔT at one mean temperature inside, as vendors do. It is not
        from a standard's text.
      source: &balance_source Rittal's manuals on enclosure climate control, and other vendors' guides.
      unit: W/K
      formula: k_low * effective_surface
    leakage:
      says: The most that the walls pass for each kelvin.
      label: Most passed by the walls
      clause: Balance
      basis: derived
      reason: *balance
      source: *balance_source
      unit: W/K
      formula: k_high * effective_surface
    wall_air:
      says: The temperature outside as the walls feel it, on the hottest day and with any sun.
      label: Outside as the walls feel it
      clause: Balance
      basis: interpreted
      reason: >-
        The sun's extra rise in IEC TR 60890 is that of an idle enclosure, so we take the walls to stand
        in air that much hotter. A fan or an exchanger still draws air at the day's peak.
      unit: °C
      formula: site.ambient_peak + solar_gain
    wall_loss:
      says: What the walls give off with the air at its limit. Below zero, heat comes in.
      label: Given off by the walls
      clause: Balance
      basis: derived
      reason: *balance
      source: *balance_source
      unit: W
      cases:
        heat_leaves: {when: air_limit >= wall_air, formula: shedding * (air_limit - wall_air)}
        heat_comes_in: {formula: leakage * (air_limit - wall_air)}
