from: on every limit

examples:
  an estimate:
    change: {estimates: true, section.device: {loss: ~, rated_current: ~, kind: mcb, rating: C100 3P}}
    verdict: conditional
    violated: [makers_loss_known, loss_from_maker]
    expect: {device_within_80: met}
  an efficiency:
    change: {section.device: {loss: ~, output_power: 450 W, efficiency: 90 %}}
    verdict: conditional
    violated: [loss_from_maker]
  an allowance:
    change: {section.wiring_allowance: 30 %}
    verdict: conditional
    violated: [wiring_itemised]
  no conductors:
    change: {section.cables: ~}
    verdict: conditional
    violated: [wiring_itemised]
  a lump sum:
    change: {section: {devices: ~, cables: ~, power_loss: 50 W}}
    verdict: conditional
    violated: [losses_itemised]

  cables that name no circuit:
    change: {section.cable: {circuit: ~, current: 80 A}}
    verdict: pass
  too few of them:
    from: cables that name no circuit
    change: {section.cable.conductors: 2}
    verdict: conditional
    violated: [wiring_itemised]
  many of them, but none for the device's current:
    from: cables that name no circuit
    change: {section.cable: {conductors: 4, current: 79.9 A}}
    verdict: conditional
    violated: [wiring_itemised]
  conductors of no length:
    change:
      section.cable: {circuit: ~, current: 80 A, length: 0 m}
      section.busbars: [{height: 20 mm, thickness: 5 mm, bars: 1, phases: 3, length: 0 m, current: 80 A}]
    verdict: conditional
    violated: [wiring_itemised, "cables[W1].conductor_loss_stated", "busbars[1].conductor_loss_stated"]
  two half cables for a tiny circuit:
    change: {section.device.current: 10 mA, section.cable: {circuit: ~, conductors: 6, current: 5 mA}}
    verdict: conditional
    violated: [wiring_itemised]
  a spare way needs no conductors:
    change:
      section.devices:
        - {tag: Q1, loss: 50 W, rated_current: 100 A, current: 80 A}
        - {tag: Q2, loss: 5 W, rated_current: 16 A, current: 0 A}
    verdict: pass
    violated: [loss_stated]

survivors:
  sections.lists_unnamed_wiring:
    length > 0 m -> length > 0.01 m: &too_short A length above 0 and under 20 mm is bad input.
    length > 0 m -> length > 0.01 m (2): *too_short
