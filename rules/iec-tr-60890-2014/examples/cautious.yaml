# The cautious reading, where a device's loading is a credit too. An example with no `from` has the
# design of its namesake in the 2022 pack.

examples:
  a pass that leans on the loading of assumed wiring:
    says: The device's loss takes no loading by itself, so only the wiring's is a credit.
    change: {"section.devices[Q1]": {kind: drive, loss: 5 W}}
    verdict: conditional
    violated: [rated_wiring, loading_reaches]
    expect: {cautious.power_loss: 259.432 W, cautious_without_credit.power_loss: 287.728 W}
  gaps that each ask for a fact:
    verdict: incomplete
    violated:
      - devices[Q1].role_known
      - devices[U1].law_known
      - devices[U2].law_known
      - devices[G1].law_known
      - devices[F1].poles_known
      - makers_loss_known
      - rated_circuits
    missing: [role, kind, loss_law, poles]
    expect:
      power_loss: 221.591 W
      cautious.power_loss: 284 W
  stated facts that need verifying:
    verdict: conditional
    violated: ["devices[Q1].incomer_carries_its_load", "devices[F1].poles_as_labelled", rated_circuits]
    expect: {power_loss: 259.601 W, cautious.power_loss: 290 W}
