# Typed loadings, held against Table 101 and against the share of circuits that the supply can feed.
# With 0.5 m of wiring, Q0 loses 7.68 W + 9.432 W = 17.112 W, and each F 5.12 W + 1.39392 W = 6.51392 W.

from: ten circuits

examples:
  ten circuits:
    from: on every limit
    change:
      supply.current: 100 A
      section:
        cables: ~
        wiring_length: 0.5 m
        loading: 0.6
        devices:
          - {tag: Q0, role: incoming, loss: 12 W, rated_current: 125 A, current: 100 A}
          - {tag: F, role: outgoing, quantity: 10, loss: 8 W, rated_current: 10 A, current: 8 A}
    verdict: pass
    violated: [outgoing_fill_supply]
    expect: {"devices[F].least_loading": 0.6, loading_as_assumed: met}
  below the table, with room to spare:
    says: 17.112 W + 10 × 6.51392 W × 0.59², and the same with 0.6²
    change: {section.loading: 0.59}
    verdict: pass
    violated: [outgoing_fill_supply, loading_as_assumed]
    expect: {power_loss: 39.78696 W, cautious.power_loss: 40.56211 W}
  a device's own loading, held against the table that is named:
    change: {section: {loading: ~, assumed_loading: iec_61439_3}, "section.devices[F].loading": 0.5}
    verdict: pass
    violated: [outgoing_fill_supply]
    expect: {"devices[F].least_loading": 0.5}
  an assumed loading is not typed:
    change: {section: {loading: ~, assumed_loading: iec_61439_3}}
    verdict: pass
    violated: [outgoing_fill_supply]
    expect: {loading_as_assumed: not_relevant}
  a loading just below 1, on a device with no role:
    from: on every limit
    change: {section: {cables: ~, wiring_length: 0.5 m, loading: 0.995}}
    verdict: pass
    violated: [loading_as_assumed]
    expect: {least_loading: 1}
  motors are counted apart:
    says: Four other circuits take 0.8 and six small motors 0.8, though ten circuits would take 0.6.
    change:
      section.loading: 0.8
      section.devices:
        - {tag: F, role: outgoing, quantity: 4, loss: 8 W, rated_current: 10 A, current: 8 A}
        - {tag: M, role: outgoing, quantity: 6, kind: motor_breaker, rating: 4 kW, loss: 8 W, rated_current: 10 A, current: 8 A}
    verdict: pass
    violated: [outgoing_fill_supply]
    expect: {"devices[F].least_loading": 0.8, "devices[M].least_loading": 0.8}

  twenty circuits of 8 A on 100 A:
    says: >-
      The supply feeds 12.5 of them in full. With its current spread over all twenty the air rises 15.5 K,
      and with those 12.5 at their full current 21.0 K.
    change:
      section: {height: 800 mm, width: 600 mm, depth: 400 mm, covered: [rear], loading: 0.625}
      section.devices[F].quantity: 20
    verdict: conditional
    violated: [loading_as_assumed, loading_is_verified, rated_circuits]
    expect: {loaded_share: 0.625, power_loss: 68.002 W, cautious.power_loss: 98.536 W}
  sixty circuits of one pole:
    says: They draw 60 × 8 A / 3 from each phase, and √0.625 = 0.790569.
    change: {section.loading: 0.8, "section.devices[F]": {quantity: 60, poles: 1, loss: 2 W}}
    verdict: pass
    expect: {loaded_share: 0.625, "devices[F].least_loading": 0.790569}
  a supply that feeds every circuit:
    change: {supply.current: 80 A, section.loading: 0.95, "section.devices[Q0].current": 80 A}
    verdict: pass
    expect: {loaded_share: not_relevant}
  a loading that takes nine tenths of the supply:
    says: 10 × 8 A × 0.7875 = 63 A
    change: {supply.current: 70 A, section.loading: 0.7875, "section.devices[Q0].current": 70 A}
    verdict: pass
    violated: [loading_as_assumed]
    expect: {loaded_share: 0.875}
  a loading that takes less is a diversity factor:
    from: a loading that takes nine tenths of the supply
    change: {section.loading: 0.787}
    verdict: pass
    violated: [outgoing_fill_supply]
    expect: {loaded_share: not_relevant, "devices[F].least_loading": 0.6}
  full load is held against nothing:
    from: on every limit
    change: {section.loading: 1}
    verdict: pass
    expect: {loading_as_assumed: not_relevant}
