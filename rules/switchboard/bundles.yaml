# Cables that lie together. The standard's table is for two three-phase circuits, and points to
# IEC 60364-5-52 for more.

tables:
  grouping_factors:
    says: The factor k2 on a cable's current, by the number of three-phase circuits that lie together.
    symbol: k2
    clause: Table I.1
    basis: derived
    reason: >-
      The grouping factors are those of IEC 60364-5-52, Table B.52.17, as public programs quote it, and
      are not from the standard's text. Above twenty circuits we keep the last factor.
    keys: {circuits: 1, laying: text}
    next_up: [circuits]
    across: [trunking, touching]
    unit: 1
    rows:
      - [2, 0.8, 0.88]
      - [3, 0.7, 0.82]
      - [4, 0.65, 0.77]
      - [5, 0.6, 0.75]
      - [6, 0.57, 0.73]
      - [7, 0.54, 0.73]
      - [8, 0.52, 0.72]
      - [9, 0.5, 0.72]
      - [12, 0.45, 0.72]
      - [16, 0.41, 0.72]
      - [20, 0.38, 0.72]

for sections:
  values:
    has_many_conductors:
      says: Its cables have more than the six loaded conductors that the table assumes.
      basis: helper
      when: given(cables)
      formula: sum(conductors for cables) > 6
    trunking_conductors:
      says: The loaded conductors in trunking that name no bundle.
      label: Conductors in trunking
      basis: helper
      unit: 1
      when: given(cables) and has_many_conductors
      formula: sum(conductors for cables where not given(bundle) and laying == "trunking" and warms_its_neighbours)
    touching_conductors:
      says: The loaded conductors that touch and name no bundle.
      label: Conductors that touch
      basis: helper
      unit: 1
      when: given(cables) and has_many_conductors
      formula: sum(conductors for cables where not given(bundle) and laying == "touching" and warms_its_neighbours)

for sections.cables:
  values:
    warms_its_neighbours:
      says: It carries more than 30 % of what it may carry at the lowest grouping factor.
      label: Counted in the grouping
      clause: Table I.1
      basis: derived
      reason: >-
        That a cable with at most 30 % of its grouped rating need not be counted is from published
        summaries of the wiring rules, and not from the standard's text.
      when: has_many_conductors and laying != "spaced"
      formula: >-
        not is_listed or not listed(cable_current(cross_section, "trunking"))
        or circuit_current > 0.3 * cable_current(cross_section, "trunking") * 0.38 / 0.8
    grouped_conductors:
      says: The loaded conductors that lie together with it, its own included.
      label: Conductors together
      <<: &together
        clause: Table I.1
        basis: interpreted
        reason: Cables that name no bundle may all lie in one, so we count them together.
      unit: 1
      when: is_listed and has_many_conductors and laying != "spaced"
      cases:
        in_its_bundle:
          when: given(bundle)
          formula: sum(conductors for cables by bundle where laying != "spaced" and warms_its_neighbours)
        in_trunking: {when: not given(bundle) and laying == "trunking", formula: trunking_conductors}
        touching: {formula: touching_conductors}
    is_grouped:
      says: It lies among more than two three-phase circuits.
      basis: helper
      when: is_listed
      formula: relevant(grouped_conductors) and grouped_conductors > 6
    grouping_factor:
      says: The factor on its current for the cables that lie with it, counted as three-phase circuits.
      label: Grouping factor
      symbol: k2
      clause: Table I.1
      basis: derived
      reason: The standard points to IEC 60364-5-52 for more than two circuits.
      unit: 1
      when: is_listed and is_grouped
      formula: grouping_factors(min(grouped_conductors / 3, 20), laying)
