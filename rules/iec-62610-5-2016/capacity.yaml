# The heat that leaves through the surfaces and with the air, against the heat load.

tables:
  natural_velocity:
    says: The velocity of the air that rises through a cabinet by its own buoyancy.
    clause: Figure 4
    basis: derived
    reason: &recovered >-
      The air velocity is worked back from the standard's table of examples, and is not read from its
      chart. The table's rounding leaves up to 6 %. The last digit is rounded up, so that each example
      carries its own load, and heights between are interpolated.
    source: &recovered_source IEC 62610-5:2016, Table 2.
    keys: {height: m, rise: K}
    across: [10, 20]
    interpolate: [height]
    unit: m/s
    rows:
      - [1.2, 0.14060, 0.20048]
      - [2.0, 0.20583, 0.28644]
      - [2.2, 0.22711, 0.30773]

values:
  top_area:
    says: The area of the top.
    symbol: Ap
    clause: "5.4"
    basis: stated
    unit: m²
    formula: cabinet.width * cabinet.depth
  surface_area:
    says: The area of all outside faces but the bottom.
    symbol: A
    clause: "5.3"
    basis: stated
    unit: m²
    formula: 2 * (cabinet.width + cabinet.depth) * cabinet.height + top_area
  surface_rise:
    says: The temperature rise of those faces.
    label: Rise of the faces
    symbol: ΔTs
    clause: 5.2.3
    basis: stated
    unit: K
    formula: temperature_rise / 2
  surface_dissipation:
    says: The heat that the faces give off by convection and radiation.
    label: Surfaces
    term: Heat given off by the faces
    symbol: Qs
    clause: "5.3"
    basis: stated
    unit: W
    formula: 8 W/(m²·K) * surface_area * surface_rise

  leans_on_ventilation:
    says: The heat load is more than the faces alone give off.
    basis: helper
    when: cooling_method == "natural ventilation"
    formula: heat_load > surface_dissipation
  recovered_velocity_suffices:
    says: The cabinet carries its load at a recovered velocity, whatever the chart is read as.
    label: Sufficient recovered velocity
    clause: 5.4, A.1, Table 2
    basis: interpreted
    reason: &taller Buoyancy grows with height, so above 2.2 m the air rises at least as fast as at 2.2 m.
    when: cooling_method == "natural ventilation"
    formula: >-
      cabinet.height >= 1.2 m and heat_load <= surface_dissipation + 1.2 kg/m³ * 1005 J/(kg·K)
      * natural_velocity(min(cabinet.height, 2.2 m), temperature_rise) * top_area * temperature_rise
  velocity_is_recovered:
    says: The design gives no reading of the chart, and the recovered velocities span its height.
    basis: helper
    when: cooling_method == "natural ventilation"
    formula: not given(cabinet.air_velocity) and listed(natural_velocity(cabinet.height, temperature_rise))
  expected_velocity:
    says: The highest velocity that the standard's examples imply for this height.
    label: Velocity that the examples imply
    clause: Figure 4, A.1, Table 2
    basis: interpreted
    reason: >-
      Buoyancy grows with height. From 1.2 m to 2 m the examples' velocities grow at most as its power
      0.75, and we follow that downwards. Above 2.2 m we expect no more than in proportion.
    unit: m/s
    when: cooling_method == "natural ventilation" and given(cabinet.air_velocity)
    formula: >-
      natural_velocity(min(max(cabinet.height, 1.2 m), 2.2 m), temperature_rise)
      * min(1, cabinet.height / 1.2 m) ^ 0.75 * max(1, cabinet.height / 2.2 m)
  air_velocity:
    says: The velocity of the air that rises through the cabinet.
    symbol: u
    clause: Figure 4, A.1
    basis: stated
    note: The chart is for a cabinet whose bottom is fully open and whose top is half open.
    unit: m/s
    when: cooling_method == "natural ventilation"
    cases:
      recovered:
        when: velocity_is_recovered
        clause: Figure 4, A.1, Table 2
        basis: derived
        reason: *recovered
        source: *recovered_source
        formula: natural_velocity(cabinet.height, temperature_rise)
      as_at_the_tallest:
        when: not velocity_is_recovered and not given(cabinet.air_velocity) and recovered_velocity_suffices
        clause: Figure 4, A.1, Table 2
        basis: interpreted
        reason: *taller
        formula: natural_velocity(2.2 m, temperature_rise)
      not_counted:
        when: >-
          not velocity_is_recovered and not given(cabinet.air_velocity)
          and not recovered_velocity_suffices and not leans_on_ventilation
        basis: interpreted
        reason: The faces alone give off the load, so we ask for no reading and count no ventilation.
        formula: 0 m/s
      as_read: {basis: user, formula: cabinet.air_velocity}
  ventilation_dissipation:
    says: The heat that the air carries out.
    label: Ventilation
    term: Heat carried out by the air
    symbol: Qv
    basis: stated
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
  fans_suffice:
    says: The cabinet's fans alone carry off the load.
    label: Sufficient fans
    clause: 3.13, 5.5
    basis: interpreted
    reason: The standard adds the faces to the fans. Where the fans alone carry off the load, covered faces do not matter.
    formula: cooling_method == "forced air" and heat_load <= ventilation_dissipation

  cooling_capacity:
    says: The heat that the cabinet gives off at the chosen temperature rise.
    label: Cooling capacity
    symbol: Q
    clause: 5.2.2
    basis: stated
    note: The standard's table of examples rounds this to two digits, up as well as down. We do not.
    unit: W
    formula: surface_dissipation + ventilation_dissipation
  spare_capacity:
    says: How far the heat load is below the capacity.
    label: Spare
    term: Spare capacity
    clause: 3.13, 5.2.2
    basis: interpreted
    reason: The standard gives only the capacity. We also give its distance from the load.
    unit: W
    formula: cooling_capacity - heat_load
  rounding_step:
    says: One unit in the second digit of the capacity.
    clause: Table 2
    basis: interpreted
    reason: &two_digits Every capacity in the table of examples is the formula's, rounded to two digits.
    unit: W
    when: heat_load > cooling_capacity
    formula: 10 ^ (floor(ln(cooling_capacity / 1 W) / ln(10)) - 1) * 1 W
  rounded_capacity:
    says: The capacity as the table of examples would print it.
    clause: Table 2
    basis: interpreted
    reason: *two_digits
    unit: W
    when: relevant(rounding_step)
    formula: floor(cooling_capacity / rounding_step + 0.5) * rounding_step

