# Whether what is stated of a cable or a busbar is plausible.

for sections:
  rules:
    supply_covers_conductors:
      says: No device, cable or busbar carries more than the supply.
      clause: "4"
      basis: interpreted
      reason: The standard does not compare the two, but one of them is then likely to be mistyped.
      when: is_itemised and carried_current != 0 A
      require: carried_current <= supply.current
      otherwise:
        effect: advise
        says: A device, cable or busbar carries {carried_current}, which is more than the supply.
        remedy: Check the currents. The conditions are judged by the highest.

for sections.cables:
  checks: &conductor_checks
    length_in_its_unit:
      says: the conductor is less than 20 mm long, so this may be in metres
      about: length
      when: length > 0 mm
      require: length >= 20 mm
      remedy: Check the unit.

  values: &metal
    conductivity:
      says: The conductivity of its metal at 20 °C.
      label: Conductivity
      symbol: κ
      clause: Annex I
      basis: stated
      unit: m/(Ω·mm²)
      when: given(loss_per_metre)
      cases:
        copper: {when: material == "copper", formula: 56 m/(Ω·mm²)}
        aluminium:
          basis: interpreted
          reason: The annex has no figure for aluminium. We take a high conductivity, so that no true figure is doubted.
          formula: 36 m/(Ω·mm²)

  rules:
    conductor_loss_stated: &conductor_loss_stated
      says: A listed conductor has some loss.
      clause: G.3
      basis: interpreted
      reason: The standard does not speak of a zero, but it is more often a gap in the data than a figure.
      require: total_loss > 0 W
      otherwise:
        effect: advise
        says: The conductor's loss comes to 0 W.
        remedy: Check its length, its current and any `loss_per_metre`.
    makers_loss:
      says: The maker's loss of a cable is at least that of the cold metal of its size.
      clause: Annex I
      basis: interpreted
      reason: The standard does not compare the two, but a loaded cable is never cooler than 20 °C by much.
      when: given(loss_per_metre)
      require: metre_loss >= service_current ^ 2 / (conductivity * cross_section)
      otherwise: &check_the_loss
        effect: verify
        says: The maker's loss is less than that of the cold metal of this size.
        remedy: Check `loss_per_metre`, its unit, and the current at which it is stated. Or remove it.

for sections.busbars:
  checks: *conductor_checks
  values: *metal

  rules:
    conductor_loss_stated: {<<: *conductor_loss_stated, clause: G.4}
    makers_bar_loss:
      says: The maker's loss of a bar is at least that of the cold metal of its size.
      clause: Annex I
      basis: interpreted
      reason: The standard does not compare the two, but a loaded bar is never cooler than 20 °C by much.
      when: given(loss_per_metre)
      require: metre_loss >= service_current ^ 2 / (conductivity * height * thickness * bars)
      otherwise: *check_the_loss
