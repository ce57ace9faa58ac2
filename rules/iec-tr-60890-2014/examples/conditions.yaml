from: example 1
examples:
  only what this edition asks for:
    says: The ambient temperature is then 35 °C.
    change: {site: {ambient: ~, ambient_peak: ~}, enclosure: ~}
    verdict: pass
    expect: {air_top: 53.90806 °C}
  no range of ambient temperatures:
    change: {site: {ambient: 5 °C, ambient_peak: 30 °C}}
    verdict: pass
    expect: {air_top: 23.90806 °C}

  3150 A at 60 Hz:
    change:
      supply: {current: 3150 A, frequency: 60 Hz}
      statements.eddy_losses_negligible: true
      enclosure.gland_plate: slotted
    verdict: pass
  above 3150 A AC:
    from: 3150 A at 60 Hz
    change: {supply.current: 3151 A}
    verdict: not_applicable
    violated: [ac_current]
  above 60 Hz:
    change: {supply.frequency: 60.1 Hz}
    verdict: not_applicable
    violated: [frequency]
  3150 A DC:
    from: 3150 A at 60 Hz
    change: {supply: {kind: dc, frequency: ~}}
    verdict: pass
  above 3150 A DC:
    from: 3150 A DC
    change: {supply.current: 3151 A}
    verdict: not_applicable
    violated: [dc_current]
  200 A needs no word on eddy currents:
    change: {supply: {kind: dc, current: 200 A}, statements.eddy_losses_negligible: false}
    verdict: pass
  above 200 A even DC does:
    from: 200 A needs no word on eddy currents
    change: {supply.current: 201 A}
    verdict: not_applicable
    violated: [eddy_losses]
  separate holes in a steel plate:
    from: 3150 A at 60 Hz
    change: {enclosure.gland_plate: separate_holes}
    verdict: conditional
    violated: [gland_plate]

  statements denied:
    change:
      statements: {even_losses: false, free_circulation: false, loss_data_complete: false}
    verdict: not_applicable
    violated: [even_losses, free_circulation, loss_data]
  two partitions:
    change: {section.partitions: 2}
    verdict: pass
    expect: {d: 1.15}
  three partitions:
    change: {section.partitions: 3}
    verdict: pass
    expect: {d: 1.3}
  four partitions:
    change: {section.partitions: 4}
    verdict: not_applicable
    violated: [partition_count]
  a fan, needed or not:
    change: {section.fan: {airflow: 500 m³/h}}
    verdict: not_applicable
    violated: [natural_cooling]
    expect: {rise_top: withheld, power_capacity: withheld}
  a hot unit is refused:
    change: {section.hot_unit: {power_loss: 40 W}}
    verdict: not_applicable
    violated: [no_hot_unit]
    expect: {power_loss: 340 W, rise_top: withheld}

  bare cast iron:
    change: {enclosure: {material: cast_iron, coating: none}}
    verdict: pass
    violated: [coating]
  bare insulating material:
    change: {enclosure: {material: insulating, coating: none}}
    verdict: pass
  insulated walls:
    change: {enclosure.wall: insulated}
    verdict: conditional
    violated: [wall_construction]
  the sun adds nothing:
    change: {site.sun: true}
    verdict: conditional
    violated: [no_sun]
    expect: {air_top: 53.90806 °C}

  200 mm from the wall:
    change: {section.wall_gap: 200 mm}
    verdict: pass
    expect: {rear_face: exposed}
  nearer to the wall:
    change: {section.wall_gap: 199 mm}
    verdict: pass
    expect: {rear_face: covered, k: 0.14632, c: 1.409134}
  a gap does not uncover the rear:
    change: {section: {covered: [rear], wall_gap: 500 mm}}
    verdict: pass
    expect: {rear_face: covered}

  a device at 3150 A AC:
    from: a device by its loss a pole
    change:
      supply.kind: ac
      statements.eddy_losses_negligible: true
      section.wiring_length: 0 m
      section.device: {rated_current: 4000 A, current: 3150 A}
    verdict: pass
    violated: [supply_covers_conductors]
  a device above 3150 A AC:
    from: a device at 3150 A AC
    change: {section.device.current: 3151 A}
    verdict: not_applicable
    violated: [supply_covers_conductors, ac_current]
  a device at 3150 A DC:
    from: a device by its loss a pole
    change:
      supply.kind: dc
      statements.eddy_losses_negligible: true
      section.wiring_length: 0 m
      section.device: {rated_current: 4000 A, current: 3150 A}
    verdict: pass
    violated: [supply_covers_conductors]
  a device above 3150 A DC:
    from: a device at 3150 A DC
    change: {section.device.current: 3151 A}
    verdict: not_applicable
    violated: [supply_covers_conductors, dc_current]
