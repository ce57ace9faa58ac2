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
    change: {section: {power_loss: 0 W, cable.length: 0 m}}
    verdict: pass
    expect: {permitted_current: 320.525 A}
  a cable on its permitted current:
    from: a cable that gives off no heat
    change: {section.cable.current: 320.524590164 A}
    verdict: pass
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
    expect: {metre_loss: 12.3967 W/m, permitted_current: 220 A}
  a cable with its maker's loss alone:
    change: {section: {loading: 0.9, cable.loss_per_metre: 15 W/m}}
    verdict: conditional
    violated: [cable_rating_known]
    expect: {metre_loss: 12.15 W/m}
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
    change: {section: {power_loss: 0 W, busbar.length: 0 m}}
    verdict: pass
    expect: {permitted_current: 1081.6 A}
  a busbar on its permitted current:
    from: a busbar that gives off no heat
    change: {section.busbar.current: 1081.6 A}
    verdict: pass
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
    change: {section.busbar: {material: aluminium, loss_per_metre: 25 W/m, rated_current: 800 A}}
    verdict: pass
    expect: {metre_loss: 15.5039 W/m, permitted_current: 800 A}
  a busbar with its maker's loss alone:
    from: a busbar
    change: {section: {loading: 0.9, busbar.loss_per_metre: 25 W/m}}
    verdict: conditional
    violated: [busbar_rating_known]
    expect: {metre_loss: 20.25 W/m}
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
  a busbar 0.001 mm long:
    from: an aluminium busbar with its maker's figures
    change: {section.busbar.length: 0.001 mm}
    verdict: bad_input
    violated: [length_in_its_unit]
