# Climate control. The method gives it no credit; `heat-balance` judges it from the same design file.

see_also:
  heat-balance: >-
    A heat balance sizes a fan, an exchanger, a cooling unit or a heater for the same file, bare metal
    included. It is vendors' practice, and verifies nothing.

# The obligations of `heat-balance`.
foreign_rules:
  [vendors_practice, air_mixes, undivided_air, no_hot_spot, painted_in_the_sun, one_kind_of_cooling,
   sealed_for_cooler, above_dew_point]

inputs:
  site.ambient_min:
    says: The coldest air outside, as on a winter's night.
    unit: °C
    min: -70 °C
    max: 100 °C
    absent: the cold is not considered
    ignored: &for_the_balance It is for `heat-balance`.
  site.humidity:
    says: The relative humidity of the air outside, at `ambient_peak`.
    unit: "%"
    min: 1 %
    max: 100 %
    absent: no dew point is calculated
    ignored: *for_the_balance
  site.outdoors:
    says: Whether the enclosure stands in the open air. Needed only to size a heater.
    type: flag
    absent: it is not stated
    ignored: *for_the_balance
  enclosure.heat_transfer:
    says: The maker's heat transfer coefficient of the walls. Needed only with an air gap or insulation.
    unit: W/(m²·K)
    min: 0.05 W/(m²·K)
    max: 12 W/(m²·K)
    absent: vendors' figure for a single wall
    ignored: *for_the_balance

for sections:
  inputs:
    min_air_temperature:
      says: The lowest air temperature allowed inside.
      unit: °C
      min: -70 °C
      max: 100 °C
      absent: the cold is not considered
      ignored: *for_the_balance
    cooler:
      says: A cooling unit.
      absent: no cooling unit
      fields:
        capacity:
          says: What it removes at your temperatures inside and outside, by its maker's chart.
          label: Cooler capacity
          unit: W
          min: 0 W
          max: 1000 kW
          example: 1500 W
    exchanger:
      says: An air-to-air heat exchanger.
      absent: no exchanger
      fields:
        capacity:
          says: What it removes for each kelvin between inside and outside, at your altitude.
          label: Exchanger capacity
          unit: W/K
          min: 0 W/K
          max: 10000 W/K
          example: 60 W/K
    heater:
      says: An enclosure heater.
      absent: no heater
      fields:
        power: {says: Its heating power., unit: W, min: 0 W, max: 100 kW, example: 150 W}
        thermostat:
          says: Whether a thermostat keeps it off while the section is warm. A hygrostat alone does not.
          type: flag
          example: "true"
        counted:
          says: Whether its power is among the section's losses already.
          type: flag
          absent: it is not among them

  checks:
    heater_among_losses:
      says: the heater is marked as counted, but the section's whole loss is less than its power
      about: heater.counted
      when: given(heater) and given(heater.counted) and heater.counted
      require: heater.power <= power_loss
      remedy: List its power among the losses, or remove `counted`.

  values:
    heater_adds_loss:
      says: Its heater may run on a hot day, and is not among its losses.
      label: Uncounted heater
      clause: "4"
      basis: interpreted
      reason: &heater The standard does not speak of heaters. One that can run on a hot day is a loss like any other.
      when: given(heater)
      formula: not (heater.thermostat or (given(heater.counted) and heater.counted)) and heater.power > 0 W

  rules:
    no_cooler:
      says: The section has no cooling unit.
      clause: "1"
      basis: interpreted
      reason: &no_credit The method has no term for such equipment, so we calculate the section without it.
      when: given(cooler)
      require: cooler.capacity == 0 W
      otherwise:
        effect: reroute
        says: The section has a cooling unit, which this method does not cover.
        remedy: The cooling unit is set aside, and earns nothing here. A heat balance judges it.
    no_exchanger:
      says: The section has no heat exchanger.
      clause: "1"
      basis: interpreted
      reason: *no_credit
      when: given(exchanger)
      require: exchanger.capacity == 0 W/K
      otherwise:
        effect: reroute
        says: The section has a heat exchanger, which this method does not cover.
        remedy: The exchanger is set aside, and earns nothing here. A heat balance judges it.
    heater_accounted_for:
      says: A heater is off while the section is warm, or is among its losses.
      clause: "4"
      basis: interpreted
      reason: *heater
      when: given(heater)
      require: not heater_adds_loss
      gates: method
      otherwise:
        effect: refuse
        says: The heater may run while the section is warm, and is not among its losses.
        remedy: Fit a thermostat. Or list its power as a device's `fixed_loss`, and mark the heater as `counted`.

  laws:
    cooling_earns_nothing:
      says: A cooling unit or an exchanger changes neither the verdict nor the air.
      change: [{cooler.capacity: = 2000 W}, {exchanger.capacity: = 100 W/K}]
      verdict: same
      values: {air_top: same}
