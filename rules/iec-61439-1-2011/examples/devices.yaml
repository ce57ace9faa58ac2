from: roomy cable

examples:
  roomy cable:
    from: on every limit
    change: {section.cable: {cross_section: 120 mm², rated_current: 200 A}}
    verdict: pass
  above 80 % of In:
    change: {section.device.current: 80.1 A}
    verdict: conditional
    violated: [device_within_80]
  a contactor's Ith goes before In:
    change: {section.device: {kind: contactor, current: 100 A, thermal_current: 125 A}}
    verdict: pass
    expect: {highest_circuit_current: 100 A}
  a breaker's Ith does not:
    from: a contactor's Ith goes before In
    change: {section.device.kind: mccb}
    verdict: conditional
    violated: [device_within_80]
    expect: {highest_circuit_current: 80 A}
  nor that of a device with a breaker's label:
    from: a breaker's Ith does not
    change: {section.device: {kind: ~, rating: C100}}
    verdict: conditional
    violated: [device_within_80]
    expect: {highest_circuit_current: 80 A}
  an Ith below In:
    change: {section.device: {kind: mccb, thermal_current: 90 A}}
    verdict: conditional
    violated: [device_within_80]
    expect: {highest_circuit_current: 72 A}
  no current means full load:
    change: {section.device.current: ~}
    verdict: conditional
    violated: [device_within_80]
    expect: {assessed_current: 100 A}
  diversity does not help:
    change: {section.device: {current: 100 A, loading: 0.5}}
    verdict: conditional
    violated: [device_within_80, loading_as_assumed]
    expect: {assessed_current: 100 A, sizing_current: 125 A}
  an overload counts:
    change: {section.device.loading: 1.1}
    verdict: conditional
    violated: [device_within_80]
    expect: {assessed_current: 88 A, sizing_current: 110 A}
  only a rating:
    change: {section.device: {rated_current: ~, current: ~, rating: B16, loss: 2 W}}
    verdict: conditional
    violated: [device_within_80]
    expect: {assessed_current: 16 A, highest_circuit_current: 12.8 A}
  a rating below the current of the loss:
    change: {section.device.rating: C63}
    verdict: conditional
    violated: [within_rating, device_within_80]
    expect: {highest_circuit_current: 50.4 A}
  a tiny rating:
    change: {section.device.rating: C0.01}
    verdict: conditional
    violated: [within_rating, device_within_80]
    expect: {highest_circuit_current: 0.008 A}
  a rating that names no current:
    change: {section.device.rating: 37 kW}
    verdict: pass
    expect: {highest_circuit_current: 80 A}

  a bare loss:
    change: {section.device: {rated_current: ~, current: ~}, section.cable: {circuit: ~, current: 80 A}}
    verdict: conditional
    violated: [device_currents_known, bare_device_wired]
  an Ith with no circuit current:
    from: a bare loss
    change: {section.device.thermal_current: 125 A}
    verdict: conditional
    violated: [device_currents_known, bare_device_wired]
  electronics:
    change: {section.cables: ~, section.device: {loss: ~, rated_current: ~, current: ~, fixed_loss: 18 W, role: auxiliary}}
    verdict: pass
    expect: {device_within_80: not_relevant, wiring_itemised: not_relevant}
  an incomer with only a fixed loss:
    from: electronics
    change: {section.device.role: incoming}
    verdict: conditional
    violated: [device_currents_known, wiring_itemised]
