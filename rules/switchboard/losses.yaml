# Whether a section's losses are plausible.

for sections:
  checks:
    empty_means_empty:
      says: an empty enclosure has no losses and no fan
      when: empty_enclosure
      require: not (is_itemised or given(lump_loss) or has_hot_unit or given(fan))
      remedy: Remove them, or remove `empty_enclosure`.

  values:
    counts_general_wiring:
      says: It has a lump sum, an allowance, or conductors with 30 % of the loss of the devices that show no circuit.
      label: Wiring is counted in general
      clause: G.3
      basis: interpreted
      reason: &vendors Without a current we cannot size a device's wiring. Vendors' tools allow 30 % for it.
      when: any(is_bare for devices)
      formula: >-
        (given(lump_loss) and lump_loss > 0 W) or given(wiring_allowance)
        or sum(total_loss for cables) + sum(total_loss for busbars) >= 0.3 * sum(total_loss for devices where is_bare)

  rules:
    lump_stated:
      says: A loss that is given as a sum, for the section or a hot unit, is above 0 W.
      clause: G.1
      basis: interpreted
      reason: The standard does not speak of a zero, but it is more often a gap in the data than a figure.
      when: given(lump_loss) or has_hot_unit
      require: (not given(lump_loss) or lump_loss > 0 W) and (not has_hot_unit or hot_unit.power_loss > 0 W)
      otherwise:
        effect: advise
        says: A loss that is given as a sum is 0 W.
        remedy: Give the loss, unless there is truly none.

for sections.devices:
  values:
    is_control_supply:
      says: It is a supply or a transformer that loses at most 40 W.
      label: Control supply
      clause: G.5
      basis: interpreted
      reason: One so small feeds control circuits, whose wiring loses little.
      when: is_bare
      formula: given(kind) and kind in kind.control_supply and total_loss <= quantity * 40 W

  rules:
    bare_device_wired:
      says: The section counts some wiring for a device that shows no circuit.
      clause: G.3
      basis: interpreted
      reason: *vendors
      when: is_bare and not is_control_supply
      require: counts_general_wiring
      otherwise:
        effect: advise
        says: The device gives no current, so no loss is counted for its wiring.
        remedy:
          - "Give its `rated_current` if it carries a circuit, or `role: auxiliary` if it does not."
          - says: Until then the `wiring_length` does not reach it.
            when: given(wiring_length) and wiring_length > 0 m
