# Whether a part counts as ventilated. Openings that count must keep this edition's conditions.

for sections:
  remove: [is_slender, within_the_equation]
  amend:
    has_openings:
      says: The section has openings for natural ventilation.
      formula: given(ventilation)
    dust_protection:
      clause: "5.1"
      basis: interpreted
      reason: >-
        This edition is silent on dust filters. We leave such openings out, as the 2022 edition does,
        and then do not hold them to its conditions on openings.

for sections.parts:
  remove: [air_rises, outlet_minimum, inlet_maximum, usable_inlet, too_slender, thin_air]

  amend:
    is_ventilated: {clause: "5.1, Table 1", formula: air_enters}
    inlet_area: {cases: ~, clause: 5.2.3, formula: inlet}
    ventilated_size:
      note: ~
      basis: interpreted
      reason: >-
        The table has no row for a small enclosure with openings. We leave them out, and then do
        not hold them to its conditions on openings.
    inlet_minimum:
      clause: "5.1"
      basis: interpreted
      reason: >-
        This edition sets no least inlet. We leave smaller ones out, as the 2022 edition does, and
        then do not hold them to its conditions on openings.
    if_closed:
      when: is_assembly and is_ventilated and not given(readings) and 0.75 <= f <= 12.5
    openings_help:
      clause: Figure 5, Figure 6
      reason: The charts can make small openings hotter than none. We keep their number.
    balanced_loss: {clause: 5.2.3}
    heat_is_carried:
      clause: Figure 5
      reason: The chart gives a low box with large openings more cooling than its draught can.
    perforation:
      note: ~
      otherwise: {effect: refuse, clause: ~, remedy: "Open up the partitions, or verify by test."}
    outlet_ratio:
      note: ~
      when: is_ventilated
      otherwise: {effect: refuse, clause: ~, remedy: "Enlarge the outlets or reduce the inlets, or verify by test."}
    no_filter:
      clause: "5.1"
      reason: This edition is silent on filters, which slow the draught.
