# In this edition a device's loading is a credit too, which these designs do not need.

examples:
  the incomer keeps its load:
    verdict: pass
    violated: [outgoing_fill_supply]
    expect:
      devices[Q0].total_loss: 40 W
      devices[F1].total_loss: 5 W
  a loading of its own:
    verdict: conditional
    violated: [incomers_suffice]
    expect:
      devices[Q0].total_loss: 10 W
      devices[F1].total_loss: 18.05 W
  a section's loading that every device overrules:
    verdict: pass
    violated: [loading_reaches]
  2 outgoing by part 2:
    verdict: pass
    expect: {outgoing_loading: 0.9, power_loss: 53.24 W}
  4 outgoing by part 2:
    verdict: pass
    expect: {outgoing_loading: 0.8, power_loss: 55.12 W}
  6 outgoing by part 2:
    verdict: pass
    expect: {outgoing_loading: 0.7, power_loss: 55.88 W}
  10 outgoing by part 2:
    verdict: pass
    expect: {outgoing_loading: 0.6, power_loss: 57.2 W}
  3 outgoing by part 3:
    verdict: pass
    expect: {outgoing_loading: 0.8, power_loss: 53.84 W}
  5 outgoing by part 3:
    verdict: pass
    expect: {outgoing_loading: 0.7, power_loss: 54.9 W}
  9 outgoing by part 3:
    verdict: pass
    expect: {outgoing_loading: 0.6, power_loss: 56.48 W}
  12 outgoing by part 3:
    verdict: pass
    expect: {outgoing_loading: 0.5, power_loss: 56 W}
  at the end of the scope of part 3:
    verdict: pass
    expect: {outgoing_loading: 0.8}
  a supply beyond part 3:
    verdict: pass
    violated: [within_part_3]
    expect: {outgoing_loading: 0.9}
  a circuit beyond part 3:
    verdict: pass
    violated: [within_part_3]
    expect: {outgoing_loading: 0.9}
  motors among many circuits:
    verdict: pass
    expect:
      devices[D1].applied_loading: 0.6
      devices[D2].applied_loading: 0.8
      devices[D3].applied_loading: 1
      devices[D4].applied_loading: 0.8
      devices[D5].applied_loading: 1
      devices[D6].applied_loading: 1
      devices[D7].applied_loading: 0.6
      devices[D8].applied_loading: 1
  a motor among few circuits:
    verdict: pass
    expect:
      devices[D1].applied_loading: 0.9
  circuits that might be counted twice:
    verdict: pass
    expect:
      devices[D1].circuit_count: 2
      devices[D2].circuit_count: 1
      devices[D3].circuit_count: 2
      devices[D4].circuit_count: 0
      outgoing_count: 5
  three hundred fuse-links:
    verdict: pass
    expect:
      devices[D1].circuit_count: 101
  spare ways:
    verdict: pass
    violated: [loss_stated]
    expect:
      devices[D1].circuit_count: 0
      devices[D2].circuit_count: 0
      devices[D3].circuit_count: 1
  conductors on the incomer:
    verdict: pass
    expect:
      cables[W1].total_loss: 13.896 W
      busbars[B1].service_current: 100 A
      busbars[B2].service_current: 100 A
      loading_is_credited: true
  breakers as people type them:
    verdict: conditional
    violated: [makers_loss_known]
    expect:
      devices[D1].total_loss: 3.5 W
      devices[D2].total_loss: 10.5 W
      devices[D3].total_loss: 18 W
      devices[D4].total_loss: 3.5 W
      devices[D5].total_loss: 7 W
      devices[D6].total_loss: 10.5 W
      devices[D7].total_loss: 26 W
      devices[D8].total_loss: 6 W
      devices[D9].total_loss: 13.5 W
      devices[D10].total_loss: 13.5 W
      devices[D11].total_loss: 15 W
      devices[D12].total_loss: 1.5 W
      devices[D13].total_loss: 1.5 W
  a rating stands in for a rated current:
    verdict: pass
    expect:
      devices[D1].total_loss: 2 W
      devices[D2].total_loss: 2 W
      devices[D3].total_loss: 2 W
  a loading never lowers the current that is carried:
    verdict: pass
    violated: [loss_stated]
    expect: {carried_current: 80 A}
