# Losses and permitted currents of cables and busbars, by Annex I.

from: a cable

examples:
  a cable:
    from: 630 A
    change:
      supply.current: 1600 A
      section:
        power_loss: 200 W
        cables:
          - {tag: W1, cross_section: 95 mm², conductors: 3, length: 2 m, current: 200 A,
             laying: spaced}
    verdict: pass
    expect: {metre_loss: 9.264 W/m, power_loss: 255.584 W, permitted_current: 235.069 A}
    cases: {service_current: as_stated}
  a cable under a loading factor:
    change: {section.loading: 0.8}
    verdict: pass
    expect: {total_loss: 35.5738 W}
  a cable that gives off no heat:
    change: {section: {power_loss: ~, cable.length: 0 m}}
    verdict: pass
    violated: [conductor_loss_stated]
    expect: {permitted_current: 320.525 A}
  a cable on its permitted current:
    from: a cable that gives off no heat
    change: {section.cable.current: 320.524590164 A}
    verdict: pass
    violated: [conductor_loss_stated]
  an overloaded cable:
    change: {section.cable.current: 260 A}
    verdict: conditional
    violated: [cable_load]
    expect: {permitted_current: 222.062 A}
  a cable in air beyond the table:
    change: {section.power_loss: 500 W}
    verdict: conditional
    violated: [cable_rating_known]
    expect: {air_top: 64.9279 °C}
  a cable laid as the table does not list:
    change: {section.cable: {cross_section: 150 mm², laying: trunking}}
    verdict: conditional
    violated: [cable_rating_known]
    expect: {metre_loss: 5.952 W/m}
  a cable size that the table lacks:
    change: {section.cable.cross_section: 400 mm²}
    verdict: incomplete
    violated: [cable_rating_known]
    missing: [loss_per_metre]
  an aluminium cable with its maker's figures:
    change: {section.cable: {material: aluminium, loss_per_metre: 15 W/m, rated_current: 220 A}}
    verdict: pass
    expect: {metre_loss: 12.3967 W/m, permitted_current: 220 A, conductivity: 36 m/(Ω·mm²)}
  a cable with its maker's loss alone:
    change: {section: {loading: 0.9, cable.loss_per_metre: 15 W/m}}
    verdict: pass
    expect: {metre_loss: 12.15 W/m}
  an aluminium cable with no rating:
    change: {section.cable: {material: aluminium, loss_per_metre: 15 W/m}}
    verdict: conditional
    violated: [cable_rating_known]
    expect: {total_loss: 90 W}
  the table bounds a cable whatever its maker says:
    from: a board
    change:
      section:
        power_loss: 220 W
        cables:
          - {tag: W1, cross_section: 16 mm², conductors: 3, length: 2 m, current: 63 A, laying: trunking,
             rated_current: 68 A, loss_per_metre: 6.4 W/m}
    verdict: conditional
    violated: [cable_load]
    expect: {metre_loss: 5.49343 W/m, makers_rating: met}
    cases: {permitted_current: tabulated}
  a maker's loss that is the cold cable's:
    says: (200 A)² / (56 × 95).
    change: {section.cable.loss_per_metre: 7.518796992481 W/m}
    verdict: pass
    expect: {makers_loss: met}
  a maker's loss below the cold cable's:
    change: {section.cable.loss_per_metre: 7.51 W/m}
    verdict: conditional
    violated: [makers_loss]
  a cable of 0 W/m:
    change: {section.cable.loss_per_metre: 0 W/m}
    verdict: conditional
    violated: [makers_loss, conductor_loss_stated]
  a control wire of hardly any loss:
    change: {section.cable: {cross_section: 1 mm², conductors: 2, length: 0.8 m, current: 0.5 A}}
    verdict: pass
    expect: {total_loss: 0.008688 W, rated_laying: trunking}
  a cable on its maker's rating:
    change: {section.cable.rated_current: 200 A}
    verdict: pass
    expect: {makers_rating: met}
  a cable above its maker's rating:
    change: {section.cable.rated_current: 199 A}
    verdict: conditional
    violated: [makers_rating]
  a cable that carries the whole supply:
    change: {supply.current: 200 A}
    verdict: pass
  a cable that carries more than the supply:
    change: {supply.current: 199 A}
    verdict: pass
    violated: [supply_covers_conductors]

  a busbar:
    change:
      section:
        cables: ~
        busbars:
          - {tag: B1, height: 60 mm, thickness: 10 mm, bars: 1, phases: 3, length: 1 m,
             current: 630 A}
    verdict: pass
    expect: {metre_loss: 15.6185 W/m, power_loss: 246.856 W, permitted_current: 741.627 A}
    cases: {service_current: as_stated}
  two bars a phase:
    from: a busbar
    change: {section.busbar: {bars: 2, current: 1000 A}}
    verdict: pass
    expect: {metre_loss: 21.6432 W/m, permitted_current: 1258.85 A}
  a busbar on DC:
    from: a busbar
    change: {supply: {kind: dc, frequency: ~}}
    verdict: pass
    expect: {metre_loss: 14.1987 W/m, permitted_current: 773.45 A}
  a busbar at 16 2/3 Hz:
    from: a busbar
    change: {supply.frequency: 16 2/3 Hz}
    verdict: pass
    expect: {metre_loss: 14.1987 W/m}
  a busbar above 16 2/3 Hz:
    from: a busbar
    change: {supply.frequency: 16.7 Hz}
    verdict: pass
    expect: {metre_loss: 15.6185 W/m}
  a busbar at 60 Hz:
    from: a busbar
    change: {supply.frequency: 60 Hz}
    verdict: pass
    expect: {metre_loss: 15.6185 W/m}
  a busbar above 60 Hz:
    from: a busbar
    change: {supply.frequency: 60.1 Hz}
    verdict: incomplete
    violated: [frequency, busbar_rating_known]
    missing: [loss_per_metre]
  a busbar that gives off no heat:
    from: a busbar
    change: {section: {power_loss: ~, busbar.length: 0 m}}
    verdict: pass
    violated: [conductor_loss_stated]
    expect: {permitted_current: 1081.6 A}
  a busbar on its permitted current:
    from: a busbar that gives off no heat
    change: {section.busbar.current: 1081.6 A}
    verdict: pass
    violated: [conductor_loss_stated]
  an overloaded busbar:
    from: a busbar
    change: {section.busbar.current: 750 A}
    verdict: conditional
    violated: [busbar_load]
    expect: {permitted_current: 718.93 A}
  a busbar in air beyond the table:
    from: a busbar
    change: {section.power_loss: 500 W}
    verdict: conditional
    violated: [busbar_rating_known]
  an aluminium busbar with its maker's figures:
    from: a busbar
    change: {section.busbar: {material: aluminium, loss_per_metre: 30 W/m, rated_current: 800 A}}
    verdict: pass
    expect: {metre_loss: 18.60469 W/m, permitted_current: 800 A}
  a busbar with its maker's loss alone:
    from: a busbar
    change: {section: {loading: 0.9, busbar.loss_per_metre: 25 W/m}}
    verdict: pass
    expect: {metre_loss: 20.25 W/m, "without_credit.busbars[B1].metre_loss": 25 W/m}
  a maker's loss that is the cold bar's:
    says: 630 A through 600 mm² at 56 m/(Ω·mm²).
    from: a busbar
    change: {section.busbar.loss_per_metre: 11.8125 W/m}
    verdict: pass
    expect: {makers_bar_loss: met}
  a maker's loss below the cold bar's:
    from: a busbar
    change: {section.busbar.loss_per_metre: 11.8 W/m}
    verdict: conditional
    violated: [makers_bar_loss]
  a busbar of hardly any loss:
    from: a busbar
    change: {section.busbar.current: 5 A}
    verdict: pass
    expect: {total_loss: 0.00295135 W}
  a DC bar that the table lacks:
    from: a board
    change:
      supply: {kind: dc, frequency: ~}
      section:
        power_loss: 100 W
        busbars:
          - {tag: B1, height: 25 mm, thickness: 3 mm, bars: 1, phases: 2, length: 0.8 m, current: 100 A}
    verdict: conditional
    violated: [busbar_rating_known]
    expect: {area: 75 mm², metre_loss: 2.85714 W/m}
  an AC bar that the table lacks:
    from: a DC bar that the table lacks
    change: {supply: {kind: ac, frequency: 50 Hz}}
    verdict: incomplete
    violated: [busbar_rating_known]
    missing: [loss_per_metre]
  conductors in a cool room:
    says: Below its first row, a table gives that row's factor.
    from: a board
    change:
      site: {ambient: 10 °C, ambient_peak: 15 °C}
      section:
        power_loss: 50 W
        cables:
          - {tag: W1, cross_section: 35 mm², conductors: 3, length: 1.5 m, current: 63 A, laying: spaced}
        busbars:
          - {tag: B1, height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 0.8 m, current: 200 A}
          - {tag: B2, height: 20 mm, thickness: 5 mm, bars: 1, phases: 3, length: 0.5 m, current: 100 A,
             conductor_temperature: 90 °C}
    verdict: pass
    expect:
      busbars[B2].bar_temperature: met
      cables[W1].permitted_current: 201.967 A
      busbars[B1].permitted_current: 677.04 A
      busbars[B2].permitted_current: 402.28 A
      busbars[B2].metre_loss: 2.3526 W/m
  a bar at 90 °C on the current that it may carry at 70 °C:
    says: 640 A × 1.82.
    from: a busbar that gives off no heat
    change:
      site: {ambient: 20 °C, ambient_peak: 20 °C}
      section.busbar: {current: 1164.8 A, conductor_temperature: 90 °C}
    verdict: pass
    violated: [conductor_loss_stated]
    expect: {bar_temperature: met}
  a busbar at a temperature that the table lacks:
    from: a busbar
    change: {section.busbar.conductor_temperature: 80 °C}
    verdict: bad_input
    violated: [temperature_is_listed]
  a busbar on its maker's rating:
    from: a busbar
    change: {section.busbar.rated_current: 630 A}
    verdict: pass
    expect: {makers_rating: met}
  a busbar above its maker's rating:
    from: a busbar
    change: {section.busbar.rated_current: 629 A}
    verdict: conditional
    violated: [makers_rating]
  a busbar that carries the whole supply:
    from: a busbar
    change: {supply.current: 630 A}
    verdict: pass
  a busbar that carries more than the supply:
    from: a busbar
    change: {supply.current: 629 A}
    verdict: pass
    violated: [supply_covers_conductors]

  a cable 20 mm long:
    from: an aluminium cable with its maker's figures
    change: {section.cable.length: 20 mm}
    verdict: pass
  a cable 19.9 mm long:
    from: an aluminium cable with its maker's figures
    change: {section.cable.length: 19.9 mm}
    verdict: bad_input
    violated: [length_in_its_unit]
  a cable 0 mm long:
    from: an aluminium cable with its maker's figures
    change: {section.cable.length: 0 mm}
    verdict: pass
    violated: [conductor_loss_stated]
  a cable 0.001 mm long:
    from: an aluminium cable with its maker's figures
    change: {section.cable.length: 0.001 mm}
    verdict: bad_input
    violated: [length_in_its_unit]
  a busbar 20 mm long:
    from: an aluminium busbar with its maker's figures
    change: {section.busbar.length: 20 mm}
    verdict: pass
  a busbar 19.9 mm long:
    from: an aluminium busbar with its maker's figures
    change: {section.busbar.length: 19.9 mm}
    verdict: bad_input
    violated: [length_in_its_unit]
  a busbar 0 mm long:
    from: an aluminium busbar with its maker's figures
    change: {section.busbar.length: 0 mm}
    verdict: pass
    violated: [conductor_loss_stated]
  a busbar 0.001 mm long:
    from: an aluminium busbar with its maker's figures
    change: {section.busbar.length: 0.001 mm}
    verdict: bad_input
    violated: [length_in_its_unit]
  an unlisted bar in air as hot as it may get:
    from: a board
    change:
      section: {power_loss: 542.09804892693 W, max_air_temperature: 90 °C}
      section.busbars:
        - {tag: B1, height: 7 mm, thickness: 7 mm, bars: 1, phases: 3, length: 0 m, current: 100 A, loss_per_metre: 5 W/m, rated_current: 100 A}
    verdict: conditional
    violated: [bar_above_its_air, conductor_loss_stated]
    expect: {air_top: 70 °C}
  an unlisted cable in air as hot as it may get:
    from: a board
    change:
      section: {power_loss: 542.09804892693 W, max_air_temperature: 90 °C}
      section.cables:
        - {tag: W1, cross_section: 400 mm², conductors: 3, laying: spaced, length: 0 m, current: 100 A, loss_per_metre: 5 W/m, rated_current: 100 A}
    verdict: conditional
    violated: [cable_above_its_air, conductor_loss_stated]
    expect: {air_top: 70 °C}
  an unlisted cable in air a little cooler than it may get:
    from: a board
    change:
      section: {power_loss: 541 W, max_air_temperature: 90 °C}
      section.cables:
        - {tag: W1, cross_section: 400 mm², conductors: 3, laying: spaced, length: 0 m, current: 100 A, loss_per_metre: 5 W/m, rated_current: 100 A}
    verdict: pass
    violated: [conductor_loss_stated]

survivors:
  sections.cables.rated_laying/thin_wire:
    cross_section < 1.5 mm² -> cross_section < 1.485 mm²: The table lists no size between 1 mm² and 1.5 mm².
  sections.cables.has_rating/tabulated:
    20 °C -> 20.2 °C: &listed It only asks whether the table has a factor, and it has one at both temperatures.
  sections.busbars.has_rating/tabulated:
    30 °C -> 30.3 °C: *listed
  sections.busbars.air_factor/bars_at_70:
    conductor_temperature <= 70 °C -> conductor_temperature <= 70.7 °C: &two A check admits only 70 °C and 90 °C.
  sections.busbars.bar_temperature:
    conductor_temperature > 70 °C -> conductor_temperature > 70.7 °C: *two
