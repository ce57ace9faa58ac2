# The first cabinet of Table 2 has 5.16 m² of surface and 0.36 m² of top. Exact figures are worked
# from the standard's formulas; those with a tolerance are its printed ones.

from: type E
examples:
  type E:
    design:
      cabinet: {width: 600 mm, depth: 600 mm, height: 2000 mm, indoor: true, standalone: true,
                sealed: false, fans: cabinet, airflow: 1000 m³/h}
      temperature_rise: 10 K
      heat_load: 200 W
    verdict: pass
    expect:
      cabinet_type: E
      cooling_method: forced air
      surface_area: 5.16 m²
      surface_dissipation: 206.4 W
      ventilation_dissipation: 3350 W
      cooling_capacity: 3556.4 W
      spare_capacity: 3356.4 W
      # 10 K × (1 − 200 / 3556.4)
      rise_margin: 9.43763 K ± 0.00001 K
  type C keeps a margin that allows for slower air:
    change: {cabinet: {fans: none, airflow: ~, open_as_charted: true}}
    verdict: pass
    # 206.4 W + 1206 × 0.20583 × 0.36 × 10 W = 1100.03 W, and 10 K × (1 − (200 / 1100.03)^(1 / 1.52))
    expect: {rise_margin: 6.7423 K ± 0.0001 K}
  type E at the extended rise, as printed:
    change: {temperature_rise: 20 K}
    verdict: pass
    expect: {cooling_capacity: 7100 W ± 50 W}
  type E needs its airflow:
    change: {cabinet.airflow: ~}
    verdict: incomplete
    missing: [cabinet.airflow]

  type A:
    change: {cabinet: {sealed: true, fans: none, airflow: ~}}
    verdict: pass
    violated: [mixed_air]
    expect: {cabinet_type: A, cooling_method: natural convection, cooling_capacity: 206.4 W}
  type B:
    from: type A
    change: {cabinet.fans: internal}
    verdict: pass
    violated: [mixed_air]
    expect: {cabinet_type: B, cooling_capacity: 206.4 W}
  fans on a sealed cabinet only stir its air:
    change: {cabinet.sealed: true}
    verdict: pass
    violated: [fans_ventilate, mixed_air]
    expect: {cabinet_type: B, cooling_capacity: 206.4 W}

  type C:
    change: {cabinet: {fans: none, airflow: ~, open_as_charted: true}}
    verdict: pass
    expect: {cabinet_type: C, air_velocity: 0.20583 m/s, cooling_capacity: 1100.0315 W}
  type D:
    from: type C
    change: {cabinet.fans: internal, temperature_rise: 20 K}
    verdict: pass
    expect: {cabinet_type: D, cooling_method: natural ventilation, cooling_capacity: 2900.0158 W}
  a height between two recovered velocities:
    from: type C
    change: {cabinet.height: 1600 mm}
    verdict: pass
    expect: {air_velocity: 0.173215 m/s, cooling_capacity: 920.0302 W}
  the shortest cabinet of Table 2, at the extended rise:
    from: type D
    change: {cabinet.height: 1200 mm}
    verdict: pass
    expect: {air_velocity: 0.20048 m/s, cooling_capacity: 2000 W ± 50 W}
  the shortest cabinet needs no reading, so a high one decides nothing:
    from: type C
    change: {cabinet: {height: 1200 mm, air_velocity: 0.3 m/s}, heat_load: 740 W}
    verdict: pass
    violated: [reading_bears_out_capacity]
  the tallest:
    from: type D
    change: {cabinet: {width: 800 mm, depth: 900 mm, height: 2200 mm}}
    verdict: pass
    expect: {air_velocity: 0.30773 m/s, cooling_capacity: 6000 W ± 50 W}
  a taller cabinet does at least as well as the tallest:
    says: 225.696 W through the faces, and 4341.6 W·s/m × 0.22711 m/s with the air
    from: type C
    change: {cabinet.height: 2201 mm, heat_load: 1211.716776 W}
    verdict: pass
    violated: [velocity_is_known]
    expect: {air_velocity: 0.22711 m/s, cooling_capacity: 1211.7168 W}
  for more it needs a reading of the chart:
    from: type C
    change: {cabinet.height: 2201 mm, heat_load: 1212 W}
    verdict: incomplete
    missing: [cabinet.air_velocity]
  a shorter cabinet whose faces give off the load needs no reading:
    from: type C
    change: {cabinet.height: 1000 mm, heat_load: 110.4 W}
    verdict: pass
    violated: [velocity_is_known]
    expect: {cooling_capacity: 110.4 W}
  with more load it needs one:
    from: type C
    change: {cabinet.height: 1199 mm}
    verdict: incomplete
    missing: [cabinet.air_velocity]
  a taller cabinet with a reading:
    from: type C
    change: {cabinet: {height: 2500 mm, air_velocity: 0.25 m/s}}
    verdict: pass
    expect: {cooling_capacity: 1339.8 W, expected_velocity: 0.2580795 m/s}
    cases: {air_velocity: as_read}
  a shorter cabinet with a reading:
    from: type C
    change: {cabinet: {height: 1000 mm, air_velocity: 0.12 m/s}}
    verdict: pass
    expect: {cooling_capacity: 631.392 W, expected_velocity: 0.1226308 m/s}
  a low cabinet with the velocity of a tall one:
    from: type C
    change: {cabinet: {height: 300 mm, air_velocity: 0.149 m/s}, heat_load: 680 W}
    verdict: conditional
    violated: [reading_agrees]
    expect: {expected_velocity: 0.0497096 m/s}
  a reading 6 % above the recovered velocity:
    from: type C
    change: {cabinet.air_velocity: 0.2181798 m/s, heat_load: 1150 W}
    verdict: pass
    expect: {air_velocity: 0.2181798 m/s, reading_agrees: met}
  a reading higher still:
    from: type C
    change: {cabinet.air_velocity: 0.219 m/s, heat_load: 1150 W}
    verdict: conditional
    violated: [reading_agrees]
  a reading 6 % above, which the load does not need:
    from: type C
    change: {cabinet.air_velocity: 0.2181798 m/s}
    verdict: pass
  a higher reading, which the load does not need:
    from: type C
    change: {cabinet.air_velocity: 0.219 m/s}
    verdict: pass
    violated: [reading_bears_out_capacity]

  loaded to its capacity:
    change: {heat_load: 3556.4 W}
    verdict: pass
  overloaded:
    change: {heat_load: 3557 W}
    verdict: fail
    violated: [within_capacity, beyond_rounding]
    expect: {spare_capacity: -0.6 W}
  loaded to the printed capacity, as in A.2:
    change: {heat_load: 3600 W}
    verdict: fail
    violated: [within_capacity, beyond_rounding]
    expect: {rounded_capacity: 3600 W}
  loaded beyond the printed capacity:
    change: {heat_load: 3601 W}
    verdict: fail
    violated: [within_capacity]
  a capacity of 3550.1 W rounds up:
    change: {cabinet.airflow: 998.12 m³/h, heat_load: 4000 W}
    verdict: fail
    violated: [within_capacity]
    expect: {rounded_capacity: 3600 W}
  a capacity of 3549.7 W rounds down:
    change: {cabinet.airflow: 998 m³/h, heat_load: 4000 W}
    verdict: fail
    violated: [within_capacity]
    expect: {rounded_capacity: 3500 W}

  fans that move just what buoyancy would:
    says: 0.20583 m/s × 0.36 m²
    change: {cabinet.airflow: 266.75568 m³/h, heat_load: 2000 W}
    verdict: fail
    violated: [within_capacity]
  weaker fans:
    change: {cabinet.airflow: 237 m³/h, heat_load: 1090 W}
    verdict: fail
    violated: [within_capacity, fans_outdo_buoyancy]
    expect: {cooling_capacity: 1000.35 W, rounding_step: 100 W}
  weak fans that carry the load:
    change: {cabinet.airflow: 236 m³/h, heat_load: 997 W}
    verdict: pass
  a capacity just short of four digits:
    change: {cabinet.airflow: 236.8 m³/h, heat_load: 1090 W}
    verdict: fail
    violated: [within_capacity, fans_outdo_buoyancy]
    expect: {cooling_capacity: 999.68 W, rounding_step: 10 W}
  weak fans on the shortest cabinet:
    change: {cabinet: {height: 1200 mm, airflow: 100 m³/h}, heat_load: 700 W}
    verdict: fail
    violated: [within_capacity, fans_outdo_buoyancy]
  weak fans below the recovered velocities:
    change: {cabinet: {height: 1199 mm, airflow: 100 m³/h}, heat_load: 700 W}
    verdict: fail
    violated: [within_capacity]
    expect: {fans_outdo_buoyancy: not_relevant}
  weak fans on a tall cabinet:
    says: 0.22711 m/s × 0.36 m² is 294.3 m³/h
    change: {cabinet: {height: 2500 mm, airflow: 294 m³/h}, heat_load: 2000 W}
    verdict: fail
    violated: [within_capacity, fans_outdo_buoyancy]
