# The inputs are those of the 2022 edition, so that one design file is valid under both.

amend:
  empty_enclosure:
    says: Only the power capacity of an empty enclosure is wanted.
  site.ambient: {default: 35 °C}
  site.ambient_peak: {clause: ~, ignored: It goes by the daily average alone.}
  site.sun: {clause: "1", <<: &silent {basis: interpreted, reason: This edition does not speak of it.}}
  site.altitude: {clause: ~, ignored: &no_fan It does not cover fans.}
  enclosure.material: {clause: "1", absent: one of the usual materials}
  enclosure.coating: {clause: "1", absent: the coating is not described, <<: *silent}
  enclosure.wall: {clause: "1", absent: walls of the usual kind, <<: *silent}
  enclosure.ip: {clause: "5.1", <<: *silent}
  enclosure.colour: &no_sun {clause: ~, ignored: It adds nothing for the sun.}
  enclosure.solar_absorption: *no_sun
  enclosure.solar_rise: *no_sun
  enclosure.mounting:
    says: Whether it stands on the floor, or hangs on a wall that then covers its rear.
    clause: Table 3
  enclosure.gland_plate: {clause: "4", <<: *silent}
  statements.eddy_losses_negligible:
    says: The layout keeps eddy-current and hysteresis losses to a minimum. Needed only above 200 A.

for sections:
  amend:
    wall_gap:
      says: The air gap to the wall behind. Under 200 mm it makes the rear covered.
      <<: *silent
      clause: Table 3
    partition_perforation:
      says: The open share of the least perforated partition. Needed only with openings.
    ventilation.filter: {clause: "5.1", <<: *silent}
    fan:
      says: Forced ventilation, which this edition does not cover.
      clause: "1"
      basis: stated
    fan.airflow: {clause: ~, ignored: *no_fan}
    fan.flow_restricted: {clause: ~, ignored: *no_fan}
    tested_d:
      says: >-
        A factor for the partitions, from a test of a similar design. It needs evidence, and counts
        only where it is above the table's.
      <<: *silent
    readings:
      says: Your own readings of the charts, for the hottest part of the section.
      ignored: ~
    readings.k: {clause: "Figure 3, Figure 5, Figure 7", basis: stated}
    readings.c: {clause: "Figure 4, Figure 6, Figure 8", basis: stated}
    hot_unit:
      says: One compartment that loses far more than the rest, which this edition does not cover.
      clause: "4"
      basis: stated
    hot_unit.power_loss: {clause: "5.1"}
    hot_unit.height: &no_unit {clause: ~, ignored: It does not cover uneven losses.}
    hot_unit.width: *no_unit
    hot_unit.depth: *no_unit
    hot_unit.top: *no_unit
    hot_unit.max_air_temperature: *no_unit
    solar_rise: *no_sun

for sections.devices:
  amend:
    in_hot_unit: &not_in_a_unit {<<: *no_unit, basis: ~, reason: ~}
    loss_per_pole: *silent
    rated_current: *silent
    fixed_loss: *silent
for sections.cables:
  amend: {in_hot_unit: *not_in_a_unit}
for sections.busbars:
  amend: {in_hot_unit: *not_in_a_unit}
