# Ratings as people type them, and what is read from each.

from: estimates allowed

examples:
  the current in a rating:
    change:
      section.wiring_length: 0 m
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
        - {tag: D23, loss: 1 W, rating: "16A C 6000"}
        - {tag: D24, loss: 1 W, rating: "16A B 125.5/400V"}
        - {tag: D25, loss: 1 W, rating: "C60 16A"}
        - {tag: D26, loss: 1 W, rating: "125A C125"}
        - {tag: D27, loss: 1 W, rating: "C125.5"}
        - {tag: D28, loss: 1 W, rating: "C16 0.5 A"}
        - {tag: D29, loss: 1 W, rating: "C16 0.501 A"}
        - {tag: D30, loss: 1 W, rating: "400/5 A"}
        - {tag: D31, loss: 1 W, rating: "AC-23A 220 kW"}
        - {tag: D32, loss: 1 W, rating: "АС-23А"}
        - {tag: D33, loss: 1 W, rating: "63", kind: fuse}
        - {tag: D34, loss: 1 W, rating: "125 A", kind: mcb}
        - {tag: D35, loss: 1 W, rating: "125.5 A", kind: mcb}
        - {tag: D36, loss: 1 W, rating: "2500 A"}
        - {tag: D37, loss: 1 W, rating: "2501 A"}
    verdict: pass
    violated: ["devices[D36].full_load_within_supply"]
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
      devices[D10].rating_current: 40 A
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
      devices[D23].rating_current: 16 A
      devices[D24].rating_current: 16 A
      devices[D25].rating_current: 0 A
      devices[D26].rating_current: 125 A
      devices[D27].rating_current: 0 A
      devices[D28].rating_current: 16 A
      devices[D29].rating_current: 0 A
      devices[D30].rating_current: 0 A
      devices[D31].rating_current: 0 A
      devices[D32].rating_current: 0 A
      devices[D33].rating_current: 63 A
      devices[D34].rating_current: 125 A
      devices[D35].rating_current: 0 A
      devices[D36].rating_current: 2500 A
      devices[D37].rating_current: 0 A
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
  a rating with only a fixed loss:
    change:
      section.devices:
        - {tag: D1, rating: 25 A, fixed_loss: 3 W}
    verdict: incomplete
    missing: [loss]
  a supply known by its voltage:
    change:
      section.devices:
        - {tag: G1, rating: 60 V 40 A, loss: 80 W, current: 20 A}
        - {tag: G2, rating: 0.005 V 40 A, loss: 80 W, current: 20 A}
        - {tag: F1, rating: 60.1 V 40 A, loss: 8 W, current: 20 A}
    verdict: pass
    expect: {power_loss: 172 W}
  a device of another kind is not rated by its label:
    change:
      section.devices:
        - {tag: E1, kind: other, rating: 10 A, loss: 6 W, loading: 0.5}
    verdict: pass
    violated: [own_loading_reaches]
    expect: {total_loss: 6 W}
  a rating with no current does not make a loss follow one:
    change:
      section.devices:
        - {tag: E1, rating: 4 kW, loss: 6 W, loading: 0.5}
    verdict: pass
    violated: [own_loading_reaches]
    expect: {total_loss: 6 W}
  the poles in a rating:
    change:
      section.wiring_length: 0 m
      section.devices:
        - {tag: D1, loss: 1 W, rating: C16 1P+N}
        - {tag: D2, loss: 1 W, rating: C16 3 Ph}
        - {tag: D3, loss: 1 W, rating: C16 1P}
        - {tag: D4, loss: 1 W, rating: B16/4}
        - {tag: D5, loss: 1 W, rating: B16/4.02}
        - {tag: D6, loss: 1 W, rating: B16/1}
        - {tag: D7, loss: 1 W, rating: C0.005/3}
        - {tag: D8, loss: 1 W, rating: 3x400 V}
        - {tag: D9, loss: 1 W, rating: 2x16 A}
        - {tag: D10, loss: 1 W, rating: 3x16 A}
        - {tag: D11, loss: 1 W, rating: 3x1P}
        - {tag: D12, loss: 1 W, rating: 1x2P}
        - {tag: D13, loss: 1 W, rating: 1.01x2P}
        - {tag: D14, loss: 1 W, rating: 2x3P}
        - {tag: D15, loss: 1 W, rating: C16 IP2X}
    verdict: pass
    expect:
      devices[D1].rating_poles: 2
      devices[D1].names_its_poles: true
      devices[D2].rating_poles: 3
      devices[D2].names_its_poles: true
      devices[D3].rating_poles: 1
      devices[D3].names_its_poles: true
      devices[D4].rating_poles: 4
      devices[D4].names_its_poles: true
      devices[D5].rating_poles: 0
      devices[D5].names_its_poles: false
      devices[D6].rating_poles: 1
      devices[D6].names_its_poles: true
      devices[D7].rating_poles: 3
      devices[D7].names_its_poles: true
      devices[D8].rating_poles: 0
      devices[D8].names_its_poles: false
      devices[D9].rating_poles: 2
      devices[D9].names_its_poles: false
      devices[D10].rating_poles: 3
      devices[D10].names_its_poles: true
      devices[D11].rating_poles: 0
      devices[D11].names_its_poles: false
      devices[D12].rating_poles: 2
      devices[D12].names_its_poles: true
      devices[D13].rating_poles: 0
      devices[D13].names_its_poles: false
      devices[D14].rating_poles: 3
      devices[D14].names_its_poles: true
      devices[D15].rating_poles: 0
      devices[D15].names_its_poles: false
  the power in a rating:
    change:
      section.wiring_length: 0 m
      section.devices:
        - {tag: D1, loss: 1 W, rating: 2x7.5 kW}
        - {tag: D2, loss: 1 W, rating: 4 kW 5.5 kW}
        - {tag: D3, loss: 1 W, rating: 16 A}
        - {tag: D4, loss: 1 W, rating: 2 kVA, kind: drive}
        - {tag: D5, loss: 1 W, rating: 4 kW, kind: drive}
    verdict: pass
    expect:
      devices[D1].rating_power: 7.5 kW
      devices[D2].rating_power: 5.5 kW
      devices[D3].rating_power: 0 W
      devices[D4].rating_output: 2 kVA
      devices[D5].rating_output: 0 kVA
  a drive for several motors has no estimate:
    change:
      section.devices:
        - {tag: D1, kind: drive, rating: 2x7.5 kW}
    verdict: incomplete
    violated: [rating_has_estimate]
    missing: [loss]
  the highest rating of each kind:
    says: These bounds are our own, and no standard's.
    change:
      section.wiring_length: 0 m
      section.devices:
        - {tag: D1, loss: 1 W, kind: mcb}
        - {tag: D2, loss: 1 W, kind: rcd}
        - {tag: D3, loss: 1 W, kind: rcbo}
        - {tag: D4, loss: 1 W, kind: mccb}
        - {tag: D5, loss: 1 W, kind: acb}
        - {tag: D6, loss: 1 W, kind: switch}
        - {tag: D7, loss: 1 W, kind: fuse}
        - {tag: D8, loss: 1 W, kind: contactor}
        - {tag: D9, loss: 1 W, kind: motor_breaker}
        - {tag: D10, loss: 1 W, kind: terminal}
        - {tag: D11, loss: 1 W, kind: drive}
        - {tag: D12, loss: 1 W, kind: power_supply}
        - {tag: D13, loss: 1 W, kind: transformer}
        - {tag: D14, loss: 1 W, kind: other}
    verdict: pass
    expect:
      devices[D1].highest_current: 125 A
      devices[D2].highest_current: 630 A
      devices[D3].highest_current: 125 A
      devices[D4].highest_current: 3200 A
      devices[D5].highest_current: 6300 A
      devices[D6].highest_current: 6300 A
      devices[D7].highest_current: 1600 A
      devices[D8].highest_current: 2750 A
      devices[D9].highest_current: 630 A
      devices[D10].highest_current: 1250 A
      devices[D11].highest_current: 2500 A
      devices[D12].highest_current: 2500 A
      devices[D13].highest_current: 2500 A
      devices[D14].highest_current: 2500 A
  a rated current that its kind is not made for:
    change:
      section.devices:
        - {tag: F1, kind: mcb, loss: 1 W, rated_current: 125 A, current: 10 A}
        - {tag: F2, kind: mcb, loss: 1 W, rated_current: 126 A, current: 10 A}
    verdict: conditional
    violated: ["devices[F2].rating_is_possible"]
  a breaking capacity beside a figure too high for a curve:
    from: a board
    change:
      section.wiring_length: 0 m
      section.devices: [{tag: D1, loss: 1 W, rating: D160 1500 A}, {tag: D2, loss: 1 W, rating: D160 1499 A, current: 100 A}]
    verdict: pass
    expect: {"devices[D1].rating_current": 0 A, "devices[D2].rating_current": 1499 A}

survivors:
  sections.devices.poles_in_words/with_neutral:
    2 -> 2.02: &rounded It is rounded down to a whole number.
  sections.devices.poles_in_words/without_neutral:
    0 -> 0.01: *rounded
  sections.devices.poles_in_short/a_small_figure:
    0 -> 0.01: &no_figure It stands in for a figure that the label lacks, and is far below the bound.
    0 -> -0.01: *no_figure
    0 -> 0.01 (2): *rounded
  sections.devices.rating_poles/in_words:
    poles_in_words >= 3 -> poles_in_words >= 2.97: &whole It is a whole number.
    poles_in_words > 0 -> poles_in_words > 0.01: *whole
    0 -> 0.01: *no_figure
    0 -> -0.01: *no_figure
  sections.devices.names_its_poles/in_short:
    rating_poles >= 3 -> rating_poles >= 2.97: *whole
