# Losses that nobody typed, and ratings as people type them. The section is large enough for all.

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
    violated: [makers_loss_known, poles_stated]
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
    violated: [makers_loss_known]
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
        - {tag: D1, kind: contactor, rating: 25 A, fixed_loss: 3 W}
    verdict: incomplete
    violated: [kind_has_estimate]
    missing: [loss]
  the current in a rating:
    change:
      section.devices:
        - {tag: D1, loss: 1 W, rating: "16"}
        - {tag: D2, loss: 1 W, rating: "C 16"}
        - {tag: D3, loss: 1 W, rating: "C0.5"}
        - {tag: D4, loss: 1 W, rating: "C16 16 A"}
        - {tag: D5, loss: 1 W, rating: "C16 6000 A"}
        - {tag: D6, loss: 1 W, rating: "C16 1500 A"}
        - {tag: D7, loss: 1 W, rating: "C16 1499 A"}
        - {tag: D8, loss: 1 W, rating: "C40/0.03 A", kind: rcbo}
        - {tag: D9, loss: 1 W, rating: "40 A 30 mA", kind: rcd}
        - {tag: D10, loss: 1 W, rating: "40/0.5 A", kind: rcd}
        - {tag: D11, loss: 1 W, rating: "0.504 A", kind: fuse}
        - {tag: D12, loss: 1 W, rating: "D02 63 A"}
        - {tag: D13, loss: 1 W, rating: "D2 63 A", kind: fuse}
        - {tag: D14, loss: 1 W, rating: "D2 63 A"}
        - {tag: D15, loss: 1 W, rating: "16 C 10 kA"}
        - {tag: D16, loss: 1 W, rating: "63 D 3P"}
        - {tag: D17, loss: 1 W, rating: "1 600 A", kind: acb}
        - {tag: D18, loss: 1 W, rating: "4 x 1.6 kA", kind: acb}
        - {tag: D19, loss: 1 W, rating: "3/63"}
        - {tag: D20, loss: 1 W, rating: "400 A frame, 250 A trip", kind: mccb}
        - {tag: D21, loss: 1 W, rating: "11", kind: contactor}
        - {tag: D22, loss: 1 W, rating: "25 A", kind: contactor}
    verdict: pass
    expect:
      devices[D1].rating_current: 16 A
      devices[D2].rating_current: 16 A
      devices[D3].rating_current: 0.5 A
      devices[D4].rating_current: 16 A
      devices[D5].rating_current: 16 A
      devices[D6].rating_current: 16 A
      devices[D7].rating_current: 0 A
      devices[D8].rating_current: 40 A
      devices[D9].rating_current: 40 A
      devices[D10].rating_current: 0 A
      devices[D11].rating_current: 0.504 A
      devices[D12].rating_current: 63 A
      devices[D13].rating_current: 63 A
      devices[D14].rating_current: 0 A
      devices[D15].rating_current: 0 A
      devices[D16].rating_current: 0 A
      devices[D17].rating_current: 0 A
      devices[D18].rating_current: 0 A
      devices[D19].rating_current: 0 A
      devices[D20].rating_current: 0 A
      devices[D21].rating_current: 0 A
      devices[D22].rating_current: 25 A
  a rating stands in for a rated current:
    change:
      section.devices:
        - {tag: D1, loss: 8 W, rating: C32, current: 16 A}
        - {tag: D2, loss: 8 W, rating: C32, rated_current: 20 A, current: 10 A}
        - {tag: D3, loss: 8 W, rating: C32, loading: 0.5}
    verdict: pass
    expect:
      devices[D1].total_loss: 2 W
      devices[D2].total_loss: 2 W
      devices[D3].total_loss: 2 W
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
  a rating with only a fixed loss:
    change:
      section.devices:
        - {tag: D1, rating: 25 A, fixed_loss: 3 W}
    verdict: incomplete
    missing: [loss]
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
  a small wiring allowance:
    from: a wiring allowance
    change: {section.wiring_allowance: 29.9 %}
    verdict: pass
    violated: [usual_allowance]
    expect: {power_loss: 129.9 W}
  an allowance under a loading:
    from: a wiring allowance
    change:
      section.loading: 0.5
      section.devices:
        - {tag: D1, loss: 100 W, rated_current: 250 A, current: 200 A, fixed_loss: 2 W, quantity: 2}
        - {tag: D2, loss: 40 W, loss_law: linear, rated_current: 10 A, current: 5 A}
        - {tag: D3, loss: 8 W, poles: 3}
    verdict: pass
    violated: [spare_credit]
    expect:
      devices[D1].unlightened_loss: 132 W
      devices[D2].unlightened_loss: 20 W
      devices[D3].unlightened_loss: 8 W
      wiring_loss: 14.4 W
  a pass that leans on the wiring under a loading:
    from: a wiring allowance
    change:
      section: {max_air_temperature: 55 °C, loading: 0.8, device.loss: 310 W}
    verdict: conditional
    violated: [rated_circuits]
    expect: {power_loss: 257.92 W}
  an allowance under a loading just under 1:
    from: a wiring allowance
    change: {section.loading: 0.995}
    verdict: pass
    violated: [spare_credit]
    expect: {loading_is_credited: true}
  the least figures in a rating:
    change:
      section.devices:
        - {tag: D1, loss: 1 W, rating: C0.005, current: 0.0025 A}
        - {tag: D2, loss: 1 W, rating: C0.005}
        - {tag: D3, loss: 1 W, rating: C0.005 16 A}
        - {tag: D4, kind: drive, rating: 0.005 W}
    verdict: conditional
    violated: [makers_loss_known]
    expect:
      devices[D1].nominal_current: 0.005 A
      devices[D1].total_loss: 0.25 W
      devices[D2].circuit_rating: 0.005 A
      devices[D2].nominal_current: 0.005 A
      devices[D3].rating_current: 0 A
      devices[D4].total_loss: 75 W
      devices[D4].rating_power: 0.005 W
  what a rating does not name:
    change:
      section.devices:
        - {tag: D1, loss: 1 W, kind: drive, rating: 2 kVA}
        - {tag: D2, loss: 1 W, rating: B16/5}
        - {tag: D3, loss: 1 W, rating: 16 A}
    verdict: pass
    expect:
      devices[D1].rating_output: 2 kVA
      devices[D1].curve_current: 0 A
      devices[D2].rating_poles: 0
      devices[D3].rating_current: 16 A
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
  a rating of a large breaker:
    change:
      section.devices:
        - {tag: D1, loss: 1 W, rating: 1600 A}
    verdict: pass
    violated: [full_load_within_supply]
    expect:
      devices[D1].rating_current: 1600 A
  a breaking capacity after the curve's letter:
    change:
      section.devices:
        - {tag: F1, rating: 16A C 6000, loss: 6 W, current: 8 A}
    verdict: pass
    expect: {rating_current: 16 A, total_loss: 1.5 W}
  a voltage after the curve's letter:
    change:
      section.devices:
        - {tag: F1, rating: 16A B 125.5/400V, loss: 6 W}
    verdict: pass
    expect: {rating_current: 16 A}
  a series that looks like a curve:
    change:
      section.devices:
        - {tag: F1, rating: C60 16A, loss: 6 W}
    verdict: pass
    expect: {rating_current: 0 A}
  a curve and the same amperes:
    change:
      section.devices:
        - {tag: F1, rating: 125A C125, loss: 6 W}
    verdict: pass
    expect: {rating_current: 125 A}
  no breaker's curve, and a breaking capacity:
    change:
      section.devices:
        - {tag: F1, rating: D160 1500 A, loss: 6 W}
    verdict: pass
    expect: {rating_current: 0 A}
  no breaker's curve, and a large current:
    change:
      supply.current: 1500 A
      section.devices:
        - {tag: F1, rating: D160 1499 A, loss: 6 W}
    verdict: pass
    expect: {rating_current: 1499 A}
  a loss a pole for too few poles:
    change:
      section.devices:
        - {tag: F1, rating: C32 3P, loss_per_pole: 2 W, poles: 2}
    verdict: pass
    violated: [poles_as_labelled]
    expect: {total_loss: 4 W}
  three loaded poles of four:
    change:
      section.devices:
        - {tag: F1, rating: C32 4P, loss_per_pole: 2 W, poles: 3}
    verdict: pass
    expect: {poles_as_labelled: met}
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
  a current transformer's ratio:
    change:
      section.devices:
        - {tag: T1, rating: 400/5 A, loss: 6 W}
        - {tag: T2, rating: 4.01/0.501 A, loss: 6 W}
    verdict: pass
    expect: {"devices[T1].rating_current": 0 A, "devices[T2].rating_current": 0 A}
  poles before a slash:
    change:
      section.devices:
        - {tag: F1, rating: 4/63 A, loss: 6 W}
    verdict: pass
    expect: {is_a_ratio: false}
  a residual current after a slash:
    change:
      section.devices:
        - {tag: F1, rating: 40/0.5 A, loss: 6 W}
    verdict: pass
    expect: {is_a_ratio: false}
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
  a utilisation category is no current:
    change:
      section.devices:
        - {tag: Q1, rating: AC-23A 220 kW, loss: 6 W}
        - {tag: Q2, rating: АС-23А, loss: 6 W}
    verdict: pass
    expect: {"devices[Q1].rating_current": 0 A, "devices[Q2].rating_current": 0 A}
  a supply known by its voltage:
    change:
      section.devices:
        - {tag: G1, rating: 60 V 40 A, loss: 80 W, current: 20 A}
        - {tag: G2, rating: 0.005 V 40 A, loss: 80 W, current: 20 A}
        - {tag: F1, rating: 60.1 V 40 A, loss: 8 W, current: 20 A}
    verdict: pass
    expect: {power_loss: 172 W}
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
  the bounds of a curve's current, and of a residual one beside it:
    change:
      section.devices:
        - {tag: F1, rating: C125.5, loss: 6 W}
        - {tag: F2, rating: C16 0.5 A, loss: 6 W}
        - {tag: F3, rating: C16 0.501 A, loss: 6 W}
    verdict: pass
    expect:
      {"devices[F1].rating_current": 0 A, "devices[F2].rating_current": 16 A, "devices[F3].rating_current": 0 A}
  a device of another kind is not rated by its label:
    change:
      section.devices:
        - {tag: E1, kind: other, rating: 10 A, loss: 6 W, loading: 0.5}
    verdict: pass
    violated: [own_loading_reaches]
    expect: {total_loss: 6 W}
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
  a rating with no current does not make a loss follow one:
    change:
      section.devices:
        - {tag: E1, rating: 4 kW, loss: 6 W, loading: 0.5}
    verdict: pass
    violated: [own_loading_reaches]
    expect: {total_loss: 6 W}

survivors:
  sections.devices.rating_poles/in_short:
    short_poles <= 4 -> short_poles <= 4.04: It is a whole number.
  sections.devices.poles_as_labelled:
    3 -> 2.97: It is a whole number.
