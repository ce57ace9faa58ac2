format: 1
id: iec-tr-60890:2022
title: IEC TR 60890:2022
version: "3"
says: Temperature rise of the air in low-voltage switchgear and controlgear assemblies, by calculation.
scope: >-
  The named standard verifies the air temperature inside the enclosure, and no more.
  IEC 61439-1, 10.10.4 adds conditions of its own to a design verification; they are not checked
  unless the design names it as a supplement.
includes: [switchboard]
topics:
  [inputs, kinds, conditions, labels, circuits, loading, incomers, estimates, devices, conductors,
   bundles, conductor_sizes, wiring, losses, surfaces, division, openings, rise, sun, hot_unit, limits, fan,
   credits, cautious, cross_checks, climate, steps, sheet]

gates:
  # What the method itself gives. Whatever is computed from these is withheld with them.
  method: [k, d, c, power_term, rise_mid, rise_top]

# Obligations that only another edition has. Evidence for them must not make a design invalid here.
foreign_rules: [k_reading_agrees, c_reading_agrees, readings_agree, c_reading_not_high]

for sections:
  results:
    [power_loss, effective_surface, k, d, c, rise_mid, rise_top, air_top, margin, cautious_margin, governed_by,
     power_capacity, airflow_min]
  summary: [power_loss, rise_top, air_top, margin, cautious_margin, power_capacity, airflow_min, governed_by]
