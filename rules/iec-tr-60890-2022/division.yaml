# A large section is calculated as equal fictitious parts. Any other is its own single part.

for sections:
  values:
    lengthwise_surface:
      says: The effective surface of the top, front and rear together.
      clause: 5.3.2, Formula (1)
      unit: m²
      formula: width * (depth * b_top + height * b_front + height * b_rear)
    undivided_surface:
      says: The effective cooling surface of the whole section.
      clause: 5.3.2, Formula (1)
      unit: m²
      formula: lengthwise_surface + depth * height * (b_left + b_right)
    is_divided:
      says: The section is too wide or too large to calculate whole.
      clause: 5.3.1
      basis: interpreted
      reason: We read "about 1,5 m" as 1.5 m.
      formula: width > 1.5 m or undivided_surface > 11.5 m²
    end_surface:
      says: The effective surface of the better cooled side.
      clause: 5.3.2, Formula (1)
      unit: m²
      when: is_divided
      formula: depth * height * max(b_left, b_right)
    part_count:
      says: The number of parts.
      clause: 5.3.1
      unit: 1
      cases:
        whole: {when: not is_divided, formula: "1"}
        divided:
          basis: interpreted
          reason: >-
            We take the fewest equal parts that are all within both the width and the surface. Each
            keeps the whole section's curve, and the hottest governs.
          formula: max(2, ceil(width / 1.5 m), ceil(lengthwise_surface / (11.5 m² - end_surface)))

    hottest:
      says: The part that governs.
      clause: 5.3.1
      cases:
        hottest_at_the_top: {when: is_assembly, formula: item_with_greatest(rise_top for parts)}
        least_capacity: {formula: item_with_least(part_capacity for parts)}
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
      when: is_divided
      require: end_surface < 11.5 m²
      gates: [part_count]
      otherwise:
        effect: refuse
        remedy: Check the height and depth, or verify by test.

  reuse:
    parts:
      says: The parts that the section is calculated as. Each keeps the section's curve.
      clause: 5.3.1
      calculation: rise
      item: part
      count: part_count

for sections.parts:
  values:
    width:
      says: The width of the part.
      symbol: w
      clause: 5.3.1
      unit: mm
      formula: section.width / part_count
    b_left:
      says: The surface factor of the left side.
      clause: Table 3
      unit: 1
      cases:
        outer_side: {when: is_first, formula: section.b_left}
        fictitious_side: {formula: "0"}
    b_right:
      says: The surface factor of the right side.
      clause: Table 3
      unit: 1
      cases:
        outer_side: {when: is_last, formula: section.b_right}
        fictitious_side: {formula: "0"}
    effective_surface:
      says: The effective cooling surface.
      symbol: Ae
      clause: 5.3.2, Formula (1)
      unit: m²
      formula: >-
        width * depth * b_top + width * height * b_front + width * height * b_rear
        + depth * height * b_left + depth * height * b_right
    power:
      says: The loss in the part.
      symbol: P
      unit: W
      when: is_assembly
      cases:
        equal_share:
          when: not (has_hot_unit and (unit_is_on_top or is_divided))
          clause: 5.3.1, A.2
          formula: power_loss / part_count
        hot_unit_in_this_part:
          when: has_hot_unit and is_divided and not unit_is_on_top
          clause: 5.3.1, B.3
          basis: interpreted
          reason: A hot unit's loss is not spread along the section. Any part may hold it, so each is given all of it.
          formula: spread_loss / part_count + hot_unit.power_loss
        hot_unit_on_top:
          says: a hot unit at the top does not warm what is below it
          clause: B.3
          note: The section's temperatures are then those outside the unit, which has a limit of its own.
          formula: spread_loss / part_count
