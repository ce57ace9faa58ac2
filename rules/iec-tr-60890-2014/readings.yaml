# A design's own readings decide its result, so each is held against ours.

for sections.parts:
  values:
    k_is_charted:
      says: The digitised charts give an enclosure constant for this part.
      basis: helper
      when: given(readings.k)
      cases:
        closed: {when: is_large and not is_ventilated, formula: listed(k_closed(effective_surface))}
        ventilated: {when: is_large and is_ventilated, formula: "listed(k_ventilated(effective_surface, inlet_area))"}
        small: {formula: "true"}
    charted_k:
      says: The enclosure constant by the digitised charts.
      label: Enclosure constant by the chart
      basis: interpreted
      reason: We hold the design's own reading against our digitised chart.
      unit: 1
      when: given(readings.k) and k_is_charted
      cases:
        closed: {when: is_large and not is_ventilated, clause: Figure 3, formula: k_closed(effective_surface)}
        ventilated:
          when: is_large and is_ventilated
          clause: Figure 5
          formula: k_ventilated(effective_surface, inlet_area)
        small:
          clause: Figure 7
          basis: derived
          reason: &fitted >-
            The factor is from the equation of the 2022 edition, and not from this edition's chart.
          source: &fitted_source IEC TR 60890:2022.
          formula: min(4, 0.626 * (effective_surface / 1 m²) ^ -0.737)
    c_is_charted:
      says: The digitised charts give a distribution factor for this part.
      basis: helper
      when: given(readings.c)
      cases:
        closed: {when: is_large and not is_ventilated, formula: "listed(c_closed(f, curve))"}
        ventilated: {when: is_large and is_ventilated, formula: "listed(c_ventilated(f, inlet_area))"}
        small: {formula: g <= 3}
    charted_c:
      says: The temperature distribution factor by the digitised charts.
      label: Distribution factor by the chart
      basis: interpreted
      reason: We hold the design's own reading against our digitised chart.
      unit: 1
      when: given(readings.c) and c_is_charted
      cases:
        closed: {when: is_large and not is_ventilated, clause: Figure 4, formula: "c_closed(f, curve)"}
        ventilated: {when: is_large and is_ventilated, clause: Figure 6, formula: "c_ventilated(f, inlet_area)"}
        small:
          when: not is_large and g > 0.8147
          clause: Figure 8
          basis: derived
          reason: *fitted
          source: *fitted_source
          formula: 0.324055 * (1 - exp(-1.8827 * g + 0.38579)) + 0.93643
        small_and_squat: {clause: Figure 8, basis: derived, reason: *fitted, source: *fitted_source, formula: 0.19354 * g + 1}

  rules:
    k_reading_agrees:
      says: A reading of k lies within the digitised chart, and at most 5 % below it.
      clause: 5.2.3
      basis: interpreted
      reason: &slip Two careful readings of a chart differ by a few per cent. A lower one may be a slip.
      when: given(readings.k)
      require: k_is_charted and readings.k >= 0.95 * charted_k
      gates: [k]
      otherwise: &have_it_checked
        effect: verify
        says: The design's reading of k lies outside the digitised chart, or more than 5 % below it.
        remedy: Have the reading checked against the chart. Read it again if the section or its openings change.
    c_reading_agrees:
      says: A reading of c lies within the digitised chart, and at most 5 % below it.
      clause: 5.2.4
      basis: interpreted
      reason: *slip
      when: given(readings.c)
      require: c_is_charted and readings.c >= 0.95 * charted_c
      gates: [c]
      otherwise:
        <<: *have_it_checked
        says: The design's reading of c lies outside the digitised chart, or more than 5 % below it.
    readings_agree:
      says: Readings of both k and c give a rise at the top at most 5 % below that of the digitised charts.
      clause: 5.2.3, 5.2.4
      basis: interpreted
      reason: The two are multiplied, so each may be within its own tolerance and the rise not.
      when: given(readings.k) and given(readings.c) and k_is_charted and c_is_charted
      require: readings.k * readings.c >= 0.95 * charted_k * charted_c
      gates: [k, c]
      otherwise:
        <<: *have_it_checked
        says: The design's readings of k and c give a rise more than 5 % below that of the digitised charts.
    c_reading_not_high:
      says: Where a device stands below mid-height, a reading of c is at most 5 % above the digitised chart.
      clause: 5.2.4, 5.2.5
      basis: interpreted
      reason: A higher c makes the top hotter, but the lower half cooler.
      when: given(readings.c) and c_is_charted and any(level < 0.5 for devices)
      require: readings.c <= 1.05 * charted_c
      gates: [c]
      otherwise:
        <<: *have_it_checked
        says: >-
          A device stands below mid-height, and the design's reading of c is more than 5 % above the
          digitised chart.
