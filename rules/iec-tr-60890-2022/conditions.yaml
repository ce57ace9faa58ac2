# When the method may be used at all.

values:
  is_ac:
    says: The supply is alternating current.
    basis: helper
    formula: supply.kind == "ac"
  is_assembly:
    says: Equipment is installed, so the conditions for an assembly apply.
    basis: helper
    formula: not empty_enclosure
  # Kept apart from the supply, so that the supply alone can decide a design with no sections yet.
  conductor_current:
    says: The highest current stated for any device, cable or busbar.
    label: Highest current
    clause: "4"
    basis: interpreted
    reason: &highest The clause sets its limits on the currents in the assembly. We take the highest that the design states.
    unit: A
    when: is_assembly
    formula: max(0 A, max(carried_current for sections))
  is_heavy_ac:
    says: The assembly carries alternating current above 200 A.
    basis: helper
    formula: is_assembly and is_ac and (supply.current > 200 A or conductor_current > 200 A)
  describes_hot_unit:
    says: Some section has a hot unit.
    basis: helper
    formula: any(has_hot_unit for sections)

checks:
  peak_is_the_highest:
    says: the day's peak is below the day's average
    about: site.ambient_peak
    require: site.ambient_peak >= site.ambient
    remedy: "`ambient` is the highest daily average, and `ambient_peak` the highest of the day."

