# One compartment that is far hotter than the rest, by B.3.

from: a hot unit

examples:
  a hot unit:
    from: example 1
    change:
      statements.even_losses: false
      section.hot_unit:
        height: 400 mm
        width: 600 mm
        depth: 400 mm
        top: 1500 mm
        power_loss: 60 W
        max_air_temperature: 80 °C
    verdict: conditional
    violated: [no_hot_unit]
    expect:
      unit.effective_surface: 0.568 m²
      unit_ambient: 49.6683 °C
      unit.rise_top: 28.8375 K
      unit_air: 78.5057 °C
      power_loss: 360 W
      rise_top: 21.1137 K
      margin: 1.49426 K
      power_capacity: 398.472 W
      governed_by: hot unit
  a hot unit on top:
    says: It does not warm what is below it.
    change: {section.hot_unit: {top: 2200 mm, max_air_temperature: 90 °C}}
    verdict: conditional
    violated: [no_hot_unit]
    expect: {unit_air: 82.0723 °C, rise_top: 18.2349 K, power_capacity: 530.021 W}
  a hot unit at the bottom:
    change: {section.hot_unit: {top: 400 mm, max_air_temperature: 100 °C}}
    verdict: conditional
    violated: [no_hot_unit]
    expect: {unit_ambient: 44.0636 °C, power_capacity: 675.021 W, governed_by: top}
  a hot unit that is too hot:
    change: {section.hot_unit: {max_air_temperature: 65 °C}}
    verdict: fail
    violated: [no_hot_unit, unit_temperature]
    expect: {margin: -13.5057 K, power_capacity: 72.8157 W}
  a hot unit on its limit:
    change: {section.hot_unit: {max_air_temperature: 78.5057388887 °C}}
    verdict: conditional
    violated: [no_hot_unit]
    expect: {power_capacity: 360 W}
  a hot unit too hot by itself:
    change: {section.hot_unit: {max_air_temperature: 50 °C}}
    verdict: fail
    violated: [no_hot_unit, unit_temperature]
    expect: {power_capacity: 0 W, capacity_beside_unit: 0 W}
  a hot unit that reaches its limit by itself:
    change: {section: {power_loss: 0 W, hot_unit: {power_loss: 0 W, max_air_temperature: 35 °C}}}
    verdict: conditional
    violated: [no_hot_unit, lump_stated]
    expect: {unit_is_too_hot_alone: false}
  a hot unit and a device with one margin:
    change:
      section:
        power_loss: 0 W
        hot_unit: {power_loss: 0 W, max_air_temperature: 60 °C}
        devices: [{tag: Q1, loss: 0 W, max_air_temperature: 60 °C}]
    verdict: conditional
    violated: [no_hot_unit, lump_stated, loss_stated]
    expect: {margin: 25 K, governed_by: Q1}
  a hot unit with less margin than a device:
    change: {section.devices: [{tag: Q1, loss: 5 W, max_air_temperature: 80 °C}]}
    verdict: conditional
    violated: [no_hot_unit]
    expect: {margin: 1.29803 K, governed_by: hot unit}
  a hot unit in a divided section:
    says: The part that holds the unit has all of its loss, so 260 W.
    change: {section: {width: 3200 mm, power_loss: 600 W}}
    verdict: conditional
    violated: [no_hot_unit]
    expect: {unit_ambient: 48.274 °C, rise_top: 20.2758 K, power_capacity: 826.484 W}
  a hot unit in a divided section whose top governs:
    from: a hot unit in a divided section
    change: {section.hot_unit.max_air_temperature: 100 °C}
    verdict: conditional
    violated: [no_hot_unit]
    expect: {power_capacity: 1418.09 W}
  a hot unit that is too much for any part:
    from: a hot unit in a divided section
    change: {section.hot_unit.power_loss: 800 W}
    verdict: fail
    violated: [no_hot_unit, unit_temperature, top_temperature]
    expect: {power_capacity: 0 W}
  a hot unit that is too much for its part's limit:
    from: a hot unit in a divided section
    change: {section.max_air_temperature: 36 °C}
    verdict: fail
    violated: [no_hot_unit, top_temperature]
    expect: {power_capacity: 0 W}
  a hot unit in a small enclosure:
    change:
      section:
        height: 600 mm
        width: 400 mm
        depth: 250 mm
        power_loss: 20 W
        hot_unit: {height: 100 mm, width: 200 mm, depth: 150 mm, top: 550 mm, power_loss: 5 W}
    verdict: conditional
    violated: [no_hot_unit]
    expect: {unit_ambient: 44.7348 °C, unit_air: 60.7358 °C}
  a large hot unit:
    change: {section: {partitions: 2, hot_unit: {height: 1000 mm, width: 1000 mm, depth: 500 mm}}}
    verdict: conditional
    violated: [no_hot_unit]
    expect: {unit.effective_surface: 1.85 m², unit.d: 1, unit.c: 1.2852, unit_air: 64.1607 °C}
  a hot unit where the straight line has fallen to zero:
    says: The chord from the floor gives an eleventh of the rise at mid-height.
    change:
      enclosure.ip: IP31
      section:
        depth: 300 mm
        ventilation: {inlet: 900 cm², outlet: 1000 cm², filter: false}
        hot_unit: {height: 100 mm, depth: 300 mm, top: 100 mm, power_loss: 20 W}
    verdict: conditional
    violated: [no_hot_unit]
    expect:
      unit_ambient: 35.29095 °C
      power_capacity: 2757.46 W
      unit_capacity: 133524.2 W
      capacity_beside_unit: 133504.2 W
  a hot unit on the chord, just below mid-height:
    from: a hot unit where the straight line has fallen to zero
    change: {section.hot_unit.top: 1095 mm}
    verdict: conditional
    violated: [no_hot_unit]
    expect: {unit_ambient: 38.18589 °C}
  a hot unit on the straight line, just above mid-height:
    change: {section.hot_unit.top: 1105 mm}
    verdict: conditional
    violated: [no_hot_unit]
    expect: {unit_ambient: 47.65567 °C}
  a hot unit and a fan:
    change: {site.altitude: 0 m, section: {power_loss: 1000 W, fan.airflow: 250 m³/h}}
    verdict: not_applicable
    violated: [unit_without_fan, no_hot_unit, natural_cooling, fan_practice]
    expect: {airflow_min: withheld}

  a hot unit 1.5 m wide:
    change: {section: {width: 2000 mm, hot_unit.width: 1500 mm}}
    verdict: conditional
    violated: [no_hot_unit]
  a hot unit wider than 1.5 m:
    change: {section: {width: 2000 mm, hot_unit.width: 1501 mm}}
    verdict: not_applicable
    violated: [no_hot_unit, unit_size]
  a hot unit of 11.5 m²:
    change:
      section:
        height: 3000 mm
        width: 1000 mm
        depth: 3000 mm
        hot_unit: {height: 3000 mm, width: 1000 mm, depth: 2297.2972973 mm, top: 3000 mm}
    verdict: conditional
    violated: [no_hot_unit]
    expect: {unit.effective_surface: 11.5 m²}
  a hot unit larger than 11.5 m²:
    from: a hot unit of 11.5 m²
    change: {section.hot_unit: {depth: 2300 mm}}
    verdict: not_applicable
    violated: [no_hot_unit, unit_size]
  a hot unit above its section:
    change: {section.hot_unit: {top: 2201 mm}}
    verdict: bad_input
    violated: [unit_fits]
  a hot unit wider than its section:
    change: {section.hot_unit: {width: 1001 mm}}
    verdict: bad_input
    violated: [unit_fits]

  devices in and around a hot unit as wide as its section:
    says: The unit reaches from 1100 mm to 1500 mm.
    change:
      section:
        power_loss: 280 W
        hot_unit.width: 1000 mm
        devices:
          - {tag: below, loss: 5 W, height: 1099 mm, max_air_temperature: 70 °C}
          - {tag: lowest, loss: 5 W, height: 1100 mm, max_air_temperature: 75 °C}
          - {tag: inside, loss: 5 W, height: 1500 mm, max_air_temperature: 70 °C}
          - {tag: above, loss: 5 W, height: 1501 mm, max_air_temperature: 70 °C}
    verdict: fail
    violated: [no_hot_unit, "devices[inside].device_temperature"]
    expect:
      devices[below].air: 49.6183 °C
      devices[lowest].air: 70.2934 °C
      devices[inside].air: 70.2934 °C
      devices[above].air: 51.9899 °C
      unit_limit: 70 °C
      power_capacity: 352.554 W
  a device at the height of a narrower hot unit:
    from: devices in and around a hot unit as wide as its section
    change: {section.hot_unit.width: 999 mm}
    verdict: fail
    violated: [no_hot_unit, "devices[inside].device_temperature"]
  a device beside a narrower hot unit:
    from: a device at the height of a narrower hot unit
    change: {section.device.in_hot_unit: false}
    verdict: conditional
    violated: [no_hot_unit]
    expect:
      devices[inside].air: 51.984 °C
  a device with no room beside a hot unit:
    from: a device beside a narrower hot unit
    change: {section.hot_unit.width: 1000 mm}
    verdict: fail
    violated: [no_hot_unit, "devices[inside].device_temperature"]
  a device with no height that would not stand the hot unit:
    change: {section.devices: [{tag: A1, fixed_loss: 5 W, max_air_temperature: 60 °C}]}
    verdict: incomplete
    violated: [no_hot_unit]
    missing: [in_hot_unit]
  a device with no height that just stands the hot unit:
    change:
      section.devices: [{tag: A1, fixed_loss: 5 W, max_air_temperature: 78.7019745359 °C}]
    verdict: conditional
    violated: [no_hot_unit]
    expect: {is_in_unit: false}
  a hot unit with the loss of the device inside it:
    change:
      section:
        power_loss: 240 W
        devices: [{tag: U1, fixed_loss: 60 W, in_hot_unit: true, max_air_temperature: 80 °C}]
    verdict: conditional
    violated: [no_hot_unit]
    expect: {air: 78.5057 °C}
  a hot unit with less loss than the device inside it:
    from: a hot unit with the loss of the device inside it
    change: {section.hot_unit.power_loss: 59 W}
    verdict: conditional
    violated: [no_hot_unit, unit_holds_its_devices]
  a hot unit of 0 W:
    change: {section.hot_unit.power_loss: 0 W}
    verdict: conditional
    violated: [no_hot_unit, lump_stated]
  a hot unit of hardly any loss:
    change: {section.hot_unit.power_loss: 5 mW}
    verdict: conditional
    violated: [no_hot_unit]
  conductors may run through a hot unit:
    change:
      section:
        power_loss: 250 W
        cables:
          - {tag: W1, cross_section: 50 mm², conductors: 3, length: 2 m, current: 100 A, laying: spaced}
        busbars:
          - {tag: B1, height: 20 mm, thickness: 5 mm, bars: 1, phases: 3, length: 0.8 m, current: 125 A}
    verdict: conditional
    violated: [no_hot_unit, cable_rating_known, busbar_rating_known]
    expect:
      cables[W1].air: 77.9582 °C
  conductors that keep out of a hot unit:
    from: conductors may run through a hot unit
    change: {section: {cable.in_hot_unit: false, busbar.in_hot_unit: false}}
    verdict: conditional
    violated: [no_hot_unit]
    expect:
      cables[W1].permitted_current: 131.79 A
      busbars[B1].permitted_current: 174.255 A

  a section beside one with a hot unit:
    from: a row of three
    change:
      sections[a].hot_unit:
        {height: 400 mm, width: 400 mm, depth: 400 mm, top: 1500 mm, power_loss: 20 W,
         max_air_temperature: 80 °C}
    verdict: conditional
    violated: ["sections[a].no_hot_unit"]
    expect:
      sections[a].even_without_unit: not_relevant
      sections[b].even_without_unit: met
  a section beside one with a hot unit, and no word that its losses are even:
    from: a section beside one with a hot unit
    change: {statements.even_losses: false}
    verdict: conditional
    violated: ["sections[a].no_hot_unit", even_without_unit]
  a device beside a hot unit on top:
    from: a hot unit on top
    change:
      section.devices:
        - {tag: U1, fixed_loss: 1 W, height: 2000 mm, in_hot_unit: false}
    verdict: conditional
    violated: [no_hot_unit]
    expect: {unit_is_on_top: false, rise_top: 21.1608 K}

survivors:
  sections.parts.k/ventilated:
    0 cm² -> 0.01 cm²: &closed >-
      The number is an argument of the hot unit's copy of the calculation. A hot unit is always
      closed, so that copy never takes this case.
    0 cm² -> -0.01 cm²: *closed
  sections.parts.c/ventilated:
    0 cm² -> 0.01 cm²: *closed
    0 cm² -> -0.01 cm²: *closed
  sections.parts.d/ventilated:
    0 -> 0.01: *closed
    0 -> -0.01: *closed
  sections.parts.d/tested_with_openings:
    0 -> 0.01: *closed
    0 -> -0.01: *closed
