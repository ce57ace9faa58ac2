# What a design may state beyond what the standard asks for.

inputs:
  estimates:
    says: Typical losses may stand in for missing ones. The verdict is then conditional at best.
    type: flag
    default: false

for sections:
  inputs:
    assumed_loading:
      says: The standard whose assumed loading its outgoing circuits take, by their number.
      clause: G.2
      basis: interpreted
      reason: The standard leaves the loading to the design. This takes it from the product standard.
      choices: [iec_61439_2, iec_61439_3]
      aliases: {61439_2: iec_61439_2, 61439_3: iec_61439_3}
      spelt: {iec_61439_2: IEC 61439-2, iec_61439_3: IEC 61439-3}
      absent: "`loading` decides"
    wiring_length:
      says: >-
        The average length of each conductor to a device, in and out together, with the neutral of a
        one-pole circuit. It covers every device whose conductors are not listed, but no main busbars.
        Give 0 m if the loss of all these is counted elsewhere.
      clause: G.3
      basis: interpreted
      reason: &ours The standard wants the loss. This input is our way of asking for it.
      unit: m
      min: 0 m
      max: 100 m
      absent: wiring that is not listed is taken at its worst
      vouched_zero: The loss of the section's main bars and wiring is counted elsewhere in the design.
      example: 1.2 m
    main_bars:
      says: Whether it has main busbars whose loss must be counted.
      clause: G.4
      basis: interpreted
      reason: *ours
      type: flag
      absent: a section in a row has them, if it has circuits
      vouched_zero: The section has no main busbars whose loss is still to be counted.
    wiring_allowance:
      says: The loss of wiring that is not listed, as a share of the devices' loss and any lump sum.
      clause: G.3
      basis: interpreted
      reason: *ours
      unit: "%"
      min: 0 %
      max: 200 %
      absent: only listed conductors count

for sections.devices:
  inputs:
    role:
      says: What it is for. Give `outgoing` to one device of each outgoing circuit.
      clause: G.2
      basis: interpreted
      reason: *ours
      choices: [incoming, outgoing, auxiliary]
      aliases: {incomer: incoming, feeder: outgoing, control: auxiliary}
      absent: it takes the section's loading
    wiring_length:
      as: own_wiring_length
      says: The length of each conductor to this device, beside any that are listed. Give 0 m if there are no others.
      clause: G.3
      basis: interpreted
      reason: *ours
      unit: m
      min: 0 m
      max: 100 m
      absent: the section's wiring length
      vouched_zero: The loss of the device's wiring is counted elsewhere in the design.

for sections.cables:
  inputs:
    bundle:
      says: A name for the trunking or bundle that it lies in. Cables with the same name warm one another.
      clause: Table I.1
      basis: interpreted
      reason: Cables that name no bundle may all lie in one, so we count them together.
      type: text
      absent: it lies with the section's other cables that are laid alike and name no bundle
