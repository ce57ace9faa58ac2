# Whether a section's losses are plausible.

for sections:
  checks:
    empty_means_empty:
      says: an empty enclosure has no losses and no fan
      when: empty_enclosure
      require: not (is_itemised or given(lump_loss) or has_hot_unit or given(fan))
      remedy: Remove them, or remove `empty_enclosure`.

  rules:
    lump_stated:
      says: A loss that is given as a sum is above 0 W.
      clause: G.1
      basis: interpreted
      reason: The standard does not speak of a zero, but it is more often a gap in the data than a figure.
      when: given(lump_loss) or has_hot_unit
      require: (not given(lump_loss) or lump_loss > 0 W) and (not has_hot_unit or hot_unit.power_loss > 0 W)
      otherwise:
        effect: advise
        says: A loss that is given as a sum is 0 W.
        remedy: Give the loss, unless there is truly none.
    wiring_counted:
      says: A section counts some wiring for devices whose current is not known.
      clause: G.3
      note: The wiring of devices whose loss is all fixed may be left out.
      when: any(follows_current and not is_wired and quantity > 0 for devices)
      require: has_conductors or given(wiring_allowance) or (given(lump_loss) and lump_loss > 0 W)
      otherwise:
        effect: advise
        says: The section lists devices with no current, so no loss is counted for their wiring.
        remedy: Give the `rated_current` of each device that carries a circuit. Its wiring is then counted.
