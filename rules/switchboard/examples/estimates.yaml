# Losses that nobody typed. The section is large enough for all.

from: estimates allowed

examples:
  estimates allowed:
    says: The maker's figure wins.
    from: a board
    change:
      estimates: true
      section: {power_loss: 10 W, max_air_temperature: 90 °C}
      section.devices:
        - {tag: F1, kind: mcb, rating: B16 1P, loss: 2 W}
    verdict: pass
    expect: {total_loss: 2 W, makers_loss_known: met}
  an estimated breaker:
    change:
      section.devices:
        - {tag: F1, kind: mcb, rating: C32 3P, quantity: 2}
    verdict: conditional
    violated: [makers_loss_known]
    expect: {total_loss: 36 W, power_loss: 46 W}
  estimates not allowed:
    from: an estimated breaker
    change: {estimates: false}
    verdict: incomplete
    missing: [loss]
  breakers as people type them:
    change:
      section.devices:
        - {tag: D1, kind: mcb, rating: B13 1P}
        - {tag: D2, kind: mcb, rating: B16/3}
        - {tag: D3, kind: mcb, rating: 4x25A}
        - {tag: D4, kind: mcb, rating: 1x16 A}
        - {tag: D5, kind: mcb, rating: C16 1P+N}
        - {tag: D6, kind: mcb, rating: C16 3P+N}
        - {tag: D7, kind: mcb, rating: С63 2Р}
        - {tag: D8, kind: mcb, rating: iC60N C10 2-pole 6kA}
        - {tag: D9, kind: mcb, rating: C20, poles: 3}
        - {tag: D10, kind: mcb, rating: C20 3P, poles: 1}
        - {tag: D11, kind: mcb, rated_current: 40 A, poles: 2}
        - {tag: D12, kind: mcb, rating: C32 1P, current: 16 A}
        - {tag: D13, kind: mcb, rating: C32 1P, loading: 0.5}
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
  a breaker with no word on its poles:
    change:
      section.devices:
        - {tag: D1, kind: mcb, rating: B16}
        - {tag: D2, kind: mcb, rating: B16/5}
        - {tag: D3, kind: mcb, rating: C40/0.995}
    verdict: conditional
    violated: [makers_loss_known]
    expect:
      devices[D1].total_loss: 3.5 W
      devices[D2].total_loss: 3.5 W
      devices[D3].total_loss: 7.5 W
  estimated terminals:
    change:
      section.devices:
        - {tag: D1, kind: terminal, rating: 24 A 12-pole}
        - {tag: D2, kind: terminal, rated_current: 125 A, poles: 3, current: 100 A}
    verdict: conditional
    violated: [makers_loss_known]
    expect:
      devices[D1].total_loss: 11.0592 W
      devices[D2].total_loss: 9.216 W
  drives between the rows:
    change:
      section.devices:
        - {tag: D1, kind: drive, rating: 550 W}
        - {tag: D2, kind: drive, rating: 1 hp}
        - {tag: D3, kind: drive, rating: "0,6 кВт 3x400 V", current: 1 A}
        - {tag: D4, kind: drive, rating: 0.12 kW 0.5 kVA}
    verdict: conditional
    violated: [makers_loss_known, wiring_rating_known]
    expect:
      devices[D1].total_loss: 96.75 W
      devices[D2].total_loss: 106.5 W
      devices[D2].rating_power: 746 W
      devices[D3].total_loss: 106.5 W
      devices[D4].total_loss: 81.75 W
  a loading leaves a drive alone:
    change:
      section.devices:
        - {tag: D1, kind: drive, rating: 1.5 kW, loading: 0.5}
    verdict: conditional
    violated: [makers_loss_known, own_loading_reaches]
    expect:
      devices[D1].total_loss: 141 W
  a breaker beyond the table:
    change:
      section.devices:
        - {tag: D1, kind: mcb, rating: C126}
    verdict: incomplete
    violated: [rating_has_estimate]
    missing: [loss]
  a drive beyond the table:
    change:
      section.devices:
        - {tag: D1, kind: drive, rating: 1001 kW}
    verdict: incomplete
    violated: [rating_has_estimate]
    missing: [loss]
  a drive with no power:
    change:
      section.devices:
        - {tag: D1, kind: drive, rating: "7.5"}
    verdict: incomplete
    violated: [rating_has_estimate]
    missing: [loss]
  a kind with no estimate:
    change:
      section.devices:
        - {tag: D1, kind: motor_breaker, rating: 25 A, fixed_loss: 3 W}
    verdict: incomplete
    violated: [kind_has_estimate]
    missing: [loss]
  a loading leaves a supply alone, whatever its rating:
    change:
      section.loading: 0.5
      section.devices:
        - {tag: D1, kind: power_supply, loss: 20 W, rating: 24 V 10 A}
        - {tag: D2, loss: 20 W, rating: 24 V}
    verdict: pass
    violated: [loading_reaches]
    expect:
      devices[D1].total_loss: 20 W
      devices[D2].total_loss: 20 W
  converters:
    change:
      section.devices:
        - {tag: D1, output_power: 240 W, efficiency: 92 %}
        - {tag: D2, kind: drive, rating: 4 kW, output_power: 4 kW, efficiency: 97 %, fixed_loss: 5 W}
        - {tag: D3, output_power: 240 W, efficiency: 92 %, loss: 30 W}
        - {tag: D4, output_power: 90 W, efficiency: 90 %, rated_current: 4 A, current: 4 A}
    verdict: pass
    expect:
      devices[D1].total_loss: 20.869565 W
      devices[D2].total_loss: 128.71134 W
      devices[D3].total_loss: 30 W
      devices[D4].total_loss: 10 W
  a transformer by its apparent power:
    change: {section.devices: [{tag: T1, apparent_power: 0.45 kVA, efficiency: 90 %}]}
    verdict: pass
    expect: {total_loss: 50 W}
  an output given twice:
    change: {section.devices: [{tag: T1, apparent_power: 450 VA, output_power: 400 W, efficiency: 90 %}]}
    verdict: bad_input
    violated: [one_output]
  a converter with no efficiency:
    change:
      section.devices:
        - {tag: D1, output_power: 240 W, fixed_loss: 2 W}
    verdict: incomplete
    missing: [efficiency]
  an overloaded converter:
    change:
      section.devices:
        - {tag: D1, output_power: 90 W, efficiency: 90 %, rated_current: 4 A, current: 4.02 A}
    verdict: conditional
    violated: [within_rating]
    expect:
      devices[D1].total_loss: 10 W
  a wiring allowance:
    change:
      section: {power_loss: ~, wiring_allowance: 30 %}
      section.devices:
        - {tag: Q1, loss: 100 W, rated_current: 250 A}
    verdict: pass
    expect: {wiring_loss: 30 W, power_loss: 130 W}
  an allowance under a loading:
    from: a wiring allowance
    change:
      section.loading: 0.5
      section.devices:
        - {tag: D1, loss: 100 W, rated_current: 250 A, current: 200 A, fixed_loss: 2 W, quantity: 2}
        - {tag: D2, loss: 40 W, loss_law: linear, rated_current: 10 A, current: 5 A}
        - {tag: D3, loss: 8 W, poles: 3, role: auxiliary}
    verdict: pass
    expect:
      devices[D1].full_load_loss: 132 W
      devices[D2].full_load_loss: 20 W
      devices[D3].full_load_loss: 8 W
      wiring_loss: 14.4 W
  a pass that leans on the wiring under a loading:
    from: a wiring allowance
    change:
      section: {max_air_temperature: 55 °C, loading: 0.8, device: {loss: 310 W, loss_law: square}}
    verdict: conditional
    violated: [rated_circuits]
    expect: {power_loss: 257.92 W}
  an allowance under a loading just under 1:
    from: a wiring allowance
    change: {section.loading: 0.995}
    verdict: pass
    expect: {loading_is_credited: true}
  a supply with only a fixed loss:
    change:
      section.devices:
        - {tag: D1, kind: power_supply, fixed_loss: 3 W}
    verdict: pass
    expect:
      devices[D1].total_loss: 3 W
  a breaker in service, whose rating names no current:
    change:
      section.devices:
        - {tag: D1, kind: mcb, rating: 3P, current: 10 A}
    verdict: incomplete
    missing: [rated_current]
  an allowance at full load:
    from: a wiring allowance
    verdict: pass
    expect: {is_lightly_loaded: false, loading_is_credited: false}
  a supply's loss does not fall with the square:
    change:
      section.loading: 0.5
      section.devices:
        - {tag: G1, kind: power_supply, loss: 40 W, rated_current: 20 A, current: 10 A}
        - {tag: T1, kind: transformer, loss: 40 W, rated_current: 20 A}
        - {tag: F1, loss: 4 W, rated_current: 20 A}
    verdict: pass
    expect: {power_loss: 91 W}
  a drive whose maker states a law:
    change:
      section.devices:
        - {tag: U1, kind: drive, loss: 40 W, rated_current: 20 A, current: 10 A, loss_law: linear}
    verdict: pass
    expect: {total_loss: 20 W}
  a drive above the current of its rating:
    change:
      section.devices:
        - {tag: U1, kind: drive, rating: 16 A, loss: 60 W, current: 16.1 A}
    verdict: conditional
    violated: [within_rating]
  a drive at the current of its rating:
    change:
      section.devices:
        - {tag: U1, kind: drive, rating: 16 A, loss: 60 W, current: 16 A}
        - {tag: U2, kind: drive, rating: 4 kW, loss: 60 W, current: 9 A}
    verdict: pass
  an allowance on a lump sum alone:
    from: a board
    change: {section: {power_loss: 100 W, wiring_allowance: 30 %}}
    verdict: pass
    expect: {power_loss: 130 W}
  a lump sum under a loading above 1:
    from: a board
    change: {section: {power_loss: 0.001 W, loading: 1.005}}
    verdict: conditional
    violated: [lump_overload_known, loading_reaches]
  a large device with no current on a smaller supply:
    change:
      supply.current: 160 A
      section.devices:
        - {tag: Q1, rated_current: 200.1 A, loss: 6 W}
    verdict: pass
    violated: [full_load_within_supply]
  a device of 200 A on a smaller supply:
    change:
      supply.current: 160 A
      section.devices:
        - {tag: Q1, rated_current: 200 A, loss: 6 W}
    verdict: pass
  a large device on as large a supply:
    change:
      supply.current: 250 A
      section.devices:
        - {tag: Q1, rated_current: 250 A, loss: 6 W}
    verdict: pass
  no lump sum to speak of under a loading above 1:
    from: a board
    change: {section: {power_loss: 0 W, loading: 1.005}}
    verdict: pass
    violated: [lump_stated, loading_reaches]
  a loading hides no overloaded device:
    change:
      section.devices:
        - {tag: Q1, rated_current: 100 A, current: 125 A, loss: 6 W, loading: 0.8}
    verdict: conditional
    violated: [within_rating]
    expect: {total_loss: 6 W}
  a loading just above 1 overloads a device:
    change:
      section.devices:
        - {tag: Q1, rated_current: 100 A, loss: 6 W, loading: 1.005}
    verdict: conditional
    violated: [within_rating]
