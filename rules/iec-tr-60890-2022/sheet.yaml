# The lines of the standard's calculation sheet that no other value needs.

for sections:
  values:
    installation:
      says: The type of installation, by the faces that are covered. A wall at a side counts as a neighbour does.
      label: Type of installation
      clause: Figure 4
      basis: interpreted
      reason: The names are ours, for the arrangements that the figure shows.
      cases:
        free_standing:
          when: top_face == "exposed" and front_face == "exposed" and covered_sides == 0 and rear_face == "exposed"
          formula: '"free-standing"'
        against_a_wall:
          when: top_face == "exposed" and front_face == "exposed" and covered_sides == 0 and rear_face == "covered"
          formula: '"against a wall"'
        end_of_a_free_standing_row:
          when: top_face == "exposed" and front_face == "exposed" and covered_sides == 1 and rear_face == "exposed"
          formula: '"end of a free-standing row"'
        end_of_a_row_against_a_wall:
          when: top_face == "exposed" and front_face == "exposed" and covered_sides == 1 and rear_face == "covered"
          formula: '"end of a row against a wall"'
        middle_of_a_free_standing_row:
          when: top_face == "exposed" and front_face == "exposed" and covered_sides == 2 and rear_face == "exposed"
          formula: '"middle of a free-standing row"'
        middle_of_a_row_against_a_wall:
          when: top_face == "exposed" and front_face == "exposed" and covered_sides == 2 and rear_face == "covered"
          formula: '"middle of a row against a wall"'
        built_in:
          when: top_face == "covered" and front_face == "exposed" and covered_sides == 2 and rear_face == "covered"
          formula: '"built in, with only its front exposed"'
        not_in_the_figure: {formula: '"none of those in the figure"'}

for sections.parts:
  values:
    left_side:
      says: How the left side of the part stands.
      basis: helper
      cases:
        outer_side: {when: has_left_end, formula: left_face}
        fictitious_side: {formula: '"fictitious"'}
    right_side:
      says: How the right side of the part stands.
      basis: helper
      cases:
        outer_side: {when: has_right_end, formula: right_face}
        fictitious_side: {formula: '"fictitious"'}

    top_area: {says: The area of the top., symbol: Ao, clause: 5.3.2, basis: stated, unit: m², formula: width * depth}
    front_area: {says: "The area of the front, and of the rear.", symbol: Ao, clause: 5.3.2, basis: stated, unit: m², formula: width * height}
    side_area: {says: The area of either side., symbol: Ao, clause: 5.3.2, basis: stated, unit: m², formula: depth * height}

    top_surface: {says: The effective surface of the top., clause: 5.3.2, basis: stated, unit: m², formula: top_area * b_top}
    front_surface: {says: The effective surface of the front., clause: 5.3.2, basis: stated, unit: m², formula: front_area * b_front}
    rear_surface: {says: The effective surface of the rear., clause: 5.3.2, basis: stated, unit: m², formula: front_area * b_rear}
    left_surface: {says: The effective surface of the left side., clause: 5.3.2, basis: stated, unit: m², formula: side_area * b_left}
    right_surface: {says: The effective surface of the right side., clause: 5.3.2, basis: stated, unit: m², formula: side_area * b_right}

    power_term:
      says: The loss in watts, raised to its exponent.
      label: Loss term
      symbol: P^x
      clause: 5.3.3, Formula (2)
      basis: stated
      unit: 1
      when: is_assembly
      formula: (power / 1 W) ^ x
