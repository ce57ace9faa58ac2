# Each row of the tables of typical losses. A drive loses three quarters of its reference.

from: estimates allowed

examples:
  every breaker:
    change:
      section.devices:
        - {tag: D1, kind: mcb, rating: C10 1P}
        - {tag: D2, kind: mcb, rating: C16 1P}
        - {tag: D3, kind: mcb, rating: C25 1P}
        - {tag: D4, kind: mcb, rating: C32 1P}
        - {tag: D5, kind: mcb, rating: C40 1P}
        - {tag: D6, kind: mcb, rating: C50 1P}
        - {tag: D7, kind: mcb, rating: C63 1P}
        - {tag: D8, kind: mcb, rating: C100 1P}
        - {tag: D9, kind: mcb, rating: C125 1P}
    verdict: conditional
    violated: [makers_loss_known]
    expect:
      devices[D1].total_loss: 3 W
      devices[D2].total_loss: 3.5 W
      devices[D3].total_loss: 4.5 W
      devices[D4].total_loss: 6 W
      devices[D5].total_loss: 7.5 W
      devices[D6].total_loss: 9 W
      devices[D7].total_loss: 13 W
      devices[D8].total_loss: 15 W
      devices[D9].total_loss: 20 W
  every drive by its motor:
    change:
      section.devices:
        - {tag: D1, kind: drive, rating: 0.12 kW}
        - {tag: D2, kind: drive, rating: 0.18 kW}
        - {tag: D3, kind: drive, rating: 0.25 kW}
        - {tag: D4, kind: drive, rating: 0.37 kW}
        - {tag: D5, kind: drive, rating: 0.55 kW}
        - {tag: D6, kind: drive, rating: 0.75 kW}
        - {tag: D7, kind: drive, rating: 1.1 kW}
        - {tag: D8, kind: drive, rating: 1.5 kW}
        - {tag: D9, kind: drive, rating: 2.2 kW}
        - {tag: D10, kind: drive, rating: 3 kW}
        - {tag: D11, kind: drive, rating: 4 kW}
        - {tag: D12, kind: drive, rating: 5.5 kW}
        - {tag: D13, kind: drive, rating: 7.5 kW}
        - {tag: D14, kind: drive, rating: 11 kW}
        - {tag: D15, kind: drive, rating: 15 kW}
        - {tag: D16, kind: drive, rating: 18.5 kW}
        - {tag: D17, kind: drive, rating: 22 kW}
        - {tag: D18, kind: drive, rating: 30 kW}
        - {tag: D19, kind: drive, rating: 37 kW}
        - {tag: D20, kind: drive, rating: 45 kW}
        - {tag: D21, kind: drive, rating: 55 kW}
        - {tag: D22, kind: drive, rating: 75 kW}
        - {tag: D23, kind: drive, rating: 90 kW}
        - {tag: D24, kind: drive, rating: 110 kW}
        - {tag: D25, kind: drive, rating: 132 kW}
        - {tag: D26, kind: drive, rating: 160 kW}
        - {tag: D27, kind: drive, rating: 200 kW}
        - {tag: D28, kind: drive, rating: 250 kW}
        - {tag: D29, kind: drive, rating: 315 kW}
        - {tag: D30, kind: drive, rating: 355 kW}
        - {tag: D31, kind: drive, rating: 400 kW}
        - {tag: D32, kind: drive, rating: 500 kW}
        - {tag: D33, kind: drive, rating: 560 kW}
        - {tag: D34, kind: drive, rating: 630 kW}
        - {tag: D35, kind: drive, rating: 710 kW}
        - {tag: D36, kind: drive, rating: 800 kW}
        - {tag: D37, kind: drive, rating: 900 kW}
        - {tag: D38, kind: drive, rating: 1000 kW}
    verdict: fail
    violated: [top_temperature, makers_loss_known]
    expect:
      devices[D1].total_loss: 75 W
      devices[D2].total_loss: 78 W
      devices[D3].total_loss: 81.75 W
      devices[D4].total_loss: 87.75 W
      devices[D5].total_loss: 96.75 W
      devices[D6].total_loss: 106.5 W
      devices[D7].total_loss: 122.25 W
      devices[D8].total_loss: 141 W
      devices[D9].total_loss: 177.75 W
      devices[D10].total_loss: 224.25 W
      devices[D11].total_loss: 280.5 W
      devices[D12].total_loss: 357.75 W
      devices[D13].total_loss: 435.75 W
      devices[D14].total_loss: 585.75 W
      devices[D15].total_loss: 757.5 W
      devices[D16].total_loss: 907.5 W
      devices[D17].total_loss: 1057.5 W
      devices[D18].total_loss: 1395 W
      devices[D19].total_loss: 1687.5 W
      devices[D20].total_loss: 2025 W
      devices[D21].total_loss: 2430 W
      devices[D22].total_loss: 3262.5 W
      devices[D23].total_loss: 3877.5 W
      devices[D24].total_loss: 4162.5 W
      devices[D25].total_loss: 4987.5 W
      devices[D26].total_loss: 6015 W
      devices[D27].total_loss: 7500 W
      devices[D28].total_loss: 9300 W
      devices[D29].total_loss: 11700 W
      devices[D30].total_loss: 13125 W
      devices[D31].total_loss: 14850 W
      devices[D32].total_loss: 18525 W
      devices[D33].total_loss: 20700 W
      devices[D34].total_loss: 23325 W
      devices[D35].total_loss: 26250 W
      devices[D36].total_loss: 29550 W
      devices[D37].total_loss: 33225 W
      devices[D38].total_loss: 36975 W
  every drive by its output:
    change:
      section.devices:
        - {tag: D1, kind: drive, rating: 0.278 kVA}
        - {tag: D2, kind: drive, rating: 0.381 kVA}
        - {tag: D3, kind: drive, rating: 0.500 kVA}
        - {tag: D4, kind: drive, rating: 0.697 kVA}
        - {tag: D5, kind: drive, rating: 0.977 kVA}
        - {tag: D6, kind: drive, rating: 1.29 kVA}
        - {tag: D7, kind: drive, rating: 1.71 kVA}
        - {tag: D8, kind: drive, rating: 2.29 kVA}
        - {tag: D9, kind: drive, rating: 3.3 kVA}
        - {tag: D10, kind: drive, rating: 4.44 kVA}
        - {tag: D11, kind: drive, rating: 5.85 kVA}
        - {tag: D12, kind: drive, rating: 7.94 kVA}
        - {tag: D13, kind: drive, rating: 9.95 kVA}
        - {tag: D14, kind: drive, rating: 14.4 kVA}
        - {tag: D15, kind: drive, rating: 19.5 kVA}
        - {tag: D16, kind: drive, rating: 23.9 kVA}
        - {tag: D17, kind: drive, rating: 28.3 kVA}
        - {tag: D18, kind: drive, rating: 38.2 kVA}
        - {tag: D19, kind: drive, rating: 47 kVA}
        - {tag: D20, kind: drive, rating: 56.9 kVA}
        - {tag: D21, kind: drive, rating: 68.4 kVA}
        - {tag: D22, kind: drive, rating: 92.8 kVA}
        - {tag: D23, kind: drive, rating: 111 kVA}
        - {tag: D24, kind: drive, rating: 135 kVA}
        - {tag: D25, kind: drive, rating: 162 kVA}
        - {tag: D26, kind: drive, rating: 196 kVA}
        - {tag: D27, kind: drive, rating: 245 kVA}
        - {tag: D28, kind: drive, rating: 302 kVA}
        - {tag: D29, kind: drive, rating: 381 kVA}
        - {tag: D30, kind: drive, rating: 429 kVA}
        - {tag: D31, kind: drive, rating: 483 kVA}
        - {tag: D32, kind: drive, rating: 604 kVA}
        - {tag: D33, kind: drive, rating: 677 kVA}
        - {tag: D34, kind: drive, rating: 761 kVA}
        - {tag: D35, kind: drive, rating: 858 kVA}
        - {tag: D36, kind: drive, rating: 967 kVA}
        - {tag: D37, kind: drive, rating: 1088 kVA}
        - {tag: D38, kind: drive, rating: 1209 kVA}
    verdict: fail
    violated: [top_temperature, makers_loss_known]
    expect:
      devices[D1].total_loss: 75 W
      devices[D2].total_loss: 78 W
      devices[D3].total_loss: 81.75 W
      devices[D4].total_loss: 87.75 W
      devices[D5].total_loss: 96.75 W
      devices[D6].total_loss: 106.5 W
      devices[D7].total_loss: 122.25 W
      devices[D8].total_loss: 141 W
      devices[D9].total_loss: 177.75 W
      devices[D10].total_loss: 224.25 W
      devices[D11].total_loss: 280.5 W
      devices[D12].total_loss: 357.75 W
      devices[D13].total_loss: 435.75 W
      devices[D14].total_loss: 585.75 W
      devices[D15].total_loss: 757.5 W
      devices[D16].total_loss: 907.5 W
      devices[D17].total_loss: 1057.5 W
      devices[D18].total_loss: 1395 W
      devices[D19].total_loss: 1687.5 W
      devices[D20].total_loss: 2025 W
      devices[D21].total_loss: 2430 W
      devices[D22].total_loss: 3262.5 W
      devices[D23].total_loss: 3877.5 W
      devices[D24].total_loss: 4162.5 W
      devices[D25].total_loss: 4987.5 W
      devices[D26].total_loss: 6015 W
      devices[D27].total_loss: 7500 W
      devices[D28].total_loss: 9300 W
      devices[D29].total_loss: 11700 W
      devices[D30].total_loss: 13125 W
      devices[D31].total_loss: 14850 W
      devices[D32].total_loss: 18525 W
      devices[D33].total_loss: 20700 W
      devices[D34].total_loss: 23325 W
      devices[D35].total_loss: 26250 W
      devices[D36].total_loss: 29550 W
      devices[D37].total_loss: 33225 W
      devices[D38].total_loss: 36975 W
  every residual-current device:
    says: Three loaded poles, and a quarter. At 63 A, 9.7 W / 2 a pole.
    change:
      section.devices:
        - {tag: D1, kind: rcd, rating: 25 A 4P}
        - {tag: D2, kind: rcd, rating: 40 A 4P}
        - {tag: D3, kind: rcd, rating: 63 A 4P}
    verdict: conditional
    violated: [makers_loss_known]
    expect:
      devices[D1].total_loss: 6 W
      devices[D2].total_loss: 15 W
      devices[D3].total_loss: 18.1875 W
  every moulded-case breaker:
    says: One pole, and a quarter. At 160 A, 42.6 W / 3.
    change:
      supply.current: 630 A
      section.wiring_length: 0 m
      section.devices:
        - {tag: D1, kind: mccb, rating: 16 A 1P}
        - {tag: D2, kind: mccb, rating: 25 A 1P}
        - {tag: D3, kind: mccb, rating: 40 A 1P}
        - {tag: D4, kind: mccb, rating: 63 A 1P}
        - {tag: D5, kind: mccb, rating: 100 A 1P}
        - {tag: D6, kind: mccb, rating: 125 A 1P}
        - {tag: D7, kind: mccb, rating: 160 A 1P}
        - {tag: D8, kind: mccb, rating: 200 A 1P}
        - {tag: D9, kind: mccb, rating: 250 A 1P}
        - {tag: D10, kind: mccb, rating: 630 A 1P}
    verdict: conditional
    violated: [makers_loss_known]
    expect:
      devices[D1].total_loss: 3.65 W
      devices[D2].total_loss: 6.25 W
      devices[D3].total_loss: 10.425 W
      devices[D4].total_loss: 10.7625 W
      devices[D5].total_loss: 11 W
      devices[D6].total_loss: 16.875 W
      devices[D7].total_loss: 17.75 W
      devices[D8].total_loss: 19.25 W
      devices[D9].total_loss: 23.4375 W
      devices[D10].total_loss: 49.625 W
  every switch:
    says: Three poles, and a quarter.
    change:
      supply.current: 630 A
      section.wiring_length: 0 m
      section.devices:
        - {tag: D1, kind: switch, rating: 25 A 3P}
        - {tag: D2, kind: switch, rating: 32 A 3P}
        - {tag: D3, kind: switch, rating: 63 A 3P}
        - {tag: D4, kind: switch, rating: 160 A 3P}
    verdict: conditional
    violated: [makers_loss_known]
    expect:
      devices[D1].total_loss: 4.125 W
      devices[D2].total_loss: 6.75 W
      devices[D3].total_loss: 16.875 W
      devices[D4].total_loss: 28.125 W
  every fuse-link:
    says: One link, and a quarter.
    change:
      supply.current: 630 A
      section.wiring_length: 0 m
      section.devices:
        - {tag: D1, kind: fuse, rating: 16 A gG}
        - {tag: D2, kind: fuse, rating: 25 A gG}
        - {tag: D3, kind: fuse, rating: 40 A gG}
        - {tag: D4, kind: fuse, rating: 63 A gG}
        - {tag: D5, kind: fuse, rating: 100 A gG}
        - {tag: D6, kind: fuse, rating: 160 A gG}
        - {tag: D7, kind: fuse, rating: 250 A gG}
        - {tag: D8, kind: fuse, rating: 400 A gG}
    verdict: conditional
    violated: [makers_loss_known]
    expect:
      devices[D1].total_loss: 3.375 W
      devices[D2].total_loss: 4.5 W
      devices[D3].total_loss: 5.25 W
      devices[D4].total_loss: 7.625 W
      devices[D5].total_loss: 10.25 W
      devices[D6].total_loss: 15.125 W
      devices[D7].total_loss: 22.25 W
      devices[D8].total_loss: 31.75 W
  every contactor:
    says: Three poles and the coil, and a quarter. At 60 A, 1.5 mΩ a pole.
    change:
      supply.current: 630 A
      section.wiring_length: 0 m
      section.devices:
        - {tag: D1, kind: contactor, rating: 25 A 3P}
        - {tag: D2, kind: contactor, rating: 32 A 3P}
        - {tag: D3, kind: contactor, rating: 40 A 3P}
        - {tag: D4, kind: contactor, rating: 60 A 3P}
        - {tag: D5, kind: contactor, rating: 80 A 3P}
        - {tag: D6, kind: contactor, rating: 200 A 3P}
    verdict: conditional
    violated: [makers_loss_known]
    expect:
      devices[D1].total_loss: 16.6 W
      devices[D2].total_loss: 20.35 W
      devices[D3].total_loss: 22.75 W
      devices[D4].total_loss: 41.75 W
      devices[D5].total_loss: 57.5 W
      devices[D6].total_loss: 111.5 W
  every supply:
    says: A third of 53 W, or a quarter of a larger output, and a quarter of that.
    change:
      section.devices:
        - {tag: D1, kind: power_supply, rating: 53 W}
        - {tag: D2, kind: power_supply, rating: 120 W}
        - {tag: D3, kind: power_supply, rating: 240 W}
        - {tag: D4, kind: power_supply, rating: 480 W}
        - {tag: D5, kind: power_supply, rating: 960 W}
    verdict: conditional
    violated: [makers_loss_known]
    expect:
      devices[D1].total_loss: 22.125 W
      devices[D2].total_loss: 37.5 W
      devices[D3].total_loss: 75 W
      devices[D4].total_loss: 150 W
      devices[D5].total_loss: 300 W
  every transformer:
    says: Legrand's figure, and a quarter.
    change:
      section.devices:
        - {tag: D1, kind: transformer, rating: 63 VA}
        - {tag: D2, kind: transformer, rating: 100 VA}
        - {tag: D3, kind: transformer, rating: 250 VA}
        - {tag: D4, kind: transformer, rating: 400 VA}
        - {tag: D5, kind: transformer, rating: 630 VA}
        - {tag: D6, kind: transformer, rating: 1000 VA}
        - {tag: D7, kind: transformer, rating: 2500 VA}
        - {tag: D8, kind: transformer, rating: 4000 VA}
    verdict: conditional
    violated: [makers_loss_known]
    expect:
      devices[D1].total_loss: 16.125 W
      devices[D2].total_loss: 20.375 W
      devices[D3].total_loss: 46.75 W
      devices[D4].total_loss: 55.5 W
      devices[D5].total_loss: 68.5 W
      devices[D6].total_loss: 94.125 W
      devices[D7].total_loss: 164.5 W
      devices[D8].total_loss: 300 W
  a distribution board as people type it:
    change:
      supply.current: 630 A
      section.wiring_length: 0 m
      section.devices:
        - {tag: D1, kind: mccb, rating: 160A 3P}
        - {tag: D2, kind: RCCB, rating: 40A 4P 30mA, quantity: 4}
        - {tag: D3, kind: mcb, rating: B16 1P, quantity: 24}
        - {tag: D4, kind: contactor, rating: 25A, quantity: 2}
        - {tag: D5, kind: power_supply, rating: 24V 5A}
    verdict: conditional
    violated: [makers_loss_known]
    expect:
      devices[D1].total_loss: 53.25 W
      devices[D2].total_loss: 60 W
      devices[D3].total_loss: 84 W
      devices[D4].total_loss: 33.2 W
      devices[D5].total_loss: 37.5 W
  the poles of an estimate:
    says: Three unless they are stated beyond doubt, but one for a fuse-link.
    change:
      supply.current: 630 A
      section.wiring_length: 0 m
      section.devices:
        - {tag: D1, kind: mccb, rated_current: 160 A}
        - {tag: D2, kind: mccb, rating: 1x160 A}
        - {tag: D3, kind: mccb, rating: 160 A 4P}
        - {tag: D4, kind: rcd, rated_current: 40 A}
        - {tag: D5, kind: rcd, rating: 40 A 2P}
        - {tag: D6, kind: rcd, rating: 40 A, poles: 1}
        - {tag: D7, kind: rcbo, rating: B16 1P+N}
        - {tag: D8, kind: rcbo, rating: B16 1P}
        - {tag: D9, kind: rcbo, rating: B16}
        - {tag: D10, kind: fuse, rated_current: 100 A}
        - {tag: D11, kind: fuse, rating: 3x100 A}
    verdict: conditional
    violated: [makers_loss_known]
    expect:
      devices[D1].total_loss: 53.25 W
      devices[D2].total_loss: 53.25 W
      devices[D3].total_loss: 71 W
      devices[D4].total_loss: 15 W
      devices[D5].total_loss: 10 W
      devices[D6].total_loss: 10 W
      devices[D7].total_loss: 8.75 W
      devices[D8].total_loss: 8.75 W
      devices[D9].total_loss: 13.125 W
      devices[D10].total_loss: 10.25 W
      devices[D11].total_loss: 30.75 W
  a loading leaves a contactor's coil alone:
    says: The poles lose a quarter of 5.85 W. The maker's figure for the coil wins.
    change:
      section.devices:
        - {tag: D1, kind: contactor, rating: 25 A, loading: 0.5}
        - {tag: D2, kind: contactor, rating: 25 A, current: 12.5 A, fixed_loss: 3 W}
    verdict: conditional
    violated: [makers_loss_known]
    expect:
      devices[D1].total_loss: 12.2125 W
      devices[D2].total_loss: 4.4625 W
  the output of a supply or a transformer:
    says: The highest that the label names. Neither a current nor a law lowers the loss.
    change:
      section.wiring_length: 0 m
      section.devices:
        - {tag: D1, kind: power_supply, rating: 24 VDC 10 A}
        - {tag: D2, kind: power_supply, rating: 24 V, rated_current: 10 A, current: 2 A, loss_law: linear}
        - {tag: D3, kind: power_supply, rating: 24 V 10 A, rated_current: 1 A}
        - {tag: D4, kind: power_supply, rating: 24 V 10 A 20 W}
        - {tag: D5, kind: power_supply, rating: 230/24 V 5 A 120 W}
        - {tag: D6, kind: power_supply, rating: 0.005 W}
        - {tag: D7, kind: power_supply, rating: 60 V 2 A}
        - {tag: D8, kind: power_supply, rating: 24 V 5 A, fixed_loss: 2 W, rated_current: 5 A}
        - {tag: D9, kind: transformer, rating: 400/230 V 400 VA 250 W}
        - {tag: D10, kind: transformer, rating: 0.005 VA}
    verdict: conditional
    violated: [makers_loss_known, wiring_rating_known]
    expect:
      devices[D1].total_loss: 75 W
      devices[D2].total_loss: 75 W
      devices[D3].total_loss: 75 W
      devices[D4].total_loss: 75 W
      devices[D5].total_loss: 37.5 W
      devices[D6].total_loss: 22.125 W
      devices[D7].total_loss: 37.5 W
      devices[D8].total_loss: 39.5 W
      devices[D9].total_loss: 55.5 W
      devices[D10].total_loss: 16.125 W
  ratings beyond the tables:
    change:
      supply.current: 800 A
      section.devices:
        - {tag: D1, kind: rcd, rating: 80 A}
        - {tag: D2, kind: rcbo, rating: C126}
        - {tag: D3, kind: mccb, rating: 800 A}
        - {tag: D4, kind: switch, rating: 200 A}
        - {tag: D5, kind: fuse, rating: 500 A}
        - {tag: D6, kind: contactor, rating: 250 A}
        - {tag: D7, kind: terminal, rating: 4 mm²}
        - {tag: D8, kind: power_supply, rating: 961 W}
        - {tag: D9, kind: transformer, rating: 5 kVA}
    verdict: incomplete
    violated: [rating_has_estimate]
    missing: [loss]
  a fuse-link for semiconductors has no estimate:
    change:
      section.devices:
        - {tag: D1, kind: fuse, rating: 100 A aR}
    verdict: incomplete
    violated: [rating_has_estimate]
    missing: [loss]
  a fuse-link for solar strings has no estimate:
    change:
      section.devices:
        - {tag: D1, kind: fuse, rating: 160 A 1000 V gPV}
    verdict: incomplete
    violated: [rating_has_estimate]
    missing: [loss]
  a switch with fuses has no estimate:
    change:
      section.devices:
        - {tag: D1, kind: switch, rating: NH00 160 A 3P}
    verdict: incomplete
    violated: [rating_has_estimate]
    missing: [loss]
  a transformer with added outputs has no estimate:
    change:
      section.devices:
        - {tag: D1, kind: transformer, rating: 250+250 VA}
    verdict: incomplete
    violated: [rating_has_estimate]
    missing: [loss]
  a supply with a pair of voltages has no estimate:
    change:
      section.devices:
        - {tag: D1, kind: power_supply, rating: ±15 V 3 A}
    verdict: incomplete
    violated: [rating_has_estimate]
    missing: [loss]
  a supply with two voltages has no estimate:
    change:
      section.devices:
        - {tag: D1, kind: power_supply, rating: 12 V 24 V 10 A}
    verdict: incomplete
    violated: [rating_has_estimate]
    missing: [loss]
  a supply with a range of voltages has no estimate:
    change:
      section.devices:
        - {tag: D1, kind: power_supply, rating: 24/12 V 10 A}
    verdict: incomplete
    violated: [rating_has_estimate]
    missing: [loss]
  a supply with two outputs has no estimate:
    change:
      section.devices:
        - {tag: D1, kind: power_supply, rating: 2x120 W}
    verdict: incomplete
    violated: [rating_has_estimate]
    missing: [loss]
    expect: {labelled_output: 0 W}
  a supply with only its input has no estimate:
    change:
      section.devices:
        - {tag: D1, kind: power_supply, rating: 230 V 1 A}
    verdict: incomplete
    violated: [rating_has_estimate]
    missing: [loss]
  a transformer rated in watts has no estimate:
    change:
      section.devices:
        - {tag: D1, kind: transformer, rating: 400 W}
    verdict: incomplete
    violated: [rating_has_estimate]
    missing: [loss]
  a transformer with two windings has no estimate:
    change:
      section.devices:
        - {tag: D1, kind: transformer, rating: 2x400 VA}
    verdict: incomplete
    violated: [rating_has_estimate]
    missing: [loss]
  a supply with only a fixed loss takes no estimate:
    change: {section.devices: [{tag: D1, kind: power_supply, rating: 120 W, fixed_loss: 9 W}]}
    verdict: pass
    expect: {total_loss: 9 W}
