# What sunlight adds.

tables:
  colour_absorption:
    says: The share of sunlight that each colour absorbs.
    clause: Table C.1
    basis: stated
    keys: {colour: text}
    unit: 1
    rows:
      - [white, 0.14]
      - [cream, 0.25]
      - [yellow, 0.30]
      - [light_grey, 0.50]
      - [light_blue, 0.50]
      - [light_green, 0.50]
      - [medium_grey, 0.75]
      - [medium_blue, 0.75]
      - [medium_green, 0.75]
      - [dark_grey, 0.95]
      - [dark_blue, 0.95]
      - [dark_green, 0.95]
      - [black, 0.97]
  solar_increase:
    says: The extra rise of the air inside, by absorption.
    clause: Table C.1
    basis: stated
    keys: {absorption: 1}
    interpolate: [absorption]
    unit: K
    rows: [[0.14, 10], [0.25, 12], [0.30, 12.9], [0.50, 16.5], [0.75, 21], [0.95, 24.4], [0.97, 25]]

values:
  is_open_to_the_air:
    says: Some section has ventilation openings or a fan.
    label: Row with openings or a fan
    clause: C.4
    basis: interpreted
    reason: &open We count a running fan's openings too, and any of 10 cm² that the calculation otherwise leaves out.
    when: site.sun
    formula: any(is_open for sections)
  sun_is_tabulated:
    says: Some section takes the sun's heat from the table.
    basis: helper
    when: site.sun
    formula: any(takes_solar_table for sections)
  absorption:
    says: The share of sunlight that the enclosure absorbs.
    basis: stated
    unit: 1
    when: site.sun and sun_is_tabulated
    cases:
      by_colour:
        when: not given(enclosure.solar_absorption)
        clause: Table C.1
        formula: colour_absorption(enclosure.colour)
      as_stated:
        when: given(enclosure.solar_absorption) and 0.14 <= enclosure.solar_absorption <= 0.97
        clause: C.2
        formula: enclosure.solar_absorption
      beyond_the_table:
        clause: C.2, C.3
        basis: interpreted
        reason: The text gives 10 K as the least and 25 K as the most, so the table's nearer end is taken.
        formula: min(max(enclosure.solar_absorption, 0.14), 0.97)

rules:
  no_sun:
    says: The enclosure is not exposed to the sun.
    clause: "5.1"
    basis: stated
    require: not site.sun
    gates: method
    otherwise:
      effect: verify
      clause: 6.1, Annex C
      says: The enclosure is exposed to the sun.
      remedy: The sun's heat is added to the air temperature. Shade the enclosure, or verify further.

for sections:
  values:
    is_open:
      says: The section has ventilation openings or a fan.
      label: Openings or a fan
      clause: C.4
      basis: interpreted
      reason: *open
      when: site.sun
      formula: >-
        (given(ventilation) and min(ventilation.inlet, ventilation.outlet) >= 10 cm²)
        or (given(fan) and fan.airflow > 0 m³/h)
    takes_solar_table:
      says: No maker's figure is stated for this section, so the sun's heat comes from the table.
      label: Solar rise from the table
      clause: C.3, C.4
      basis: interpreted
      reason: &apart >-
        Sections are calculated apart. In a row with openings, we take the enclosure's figure to be
        for the sections that have them, so it does not lower a closed one's.
      when: site.sun
      formula: not given(solar_rise) and (not given(enclosure.solar_rise) or (is_open_to_the_air and not is_open))
    solar_gain:
      says: What the sun adds to the air temperature.
      label: Rise from the sun
      basis: stated
      unit: K
      cases:
        in_the_shade: {when: not site.sun, basis: helper, formula: 0 K}
        figure_for_the_section:
          says: the maker's figure for this section
          when: site.sun and not takes_solar_table and given(solar_rise)
          clause: C.3, C.4
          basis: user
          formula: solar_rise
        makers_figure:
          says: the maker's figure
          when: site.sun and not takes_solar_table and not given(solar_rise)
          clause: C.3, C.4
          basis: user
          formula: enclosure.solar_rise
        by_absorption:
          when: site.sun and takes_solar_table and not given(enclosure.solar_rise)
          clause: C.3, Table C.1
          formula: solar_increase(absorption)
        closed_beside_open:
          says: a closed section in a row with openings
          when: site.sun and takes_solar_table and given(enclosure.solar_rise)
          clause: C.3, C.4, Table C.1
          basis: interpreted
          reason: *apart
          formula: max(solar_increase(absorption), enclosure.solar_rise)
    unloaded_air:
      says: The air temperature inside before any loss.
      label: Air before any loss
      clause: 1, C.3
      basis: stated
      unit: °C
      formula: site.ambient + solar_gain

  rules:
    tabulated_sun:
      says: A section with no openings takes the sun's heat from the table.
      clause: C.3, C.4
      basis: interpreted
      reason: >-
        The annex allows the maker's figure where there are openings. We keep it for a closed
        section too, since it may reflect a canopy or a test on site.
      when: site.sun and not is_open
      require: takes_solar_table
      gates: [solar_gain]
      otherwise:
        effect: verify
        says: The sun's heat is the design's own figure, and not the table's.
        remedy: Name the test behind `solar_rise`, or give the `colour` instead.
