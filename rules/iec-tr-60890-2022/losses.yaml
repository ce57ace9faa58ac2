# The loss of each section.

for sections:

  values:
    is_itemised:
      says: The design lists some of its losses one by one.
      basis: helper
      formula: given(devices) or given(cables) or given(busbars)
    has_conductors:
      says: The design lists cables or busbars.
      basis: helper
      formula: given(cables) or given(busbars)
    device_losses:
      says: The loss of its devices.
      clause: G.2, G.5
      basis: stated
      unit: W
      when: given(devices)
      formula: sum(total_loss for devices)
    cable_losses:
      says: The loss of its cables.
      clause: G.3
      basis: stated
      unit: W
      when: given(cables)
      formula: sum(total_loss for cables)
    busbar_losses:
      says: The loss of its busbars.
      clause: G.4
      basis: stated
      unit: W
      when: given(busbars)
      formula: sum(total_loss for busbars)
    spread_loss:
      says: The loss that is spread through the section.
      label: Evenly spread loss
      basis: helper
      unit: W
      when: is_assembly
      cases:
        lump_sum:
          when: not is_itemised and not given(wiring_allowance)
          formula: lump_loss
        itemised:
          when: is_itemised and not given(lump_loss)
          formula: sum(device_losses, wiring_loss, cable_losses, busbar_losses, sized_wiring_loss, added_wiring_loss)
        lump_sum_and_itemised:
          formula: >-
            sum(lump_loss, lump_wiring, device_losses, wiring_loss, cable_losses, busbar_losses, sized_wiring_loss,
            added_wiring_loss)
    power_loss:
      says: The loss of the whole section.
      label: Loss
      symbol: P
      clause: 5.1, G.1
      basis: stated
      unit: W
      when: is_assembly
      cases:
        evenly_spread: {when: not has_hot_unit, formula: spread_loss}
        with_a_hot_unit: {formula: spread_loss + hot_unit.power_loss}
