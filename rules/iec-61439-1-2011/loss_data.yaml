# Every loss is the maker's, and stands in a list where its part can be judged.

for sections:
  values:
    lists_unnamed_wiring:
      says: The conductors that name no circuit carry the currents of the devices that no conductor names.
      label: Conductors with no circuit
      clause: 10.10.4.3.1 f)
      basis: derived
      reason: &unlisted >-
        An allowance is no maker's figure, and a conductor that is neither listed nor sized cannot be
        checked. This is an inference, and not from the standard's text.
      when: has_wiring_gap
      formula: >-
        sum(conductors * circuit_current for cables where not given(circuit) and length > 0 m)
        + sum(phases * circuit_current for busbars where not given(circuit) and length > 0 m)
        >= sum(needed_conductors * wire_rating for devices where lacks_wiring)
        and max(0 A, max(circuit_current for cables where not given(circuit)), max(circuit_current for busbars where not given(circuit)))
        >= max(wire_rating for devices where lacks_wiring)

  rules:
    losses_itemised:
      says: A section's losses are listed part by part, with no lump sum.
      clause: 10.10.4.3.1 a), 10.10.4.3.1 c), 10.10.4.3.1 f)
      basis: derived
      reason: >-
        A lump sum shows neither whose data it holds, nor how its devices and conductors are loaded.
        Asking for the list is an inference, and not from the standard's text.
      when: is_assembly
      require: not given(lump_loss)
      otherwise:
        effect: verify
        says: Part of the loss is given as a lump sum.
        remedy: List what makes up the `power_loss`, or show separately that each part keeps the conditions.
    wiring_itemised:
      says: The conductors of every device that carries a circuit are listed or given by their length, with no allowance.
      clause: 10.10.4.3.1 a), 10.10.4.3.1 f)
      basis: derived
      reason: *unlisted
      when: given(wiring_allowance) or any(carries_circuit for devices) or (given(main_bars) and main_bars)
      require: >-
        not given(wiring_allowance) and (has_conductors or has_sized_wiring)
        and (not has_wiring_gap or lists_unnamed_wiring) and not (given(main_bars) and lacks_main_bars)
      otherwise:
        effect: verify
        says: The section's conductors are not all listed.
        remedy:
          - says: Give `wiring_length`, or list the cables and busbars, each with its `circuit`.
            when: has_wiring_gap or not (has_conductors or has_sized_wiring)
          - says: List the main `busbars`.
            when: lacks_main_bars
          - says: Remove the `wiring_allowance`.
            when: given(wiring_allowance)

for sections.devices:
  rules:
    loss_from_maker:
      says: A device's loss is stated by its maker, not estimated or worked out from an efficiency.
      clause: 10.10.4.3.1 a)
      basis: derived
      reason: >-
        The condition that the maker gives every component's loss is from one published summary, and
        not from the standard's text.
      require: not is_estimated and not is_converter
      otherwise:
        effect: verify
        says: The device's loss is estimated or worked out from an efficiency, and is not its maker's figure.
        remedy: Give the `loss` from the maker's data sheet.
