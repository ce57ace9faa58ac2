# A large section is calculated as equal fictitious parts. Any other is its own single part.

for sections:
  values:
    lengthwise_surface:
      says: The effective surface of the top, front and rear together.
      label: Lengthwise surface
      basis: helper
      unit: m²
      formula: width * (depth * b_top + height * b_front + height * b_rear)
    undivided_surface:
      says: The effective cooling surface of the whole section.
      label: Surface of the whole section
      clause: 5.3.2, Formula (1)
      basis: stated
      unit: m²
      formula: lengthwise_surface + depth * height * (b_left + b_right)
    is_divided:
      says: The section is too wide or too large to calculate whole.
      label: Division into parts
      clause: 5.3.1
      basis: interpreted
      reason: We read "about 1,5 m" as 1.5 m.
      formula: width > 1.5 m or undivided_surface > 11.5 m²
    end_surface:
      says: The effective surface of the better cooled side.
      basis: helper
      unit: m²
      when: is_divided
      formula: depth * height * max(b_left, b_right)
    part_count:
      says: The number of parts.
      label: Number of parts
      clause: 5.3.1
      basis: stated
      unit: 1
      cases:
        whole: {when: not is_divided, formula: "1"}
        divided:
          basis: interpreted
          reason: >-
            We take the fewest equal parts that are all within both the width and the surface. The
            hottest governs.
          formula: max(2, ceil(width / 1.5 m), ceil(lengthwise_surface / (11.5 m² - end_surface)))
    is_also_whole:
      says: The section is large but a part of it counts as small, so it is calculated whole too.
      label: Calculation as a whole too
      clause: 5.3.1, Table 1
      basis: interpreted
      reason: &whole >-
        A small part loses the factor for partitions, so dividing could turn a fail into a pass. We
        calculate the section both ways, and the hotter governs.
      when: is_divided
      cases:
        two_ends:
          when: part_count == 2
          formula: >-
            undivided_surface > 1.25 m²
            and lengthwise_surface / 2 + depth * height * min(b_left, b_right) <= 1.25 m²
        with_a_middle: {formula: undivided_surface > 1.25 m² and lengthwise_surface / part_count <= 1.25 m²}
    box_count:
      says: The number of calculations.
      label: Number of calculations
      clause: 5.3.1
      basis: stated
      unit: 1
      cases:
        parts_and_the_whole:
          when: is_divided and is_also_whole
          basis: interpreted
          reason: *whole
          formula: part_count + 1
        parts_alone: {basis: helper, formula: part_count}

    hottest:
      says: The part that governs.
      clause: 5.3.1
      basis: interpreted
      reason: The parts of a section can differ, as an end does from the middle. We report the hottest, or the first of equals.
      cases:
        hottest_at_the_top: {when: is_assembly, formula: item_with_greatest(rise_top for parts)}
        least_capacity: {formula: item_with_least(divisor * part_capacity for parts)}
    effective_surface: {same_as: hottest.effective_surface}
    k: {same_as: hottest.k}
    d: {same_as: hottest.d}
    c: {same_as: hottest.c}
    rise_mid: {same_as: hottest.rise_mid, when: is_judged_by_temperature}
    rise_top: {same_as: hottest.rise_top, when: is_judged_by_temperature}

  rules:
    divisible:
      says: Dividing the width can bring every part within 11.5 m².
      clause: 5.3.1
      basis: interpreted
      reason: The clause asks only for parts of about this size. If one side alone has that much surface, no division of the width gives them.
      when: is_divided
      require: end_surface < 11.5 m²
      gates: [part_count]
      otherwise:
        effect: refuse
        says: The section is so high and deep that no part of it comes within 11.5 m².
        remedy: Check the height and depth, or verify by test.

  reuse:
    parts:
      says: The parts that the section is calculated as. Where it is calculated whole too, that comes last.
      clause: 5.3.1
      basis: interpreted
      reason: The clause asks for fictitious parts. Where one of them counts as small, we calculate the whole section too.
      calculation: rise
      item: part
      count: box_count

for sections.parts:
  values:
    divisor:
      says: The number of such parts that make up the section.
      label: Number of parts
      clause: 5.3.1
      basis: stated
      unit: 1
      cases:
        undivided: {when: not is_divided, basis: helper, formula: "1"}
        a_part: {when: is_divided and position <= part_count, basis: helper, formula: part_count}
        the_whole_section: {basis: interpreted, reason: *whole, formula: "1"}
    has_right_end:
      says: The part reaches the right end of the section.
      basis: helper
      formula: position >= part_count
    has_left_end:
      says: The part reaches the left end of the section.
      basis: helper
      formula: is_first or position > part_count
    width:
      says: The width of the part.
      symbol: w
      clause: 5.3.1, A.2
      basis: stated
      unit: mm
      formula: section.width / divisor
    b_left:
      says: The surface factor of the left side.
      label: Surface factor
      symbol: b_left
      clause: Table 3
      basis: stated
      unit: 1
      cases:
        outer_side: {when: has_left_end, formula: section.b_left}
        fictitious_side: {says: a fictitious side between two parts, formula: "0"}
    b_right:
      says: The surface factor of the right side.
      label: Surface factor
      symbol: b_right
      clause: Table 3
      basis: stated
      unit: 1
      cases:
        outer_side: {when: has_right_end, formula: section.b_right}
        fictitious_side: {says: a fictitious side between two parts, formula: "0"}
    effective_surface:
      says: The effective cooling surface.
      label: Effective cooling surface
      symbol: Ae
      clause: 5.3.2, Formula (1)
      basis: stated
      unit: m²
      formula: >-
        width * depth * b_top + width * height * b_front + width * height * b_rear
        + depth * height * b_left + depth * height * b_right
    power:
      says: The loss in the part.
      label: Power loss
      symbol: P
      basis: stated
      unit: W
      when: is_assembly
      cases:
        equal_share:
          when: not (has_hot_unit and (unit_is_on_top or is_divided))
          clause: 5.3.1, A.2
          formula: power_loss / divisor
        hot_unit_in_this_part:
          when: has_hot_unit and is_divided and not unit_is_on_top
          clause: 5.3.1, B.3
          basis: interpreted
          reason: A hot unit's loss is not spread along the section. Any part may hold it, so each is given all of it.
          formula: spread_loss / divisor + hot_unit.power_loss
        hot_unit_on_top:
          says: a hot unit at the top does not warm what is below it
          clause: B.3
          note: The section's temperatures are then those outside the unit, which has a limit of its own.
          formula: spread_loss / divisor

  rules:
    whole_size:
      says: A section that must be calculated whole too has at most 11.5 m².
      clause: 5.3.1
      basis: interpreted
      reason: *whole
      when: position > part_count
      require: effective_surface <= 11.5 m²
      gates: method
      otherwise:
        effect: refuse
        says: The section must also be calculated whole, but has more than 11.5 m² of cooling surface.
        remedy: The section is too long and low for the method. Describe it as several, or verify by test.
