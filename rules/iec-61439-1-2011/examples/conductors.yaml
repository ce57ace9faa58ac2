from: on every limit

examples:
  a cable just too small:
    change: {section.cable.rated_current: 99.9 A}
    verdict: conditional
    violated: [cable_sized_for_125]
  a cable with no rating:
    change: {section.cable.rated_current: ~}
    verdict: conditional
    violated: [cable_sized_for_125, cable_rating_known]
  a copper cable:
    says: In air under 20 °C, 10 mm² carries 50 A × 1.12 / 0.61.
    change:
      site: {ambient: 10 °C, ambient_peak: 15 °C}
      section.cable: {cross_section: 10 mm², material: ~, loss_per_metre: ~, rated_current: ~}
    verdict: conditional
    violated: [cable_sized_for_125]
    expect: {sized_current: 91.8033 A, cable_load: met}

  a bar:
    says: In air under 30 °C, 20 × 5 mm carries 178 A × 1.82 = 323.96 A, and 1.25 × 259 A is 323.75 A.
    change:
      site: {ambient: 10 °C, ambient_peak: 15 °C}
      supply.current: 400 A
      statements.eddy_losses_negligible: true
      section:
        cables: ~
        busbars: [{tag: B1, height: 20 mm, thickness: 5 mm, bars: 1, phases: 3, length: 1 m, current: 259 A}]
    verdict: pass
    expect: {sizing_current: 323.75 A, sized_current: 323.96 A}
  a bar just too small:
    from: a bar
    change: {section.busbar.current: 260 A}
    verdict: conditional
    violated: [busbar_sized_for_125]
  a bar on its maker's limit:
    from: a bar
    change: {section.busbar: {current: 240 A, rated_current: 300 A}}
    verdict: pass
    expect: {sized_current: 300 A}

  a cable for less than its circuit:
    says: It is sized for 1.25 × 80 A, whatever current it states.
    change: {section.cable: {current: 40 A, rated_current: 99 A}}
    verdict: conditional
    violated: [cable_sized_for_125, wiring_itemised]
    expect: {cables.sizing_current: 100 A}
  two cables a pole:
    change: {section.cable: {current: 40 A, conductors: 6}}
    verdict: pass
    expect: {cables.sizing_current: 50 A}
  too few cables for the poles:
    change: {section.cable.conductors: 2}
    verdict: conditional
    violated: [wiring_itemised]
    cases: {cables.sizing_current: as_listed}

  wiring by its length:
    says: >-
      80 A needs 25 mm², which loses 3 × 1 m × (80 A)² × 0.727 mΩ/m × 1.2 = 16.75008 W. It carries only
      89 A, so 100 A needs 35 mm².
    change: {section: {cables: ~, wiring_length: 1 m}}
    verdict: pass
    expect: {power_loss: 48.75008 W, wire_sizing_current: 100 A, wire_for_125.copper_area: 35 mm²}
  wiring that needs bars for 125 %:
    says: 450 A is beyond the largest cable. Of the bars that carry it, two of 20 mm × 10 mm lose most.
    from: wiring by its length
    change: {statements.eddy_losses_negligible: true, supply.current: 360 A, section.device: {rated_current: 450 A, current: 360 A}}
    verdict: pass
    expect: {wire_sizing_current: 450 A, wire_for_125.copper_area: 398 mm²}
  wiring that needs bars only for 125 %:
    from: wiring that needs bars for 125 %
    change: {supply.current: 346 A, section.device: {rated_current: 450 A, current: 346 A}}
    verdict: pass
    cases: {wire_sizing_current: bars}
  wiring that the largest cable just carries:
    from: wiring that needs bars for 125 %
    change: {supply.current: 345.6 A, section.device: {rated_current: 450 A, current: 345.6 A}}
    verdict: pass
    cases: {wire_sizing_current: cable}
