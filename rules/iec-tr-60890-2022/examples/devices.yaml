# The loss of each device, by Annex G.

from: a device by its loss a pole

examples:
  a device by its loss a pole:
    from: example 1
    change:
      section:
        power_loss: 40 W
        devices:
          - {tag: Q1, quantity: 2, loss_per_pole: 12 W, poles: 3, rated_current: 250 A,
             current: 150 A, fixed_loss: 2 W}
    verdict: pass
    expect: {total_loss: 29.92 W, power_loss: 69.92 W}
  a device at full load:
    change: {section.devices: [{tag: Q1, quantity: 3, loss: 20 W}]}
    verdict: pass
    expect: {total_loss: 60 W}
  a device with a linear law:
    change: {section.device.loss_law: linear}
    verdict: pass
    expect: {total_loss: 47.2 W}
  a device with only a fixed loss:
    change: {section.devices: [{tag: Q1, quantity: 4, fixed_loss: 3 W}]}
    verdict: pass
    expect: {total_loss: 12 W}
  a loading factor acts squared:
    change: {section.loading: 0.8}
    verdict: pass
    expect: {total_loss: 20.5888 W}
  a lump sum beside devices:
    change: {section: {power_loss: 100 W, loading: 0.5}}
    verdict: pass
    expect: {power_loss: 110.48 W}
  a device with no loss figure:
    change: {section.devices: [{tag: Q1, rated_current: 250 A}]}
    verdict: incomplete
    violated: [full_load_within_supply]
    missing: [loss]
    expect: {power_loss: unknown}
  a current with no rating:
    change: {section.devices: [{tag: Q1, loss: 20 W, current: 100 A}]}
    verdict: incomplete
    missing: [rated_current]
  no loss at all:
    change: {section: {devices: ~, power_loss: ~}}
    verdict: incomplete
    missing: [power_loss]
  a device of 0 W:
    change: {section.device.loss_per_pole: 0 W}
    verdict: pass
    violated: [loss_stated]
  a device of hardly any loss:
    change: {section.device.loss_per_pole: 1 mW}
    verdict: pass
  a fixed loss of 0 W:
    change: {section.devices: [{tag: K1, fixed_loss: 0 W}]}
    verdict: pass
    violated: [loss_stated]
  hardly any fixed loss:
    change: {section.devices: [{tag: K1, fixed_loss: 5 mW}]}
    verdict: pass
  a quantity of 0:
    change: {section.device.quantity: 0}
    verdict: pass
    violated: [quantity_stated]
    expect: {power_loss: 40 W}
  devices with no current and no wiring:
    from: a device at full load
    change: {section: {power_loss: ~, device.quantity: 1}}
    verdict: pass
    violated: [bare_device_wired]
    expect: {power_loss: 20 W}
  devices with wiring of 0 W:
    from: a device at full load
    change: {section.power_loss: 0 W}
    verdict: pass
    violated: [bare_device_wired, lump_stated]
  devices with wiring of hardly any loss:
    from: a device at full load
    change: {section.power_loss: 5 mW}
    verdict: pass
  conductors with 30 % of the loss of such devices:
    from: devices with no current and no wiring
    change:
      section.cables:
        - {cross_section: 16 mm², conductors: 3, length: 1 m, current: 20 A, laying: spaced, loss_per_metre: 2 W/m}
    verdict: pass
    expect: {cable_losses: 6 W, bare_device_wired: met}
  conductors with less:
    from: conductors with 30 % of the loss of such devices
    change: {section.cable.length: 0.995 m}
    verdict: pass
    violated: [bare_device_wired]
  electronics need no wiring:
    change: {section: {power_loss: ~, devices: [{tag: A1, fixed_loss: 35 W}]}}
    verdict: pass
    expect: {bare_device_wired: not_relevant}
  a device above its rating:
    change: {supply.current: 630 A, statements.eddy_losses_negligible: true, section.device.current: 251 A}
    verdict: conditional
    violated: [within_rating]
    expect: {total_loss: 76.5772 W}
  two loss figures:
    change: {section.device.loss: 36 W}
    verdict: bad_input
    violated: [one_loss_figure]
  a device at the very top:
    change: {section.device.height: 2200 mm}
    verdict: pass
  a device above its section:
    change: {section.device.height: 2201 mm}
    verdict: bad_input
    violated: [mounted_inside]

  # The conditions on current are judged by the highest one.
  a device with no current leaves it to the supply:
    from: a device at full load
    verdict: pass
    expect: {carried_current: 0 A, conductor_current: 0 A}
  a lump sum states no current:
    from: example 1
    verdict: pass
    expect: {conductor_current: 0 A}
  a device that carries more than the supply:
    change: {section.device.current: 201 A}
    verdict: incomplete
    violated: [supply_covers_conductors]
    missing: [statements.eddy_losses_negligible]
    expect: {conductor_current: 201 A}
  a device at 200 A needs no word on eddy currents:
    change: {section.device.current: 200 A}
    verdict: pass
    violated: [supply_covers_conductors]

  a device 10 mm high:
    change: {section.device.height: 10 mm}
    verdict: pass
  a height in metres under a heading in millimetres:
    change: {section.device.height: 9.95 mm}
    verdict: bad_input
    violated: [height_in_its_unit]
  a device 0 mm high:
    change: {section.device.height: 0 mm}
    verdict: pass
  a device barely above the floor:
    change: {section.device.height: 0.001 mm}
    verdict: bad_input
    violated: [height_in_its_unit]
