# A gap to the wall earns no credit here, but a small one still shows that the rear is covered.

remove: [row_width]

for sections:
  remove: [gap_suffices, gap_counts, wall_gap_credit]
  amend:
    rear_on_its_wall:
      clause: Table 3
      basis: interpreted
      reason: The table counts the rear of a wall-mounted enclosure as covered. The exception for a stated gap is that of the 2022 edition.
  replace:
    rear_face:
      says: How the rear stands.
      clause: Table 3
      basis: stated
      cases:
        covered: {when: covered has "rear", basis: helper, formula: '"covered"'}
        on_its_wall: {when: not (covered has "rear") and violated(rear_on_its_wall), basis: helper, formula: '"covered"'}
        close_to_the_wall:
          when: not (covered has "rear") and not violated(rear_on_its_wall) and given(wall_gap) and wall_gap < 200 mm
          basis: interpreted
          reason: >-
            This edition does not say how far from a wall a face is exposed. We ask for 200 mm, the
            most that the 2022 edition asks.
          formula: '"covered"'
        exposed: {basis: helper, formula: '"exposed"'}
