# This standard has the figures of IEC TR 60890:2022, so that pack's examples hold here too, its two
# worked ones included. An example in differences.yaml takes the place of its namesake.

rerun:
  [annex_a, bundles, cautious, circuits, conditions, conductor_sizes, conductor_tables, conductors, credits,
   cross_checks, devices, division, estimates, fan, gland_plate, hot_unit, incomers, labels, limits, loading,
   openings, rise, small_parts, steps, sun, surfaces, typical_losses, wall_gap, wiring]
