# Where this standard says something other than IEC TR 60890:2022.

values:
  is_open_to_the_air:
    says: The assembly has ventilation openings, so the table for the sun does not apply to it.
    clause: H.4
    basis: interpreted
    reason: We count a fan's openings too, and those that the calculation otherwise leaves out.
    when: site.sun
    formula: any(given(ventilation) or given(fan) for sections)
  sun_is_tabulated:
    says: The sun's heat comes from the table, not from the maker.
    clause: H.3, H.4
    when: site.sun
    formula: not given(enclosure.solar_rise) and not is_open_to_the_air

amend:
  empty_enclosure:
    says: Only the power capacity of an empty enclosure is wanted, as for GOST IEC 62208.
  statements.loss_data_complete:
    says: The loss of every built-in component is known and counted, contact joints included.
  loss_data:
    note: This standard counts contact joints with the conductors. Their loss belongs in the lump sum.
  enclosure.solar_rise:
    says: >-
      The maker's figure for the extra rise in the sun. Needed with openings or a fan; otherwise it
      goes before absorption and colour.
    absent: the standard's table decides, for a closed assembly
  absorption:
    when: site.sun and sun_is_tabulated
  slotted_plate:
    says: A slotted ferromagnetic plate carries at most 630 A.
    clause: Annex J, Figure J.1
    reason: Our copy of the standard lacks the drawings. We take the second plate to be the slotted one.
    require: max(supply.current, conductor_current) <= 630 A
    gates: method
    otherwise:
      effect: verify
      remedy: Use one opening or a non-magnetic plate, or verify by a temperature-rise test.
  # This standard prints the table itself.
  bar:
    basis: stated
    reason: ~
    note: The columns for 50 Hz to 60 Hz are headed as direct current in error.

for sections:
  amend:
    solar_gain:
      cases:
        makers_figure: {when: site.sun and not sun_is_tabulated}
        by_absorption: {when: site.sun and sun_is_tabulated}
    # The width is 1.5 m here, with no "about".
    is_divided: {basis: stated, reason: ~}

calculation rise:
  amend:
    # The figure and the table agree here.
    base_factor_minimum: {note: ~}
