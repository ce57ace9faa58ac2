# The factors k, c and d. Outside our readings of the charts the design must give its own.

calculation rise:
  remove: [hottest_at_the_top, distribution_maximum]
  replace:
    k:
      says: The enclosure constant.
      label: Enclosure constant
      basis: stated
      unit: 1
      cases:
        closed:
          when: not given(readings.k) and is_large and not is_ventilated
          clause: Figure 3
          # Only a section that is supposed in fewer parts is larger, by 2 % at most.
          formula: k_closed(min(effective_surface, 11.5 m²))
        ventilated:
          when: not given(readings.k) and is_large and is_ventilated
          clause: Figure 5
          formula: k_ventilated(effective_surface, inlet_area)
        small:
          when: not given(readings.k) and not is_large and effective_surface >= 0.08 m²
          clause: Figure 7
          basis: derived
          reason: &fitted >-
            The factor is from the equation of the 2022 edition, and not from this edition's chart. The
            equation matches a digitisation of the first edition's chart within 1 %.
          source: &fitted_source >-
            IEC TR 60890:2022, checked against the digitisation of IEC 890:1987 in the public repository
            JarasonPC/ladder-lab on GitHub.
          formula: 0.626 * (effective_surface / 1 m²) ^ -0.737
        very_small:
          when: not given(readings.k) and not is_large and effective_surface < 0.08 m²
          clause: Figure 7
          basis: derived
          reason: *fitted
          source: *fitted_source
          formula: "4"
        closed_as_read:
          when: given(readings.k) and is_large and not is_ventilated
          clause: Figure 3
          basis: user
          formula: readings.k
        ventilated_as_read:
          when: given(readings.k) and is_large and is_ventilated
          clause: Figure 5
          basis: user
          formula: readings.k
        small_as_read:
          when: given(readings.k) and not is_large
          clause: Figure 7
          basis: user
          formula: readings.k
    c:
      says: The temperature distribution factor.
      label: Distribution factor
      basis: stated
      unit: 1
      cases:
        closed:
          when: not given(readings.c) and is_large and not is_ventilated
          clause: Figure 4
          formula: c_closed(f, curve)
        ventilated:
          when: not given(readings.c) and is_large and is_ventilated
          clause: Figure 6
          formula: c_ventilated(f, inlet_area)
        small:
          when: not given(readings.c) and not is_large and g > 0.8147
          clause: Figure 8
          basis: derived
          reason: *fitted
          source: *fitted_source
          formula: 0.324055 * (1 - exp(-1.8827 * g + 0.38579)) + 0.93643
        small_and_squat:
          when: not given(readings.c) and not is_large and g <= 0.8147
          clause: Figure 8
          basis: derived
          reason: *fitted
          source: *fitted_source
          formula: 0.19354 * g + 1
        closed_as_read:
          when: given(readings.c) and is_large and not is_ventilated
          clause: Figure 4
          basis: user
          formula: readings.c
        ventilated_as_read:
          when: given(readings.c) and is_large and is_ventilated
          clause: Figure 6
          basis: user
          formula: readings.c
        small_as_read:
          when: given(readings.c) and not is_large
          clause: Figure 8
          basis: user
          formula: readings.c

    base_factor_minimum:
      says: A closed enclosure above 1.25 m² has a height/base factor of at least 0.75.
      clause: Figure 4
      basis: derived
      reason: &span >-
        This is where the digitised chart ends, and it is not extrapolated. The limit is not from the
        standard's text.
      source: &span_source >-
        The digitisation of the charts of IEC 890:1987 in the public repository JarasonPC/ladder-lab on
        GitHub.
      when: not given(readings.c) and is_large and not is_ventilated
      require: f >= 0.75
      gates: method
      otherwise: &read_c
        effect: refuse
        says: The height/base factor of {f} is below 0.75.
        remedy: Use the 2022 edition, or verify by test. If the chart goes so far, give your reading as `readings.c`.
    base_factor_maximum:
      says: A closed enclosure above 1.25 m² has a height/base factor of at most 12.5.
      clause: Figure 4
      basis: derived
      reason: *span
      source: *span_source
      when: not given(readings.c) and is_large and not is_ventilated
      require: f <= 12.5
      gates: method
      otherwise:
        <<: *read_c
        says: The height/base factor of {f} is above 12.5.
    base_factor_drawn:
      says: A ventilated enclosure has a height/base factor from 1.5 to 10.
      clause: Figure 6
      basis: derived
      reason: *span
      source: *span_source
      when: not given(readings.c) and is_ventilated
      require: 1.5 <= f <= 10
      gates: method
      otherwise:
        <<: *read_c
        says: The height/base factor of {f} lies outside the drawn curves, 1.5 to 10.

  amend:
    width_factor:
      basis: derived
      reason: >-
        This is where the equation of the 2022 edition ends, which stands in for the chart. The limit is
        not from this edition's text.
      source: IEC TR 60890:2022.
      when: not given(readings.c) and not is_large
      otherwise:
        <<: *read_c
        says: The small enclosure is more than three times as high as wide.
    d:
      cases:
        tested: ~
        tested_with_openings: ~
        closed_and_tested:
          when: is_large and d_is_tested and not is_ventilated
          clause: Table 4
          basis: interpreted
          reason: &tested >-
            This edition allows no factor but the table's, so a lower one from a test earns nothing.
            We do not pass over a higher one.
          formula: max(d_closed(partitions), tested_d)
        ventilated_and_tested:
          when: is_large and d_is_tested and is_ventilated
          clause: Table 5
          basis: interpreted
          reason: *tested
          formula: max(d_ventilated(partitions), tested_d)

  rules:
    inlet_for_k:
      says: The inlet area is from 50 cm² to 700 cm², where the enclosure constant can be read.
      clause: Figure 5
      basis: derived
      reason: *span
      source: *span_source
      when: not given(readings.k) and is_ventilated
      require: 50 cm² <= inlet_area <= 700 cm²
      gates: method
      otherwise:
        effect: refuse
        says: >-
          The inlet area of {inlet_area} is outside the range from 50 cm² to 700 cm², where the enclosure
          constant can be read.
        remedy: >-
          If the chart goes so far, give your own reading as `readings.k`. Otherwise count less of a
          large inlet, or leave a small one out.
    inlet_for_c:
      says: The inlet area is from 50 cm² to 670 cm², where the distribution factor can be read.
      clause: Figure 6
      basis: derived
      reason: *span
      source: *span_source
      when: not given(readings.c) and is_ventilated
      require: 50 cm² <= inlet_area <= 670 cm²
      gates: method
      otherwise:
        effect: refuse
        says: >-
          The inlet area of {inlet_area} is outside the range from 50 cm² to 670 cm², where the
          distribution factor can be read.
        remedy: >-
          If the chart goes so far, give your own reading as `readings.c`. Otherwise count less of a
          large inlet, or leave a small one out.
