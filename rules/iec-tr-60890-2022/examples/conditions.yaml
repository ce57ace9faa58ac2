# When the method may be used at all. Each limit has one example on it and one just past it.

from: example 1

examples:
  ambient of 10 °C:
    change: {site: {ambient: 10 °C, ambient_peak: 15 °C}}
    verdict: pass
  ambient below 10 °C:
    change: {site: {ambient: 9.95 °C, ambient_peak: 14 °C}}
    verdict: not_applicable
    violated: [ambient_range]
    expect: {rise_top: withheld, air_top: withheld, power_capacity: withheld}
  ambient of 50 °C:
    change: {site: {ambient: 50 °C, ambient_peak: 55 °C}}
    verdict: pass
  ambient above 50 °C:
    change: {site: {ambient: 50.1 °C, ambient_peak: 55 °C}}
    verdict: not_applicable
    violated: [ambient_range]
  peak more than 5 K above the average:
    change: {site.ambient_peak: 40.02 °C}
    verdict: not_applicable
    violated: [ambient_swing]
  peak equal to the average:
    change: {site.ambient_peak: 35 °C}
    verdict: pass
  peak below the average:
    change: {site.ambient_peak: 34 °C}
    verdict: bad_input
    violated: [peak_is_the_highest]
  no peak given:
    change: {site.ambient_peak: ~}
    verdict: incomplete
    missing: [site.ambient_peak]
    expect: {ambient_swing: unknown}

  200 A needs no word on eddy losses:
    change: {supply.current: 200 A}
    verdict: pass
    expect: {eddy_losses: not_relevant}
  above 200 A needs a word on eddy losses:
    change: {supply.current: 201 A}
    verdict: incomplete
    missing: [statements.eddy_losses_negligible]
  630 A:
    change: {supply.current: 630 A, statements.eddy_losses_negligible: true}
    verdict: pass
    expect: {eddy_losses: met}
  eddy losses that matter:
    from: 630 A
    change: {statements.eddy_losses_negligible: false}
    verdict: not_applicable
    violated: [eddy_losses]
  1600 A AC:
    from: 630 A
    change: {supply.current: 1600 A}
    verdict: pass
  above 1600 A AC:
    from: 630 A
    change: {supply.current: 1601 A}
    verdict: conditional
    violated: [ac_current]
  60 Hz:
    change: {supply.frequency: 60 Hz}
    verdict: pass
  above 60 Hz:
    change: {supply.frequency: 60.1 Hz}
    verdict: conditional
    violated: [frequency]
  3200 A DC:
    change: {supply: {kind: dc, current: 3200 A, frequency: ~}}
    verdict: pass
    expect: {eddy_losses: not_relevant, frequency: not_relevant}
  above 3200 A DC:
    from: 3200 A DC
    change: {supply.current: 3201 A}
    verdict: conditional
    violated: [dc_current]

  uneven losses:
    change: {statements.even_losses: false}
    verdict: not_applicable
    violated: [even_losses]
  incomplete loss data:
    change: {statements.loss_data_complete: false}
    verdict: not_applicable
    violated: [loss_data]
  hindered circulation:
    change: {statements.free_circulation: false}
    verdict: not_applicable
    violated: [free_circulation]
  every violated rule is reported:
    change: {statements: {even_losses: false, free_circulation: false}}
    verdict: not_applicable
    violated: [even_losses, free_circulation]
  no statements:
    change: {statements: ~}
    verdict: incomplete
    missing: [even_losses, free_circulation, loss_data_complete]

  steel coated outside only:
    change: {enclosure.coating: outside}
    verdict: not_applicable
    violated: [coating]
  anodised aluminium:
    change: {enclosure: {material: aluminium, coating: anodised}}
    verdict: pass
  anodised steel:
    change: {enclosure.coating: anodised}
    verdict: not_applicable
    violated: [coating]
  bare aluminium:
    change: {enclosure: {material: aluminium, coating: none}}
    verdict: not_applicable
    violated: [coating]
  insulating material needs no coating:
    change: {enclosure: {material: insulating, coating: ~}}
    verdict: pass
  coated cast iron:
    change: {enclosure.material: cast_iron}
    verdict: conditional
    violated: [listed_material]
  layered walls:
    change: {enclosure.wall: layered}
    verdict: pass
  walls with an air gap:
    change: {enclosure.wall: air_gap}
    verdict: not_applicable
    violated: [wall_construction]
  insulated walls:
    change: {enclosure.wall: insulated}
    verdict: not_applicable
    violated: [wall_construction]

  five partitions:
    change: {section.partitions: 5}
    verdict: pass
    expect: {d: 1.55}
  six partitions:
    change: {section.partitions: 6}
    verdict: not_applicable
    violated: [partition_count]
    expect: {d: withheld}

  a device at 1600 A AC:
    from: a device by its loss a pole
    change:
      supply.kind: ac
      statements.eddy_losses_negligible: true
      section.wiring_length: 0 m
      section.device: {rated_current: 4000 A, current: 1600 A}
    verdict: pass
    violated: [supply_covers_conductors]
  a device that carries no current:
    from: a device at 1600 A AC
    change: {section.device.current: 0 A}
    verdict: pass
    violated: [loss_stated]
    expect: {supply_covers_conductors: not_relevant}
  a device above 1600 A AC:
    from: a device at 1600 A AC
    change: {section.device.current: 1601 A}
    verdict: conditional
    violated: [supply_covers_conductors, ac_current]
  a device at 3200 A DC:
    from: a device by its loss a pole
    change:
      supply.kind: dc
      statements.eddy_losses_negligible: true
      section.wiring_length: 0 m
      section.device: {rated_current: 4000 A, current: 3200 A}
    verdict: pass
    violated: [supply_covers_conductors]
  a device above 3200 A DC:
    from: a device at 3200 A DC
    change: {section.device.current: 3201 A}
    verdict: conditional
    violated: [supply_covers_conductors, dc_current]

  a site at 2000 m:
    change: {site.altitude: 2000 m}
    verdict: pass
    expect: {altitude_unrated: met}
  a site above 2000 m:
    change: {site.altitude: 2001 m}
    verdict: pass
    violated: [altitude_unrated]
    expect: {rise_top: 18.2349 K}
