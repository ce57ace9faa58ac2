# The heat that leaves through the surfaces and with the air, against the heat load.

tables:
  natural_velocity:
    says: The velocity of the air that rises through a cabinet by its own buoyancy.
    clause: Figure 4
    basis: derived
    reason: &recovered >-
      Our copy of the standard lacks the chart. These velocities are worked back from its table of
      examples, whose rounding leaves up to 6 %. Between the heights we interpolate.
    keys: {height: m, rise: K}
    across: [10, 20]
    interpolate: [height]
    unit: m/s
    rows:
      - [1.2, 0.1406, 0.2005]
      - [2.0, 0.2058, 0.2864]
      - [2.2, 0.2271, 0.3077]

values:
  top_area:
    says: The area of the top.
    symbol: Ap
    clause: "5.4"
    unit: m²
    formula: cabinet.width * cabinet.depth
  surface_area:
    says: The area of all outside faces but the bottom.
    symbol: A
    clause: "5.3"
    unit: m²
    formula: 2 * (cabinet.width + cabinet.depth) * cabinet.height + top_area
  surface_rise:
    says: The temperature rise of those faces.
    symbol: ΔTs
    clause: 5.2.3
    unit: K
    formula: temperature_rise / 2
  surface_dissipation:
    says: The heat that the faces give off by convection and radiation.
    label: Surfaces
    symbol: Qs
    clause: "5.3"
    unit: W
    formula: 8 W/(m²·K) * surface_area * surface_rise

  velocity_is_recovered:
    says: The design gives no reading of the chart, and the recovered velocities span its height.
    clause: Figure 4
    when: cooling_method == "natural ventilation"
    formula: not given(cabinet.air_velocity) and listed(natural_velocity(cabinet.height, temperature_rise))
  expected_velocity:
    says: The highest velocity that the standard's examples imply for this height.
    clause: Figure 4, A.1, Table 2
    basis: interpreted
    reason: >-
      Buoyancy grows with height. So below 1.2 m we expect no more than at 1.2 m, and above 2.2 m
      no more than in proportion.
    unit: m/s
    when: cooling_method == "natural ventilation" and given(cabinet.air_velocity)
    formula: >-
      natural_velocity(min(max(cabinet.height, 1.2 m), 2.2 m), temperature_rise)
      * max(1, cabinet.height / 2.2 m)
  air_velocity:
    says: The velocity of the air that rises through the cabinet.
    symbol: u
    clause: Figure 4, A.1
    note: The chart is for a cabinet whose bottom is fully open and whose top is half open.
    unit: m/s
    when: cooling_method == "natural ventilation"
    cases:
      recovered:
        when: velocity_is_recovered
        clause: Figure 4, A.1, Table 2
        basis: derived
        reason: *recovered
        formula: natural_velocity(cabinet.height, temperature_rise)
      as_read: {basis: user, formula: cabinet.air_velocity}
  ventilation_dissipation:
    says: The heat that the air carries out.
    label: Ventilation
    symbol: Qv
    unit: W
    cases:
      natural_convection:
        when: cooling_method == "natural convection"
        clause: "5.3"
        formula: 0 W
      natural_ventilation:
        when: cooling_method == "natural ventilation"
        clause: "5.4"
        formula: 1.2 kg/m³ * 1005 J/(kg·K) * air_velocity * top_area * temperature_rise
      forced_air:
        when: cooling_method == "forced air"
        clause: "5.5"
        note: If the fans move less air than the equipment's own do, air circulates inside and runs hotter.
        formula: 1.2 kg/m³ * 1005 J/(kg·K) * cabinet.airflow * temperature_rise

  cooling_capacity:
    says: The heat that the cabinet gives off at the chosen temperature rise.
    label: Capacity
    symbol: Q
    clause: 5.2.2
    note: The standard's table of examples rounds this to two digits, up as well as down. We do not.
    unit: W
    formula: surface_dissipation + ventilation_dissipation
  spare_capacity:
    says: How far the heat load is below the capacity.
    label: Spare
    clause: 3.13, 5.2.2
    unit: W
    formula: cooling_capacity - heat_load

rules:
  reading_agrees:
    says: A reading of the chart is at most 6 % above the velocity that the standard's examples imply.
    clause: Figure 4, Table 2
    basis: interpreted
    reason: The examples' rounding explains up to 6 %. A higher reading would overstate the capacity.
    when: cooling_method == "natural ventilation" and given(cabinet.air_velocity)
    require: cabinet.air_velocity <= 1.06 * expected_velocity
    gates: [ventilation_dissipation]
    otherwise:
      effect: verify
      remedy: Read the chart again, on the curve for this temperature rise, or remove `air_velocity`.
  within_capacity:
    says: The heat load is at most the cooling capacity.
    clause: 3.13, 5.2.2
    basis: interpreted
    reason: The standard gives a capacity by which to choose a cabinet, and no test of acceptance.
    require: heat_load <= cooling_capacity
    otherwise:
      effect: fail
      remedy: Lower the heat load, choose a larger cabinet, or ventilate it more.
