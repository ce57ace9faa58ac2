# What a section's loading reaches, and when the verdict leans on it.

from: a board with a feeder

examples:
  a board with a feeder:
    from: a board
    change:
      section:
        power_loss: 215 W
        cables:
          - {tag: W1, cross_section: 95 mm², conductors: 3, length: 2 m, current: 200 A, laying: spaced}
    verdict: fail
    violated: [top_temperature]
    expect: {air_top: 55.0189 °C, loading_is_credited: false, rated_circuits: met}
  a pass that leans on the loading:
    change: {section.loading: 0.8}
    verdict: conditional
    violated: [rated_circuits]
    expect: {air_top: 53.8197 °C, service_current: 160 A, circuit_current: 200 A}
  a pass that leans on a loading just under 1:
    change: {section.loading: 0.995}
    verdict: conditional
    violated: [rated_circuits]
    expect: {air_top: 54.9859 °C, loading_is_credited: true}
  a pass that does not lean on the loading:
    change: {section: {power_loss: 150 W, loading: 0.8}}
    verdict: pass
    expect: {air_top: 49.7828 °C, passes_without_credit: true}
  a loading above 1 raises the current that is judged:
    change: {section: {power_loss: 150 W, loading: 1.15}}
    verdict: conditional
    violated: [cable_load, lump_overload_known]
    expect:
      circuit_current: 230 A
      carried_current: 230 A
      permitted_current: 227.318 A
  a loading hides no overload:
    change:
      section:
        power_loss: 130 W
        loading: 0.6
        cables:
          - {tag: W1, cross_section: 50 mm², conductors: 3, length: 3 m, current: 160 A, laying: touching}
        busbars:
          - {tag: B1, height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 0.8 m, current: 630 A}
    verdict: conditional
    violated: [cable_load, busbar_load, rated_circuits]
    expect:
      power_loss: 194.324 W
      cables[W1].circuit_current: 160 A
      busbars[B1].circuit_current: 630 A

  a loading leaves electronics alone:
    from: a board
    change:
      section:
        power_loss: ~
        loading: 0.8
        devices:
          - {tag: U1, loss: 240 W}
          - {tag: G1, loss: 22 W}
          - {tag: A1, loss: 12 W}
          - {tag: K1, loss: 4 W, quantity: 4}
    verdict: fail
    violated: [top_temperature, loading_reaches, bare_device_wired]
    expect: {power_loss: 290 W}
  a loading leaves a lump sum alone:
    from: a board
    change: {section.loading: 0.7}
    verdict: pass
    violated: [loading_reaches]
    expect: {power_loss: 250 W}
  a loading that reaches only wiring:
    from: a board
    change:
      section: {power_loss: ~, loading: 0.5, wiring_length: 1 m}
      section.devices: [{tag: U1, kind: drive, loss: 100 W, rated_current: 16 A}]
    verdict: pass
    expect: {loading_reaches: met}
  a loading that reaches only wiring of no length:
    from: a loading that reaches only wiring
    change: {section.wiring_length: 0 m}
    verdict: pass
    violated: [loading_reaches]
  a loading reaches a rated current, poles or a stated law:
    from: a board
    change:
      section:
        power_loss: 100 W
        loading: 0.8
        wiring_length: 0 m
        devices:
          - {tag: Q1, loss: 50 W, rated_current: 400 A}
          - {tag: Q2, loss_per_pole: 10 W, poles: 3}
          - {tag: V1, loss: 90 W, loss_law: linear}
          - {tag: G1, loss: 20 W}
    verdict: pass
    expect:
      devices[Q1].total_loss: 32 W
      devices[Q2].total_loss: 19.2 W
      devices[V1].total_loss: 72 W
      devices[G1].total_loss: 20 W
  a loading above 1 and a bare loss:
    from: a board
    change: {section: {power_loss: 100 W, loading: 1.005, devices: [{tag: U1, loss: 120 W}]}}
    verdict: conditional
    violated: [overload_known, lump_overload_known, loading_reaches]
    expect: {power_loss: 220 W}
