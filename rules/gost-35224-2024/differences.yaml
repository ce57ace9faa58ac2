# Where this standard says something other than IEC TR 60890:2022.

amend:
  empty_enclosure:
    says: Only the power capacity of an empty enclosure is wanted, as for GOST IEC 62208.
  statements.loss_data_complete:
    says: The loss of every built-in component is known and counted, contact joints included.
  statements.even_losses:
    says: The losses of equipment and conductors are spread evenly through each section.
  even_losses:
    says: The losses of equipment and conductors are spread evenly.
    otherwise:
      says: The losses are not spread evenly.
  loss_data:
    says: The loss of every built-in component is known, contact joints included.
    clause: 4, 5.1
    otherwise:
      says: The loss of some built-in components or contact joints is not known.
      remedy: Ask the makers for the missing losses, and add those of the contact joints.
    note: This standard counts contact joints with the conductors. Their loss belongs in the lump sum.
  enclosure.solar_rise:
    says: >-
      The maker's figure for the extra rise in the sun. Needed for sections with openings or a fan.
      In a row that has none, it goes before absorption and colour.
    absent: the standard's table decides, for a closed assembly
  slotted_plate:
    says: A slotted ferromagnetic plate carries at most 630 A.
    clause: Annex J, Figure J.1
    reason: The second plate of the figure is taken to be the slotted one.
    require: max(supply.current, conductor_current) <= 630 A
    gates: method
    otherwise: {says: More than 630 A passes through a slotted ferromagnetic plate., effect: verify}
  # This standard prints the table itself.
  bar:
    basis: stated
    reason: ~
    note: The columns for 50 Hz to 60 Hz are headed as direct current in error.

for sections:
  amend:
    takes_solar_table:
      says: The section is closed and no maker's figure is stated for it, so the sun's heat comes from the table.
      formula: not is_open and not given(solar_rise) and (not given(enclosure.solar_rise) or is_open_to_the_air)
    even_without_unit:
      says: A section with no hot unit of its own has its losses spread evenly.
      otherwise:
        says: The losses are not stated to be even, and this section describes no hot unit.
    # The width is 1.5 m here, with no "about".
    is_divided: {basis: stated, reason: ~}

calculation rise:
  amend:
    # The figure and the table agree here.
    base_factor_minimum: {note: ~}
