# Which faces of a section give off heat freely, and the curve that this arrangement takes.

tables:
  top_factor:
    says: The surface factor b of the top.
    clause: Table 3
    basis: stated
    keys: {face: text}
    unit: 1
    rows: [[exposed, 1.4], [covered, 0.7]]
  side_factor:
    says: The surface factor b of the front, the rear or a side.
    clause: Table 3
    basis: stated
    keys: {face: text}
    unit: 1
    rows: [[exposed, 0.9], [covered, 0.5]]
  legend:
    says: The curve for a section with its front and top exposed.
    clause: Figure 4
    basis: derived
    reason: &legend >-
      The curve for each arrangement of covered faces is taken from two independent implementations of the
      method, and not from the standard's text.
    source: &legend_source The public repositories JarasonPC/ladder-lab and tugotpwnd/heatcalc on GitHub, which agree.
    keys: {covered_sides: 1, rear: text}
    across: [exposed, covered]
    unit: 1
    rows:
      - [0, 1, 3]
      - [1, 2, 4]
      - [2, 3, 5]

values:
  row_width:
    says: The width of the whole row.
    clause: Annex H
    basis: stated
    unit: mm
    when: any(given(wall_gap) for sections)
    formula: sum(width for sections)

for sections:
  values:
    gap_suffices:
      says: The gap to the wall lets the rear cool as in free air.
      label: Sufficient wall gap
      clause: Annex H
      basis: stated
      when: given(wall_gap)
      cases:
        too_small_for_any: {when: wall_gap < 50 mm, formula: "false"}
        enough_for_any: {when: wall_gap >= 200 mm, basis: interpreted, reason: "The annex gives 200 mm as an example of a sufficient gap, and we take it as the limit.", formula: "true"}
        in_between:
          says: the gap is from 50 mm to under 200 mm, so the mounting decides
          basis: interpreted
          reason: >-
            We take the annex's sentence on rows wider than 2 m to be about floor-standing ones, and
            its example of 200 mm as their limit.
          formula: enclosure.mounting == "wall" or (wall_gap > 50 mm and row_width <= 2 m)
    gap_counts:
      says: The rear counts as exposed on the strength of its gap.
      basis: helper
      formula: given(wall_gap) and gap_suffices and wall_gap < 500 mm

    top_face:
      says: How the top stands.
      basis: helper
      cases:
        covered: {when: covered has "top", formula: '"covered"'}
        exposed: {formula: '"exposed"'}
    front_face:
      says: How the front stands.
      basis: helper
      cases:
        covered: {when: covered has "front", formula: '"covered"'}
        exposed: {formula: '"exposed"'}
    rear_face:
      says: How the rear stands.
      clause: Table 3
      basis: stated
      cases:
        covered: {when: not given(wall_gap) and covered has "rear", basis: helper, formula: '"covered"'}
        on_its_wall:
          when: not given(wall_gap) and not (covered has "rear") and violated(rear_on_its_wall)
          basis: helper
          formula: '"covered"'
        exposed:
          when: not given(wall_gap) and not (covered has "rear") and not violated(rear_on_its_wall)
          basis: helper
          formula: '"exposed"'
        close_to_the_wall:
          when: given(wall_gap) and wall_gap < 500 mm and not gap_counts
          clause: Annex H
          basis: interpreted
          reason: &aisle The annex decides by the gap. From 500 mm we take it for an aisle, and the section simply stands free.
          formula: '"covered"'
        clear_of_the_wall:
          when: given(wall_gap) and wall_gap < 500 mm and gap_counts
          clause: Annex H
          basis: interpreted
          reason: *aisle
          formula: '"exposed"'
        beside_an_aisle:
          when: given(wall_gap) and wall_gap >= 500 mm
          basis: interpreted
          reason: *aisle
          formula: '"exposed"'
    left_face:
      says: How the left side stands. A side shared with the next section is covered.
      basis: helper
      cases:
        covered: {when: not is_first or covered has "left", formula: '"covered"'}
        exposed: {formula: '"exposed"'}
    right_face:
      says: How the right side stands. A side shared with the next section is covered.
      basis: helper
      cases:
        covered: {when: not is_last or covered has "right", formula: '"covered"'}
        exposed: {formula: '"exposed"'}

    b_top:
      says: The surface factor of the top.
      label: Surface factor
      symbol: b_top
      clause: Table 3
      basis: stated
      unit: 1
      formula: top_factor(top_face)
    b_front:
      says: The surface factor of the front.
      label: Surface factor
      symbol: b_front
      clause: Table 3
      basis: stated
      unit: 1
      formula: side_factor(front_face)
    b_rear:
      says: The surface factor of the rear.
      label: Surface factor
      symbol: b_rear
      clause: Table 3
      basis: stated
      unit: 1
      formula: side_factor(rear_face)
    b_left:
      says: The surface factor of the left side.
      label: Surface factor
      symbol: b_left
      clause: Table 3
      basis: stated
      unit: 1
      formula: side_factor(left_face)
    b_right:
      says: The surface factor of the right side.
      label: Surface factor
      symbol: b_right
      clause: Table 3
      basis: stated
      unit: 1
      formula: side_factor(right_face)

    covered_sides:
      says: How many of its two sides are covered.
      basis: helper
      unit: 1
      cases:
        none: {when: left_face == "exposed" and right_face == "exposed", formula: "0"}
        both: {when: left_face == "covered" and right_face == "covered", formula: "2"}
        one: {formula: "1"}
    legend_curve:
      says: The curve for this arrangement of covered faces.
      label: Curve by the legend
      clause: Figure 4
      basis: stated
      unit: 1
      cases:
        top_and_front_exposed:
          when: top_face == "exposed" and front_face == "exposed"
          formula: legend(covered_sides, rear_face)
        built_in:
          when: top_face == "covered" and front_face == "exposed" and rear_face == "covered" and covered_sides == 2
          basis: derived
          reason: *legend
          source: *legend_source
          formula: "4"
        not_in_the_legend:
          basis: interpreted
          reason: The legend does not show this arrangement, so we take the hottest curve.
          formula: "1"
    is_in_legend:
      says: The legend shows this arrangement, so a named curve can be checked against it.
      label: Arrangement in the legend
      clause: Figure 4
      basis: derived
      reason: *legend
      source: *legend_source
      when: given(named_curve)
      formula: front_face == "exposed" and (top_face == "exposed" or (rear_face == "covered" and covered_sides == 2))
    takes_named_curve:
      says: The design names a curve.
      basis: helper
      formula: given(named_curve)
    has_low_device:
      says: A device stands below mid-height, where a curve with a hotter top gives cooler air.
      basis: helper
      when: given(named_curve)
      formula: any(level < 0.5 for devices)
    curve_is_cooler:
      says: The named curve is cooler than ours at the top, or at a device in the lower half.
      label: Cooler curve named
      clause: Figure 4
      basis: interpreted
      reason: &mix_up Vendors number their installation types differently, so a cooler curve may be a mix-up.
      formula: >-
        takes_named_curve and any(is_large and not is_ventilated
        and (named_curve > own_curve or (named_curve != own_curve and has_low_device)) for parts)
    has_safe_curve:
      says: The design names a curve that is no cooler than ours for any part.
      basis: helper
      formula: takes_named_curve and not has_low_device and all(named_curve <= own_curve for parts)
    curve:
      says: The curve for the temperature distribution factor of the undivided section.
      label: Installation curve
      clause: Figure 4
      basis: stated
      unit: 1
      cases:
        named_by_the_design: {when: takes_named_curve, basis: user, formula: named_curve}
        by_arrangement: {basis: helper, formula: legend_curve}

  rules:
    wall_gap_credit:
      says: The rear is not counted as exposed on the strength of a gap to the wall.
      clause: Annex H
      basis: interpreted
      reason: A result that leans on the annex needs further verification. We ask for it only where the verdict depends on the gap.
      when: given(wall_gap) and not passes_without_credit
      require: not gap_counts
      gates: method
      otherwise:
        effect: verify
        clause: "6.1"
        says: The result counts the rear as exposed because of its gap to the wall.
        remedy: Confirm the effect of the gap, and state the gap in the assembly's documentation.
    rear_on_its_wall:
      says: A section that hangs on a wall has its rear covered, or states its gap.
      clause: Table 3, Annex H
      basis: stated
      when: given(enclosure.mounting) and enclosure.mounting == "wall" and not given(wall_gap)
      require: covered has "rear"
      otherwise:
        effect: reroute
        says: The section hangs on a wall, but does not name its rear as covered.
        remedy: The rear is calculated as covered. Give any `wall_gap` behind it.
    curve_matches_legend:
      says: Where the legend shows the arrangement, a named curve is no cooler than the legend's.
      clause: Figure 4
      basis: interpreted
      reason: *mix_up
      when: given(named_curve) and is_in_legend and not passes_without_credit
      require: not curve_is_cooler
      gates: method
      otherwise:
        effect: verify
        says: The named curve is cooler than the legend's for this arrangement.
        remedy: Remove `curve`, or show why the cooler curve applies.
    curve_is_used:
      says: A named curve is for a closed enclosure above 1.25 m².
      clause: Figure 4
      basis: interpreted
      reason: A curve that changes nothing may be a slip, so we remark on it.
      when: given(named_curve) and not takes_credit
      require: any(is_large and not is_ventilated for parts)
      otherwise:
        effect: advise
        says: A curve is named, but the section is ventilated or small.
        remedy: No part of this section takes a curve, so `curve` changes nothing.
    curve_outside_legend:
      says: Where the legend does not show the arrangement, the hottest curve is taken.
      clause: Figure 4
      basis: interpreted
      reason: We cannot check a named curve against an arrangement that the legend does not show.
      when: given(named_curve) and not is_in_legend and not passes_without_credit
      require: not curve_is_cooler
      gates: method
      otherwise:
        effect: verify
        says: The legend does not show this arrangement, and the named curve is not the hottest.
        remedy: Remove `curve`, or show why it applies. Vendors' installation types are not these numbers.

