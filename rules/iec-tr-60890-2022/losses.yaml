# The loss of each section.

for sections:
  checks:
    empty_means_empty:
      says: an empty enclosure has no losses and no fan
      when: empty_enclosure
      require: not (is_itemised or given(lump_loss) or has_hot_unit or given(fan))
      remedy: Remove them, or remove `empty_enclosure`.

  values:
    is_itemised:
      says: The design lists some of its losses one by one.
      clause: G.1
      formula: given(devices) or given(cables) or given(busbars)
    device_losses:
      says: The loss of its devices.
      clause: G.2, G.5
      unit: W
      when: given(devices)
      formula: sum(total_loss for devices)
    cable_losses:
      says: The loss of its cables.
      clause: G.3
      unit: W
      when: given(cables)
      formula: sum(total_loss for cables)
    busbar_losses:
      says: The loss of its busbars.
      clause: G.4
      unit: W
      when: given(busbars)
      formula: sum(total_loss for busbars)
    spread_loss:
      says: The loss that is spread through the section.
      clause: 5.1, G.1
      unit: W
      when: is_assembly
      cases:
        lump_sum:
          when: not is_itemised
          clause: "5.2"
          formula: lump_loss
        itemised:
          when: is_itemised and not given(lump_loss)
          formula: sum(device_losses, cable_losses, busbar_losses)
        lump_sum_and_itemised:
          formula: sum(lump_loss, device_losses, cable_losses, busbar_losses)
    power_loss:
      says: The loss of the whole section.
      label: Loss
      clause: 5.1, G.1
      unit: W
      when: is_assembly
      cases:
        evenly_spread: {when: not has_hot_unit, formula: spread_loss}
        with_a_hot_unit: {formula: spread_loss + hot_unit.power_loss}
