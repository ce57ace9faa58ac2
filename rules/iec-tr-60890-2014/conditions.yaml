# When the method may be used at all. This edition has no annexes to fall back on, so it refuses
# much that the next one allows with further verification.

remove:
  [peak_is_the_highest, ambient_range, ambient_swing, slotted_plate, listed_material,
   colour_absorption, solar_increase, absorption, is_open_to_the_air, sun_is_tabulated,
   altitude_factor, altitude_unrated, describes_hot_unit]

amend:
  ac_current:
    says: Alternating current is at most 3150 A.
    require: supply.current <= 3150 A and conductor_current <= 3150 A
    otherwise: &refuse
      effect: refuse
      says: An alternating current is above 3150 A.
      remedy: Verify by test, or use the 2022 edition.
  dc_current:
    says: Direct current is at most 3150 A.
    require: supply.current <= 3150 A and conductor_current <= 3150 A
    otherwise:
      <<: *refuse
      says: A direct current is above 3150 A.
  frequency:
    otherwise:
      <<: *refuse
      says: The supply's frequency of {supply.frequency} is above 60 Hz.
  eddy_losses:
    says: Above 200 A, AC or DC, eddy-current and hysteresis losses are kept to a minimum.
    when: is_assembly and (supply.current > 200 A or conductor_current > 200 A)
    otherwise:
      says: The current is above 200 A, and the magnetic losses are not stated to be negligible.
  gland_plate:
    clause: "4"
    basis: interpreted
    reason: >-
      This edition does not speak of entry plates, but separate holes in ferromagnetic metal go
      against its condition on eddy currents.
  even_losses:
    when: is_assembly
    otherwise: {remedy: "Spread the losses, or verify by test."}

replace:
  coating:
    says: Metal walls, where the design describes them, are coated inside and out.
    clause: "1"
    basis: interpreted
    reason: This edition sets no condition on the coating, so we only remark on it.
    when: given(enclosure.coating) and not (given(enclosure.material) and enclosure.material == "insulating")
    require: enclosure.coating in ["both_sides", "anodised"]
    otherwise:
      effect: advise
      says: The metal walls are not coated both inside and out.
      remedy: Bare metal radiates less and runs hotter. The 2022 edition excludes it.
  wall_construction:
    says: The walls, where the design describes them, have no air gap and no thermal insulation.
    clause: "1"
    basis: interpreted
    reason: This edition holds for the usual materials and thicknesses, and we do not count such walls as usual.
    when: given(enclosure.wall)
    require: enclosure.wall in ["single", "layered"]
    gates: method
    otherwise:
      effect: verify
      says: The walls have an air gap or thermal insulation.
      remedy: Such walls hold heat in, so confirm the result by test.
  no_sun:
    says: The enclosure is not exposed to the sun.
    clause: "1"
    basis: interpreted
    reason: This edition is silent on the sun. It counts only the ambient air and the losses.
    require: not site.sun
    gates: method
    otherwise:
      effect: verify
      says: The enclosure is exposed to the sun.
      remedy: Nothing is added for the sun's heat. Shade the enclosure, or verify further.

for sections:
  remove:
    [is_open, takes_solar_table, solar_gain, tabulated_sun, even_without_unit, unit_limit, unit_is_too_hot_alone,
     unit_fits, unit_is_on_top, unit_ambient, unit_air, unit_margin, unit_capacity, unit,
     unit_without_fan, unit_holds_its_devices, unit_temperature, closed, without_fan, openings_suffice,
     lowest_limit, allowed_rise, closed_dissipation, fan_needed, air_density_factor, airflow_min,
     fan_dissipation, fan_current, fan_altitude, fan_path, fan_headroom, fan_airflow, fan_practice,
     fan_method_holds, is_within_closed_capacity]

  amend:
    partition_count:
      says: A section has at most three horizontal partitions.
      require: partitions <= 3
      otherwise:
        says: The section has {partitions} horizontal partitions, and the method allows three.
    no_hot_unit:
      otherwise: {effect: refuse, clause: ~, remedy: "Spread the losses, verify by test, or use the 2022 edition."}
    unloaded_air: {clause: "1", formula: site.ambient}
    # This edition has no place for a fan.
    top_temperature:
      otherwise:
        remedy:
          - Lower the losses, or enlarge the section.
          - {says: Or give it ventilation openings., when: not given(ventilation)}
          - {says: Or enlarge its openings., when: any(is_ventilated for parts)}
          - says: The wiring is counted for three poles where a device gives no `poles`.
            when: is_ac and any(is_sized and not has_stated_poles and not is_wired_as_one_pole for devices)
          - says: "Give `wiring_length: 0 m` to a contactor or a terminal whose conductors are counted with its breaker."
            when: any(is_sized and not given(own_wiring_length) and given(kind) and kind in kind.shares_circuit for devices)

  replace:
    natural_cooling:
      says: The section has no forced ventilation.
      clause: "1"
      basis: stated
      require: not given(fan)
      gates: method
      otherwise:
        effect: refuse
        says: The section has a fan, which this edition does not cover.
        remedy: Remove `fan` to calculate the section without it, or use the 2022 edition.

for sections.parts:
  remove: [other_power, unit_profile, capacity_beside_unit, without_unit]
  replace:
    power:
      says: The loss in the part.
      label: Power loss
      symbol: P
      clause: 5.2.1, A.2
      basis: stated
      unit: W
      when: is_assembly
      formula: power_loss / divisor
