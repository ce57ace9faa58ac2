# Credits that need further verification. With none of them the board takes 272 W. An example with no
# `from` has the design of its namesake in the 2022 pack.

examples:
  a pass that leans on a cooler curve:
    verdict: conditional
    violated: [curve_matches_legend]
    expect: {air_top: 54.5582 °C}
  a pass that does not lean on its cooler curve:
    verdict: pass
    violated: [spare_credit]
    expect: {air_top: 52.8549 °C}
  a pass that leans on a curve where the legend has none:
    verdict: conditional
    violated: [curve_outside_legend]
    expect: {air_top: 54.5799 °C}
  a pass that leans on filtered openings:
    verdict: conditional
    violated: [no_filter]
    expect: {air_top: 52.5056 °C}
  a filter on a board that passes closed:
    verdict: pass
    violated: [spare_credit]
    expect: {air_top: 40.9721 °C}
  a filter and no loss:
    from: a filter on a board that passes closed
    change: {section.power_loss: 0 W}
    verdict: pass
    violated: [lump_stated]
    expect: {spare_credit: met}
  a small outlet on a board that passes closed:
    says: This edition refuses it all the same.
    verdict: not_applicable
    violated: [outlet_ratio]
  a pass that leans on a wall gap:
    says: This edition gives no credit for it.
    verdict: fail
    violated: [top_temperature]
    expect: {air_top: 55.4717 °C}
  a filter and a loading, of which either would do:
    verdict: conditional
    violated: [no_filter, rated_circuits]
    expect: {air_top: 46.8446 °C}
  a filter and a loading, of which neither is needed:
    verdict: pass
    violated: [spare_credit]

  # Here a loading is a credit for devices too.
  a board with a breaker:
    from: a board
    change:
      section: {power_loss: 212.3 W, wiring_length: 0 m, devices: [{tag: Q1, loss: 60 W, rated_current: 400 A}]}
    verdict: fail
    violated: [top_temperature]
    expect: {air_top: 55.0178 °C, loading_is_credited: false}
  a pass that leans on a loading just under 1:
    from: a board with a breaker
    change: {section.loading: 0.995}
    verdict: conditional
    violated: [rated_circuits]
    expect: {air_top: 54.9825 °C, loading_is_credited: true}
  a pass that does not lean on the loading:
    verdict: pass
    expect: {air_top: 49.7071 °C}
  a loading hides no overload:
    verdict: conditional
    violated: [cable_load, busbar_load, rated_circuits]
  a loading leaves electronics alone:
    verdict: fail
    violated: [top_temperature, loading_reaches, bare_device_wired]
    expect: {power_loss: 290 W}
  a loading above 1 and a bare loss:
    verdict: conditional
    violated: [overload_known, lump_overload_known, loading_reaches]
