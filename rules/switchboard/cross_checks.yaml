# Whether the design bears out what the method assumes. These change no temperature.

for sections:
  values:
    floor_loss:
      says: The loss of the devices in the lowest quarter of its height.
      label: Loss in the lowest quarter
      clause: 4, 5.3.5
      basis: interpreted
      reason: The clauses do not say where losses stop being even. We take the lowest quarter for the floor.
      unit: W
      when: any(relies_on_its_height for devices)
      formula: sum(total_loss for devices where level <= 0.25)
  rules:
    openings_fit:
      says: An inlet that counts is no larger than the section's four walls together.
      clause: "5.1"
      basis: interpreted
      reason: The standard does not compare the two, but a larger inlet is likely to be typed in the wrong unit.
      when: any(is_ventilated for parts)
      require: ventilation.inlet <= 2 * height * (width + depth)
      otherwise:
        effect: verify
        says: The inlet of {ventilation.inlet} is larger than the section's walls.
        remedy: Check the openings' areas, and their unit.

for sections.devices:
  values:
    relies_on_its_height:
      says: It keeps its limit only in the cooler air lower down.
      basis: helper
      formula: is_judged_by_temperature and is_judged and air <= max_air_temperature < air_top
    loss_at_the_floor:
      says: The loss of the other devices in the lowest quarter of the section.
      label: Loss at the floor
      <<: &at_the_floor
        clause: 4, 5.3.5
        basis: interpreted
        reason: >-
          The profile is for losses that are spread evenly. Heat that is given off at the floor warms all the
          air above it. A device's own heat rises away from it, so we leave that out.
      unit: W
      when: relies_on_its_height
      cases:
        beside_its_own: {when: level <= 0.25, formula: "floor_loss - total_loss / max(1, quantity)"}
        below_it: {formula: floor_loss}
    air_over_the_floor:
      says: The air that this loss alone would give at the top.
      label: Air from the loss at the floor
      <<: *at_the_floor
      unit: °C
      when: relies_on_its_height
      formula: unloaded_air + rise_top * (loss_at_the_floor / power_loss) ^ max(x for parts)
  rules:
    losses_not_at_the_floor:
      says: A device that relies on the cooler air lower down stands the air that the loss at the floor gives.
      <<: *at_the_floor
      when: relies_on_its_height
      require: air_over_the_floor <= max_air_temperature
      otherwise:
        effect: verify
        says: The loss in the lowest quarter of the section can bring the air at this device to {air_over_the_floor}.
        remedy: Check `even_losses` and the heights. Choose a device that stands that air, or verify by test.

for sections.parts:
  values:
    balanced_loss:
      says: The loss that the walls and the draught could carry off at the calculated rise.
      label: Loss by heat balance
      clause: K.2
      basis: derived
      reason: >-
        This cross-check is not from the standard's text, and changes no temperature. The walls give off
        5.5 W/(m²·K), as is usual for painted steel. The draught is that of a chimney as high as the section,
        full of air as hot as the top, through both openings in series with a discharge coefficient of 0.6.
        Air holds 1160 J/(m³·K), as in the standard's formula for fans, and is taken at a fixed 308 K.
        Gravity is 9.81 m/s².
      unit: W
      when: is_assembly and is_ventilated
      formula: >-
        5.5 W/(m²·K) * effective_surface * rise_mid
        + 1160 J/(m³·K) * rise_top * 0.6 * inlet * outlet / sqrt(inlet ^ 2 + outlet ^ 2)
        * sqrt(2 * 9.81 m/s² * height * rise_top / 308 K)

  rules:
    thin_air:
      says: A section that relies on natural ventilation stands at most 1000 m above sea level.
      clause: Table K.1
      basis: interpreted
      reason: >-
        The method has no factor for altitude but the fan's, which shows how much less heat thin air
        carries. We remark on a draught where that is more than a tenth.
      when: is_ventilated and given(site.altitude)
      require: site.altitude <= 1000 m
      otherwise:
        effect: advise
        says: The section relies on natural ventilation, and stands more than 1000 m above sea level.
        remedy: The draught carries less heat than is calculated. Allow more margin, or verify by test.
    heat_is_carried:
      says: A heat balance of walls and chimney carries off at least four fifths of the loss.
      clause: Table 8
      basis: interpreted
      reason: This is our own check on the table's equation, which can overstate the cooling of a low enclosure with large openings. The four fifths are ours too.
      when: is_assembly and is_ventilated
      require: balanced_loss >= 0.8 * power
      otherwise:
        effect: advise
        says: By a heat balance, the walls and the draught carry off less than four fifths of the loss.
        remedy: The standard's number is kept, but the real air is likely to be hotter. Verify by test.
