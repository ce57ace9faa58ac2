# The conductor that loses most among those that Annex I permits for a current in air of 55 °C. The
# tables are the annex's own, turned round, and a test holds them to it.

tables:
  least_cable:
    says: The smallest spaced cable for a current.
    clause: Table I.1
    basis: interpreted
    reason: &smallest >-
      The standard does not size wiring. We take the conductor that loses most among those that its
      tables permit, so any other that they permit loses less.
    keys: {current: A}
    next_up: [current]
    unit: mm²
    rows:
      - [3.5, 0.5]
      - [5, 0.75]
      - [6, 1]
      - [15, 1.5]
      - [21, 2.5]
      - [28, 4]
      - [36, 6]
      - [50, 10]
      - [67, 16]
      - [89, 25]
      - [110, 35]
      - [134, 50]
      - [171, 70]
      - [208, 95]
      - [242, 120]
      - [278, 150]
      - [318, 185]
      - [375, 240]
      - [432, 300]

  least_bar:
    says: The bars that lose most among those that carry a current.
    clause: Table I.3
    basis: interpreted
    reason: *smallest
    keys: {supply: text, current: A}
    next_up: [current]
    columns: {height: mm, thickness: mm, bars: 1}
    rows:
      - [ac, 437, 30, 5, 2]
      - [ac, 447, 60, 5, 1]
      - [ac, 536, 20, 10, 2]
      - [ac, 543, 40, 5, 2]
      - [ac, 575, 80, 5, 1]
      - [ac, 702, 100, 5, 1]
      - [ac, 748, 60, 5, 2]
      - [ac, 839, 40, 10, 2]
      - [ac, 943, 80, 5, 2]
      - [ac, 982, 50, 10, 2]
      - [ac, 1125, 100, 5, 2]
      - [ac, 1131, 120, 10, 1]
      - [ac, 1372, 80, 10, 2]
      - [ac, 1612, 100, 10, 2]
      - [ac, 1859, 120, 10, 2]
      - [dc, 439, 30, 5, 2]
      - [dc, 452, 60, 5, 1]
      - [dc, 541, 20, 10, 2]
      - [dc, 551, 40, 5, 2]
      - [dc, 585, 80, 5, 1]
      - [dc, 663, 50, 5, 2]
      - [dc, 722, 100, 5, 1]
      - [dc, 774, 60, 5, 2]
      - [dc, 878, 40, 10, 2]
      - [dc, 995, 80, 5, 2]
      - [dc, 1047, 50, 10, 2]
      - [dc, 1177, 100, 5, 2]
      - [dc, 1216, 60, 10, 2]
      - [dc, 1229, 120, 10, 1]
      - [dc, 1547, 80, 10, 2]
      - [dc, 1879, 100, 10, 2]
      - [dc, 2204, 120, 10, 2]

calculation conductor_size:
  says: The conductor that loses most among those that may carry a current in air of 55 °C.
  parameters:
    current_to_carry: The current of one pole.

  values:
    is_cable:
      says: The table of cables reaches this current.
      basis: helper
      formula: listed(least_cable(current_to_carry))
    bar_column:
      says: The column of the table of bars. The one for DC also serves up to 16⅔ Hz.
      label: Column of the table
      basis: helper
      when: not is_cable
      cases:
        mains_frequency: {when: is_ac and supply.frequency > 50 Hz / 3, formula: '"ac"'}
        dc_or_low_frequency: {formula: '"dc"'}
    bar_sets:
      says: The number of sets of bars in parallel, where the table's largest is too small.
      label: Sets in parallel
      clause: Table I.3
      basis: interpreted
      reason: *smallest
      unit: 1
      when: not is_cable
      cases:
        mains_frequency: {when: bar_column == "ac", formula: "ceil(current_to_carry / bar.ac_current(120 mm, 10 mm, 2))"}
        dc_or_low_frequency: {formula: "ceil(current_to_carry / bar.dc_current(120 mm, 10 mm, 2))"}
    bar_height:
      says: The broad side of one bar.
      label: Bar's height
      clause: Table I.3
      basis: interpreted
      reason: *smallest
      unit: mm
      when: not is_cable
      formula: least_bar.height(bar_column, current_to_carry / bar_sets)
    bar_thickness:
      says: The narrow side of one bar.
      label: Bar's thickness
      clause: Table I.3
      basis: interpreted
      reason: *smallest
      unit: mm
      when: not is_cable
      formula: least_bar.thickness(bar_column, current_to_carry / bar_sets)
    bars_in_a_set:
      says: The number of bars in one set.
      label: Bars in a set
      clause: Table I.3
      basis: interpreted
      reason: *smallest
      unit: 1
      when: not is_cable
      formula: least_bar.bars(bar_column, current_to_carry / bar_sets)
    bar_count:
      says: The number of bars a pole.
      label: Bars a pole
      basis: helper
      unit: 1
      when: not is_cable
      formula: bar_sets * bars_in_a_set
    copper_area:
      says: The cross-section of copper for one pole.
      label: Cross-section
      symbol: A
      basis: interpreted
      reason: *smallest
      unit: mm²
      cases:
        cable: {when: is_cable, clause: Table I.1, formula: least_cable(current_to_carry)}
        bars: {clause: Table I.3, formula: "bar_count * bar.area(bar_height, bar_thickness, bars_in_a_set)"}