for sections.parts:
  values:
    own_curve:
      says: The curve for the part's own covered faces.
      label: Curve of the part
      clause: Figure 4
      basis: interpreted
      reason: The standard does not say which curve a fictitious part takes. We count a cut face as not covered.
      unit: 1
      cases:
        whole: {when: has_left_end and has_right_end, basis: helper, formula: legend_curve}
        end_against_a_wall:
          says: its left or its right side is covered
          when: >-
            not (has_left_end and has_right_end) and top_face == "exposed" and front_face == "exposed"
            and (left_side == "covered" or right_side == "covered")
          formula: legend(1, rear_face)
        no_covered_side:
          says: neither its left nor its right side is covered
          when: >-
            not (has_left_end and has_right_end) and top_face == "exposed" and front_face == "exposed"
            and not (left_side == "covered" or right_side == "covered")
          formula: legend(0, rear_face)
        not_in_the_legend: {formula: "1"}
    curve:
      says: The curve for the temperature distribution factor.
      label: Installation curve
      clause: Figure 4
      basis: stated
      unit: 1
      cases:
        undivided: {when: has_left_end and has_right_end, basis: helper, formula: section.curve}
        named_by_the_design:
          when: takes_named_curve and not (has_left_end and has_right_end)
          basis: user
          formula: named_curve
        by_its_own_faces: {basis: helper, formula: own_curve}
