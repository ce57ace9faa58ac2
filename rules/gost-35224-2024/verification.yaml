# Where a result leans on an annex, 6.1 names the means of further verification: comparative tests.

amend:
  no_sun:
    otherwise:
      remedy: The sun's heat is added to the air temperature. Shade the enclosure, or verify by comparative tests.
  slotted_plate:
    otherwise:
      clause: "6.1"
      remedy: Use one opening or a non-magnetic plate, or verify by comparative tests of the temperature rise.
      says: More than 630 A passes through a slotted ferromagnetic plate.

for sections:
  amend:
    wall_gap_credit:
      otherwise:
        remedy: Confirm the effect of the gap by comparative tests, and state the gap in the assembly's documentation.
    tabulated_sun:
      otherwise:
        clause: "6.1"
        remedy: Name the comparative tests behind `solar_rise`, or give the `colour` instead.
    no_hot_unit:
      otherwise:
        remedy: The unit is calculated on its own, and all other losses are taken as even. Verify by comparative tests.
    natural_cooling:
      otherwise:
        remedy: Follow the instructions of the fan's maker, and verify by comparative tests.

for sections.parts:
  amend:
    outlet_ratio:
      otherwise:
        remedy: Only 90 % of the outlet area counts as inlet. Enlarge the outlets, or verify by comparative tests.
    no_filter:
      otherwise:
        clause: "6.1"
        remedy: Give the free area through the filters and confirm it by comparative tests, or remove them.