rules:
  reading_agrees:
    says: A reading of the chart is at most 6 % above the velocity that the standard's examples imply.
    clause: Figure 4, Table 2
    basis: interpreted
    reason: The examples' rounding explains up to 6 %. A higher reading would overstate the capacity.
    when: >-
      cooling_method == "natural ventilation" and given(cabinet.air_velocity)
      and leans_on_ventilation and not recovered_velocity_suffices
    require: cabinet.air_velocity <= 1.06 * expected_velocity
    gates: [ventilation_dissipation]
    otherwise:
      effect: verify
      says: >-
        The reading of {cabinet.air_velocity} is more than 6 % above the velocity that the standard's
        examples imply.
      remedy: Read the chart again, on the curve for this temperature rise, or remove `air_velocity`.
  reading_bears_out_capacity:
    says: The capacity shown rests on a reading that the standard's examples bear out.
    clause: Figure 4, Table 2
    basis: interpreted
    reason: The load is carried without the reading, so a high one overstates only the spare capacity.
    when: >-
      cooling_method == "natural ventilation" and given(cabinet.air_velocity)
      and (recovered_velocity_suffices or not leans_on_ventilation)
    require: cabinet.air_velocity <= 1.06 * expected_velocity
    otherwise:
      effect: advise
      says: The capacity shown rests on a reading that the standard's examples do not bear out.
      remedy: Do not count on the spare capacity. Read the chart again, or remove `air_velocity`.
  velocity_is_known:
    says: The capacity counts all of the ventilation, which at this height takes a reading of the chart.
    clause: Figure 4
    basis: interpreted
    reason: Where a lower bound of the capacity carries the load, we ask for no reading.
    when: cooling_method == "natural ventilation" and (recovered_velocity_suffices or not leans_on_ventilation)
    require: velocity_is_recovered or given(cabinet.air_velocity)
    otherwise:
      effect: advise
      says: The air velocity is not known at this height, so not all of the ventilation is counted.
      remedy: The capacity shown is a lower bound. For the whole of it, give `air_velocity`.
  within_capacity:
    says: The heat load is at most the cooling capacity.
    clause: 3.13, 5.2.2
    basis: interpreted
    reason: The standard gives a capacity by which to choose a cabinet, and no test of acceptance.
    require: heat_load <= cooling_capacity
    otherwise:
      effect: fail
      says: The heat load of {heat_load} is above the cooling capacity of {cooling_capacity}.
      remedy:
        - Lower the heat load, or choose a larger cabinet.
        - says: Or give it ventilation holes.
          when: cabinet.sealed
        - says: Or fit fans that blow air through it.
          when: cabinet.fans != "cabinet"
        - says: Or fit larger fans.
          when: not cabinet.sealed and cabinet.fans == "cabinet"
  beyond_rounding:
    says: A load that is too high is also above the capacity as the standard's table would round it.
    clause: Table 2, A.2
    basis: interpreted
    reason: The simulated examples are loaded to the table's rounded figures. We judge by the formula.
    when: relevant(rounded_capacity)
    require: heat_load > rounded_capacity
    otherwise:
      effect: advise
      says: The heat load is above the capacity by less than the rounding of the standard's table.
      remedy: >-
        The standard's table rounds this capacity up, to two digits, and the load is within that
        figure. The verdict follows the formula, which is not rounded.
  fans_outdo_buoyancy:
    says: The fans of an overloaded cabinet move at least the air that would rise without them.
    clause: 5.4, 5.5
    basis: interpreted
    reason: The standard counts only the fans' airflow, so weak fans give less capacity than none.
    when: cooling_method == "forced air" and heat_load > cooling_capacity and cabinet.height >= 1.2 m
    require: cabinet.airflow >= natural_velocity(min(cabinet.height, 2.2 m), temperature_rise) * top_area
    otherwise:
      effect: advise
      says: The fans move less air than would rise through the cabinet without them.
      remedy: With no fans, an open bottom and a half-open top, the standard gives this cabinet more capacity.
