# The method jumps at 1.25 m² and wherever the number of parts changes; real air does not. Its
# number stands, with a remark where the other side of the jump would fail.

for sections:
  values:
    parts_needed:
      says: The section's size, in parts of the greatest size.
      label: Size in parts
      basis: helper
      unit: 1
      cases:
        about_one_part:
          when: width <= 1.53 m and undivided_surface <= 11.73 m²
          formula: max(width / 1.5 m, undivided_surface / 11.5 m²)
        several: {formula: "max(1.5, width / 1.5 m, lengthwise_surface / (11.5 m² - end_surface))"}
    is_near_division:
      says: A size 2 % larger or smaller would change the number of parts.
      label: Size near a division
      clause: 5.3.1
      basis: interpreted
      reason: &jump The method's formulas change abruptly at 1.25 m², and where the number of parts changes. We add a remark where a size within 2 % of that could alter the verdict.
      formula: >-
        parts_needed >= 0.98 * part_count or parts_needed <= 1.02 * (part_count - 1)
    nearby_count:
      says: The number of parts on the other side of that limit.
      label: Parts at a slightly different size
      basis: helper
      unit: 1
      when: is_near_division
      cases:
        one_more: {when: parts_needed > part_count - 0.5, formula: part_count + 1}
        one_fewer: {formula: part_count - 1}
    is_divided_nearby:
      says: On that side the section is divided.
      basis: helper
      when: is_near_division
      formula: nearby_count > 1
    is_near_the_step:
      says: Some part is small, or nearly so.
      basis: helper
      formula: any(is_at_the_step for parts)

  suppose:
    divided_otherwise:
      says: The same section in the number of parts that a slightly different size would have.
      clause: 5.3.1
      basis: interpreted
      reason: *jump
      when: is_judged_by_temperature and margin >= 0 K and is_near_division
      with:
        part_count: nearby_count
        is_divided: is_divided_nearby
        has_openings: has_openings
        fan_needed: "false"
    across_the_step:
      says: The same section, calculated by the formulas for the other side of 1.25 m².
      clause: Table 1
      basis: interpreted
      reason: >-
        The standard does not speak of its jumps. A small enclosure is set against one of 1.25 m²
        that counts as large, and one less than 2 % above that against a small one.
      when: is_judged_by_temperature and margin >= 0 K and is_near_the_step
      with:
        parts.is_large: is_large_across
        parts.effective_surface: surface_across
        has_openings: has_openings
        fan_needed: "false"

  rules:
    division_step:
      says: The verdict does not rest on the jump at which a section is divided into more parts.
      clause: 5.3.1
      basis: interpreted
      reason: *jump
      when: verdict(divided_otherwise) in ["pass", "conditional", "fail", "not_applicable"]
      require: >-
        verdict(divided_otherwise) != "not_applicable"
        and (divided_otherwise.margin > 0.02 * rise_top
        or (air_top >= divided_otherwise.air_top and margin <= divided_otherwise.margin))
      otherwise:
        effect: advise
        says: The verdict rests on the jump at which a section is divided into more parts.
        remedy: The standard's number is kept, but nearly the same section is refused, fails or barely passes. Allow more margin.
    surface_step:
      says: The verdict does not rest on the step in the method at a cooling surface of 1.25 m².
      clause: Table 1
      basis: interpreted
      reason: *jump
      when: verdict(across_the_step) in ["pass", "conditional", "fail", "not_applicable"]
      require: >-
        verdict(across_the_step) != "not_applicable"
        and (across_the_step.margin > 0.02 * rise_top
        or (air_top >= across_the_step.air_top and margin <= across_the_step.margin))
      otherwise:
        effect: advise
        says: The verdict rests on the step in the method at a cooling surface of 1.25 m².
        remedy: >-
          The standard's number is kept, but on the other side of 1.25 m² the section is refused, fails or
          barely passes, with no less cooling surface. Allow more margin, or verify by test.
    whole_step:
      says: A divided section's whole cooling surface is not within 2 % below 1.25 m², where the formulas change.
      clause: 5.3.1, Table 1
      basis: interpreted
      reason: *jump
      when: is_judged_by_temperature and is_divided
      require: not (1.225 m² <= undivided_surface <= 1.25 m²)
      otherwise:
        effect: advise
        says: The section's whole cooling surface is {undivided_surface}, just under the step at 1.25 m².
        remedy: A slightly larger section is also calculated whole, which can be much hotter. Check that size too.

for sections.parts:
  values:
    is_at_the_step:
      says: The part is small, or less than 2 % above 1.25 m².
      label: Surface near 1.25 m²
      clause: Table 1
      basis: interpreted
      reason: *jump
      formula: effective_surface < 1.275 m²
    is_large_across:
      says: Across the step, the part counts as large.
      basis: helper
      when: is_near_the_step
      formula: not (is_at_the_step and is_large)
    surface_across:
      says: Its effective cooling surface across the step.
      label: Surface across the step
      basis: helper
      unit: m²
      when: is_near_the_step
      cases:
        small: {when: not is_large, formula: 1.25 m²}
        large: {formula: effective_surface}
