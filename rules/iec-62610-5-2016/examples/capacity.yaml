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
    expect: {cabinet_type: C, air_velocity: 0.2058 m/s, cooling_capacity: 1099.901 W}
  type D:
    from: type C
    change: {cabinet.fans: internal, temperature_rise: 20 K}
    verdict: pass
    expect: {cabinet_type: D, cooling_method: natural ventilation, cooling_capacity: 2899.668 W}
  a height between two recovered velocities:
    from: type C
    change: {cabinet.height: 1600 mm}
    verdict: pass
    expect: {air_velocity: 0.1732 m/s, cooling_capacity: 919.9651 W}
  the shortest cabinet of Table 2, at the extended rise:
    from: type D
    change: {cabinet.height: 1200 mm}
    verdict: pass
    expect: {air_velocity: 0.2005 m/s, cooling_capacity: 2000 W ± 50 W}
  the tallest:
    from: type D
    change: {cabinet: {width: 800 mm, depth: 900 mm, height: 2200 mm}}
    verdict: pass
    expect: {air_velocity: 0.3077 m/s, cooling_capacity: 6000 W ± 50 W}
  a taller cabinet needs a reading of the chart:
    from: type C
    change: {cabinet.height: 2201 mm}
    verdict: incomplete
    missing: [cabinet.air_velocity]
  and so does a shorter one:
    from: type C
    change: {cabinet.height: 1199 mm}
    verdict: incomplete
    missing: [cabinet.air_velocity]
  a taller cabinet with a reading:
    from: type C
    change: {cabinet: {height: 2500 mm, air_velocity: 0.25 m/s}}
    verdict: pass
    expect: {cooling_capacity: 1339.8 W, expected_velocity: 0.2580682 m/s}
    cases: {air_velocity: as_read}
  a shorter cabinet with a reading:
    from: type C
    change: {cabinet: {height: 1000 mm, air_velocity: 0.14 m/s}}
    verdict: pass
    expect: {cooling_capacity: 718.224 W, expected_velocity: 0.1406 m/s}
  a reading 6 % above the recovered velocity:
    from: type C
    change: {cabinet.air_velocity: 0.218148 m/s}
    verdict: pass
    expect: {air_velocity: 0.218148 m/s, reading_agrees: met}
  a reading higher still:
    from: type C
    change: {cabinet.air_velocity: 0.219 m/s}
    verdict: conditional
    violated: [reading_agrees]

  loaded to its capacity:
    change: {heat_load: 3556.4 W}
    verdict: pass
  overloaded:
    change: {heat_load: 3557 W}
    verdict: fail
    violated: [within_capacity]
    expect: {spare_capacity: -0.6 W}
