# Expected numbers are worked out apart from the packs. An example holds over all three editions,
# unless `under` names some.

from: on every limit

examples:
  on every limit:
    says: 80 A on a 100 A breaker and a 100 A cable. 50 W × 0.64 + 3 × 10 W × 0.64 = 51.2 W.
    design:
      site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
      supply: {kind: ac, current: 160 A, frequency: 50 Hz}
      enclosure: {material: steel, coating: both_sides, wall: single}
      statements: {even_losses: true, free_circulation: true, loss_data_complete: true, assessment_conditions_checked: true}
      sections:
        - name: a
          height: 2200 mm
          width: 1000 mm
          depth: 500 mm
          covered: []
          partitions: 0
          max_air_temperature: 55 °C
          devices:
            - {tag: Q1, loss: 50 W, rated_current: 100 A, current: 80 A}
          cables:
            - {tag: W1, circuit: Q1, cross_section: 35 mm², conductors: 3, length: 1 m, laying: spaced,
               material: aluminium, loss_per_metre: 10 W/m, rated_current: 100 A}
    verdict: pass
    expect: {power_loss: 51.2 W, highest_circuit_current: 80 A, sizing_current: 100 A}

  no word from the signer:
    change: {statements.assessment_conditions_checked: ~}
    verdict: incomplete
    missing: [statements.assessment_conditions_checked]
  not compared:
    says: The temperatures stand. 1.443752 × 0.128767 × 51.2 ^ 0.804; the 2014 charts give a little more.
    change: {statements.assessment_conditions_checked: false}
    verdict: conditional
    violated: [conditions_compared]
    expect: {rise_top: 4.401 K ± 4 %}
  empty enclosure:
    change: {empty_enclosure: true, section: {devices: ~, cables: ~}}
    verdict: conditional
    violated: [equipped_assembly]

  1600 A DC:
    change: {supply: {kind: dc, current: 1600 A}, statements.eddy_losses_negligible: true}
    verdict: pass
  above 1600 A DC:
    from: 1600 A DC
    change: {supply.current: 1601 A}
    verdict: conditional
    violated: [supply_within_1600]
  a circuit above 1600 A:
    from: 1600 A DC
    change:
      section.device: {rated_current: 2500 A, current: 1601 A}
      section.cable: {cross_section: 2000 mm², loss_per_metre: 100 W/m, rated_current: 2500 A}
    verdict: conditional
    violated: [supply_within_1600, supply_covers_conductors]

  200 A throughout:
    change:
      supply.current: 200 A
      section.device: {rated_current: 250 A, current: 200 A}
      section.cable: {cross_section: 185 mm², rated_current: 250 A}
    verdict: pass
  a supply above 200 A DC:
    from: 200 A throughout
    change: {supply: {kind: dc, current: 201 A}}
    verdict: incomplete
    missing: [statements.eddy_losses_negligible]
    expect: {eddy_losses_minimised: unknown}
  a circuit above 200 A DC:
    from: 200 A throughout
    change:
      supply.kind: dc
      section.device: {rated_current: 315 A, current: 201 A}
      section.cable: {cross_section: 240 mm², rated_current: 260 A}
    verdict: incomplete
    violated: [supply_covers_conductors]
    missing: [statements.eddy_losses_negligible]
    expect: {eddy_losses_minimised: unknown}
  eddy losses:
    change: {supply.current: 250 A, statements.eddy_losses_negligible: false}
    verdict: not_applicable
    violated: [eddy_losses, eddy_losses_minimised]
  hindered air:
    change: {statements.free_circulation: false}
    verdict: not_applicable
    violated: [free_circulation, air_circulates]
  uneven losses:
    change: {statements.even_losses: false}
    verdict: not_applicable
    violated: [even_losses, losses_spread_evenly]
  a described hot unit:
    under: [iec-tr-60890:2022, gost-35224:2024]
    change:
      section.hot_unit: {height: 400 mm, width: 600 mm, depth: 400 mm, top: 2200 mm, power_loss: 20 W, max_air_temperature: 70 °C}
      section.device.height: 1 m
    verdict: conditional
    violated: [no_hot_unit, losses_spread_evenly]
