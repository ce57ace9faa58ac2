# The temperature rise in one undivided box. Parts of a section and hot units use it.

tables:
  d_closed:
    says: The factor d of a closed enclosure above 1.25 m².
    clause: Table 4
    basis: stated
    keys: {partitions: 1}
    unit: 1
    rows: [[0, 1.00], [1, 1.05], [2, 1.15], [3, 1.30], [4, 1.45], [5, 1.55]]
  d_ventilated:
    says: The factor d of a ventilated enclosure above 1.25 m².
    clause: Table 5
    basis: stated
    keys: {partitions: 1}
    unit: 1
    rows: [[0, 1.00], [1, 1.05], [2, 1.10], [3, 1.15], [4, 1.20], [5, 1.25]]
  curve_constant:
    says: The constant term of each curve for c.
    clause: Table 7
    basis: stated
    keys: {curve: 1}
    unit: 1
    rows: [[1, 1.182], [2, 1.164], [3, 1.146], [4, 1.125], [5, 1.087]]

for sections:
  values:
    d_is_tested:
      says: The design gives a tested factor for its partitions.
      basis: helper
      formula: given(tested_d)

calculation rise:
  says: The temperature rise of the air in one undivided box.
  parameters:
    height: Its height.
    width: Its width.
    depth: Its depth.
    effective_surface: Its effective cooling surface.
    partitions: The number of its horizontal partitions.
    d_is_tested: Whether `tested_d` takes the place of the table's factor.
    curve: Its curve, if it is closed and large.
    is_ventilated: Whether it counts as ventilated.
    inlet_area: Its inlet area, if it is ventilated.
    power: The loss inside it.

  values:
    is_large:
      says: The effective cooling surface is above 1.25 m².
      label: Surface above 1.25 m²
      clause: Table 1
      basis: stated
      formula: effective_surface > 1.25 m²
    base_area:
      says: The area of the base.
      label: Base area
      symbol: Ab
      clause: 5.3.4
      basis: stated
      unit: m²
      when: is_large
      formula: width * depth
    f:
      says: The height/base factor.
      label: Height/base factor
      clause: 5.3.4
      basis: stated
      unit: 1
      when: is_large
      formula: (height / 1 m) ^ 1.35 / (base_area / 1 m²)
    g:
      says: The height/width factor.
      label: Height/width factor
      clause: 5.3.4
      basis: stated
      unit: 1
      when: not is_large
      formula: height / width

    k:
      says: The enclosure constant.
      label: Enclosure constant
      basis: stated
      unit: 1
      cases:
        closed:
          when: is_large and not is_ventilated
          clause: Table 6
          formula: 0.58 * (effective_surface / 1 m²) ^ -0.795
        ventilated:
          when: is_large and is_ventilated
          clause: Table 8
          formula: >-
            (0.0283 * ln(effective_surface / 1 m²) - 0.1039) * ln(inlet_area / 1 cm²)
            - (0.1952 * ln(effective_surface / 1 m²) - 0.7656)
        small:
          when: not is_large and effective_surface >= 0.08 m²
          clause: Table 10
          formula: 0.626 * (effective_surface / 1 m²) ^ -0.737
        very_small:
          when: not is_large and effective_surface < 0.08 m²
          clause: Table 10
          formula: "4"
    d:
      says: The factor for horizontal partitions.
      label: Partition factor
      basis: stated
      unit: 1
      cases:
        closed:
          when: is_large and not d_is_tested and not is_ventilated
          clause: Table 4
          formula: d_closed(partitions)
        ventilated:
          when: is_large and not d_is_tested and is_ventilated
          clause: Table 5
          formula: d_ventilated(partitions)
        tested:
          when: is_large and d_is_tested and (is_ventilated or not (given(ventilation) or given(fan)))
          clause: Table 4, Table 5
          basis: user
          reason: The tables' notes allow a factor from tests of a similar design.
          formula: tested_d
        tested_with_openings:
          says: tested with openings or a fan, but calculated closed
          when: is_large and d_is_tested and not is_ventilated and (given(ventilation) or given(fan))
          clause: Table 4
          basis: interpreted
          reason: The notes allow a test of a similar design only. One with openings or a fan earns a closed section nothing.
          formula: max(d_closed(partitions), tested_d)
        small: {when: not is_large and not d_is_tested, clause: Table 1, formula: "1"}
        small_and_tested:
          when: not is_large and d_is_tested
          clause: Table 1
          basis: interpreted
          reason: The table gives a small enclosure 1 whatever its partitions. We do not pass over a test that shows more.
          formula: tested_d
    x:
      says: The exponent of the loss.
      label: Exponent
      clause: Table 1
      basis: stated
      unit: 1
      cases:
        ventilated: {when: is_ventilated, formula: "0.715"}
        closed: {formula: "0.804"}
    c:
      says: The temperature distribution factor.
      label: Distribution factor
      basis: stated
      unit: 1
      cases:
        closed:
          when: is_large and not is_ventilated
          clause: Table 7
          formula: -0.0017 * min(f, 16) ^ 2 + 0.055 * min(f, 16) + curve_constant(curve)
        ventilated:
          when: is_large and is_ventilated
          clause: Table 9
          formula: 0.01 * (7.6 * f + 69) * (inlet_area / 1 cm²) ^ (0.00051 * f ^ 2 - 0.0135 * f + 0.14931)
        small:
          when: not is_large and g > 0.8147
          clause: Table 11
          formula: 0.324055 * (1 - exp(-1.8827 * g + 0.38579)) + 0.93643
        small_and_squat:
          when: not is_large and g <= 0.8147
          clause: Table 11
          formula: 0.19354 * g + 1

    rise_mid:
      says: The temperature rise of the air at mid-height, without sun.
      label: Rise, mid
      symbol: Δt0.5
      clause: 5.3.3, Formula (2)
      basis: stated
      unit: K
      when: is_assembly
      formula: k * d * (power / 1 W) ^ x * 1 K
    rise_top:
      says: The temperature rise of the air at the top, without sun.
      label: Rise, top
      symbol: Δt1.0
      clause: 5.3.4, Formula (3)
      basis: stated
      unit: K
      when: is_assembly
      formula: c * rise_mid
    reach:
      says: The share of the height at which the air is as hot as at the top.
      label: Level of the hottest air
      basis: stated
      unit: 1
      cases:
        large: {when: is_large, clause: 5.3.5.2, formula: "1"}
        small: {clause: 5.3.5.3, formula: "0.75"}

  rules:
    base_factor_minimum:
      says: A closed enclosure above 1.25 m² has a height/base factor of at least 0.3.
      clause: Figure 4, Table 7
      basis: stated
      note: The figure's caption excludes 0.3 itself and the table's key includes it. We follow the table.
      when: is_large and not is_ventilated
      require: f >= 0.3
      gates: method
      otherwise:
        effect: refuse
        says: The height/base factor of {f} is below 0.3.
        remedy: The enclosure is too flat for the method. Verify by test.
    base_factor_maximum:
      says: A closed enclosure above 1.25 m² has a height/base factor of at most 16.
      clause: Table 7
      basis: stated
      when: is_large and not is_ventilated
      require: f <= 16
      otherwise:
        effect: reroute
        says: The height/base factor of {f} is above 16.
        remedy: The factor c is taken at 16.
    base_factor_drawn:
      says: A ventilated enclosure has a height/base factor within the drawn curves, 1.5 to 10.
      clause: Figure 6
      basis: derived
      reason: >-
        The range is taken from a digitisation of the chart in the first edition, and not from this
        standard's text. Outside it we only add a remark.
      source: The digitisation of the charts of IEC 890:1987 in the public repository JarasonPC/ladder-lab on GitHub.
      when: is_ventilated
      require: 1.5 <= f <= 10
      otherwise:
        effect: advise
        says: The height/base factor of {f} lies outside the drawn curves, 1.5 to 10.
        remedy: The equation is used beyond the curves that it was fitted to. Treat c with care.
    hottest_at_the_top:
      says: The equation for a ventilated enclosure makes the top at least as hot as mid-height.
      clause: Table 9
      basis: interpreted
      reason: For a very flat enclosure it does not, and the limit at the top would then miss the hottest air.
      when: is_ventilated and f < 1.5
      require: c >= 1
      gates: [k, d]
      otherwise:
        effect: refuse
        says: The equation would make the top cooler than mid-height.
        remedy: The enclosure is too flat for the method. Verify by test.
    distribution_maximum:
      says: The equation for a ventilated enclosure makes the top at most four times as hot as mid-height.
      clause: Table 9
      basis: interpreted
      reason: The standard sets no greatest f for it, but so far beyond the chart its result means nothing.
      when: is_ventilated and f > 16
      require: c <= 4
      gates: [k, d]
      otherwise:
        effect: refuse
        says: The equation would make the rise at the top more than four times that at mid-height.
        remedy: The enclosure is too slender for the method. Lower the losses until it passes closed, or verify by test.
    width_factor:
      says: An enclosure of at most 1.25 m² is at most three times as high as wide.
      clause: Figure 8
      basis: stated
      when: not is_large
      require: g <= 3
      gates: method
      otherwise:
        effect: refuse
        says: The small enclosure is more than three times as high as wide.
        remedy: The enclosure is too narrow for the method. Widen it, or verify by test.
