# Which faces of a section give off heat freely, and the curve that this arrangement takes.

tables:
  top_factor:
    says: The surface factor b of the top.
    clause: Table 3
    keys: {face: text}
    unit: 1
    rows: [[exposed, 1.4], [covered, 0.7]]
  side_factor:
    says: The surface factor b of the front, the rear or a side.
    clause: Table 3
    keys: {face: text}
    unit: 1
    rows: [[exposed, 0.9], [covered, 0.5]]
  legend:
    says: The curve for a section with its front and top exposed.
    clause: Figure 4
    basis: derived
    reason: &legend >-
      Our copy of the standard lacks the figure's legend. Two independent public implementations
      agree on it: JarasonPC/ladder-lab and tugotpwnd/heatcalc.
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
    unit: mm
    when: any(given(wall_gap) for sections)
    formula: sum(width for sections)

for sections:
  values:
    gap_suffices:
      says: The gap to the wall lets the rear cool as in free air.
      clause: Annex H
      when: given(wall_gap)
      cases:
        too_small_for_any: {when: wall_gap < 50 mm, formula: "false"}
        enough_for_any: {when: wall_gap >= 200 mm, formula: "true"}
        in_between:
          says: the gap is from 50 mm to under 200 mm, so the mounting decides
          basis: interpreted
          reason: >-
            We take the annex's sentence on rows wider than 2 m to be about floor-standing ones, and
            its example of 200 mm as their limit.
          formula: enclosure.mounting == "wall" or (wall_gap > 50 mm and row_width <= 2 m)

    top_face:
      says: How the top stands.
      clause: Table 3
      cases:
        covered: {when: covered has "top", formula: '"covered"'}
        exposed: {formula: '"exposed"'}
    front_face:
      says: How the front stands.
      clause: Table 3
      cases:
        covered: {when: covered has "front", formula: '"covered"'}
        exposed: {formula: '"exposed"'}
    rear_face:
      says: How the rear stands.
      clause: Table 3
      cases:
        covered: {when: not given(wall_gap) and covered has "rear", formula: '"covered"'}
        exposed: {when: not given(wall_gap) and not (covered has "rear"), formula: '"exposed"'}
        close_to_the_wall:
          {when: given(wall_gap) and not gap_suffices, clause: Annex H, formula: '"covered"'}
        clear_of_the_wall:
          {when: given(wall_gap) and gap_suffices, clause: Annex H, formula: '"exposed"'}
    left_face:
      says: How the left side stands. A side shared with the next section is covered.
      clause: Table 3
      cases:
        covered: {when: not is_first or covered has "left", formula: '"covered"'}
        exposed: {formula: '"exposed"'}
    right_face:
      says: How the right side stands. A side shared with the next section is covered.
      clause: Table 3
      cases:
        covered: {when: not is_last or covered has "right", formula: '"covered"'}
        exposed: {formula: '"exposed"'}

    b_top: {says: The surface factor of the top., clause: Table 3, unit: 1, formula: top_factor(top_face)}
    b_front: {says: The surface factor of the front., clause: Table 3, unit: 1, formula: side_factor(front_face)}
    b_rear: {says: The surface factor of the rear., clause: Table 3, unit: 1, formula: side_factor(rear_face)}
    b_left: {says: The surface factor of the left side., clause: Table 3, unit: 1, formula: side_factor(left_face)}
    b_right: {says: The surface factor of the right side., clause: Table 3, unit: 1, formula: side_factor(right_face)}

    covered_sides:
      says: How many of its two sides are covered.
      clause: Figure 4
      unit: 1
      cases:
        none: {when: left_face == "exposed" and right_face == "exposed", formula: "0"}
        both: {when: left_face == "covered" and right_face == "covered", formula: "2"}
        one: {formula: "1"}
    legend_curve:
      says: The curve for this arrangement of covered faces.
      clause: Figure 4
      unit: 1
      cases:
        top_and_front_exposed:
          when: top_face == "exposed" and front_face == "exposed"
          formula: legend(covered_sides, rear_face)
        built_in:
          when: top_face == "covered" and front_face == "exposed" and rear_face == "covered" and covered_sides == 2
          basis: derived
          reason: *legend
          formula: "4"
        not_in_the_legend:
          basis: interpreted
          reason: The legend does not show this arrangement, so we take the hottest curve.
          formula: "1"
    is_in_legend:
      says: The legend shows this arrangement, so a named curve can be checked against it.
      clause: Figure 4
      basis: derived
      reason: *legend
      when: given(named_curve)
      formula: front_face == "exposed" and (top_face == "exposed" or (rear_face == "covered" and covered_sides == 2))
    curve:
      says: The curve for the temperature distribution factor.
      clause: Figure 4
      unit: 1
      cases:
        named_by_the_design: {when: given(named_curve), basis: user, formula: named_curve}
        by_arrangement: {formula: legend_curve}

  rules:
    wall_gap_credit:
      says: The rear is not counted as exposed on the strength of a gap to the wall.
      clause: Annex H
      when: given(wall_gap)
      require: not gap_suffices
      gates: method
      otherwise:
        effect: verify
        clause: "6.1"
        remedy: Confirm the effect of the gap, and state the gap in the assembly's documentation.
    curve_matches_legend:
      says: Where the legend shows the arrangement, a named curve is no cooler than the legend's.
      clause: Figure 4
      basis: interpreted
      reason: Vendors number their installation types differently, so a cooler curve may be a mix-up.
      when: given(named_curve) and is_in_legend
      require: named_curve <= legend_curve
      gates: method
      otherwise:
        effect: verify
        remedy: Remove `curve`, or show why the cooler curve applies.
    curve_outside_legend:
      says: Where the legend does not show the arrangement, the hottest curve is taken.
      clause: Figure 4
      basis: interpreted
      reason: We cannot check a named curve against an arrangement that the legend does not show.
      when: given(named_curve) and not is_in_legend
      require: named_curve <= legend_curve
      otherwise:
        effect: advise
        remedy: The result rests on your choice of `curve`. Vendors' installation types are not these numbers.
