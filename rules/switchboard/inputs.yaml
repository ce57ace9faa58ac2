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
      choices: [iec_61439_2, iec_61439_3]
      aliases: {61439_2: iec_61439_2, 61439_3: iec_61439_3}
      absent: "`loading` decides"
    wiring_allowance:
      says: The loss of wiring that is not listed, as a share of the devices' loss and any lump sum.
      clause: G.3
      unit: "%"
      min: 0 %
      max: 200 %
      absent: only listed conductors count

for sections.devices:
  inputs:
    role:
      says: What it is for. Give `outgoing` to one device of each outgoing circuit.
      clause: G.2
      choices: [incoming, outgoing, auxiliary]
      aliases: {incomer: incoming, feeder: outgoing, control: auxiliary}
      absent: it takes the section's loading
    kind:
      says: What kind of device it is.
      clause: G.2
      choices:
        [mcb, rcd, rcbo, mccb, acb, switch, fuse, contactor, motor_breaker, terminal, drive,
         power_supply, transformer, other]
      aliases:
        {miniature_circuit_breaker: mcb, rccb: rcd, moulded_case_breaker: mccb, fuse_link: fuse,
         switch_disconnector: switch, mpcb: motor_breaker, vfd: drive, vsd: drive, supply: power_supply,
         psu: power_supply}
      absent: its kind is not stated
    rating:
      says: Its rating as the label has it, such as `B16`, `C32 3P` or `7.5 kW`.
      clause: G.2
      type: text
      absent: its rating is not stated