rules:
  ambient_range:
    says: The highest daily average ambient is from 10 °C to 50 °C.
    clause: "1"
    basis: stated
    require: 10 °C <= site.ambient <= 50 °C
    gates: method
    otherwise:
      effect: refuse
      says: The daily average ambient of {site.ambient} is outside the range from 10 °C to 50 °C.
      remedy: Verify by test, or keep the room within this range.
  ambient_swing:
    says: The day's peak is at most 5 K above the daily average.
    clause: "1"
    basis: stated
    require: site.ambient_peak - site.ambient <= 5 K
    gates: method
    otherwise:
      effect: refuse
      says: The day's peak of {site.ambient_peak} is more than 5 K above the daily average.
      remedy: Design for a daily average 5 K below the peak, or verify by test.

  ac_current:
    says: Alternating current is at most 1600 A.
    clause: "4"
    basis: stated
    when: is_assembly and is_ac
    require: supply.current <= 1600 A and conductor_current <= 1600 A
    gates: method
    otherwise:
      effect: verify
      says: An alternating current is above 1600 A.
      remedy: Verify the effect of eddy currents as the product standard requires.
  frequency:
    says: An AC supply is at most 60 Hz.
    clause: "4"
    basis: stated
    when: is_assembly and is_ac
    require: supply.frequency <= 60 Hz
    gates: method
    otherwise:
      effect: verify
      says: The supply's frequency of {supply.frequency} is above 60 Hz.
      remedy: Verify the effect of eddy currents as the product standard requires.
  dc_current:
    says: Direct current is at most 3200 A.
    clause: "4"
    basis: stated
    when: is_assembly and not is_ac
    require: supply.current <= 3200 A and conductor_current <= 3200 A
    gates: method
    otherwise:
      effect: verify
      says: A direct current is above 3200 A.
      remedy: Verify further as the product standard requires.
  eddy_losses:
    says: Above 200 A AC, the layout keeps magnetic losses too small to matter.
    clause: "4"
    basis: stated
    when: is_heavy_ac
    require: statements.eddy_losses_negligible
    gates: method
    otherwise:
      effect: refuse
      says: The current is above 200 A, and the magnetic losses are not stated to be negligible.
      remedy: Keep the phases together and away from steel, or verify by test.
  gland_plate:
    says: Above 200 A AC, conductors do not pass through separate holes in a ferromagnetic plate.
    clause: Annex J
    basis: stated
    when: given(enclosure.gland_plate) and is_heavy_ac
    require: enclosure.gland_plate != "separate_holes"
    gates: method
    otherwise:
      effect: verify
      says: Conductors with more than 200 A AC pass through separate holes in a ferromagnetic plate.
      remedy: Use one opening or a non-magnetic plate, or verify by a temperature-rise test.
  slotted_plate:
    says: A slotted ferromagnetic plate suits currents up to about 600 A.
    clause: Annex J
    basis: interpreted
    reason: We take the second plate of the figure to be the slotted one, and "of the order of 600 A" as 600 A.
    when: given(enclosure.gland_plate) and is_heavy_ac and enclosure.gland_plate == "slotted"
    require: max(supply.current, conductor_current) <= 600 A
    otherwise:
      effect: advise
      says: More than about 600 A passes through a slotted ferromagnetic plate.
      remedy: Prefer one opening or a non-magnetic plate, and keep the conductors clear of the frame.

  altitude_unrated:
    says: The site is at most 2000 m above sea level.
    clause: Table K.1
    basis: interpreted
    reason: >-
      The method has no factor for altitude but the fan's, which shows how much less heat thin air
      carries. We remark on it where that is more than a fifth.
    when: given(site.altitude)
    require: site.altitude <= 2000 m
    otherwise:
      effect: advise
      says: The site is {site.altitude} above sea level, which is more than 2000 m.
      remedy: Thin air cools less, and only a fan's airflow allows for that. Allow more margin, and ask the devices' makers.

  even_losses:
    says: The losses are spread about evenly.
    clause: "4"
    basis: stated
    when: is_assembly and not describes_hot_unit
    require: statements.even_losses
    gates: method
    otherwise:
      effect: refuse
      says: The losses are not spread evenly.
      remedy: Spread the losses, describe the `hot_unit`, or verify by test.
  loss_data:
    says: The loss of every built-in component is known.
    clause: "4"
    basis: stated
    when: is_assembly
    require: statements.loss_data_complete
    gates: method
    otherwise:
      effect: refuse
      says: The loss of some built-in components is not known.
      remedy: Ask the makers for the missing losses.
  free_circulation:
    says: The equipment leaves the air free to circulate.
    clause: "4"
    basis: stated
    when: is_assembly
    require: statements.free_circulation
    gates: method
    otherwise:
      effect: refuse
      says: The equipment holds back the circulation of the air.
      remedy: Rearrange the equipment, or verify by test.

  coating:
    says: Metal walls are coated inside and out. Anodised aluminium counts as coated.
    clause: 5.1, D.2
    basis: stated
    note: The annex on materials only says what counts as a coating, so anodised aluminium needs no further verification.
    when: enclosure.material != "insulating"
    require: enclosure.coating == "both_sides" or (enclosure.coating == "anodised" and enclosure.material == "aluminium")
    gates: method
    otherwise:
      effect: refuse
      says: The metal walls are not coated both inside and out.
      remedy: Paint or coat both sides, or verify by test. Bare metal radiates less and runs hotter.
  listed_material:
    says: The walls are of steel, stainless steel, aluminium or insulating material.
    clause: "5.1"
    basis: interpreted
    reason: The one other material that a design can name is cast iron. The clause neither lists nor excludes it, so we calculate it like steel and ask for further verification.
    require: enclosure.material != "cast_iron"
    gates: method
    otherwise:
      effect: verify
      says: The walls are of cast iron, which the standard does not list.
      remedy: Confirm the result by test or by comparison with a tested design.
  wall_construction:
    says: The walls have no air gap and no thermal insulation.
    clause: 5.1, D.2
    basis: stated
    require: enclosure.wall in ["single", "layered"]
    gates: method
    otherwise:
      effect: refuse
      says: The walls have an air gap or thermal insulation.
      remedy: Verify by test.

for sections:
  values:
    carried_current:
      says: The highest current stated for a device, cable or busbar.
      label: Highest current in the section
      clause: "4"
      basis: interpreted
      reason: *highest
      unit: A
      when: is_itemised
      formula: >-
        max(0 A, max(max(1, applied_loading) * current for devices where given(current)),
        max(circuit_current for cables), max(circuit_current for busbars))

  rules:
    even_without_unit:
      says: A section with no hot unit of its own has its losses spread about evenly.
      clause: "4"
      basis: interpreted
      reason: The statement covers the whole row, so a hot unit elsewhere may be all that it denies.
      when: is_assembly and describes_hot_unit and not has_hot_unit
      require: statements.even_losses
      gates: method
      otherwise:
        effect: verify
        says: The losses are not stated to be even, and this section describes no hot unit.
        remedy: Show that this section's losses are even, or describe its `hot_unit`.
    partition_count:
      says: A section has at most five horizontal partitions.
      clause: "5.1"
      basis: stated
      require: partitions <= 5
      gates: method
      otherwise:
        effect: refuse
        says: The section has {partitions} horizontal partitions, and the method allows five.
        remedy: Use fewer partitions, or verify by test.
