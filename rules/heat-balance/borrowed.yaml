# What comes from IEC TR 60890:2022 beside its inputs and its losses, and where that differs here.

# The conditions under which the losses are complete.
borrow:
  [loss_data, eddy_losses, ac_current, frequency, gland_plate, altitude_unrated, altitude_factor]

amend:
  site.ambient_min: {ignored: ~, clause: Heater, basis: derived, reason: &asked Vendors ask for this in their heat balances.}
  site.humidity: {ignored: ~, clause: Dew point, basis: derived, reason: *asked}
  site.outdoors: {ignored: ~, clause: Heater, basis: derived, reason: *asked}
  enclosure.heat_transfer: {ignored: ~, clause: Walls, basis: derived, reason: *asked}

for sections:
  borrow: [undivided_surface, solar_gain, tabulated_sun, heater_adds_loss]
  amend:
    min_air_temperature: {ignored: ~, clause: Heater, basis: derived, reason: *asked}
    max_air_temperature:
      says: The highest air temperature allowed. Optional if all the loss is in devices with limits of their own.
      clause: Limit
      basis: derived
      reason: *asked
    cooler.capacity: {clause: Cooling unit, basis: derived, reason: *asked}
    exchanger.capacity: {clause: Exchanger, basis: derived, reason: *asked}
    heater.power: {clause: Heater, basis: derived, reason: *asked}
  replace:
    conductor_air:
      says: The air temperature around the cables and busbars.
      label: Air at the conductors
      clause: Balance
      basis: interpreted
      reason: The balance gives no other temperature than the mean. Conductors at the top carry less.
      unit: °C
      when: has_conductors or has_unlisted_wiring
      formula: air_mean
    passes_without_credit:
      says: The section also keeps its limit with every conductor at its rated current.
      label: Pass without credit
      clause: Balance
      basis: interpreted
      reason: We do not work that out, so a lower loading of conductors is always to be verified.
      formula: not loading_is_credited and not assumed_wiring_is_credited
    cautious:
      says: The same section with each gap in its description filled at its worst.
      label: cautious reading
      clause: Balance
      basis: interpreted
      reason: The cooling must also suffice with whatever the design leaves out taken at its worst.
      when: has_gaps
      new_findings_only: true
      covers_house_rules: true
      with:
        is_cautious: "true"
        devices.applied_loading: worst_loading
        devices.is_electronic: may_be_electronic
        devices.counted_poles: worst_poles

for sections.devices:
  borrow: [is_judged]

for sections.cables:
  replace: &in_the_mean_air
    air:
      says: The air temperature around it.
      label: Air around it
      clause: Balance
      basis: interpreted
      reason: The balance gives no other temperature than the mean. Conductors at the top carry less.
      unit: °C
      formula: conductor_air
for sections.busbars:
  replace: *in_the_mean_air
