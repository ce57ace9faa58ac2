# The cautious reading. The board takes 270 W, and E1 is a loss that needs no wiring.

from: a pass in the cautious reading too

examples:
  a pass in the cautious reading too:
    from: a board for wiring
    change:
      section.devices:
        - {tag: E1, fixed_loss: 210 W}
        - {tag: Q1, loss: 20 W, rated_current: 100 A}
    verdict: pass
    expect: {power_loss: 230 W, cautious.power_loss: 267.728 W}
  a pass only without the wiring:
    change: {"section.devices[E1].fixed_loss": 230 W}
    verdict: incomplete
    violated: [wiring_known]
    missing: [wiring_length]
    expect: {power_loss: 250 W, cautious.power_loss: 287.728 W}
  a length settles it:
    from: a pass only without the wiring
    change: {section.wiring_length: 0.5 m}
    verdict: pass
    expect: {power_loss: 259.432 W, cautious: not_relevant}
  a failure asks for nothing:
    change: {"section.devices[E1].fixed_loss": 260 W}
    verdict: fail
    violated: [top_temperature]
  a pass only on the allowance:
    from: a pass only without the wiring
    change: {section.wiring_allowance: 5 %}
    verdict: conditional
    violated: [allowance_suffices]
    expect: {power_loss: 262.5 W, assumed_wiring_loss: 25.228 W}
  an allowance that covers the wiring, beside another gap:
    change:
      section.wiring_allowance: 30 %
      section.devices:
        - {tag: E1, fixed_loss: 150 W}
        - {tag: U1, loss: 100 W, rating: 7.5 kW, rated_current: 16 A, current: 8 A}
    verdict: incomplete
    violated: [law_known]
    missing: [kind]
    expect: {allowance_suffices: met, cautious.power_loss: 325 W}
  a lump sum that covers the wiring, beside another gap:
    says: The wiring is not asked for. It loses 20.08818 W at its worst.
    change:
      section.power_loss: 30 W
      section.devices:
        - {tag: E1, fixed_loss: 180 W}
        - {tag: U1, loss: 100 W, rating: 7.5 kW, rated_current: 16 A, current: 8 A}
        - {tag: F1, loss: 1 W, kind: mcb, poles: 1}
    verdict: incomplete
    violated: [law_known]
    missing: [kind]
    expect:
      devices[F1].current_known: met
      wiring_known: met
  a lump sum that all but covers the wiring, beside another gap:
    from: a lump sum that covers the wiring, beside another gap
    change: {section.power_loss: 20.083 W}
    verdict: incomplete
    violated: [law_known, wiring_known, current_known]
    missing: [kind, wiring_length, rated_current]
  a lump sum does not cover wiring of a stated length:
    change:
      section.power_loss: 260 W
      section.devices: [{tag: F1, loss: 1 W, kind: mcb, poles: 1, wiring_length: 2 m}]
    verdict: incomplete
    violated: [current_known]
    missing: [rated_current]
    # 2 m × (125 A)² × 0.387 mΩ/m × 1.2
    expect: {assumed_wiring_loss: 14.5125 W}
  a pass only if a current is low:
    change:
      section.devices:
        - {tag: E1, fixed_loss: 230 W}
        - {tag: F1, loss: 20 W, kind: mcb}
        - {tag: F2, loss: 1 W, kind: mcb, wiring_length: 0 m}
    verdict: incomplete
    violated: ["devices[F1].current_known"]
    missing: [rated_current]
    expect: {cautious.power_loss: 294.5375 W}
  wiring that would heat the air beyond the tables:
    says: The tables end at 60 °C, which the air reaches at 357 W.
    change: {section.max_air_temperature: 70 °C, "section.devices[E1].fixed_loss": 320 W}
    verdict: conditional
    violated: [ratings_hold_cautiously]
  a pass that leans on the loading of assumed wiring:
    change: {section.loading: 0.5, "section.devices[E1].fixed_loss": 245 W}
    verdict: conditional
    violated: [rated_wiring]
    expect: {cautious.power_loss: 259.432 W, cautious_without_credit.power_loss: 287.728 W}
  gaps that each ask for a fact:
    says: Q1 may be the incomer, U1 and U2 drives, G1 a supply, and F1 may have three poles.
    change:
      estimates: true
      section: {wiring_length: 0 m}
      section.devices:
        - {tag: E1, fixed_loss: 150 W}
        - {tag: Q1, loss: 40 W, rated_current: 630 A, loading: 0.995}
        - {tag: Q2, loss: 1 W, rated_current: 630 A}
        - {tag: U1, loss: 40 W, rating: 7.5 kW, rated_current: 16 A, current: 8 A}
        - {tag: U2, loss: 1 W, rating: 0.005 W, rated_current: 16 A, loading: 0.995}
        - {tag: U3, loss: 1 W, rating: 7.5 kW, rated_current: 16 A}
        - {tag: G1, loss: 8 W, kind: other, rating: 24 V, rated_current: 10 A, current: 5 A}
        - {tag: F1, kind: mcb, rating: C63}
        - {tag: F2, kind: mcb, rating: C10 1P}
        - {tag: F3, loss: 4 W, rating: C32, current: 16 A}
    verdict: incomplete
    violated:
      - devices[Q1].role_known
      - devices[U1].law_known
      - devices[U2].law_known
      - devices[G1].law_known
      - devices[F1].poles_known
      - makers_loss_known
    missing: [role, kind, loss_law, poles]
    expect:
      power_loss: 221.591 W
      cautious.power_loss: 284 W
  losses that are too high for switchgear:
    says: Those above both 20 W and 0.8 W an ampere.
    change:
      section.wiring_length: 0 m
      section.devices:
        - {tag: D1, loss: 20 W, rated_current: 2 A, current: 1 A}
        - {tag: D2, loss: 20.1 W, rated_current: 2 A, current: 1 A}
        - {tag: D3, loss: 40 W, rated_current: 50 A, current: 25 A}
        - {tag: D4, loss_per_pole: 20.05 W, poles: 2, rated_current: 50 A, current: 25 A}
        - {tag: D6, loss: 20.1 W, rating: C0.005, current: 0.0025 A}
        - {tag: D7, loss: 40 W, rating: 50 A, current: 25 A}
        - {tag: D8, loss: 40.1 W, rating: 50 A, current: 25 A}
        - {tag: D9, loss: 40 W, rating: NSX, rated_current: 50 A, current: 25 A}
    verdict: pass
    expect: {power_loss: 65.1 W, cautious.power_loss: 155.4 W}
  stated facts that need verifying:
    says: The incomer may carry more, and F1 has a third pole. The fourth pole of F2 may be idle.
    change:
      section: {wiring_length: 0 m}
      section.devices:
        - {tag: E1, fixed_loss: 150 W}
        - {tag: Q1, role: incoming, loss: 40 W, rated_current: 315 A, loading: 0.995}
        - {tag: Q2, role: incoming, loss: 4 W, rated_current: 315 A}
        - {tag: F1, rating: C32 3P, loss_per_pole: 30 W, poles: 2}
        - {tag: F2, rating: C32 4P, loss_per_pole: 2 W, poles: 3}
    verdict: conditional
    violated: ["devices[Q1].incomer_carries_its_load", "devices[F1].poles_as_labelled"]
    expect: {power_loss: 259.601 W, cautious.power_loss: 290 W}
  fuses are wired for one pole, and for three at their worst:
    change:
      section.wiring_length: 1 m
      section.devices:
        - {tag: F1, kind: fuse, loss: 2 W, rated_current: 100 A, quantity: 3}
        - {tag: F2, kind: fuse, loss: 2 W, rated_current: 100 A, wiring_length: 0 m}
    verdict: pass
    expect:
      power_loss: 26.864 W
      cautious.power_loss: 64.592 W
      devices[F2].is_wired_as_one_pole: false

  # Main bars for 630 A across 800 mm.
  a row that passes with main bars at their worst:
    from: a board for wiring
    change:
      sections:
        - {name: a, height: 2000 mm, width: 800 mm, depth: 600 mm, covered: [rear], partitions: 0,
           max_air_temperature: 55 °C, wiring_length: 1 m, devices: [{tag: Q1, loss: 20 W, rated_current: 100 A}]}
        - {name: b, height: 2000 mm, width: 800 mm, depth: 600 mm, covered: [rear], partitions: 0,
           max_air_temperature: 55 °C, power_loss: 100 W}
    verdict: pass
    expect:
      sections[a].assumed_bar_loss: 44.99639 W
      sections[a].cautious.power_loss: 83.86039 W
      sections[b].lacks_main_bars: false
  main bars for DC:
    from: a row that passes with main bars at their worst
    change: {supply: {kind: dc, frequency: ~}}
    verdict: pass
    expect:
      sections[a].assumed_bar_loss: 27.3253 W
  a row that passes only without main bars:
    from: a row that passes with main bars at their worst
    change: {"sections[a].device.loss": 200 W}
    verdict: incomplete
    violated: [main_bars_known]
    missing: [main_bars]
  a row that is said to have no main bars:
    from: a row that passes only without main bars
    change: {section.main_bars: false}
    verdict: pass
  a row that is said to have main bars:
    from: a row that passes only without main bars
    change: {section.main_bars: true}
    verdict: conditional
    violated: [main_bars_listed]
  bars for half the width:
    from: a row that passes only without main bars
    change:
      section.busbars: [{height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 400 mm, current: 63 A}]
    verdict: pass
  bars for less than half the width:
    from: bars for half the width
    change: {section.busbar.length: 399 mm}
    verdict: incomplete
    violated: [main_bars_known]
    missing: [main_bars]
  bars that carry under a tenth of the supply:
    from: bars for half the width
    change: {section.busbar.current: 62.9 A}
    verdict: incomplete
    violated: [main_bars_known]
    missing: [main_bars]
  a length of 0 m covers the main bars:
    from: a row that passes only without main bars
    change: {section.wiring_length: 0 m}
    verdict: pass
    expect:
      sections[a].lacks_main_bars: false
  a lump sum that covers the main bars, beside another gap:
    from: a row that passes with main bars at their worst
    change:
      sections[a]:
        power_loss: 180 W
        wiring_length: ~
        devices: [{tag: U1, loss: 100 W, rating: 7.5 kW, rated_current: 16 A, current: 8 A, wiring_length: 0 m}]
    verdict: incomplete
    violated: [law_known]
    missing: [kind]
    expect:
      sections[a].main_bars_known: met
  a lump sum that covers the main bars that are stated:
    from: a lump sum that covers the main bars, beside another gap
    change: {section.main_bars: true}
    verdict: incomplete
    violated: [law_known]
    missing: [kind]
    expect:
      sections[a].main_bars_listed: met
