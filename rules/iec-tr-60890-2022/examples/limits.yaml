# The air against each limit, and the loss at which the first limit is reached.

from: example 1

examples:
  no loss at a limit equal to the ambient:
    change: {section: {power_loss: 0 W, max_air_temperature: 35 °C}}
    verdict: pass
    violated: [lump_stated]
    expect: {margin: 0 K, power_capacity: 0 W, governed_by: top}
  just within the limit:
    change: {section.max_air_temperature: 53.24 °C}
    verdict: pass
    expect: {margin: 0.00513912 K}
  just too hot:
    change: {section.max_air_temperature: 53.23 °C}
    verdict: fail
    violated: [top_temperature]
    expect: {margin: -0.00486088 K, power_capacity: 299.901 W}
  a limit below the ambient:
    change: {section.max_air_temperature: 30 °C}
    verdict: fail
    violated: [top_temperature]
    expect: {power_capacity: 0 W}
  no limit:
    change: {section.max_air_temperature: ~}
    verdict: incomplete
    missing: [max_air_temperature]
  a board:
    says: A common section against a wall. It takes 270 W.
    from: 630 A
    change:
      enclosure.ip: IP31
      section: {height: 2000 mm, width: 800 mm, depth: 600 mm, covered: [rear], power_loss: 250 W,
                max_air_temperature: 55 °C}
    verdict: pass
    expect: {air_top: 53.7851 °C, power_capacity: 270.266 W}
  the margin in the cautious reading:
    from: a board for wiring
    verdict: pass
    expect: {margin: 17.53454 K, cautious_margin: 14.21872 K}

  # The section needs no limit only where all that loses heat brings its own.
  a lump sum beside a terminal with its own limit:
    from: a board
    change:
      section:
        power_loss: 900 W
        max_air_temperature: ~
        devices: [{tag: X1, fixed_loss: 1 W, height: 200 mm, max_air_temperature: 70 °C}]
    verdict: incomplete
    missing: [max_air_temperature]
    expect: {air_top: 87.6585 °C}
  only devices with their own limits:
    from: a board
    change:
      section:
        power_loss: ~
        max_air_temperature: ~
        devices:
          - {tag: U1, fixed_loss: 180 W, height: 1400 mm, max_air_temperature: 50 °C}
          - {tag: G1, fixed_loss: 25 W, height: 600 mm, max_air_temperature: 60 °C}
    verdict: pass
    expect: {has_top_limit: false, margin: 1.68198 K, governed_by: U1}
  such devices and a listed cable:
    from: only devices with their own limits
    change:
      section.cables:
        - {tag: W1, cross_section: 16 mm², conductors: 3, length: 2 m, current: 32 A, laying: touching}
    verdict: pass
    expect: {has_top_limit: false, margin: 1.24088 K}
  such devices and a cable that no table bounds:
    from: such devices and a listed cable
    change: {section.cable: {material: aluminium, loss_per_metre: 3 W/m, rated_current: 40 A}}
    verdict: incomplete
    missing: [max_air_temperature]

  # Each device is judged at its own height.
  devices at three heights:
    change:
      section:
        devices:
          - {tag: low, loss: 10 W, height: 300 mm, max_air_temperature: 45 °C}
          - {tag: high, loss: 10 W, height: 1800 mm, max_air_temperature: 60 °C}
          - {tag: top, loss: 10 W, max_air_temperature: 60 °C}
    verdict: pass
    expect:
      devices[low].air: 44.2353 °C
      devices[high].air: 52.4867 °C
      devices[top].air: 54.6871 °C
      margin: 0.764674 K
      power_capacity: 364.321 W
      governed_by: low
  one device too hot:
    from: devices at three heights
    change:
      section:
        devices[high].max_air_temperature: 50 °C
    verdict: fail
    violated: [device_temperature]
    expect:
      margin: -2.48674 K
      power_capacity: 272.682 W
      governed_by: high
      devices[low].device_temperature: met
  a device at mid-height:
    change: {section: {devices: [{tag: Q1, loss: 10 W, height: 1100 mm}]}}
    verdict: pass
    expect: {rise: 12.9676 K, governed_by: top}
    cases: {rise: upper_half}
  a device just below mid-height:
    change: {section: {devices: [{tag: Q1, loss: 10 W, height: 1095 mm}]}}
    verdict: pass
    expect: {rise: 12.9414 K}
    cases: {rise: lower_half}
  a device with the same limit as the top:
    change: {section: {devices: [{tag: Q1, loss: 10 W, max_air_temperature: 70 °C}]}}
    verdict: pass
    expect: {governed_by: Q1}
  a device with more margin than the top:
    change: {section: {devices: [{tag: Q1, loss: 10 W, max_air_temperature: 80 °C}]}}
    verdict: pass
    expect: {level: 1, margin: 16.278 K, governed_by: top}
  a device on its limit:
    change:
      section: {power_loss: 0 W, devices: [{tag: Q1, loss: 0 W, max_air_temperature: 35 °C}]}
    verdict: pass
    violated: [lump_stated, loss_stated]
    expect: {margin: 0 K}
  a device with no limit in a section with none:
    change: {section: {max_air_temperature: ~, power_loss: ~, devices: [{tag: Q1, fixed_loss: 10 W}]}}
    verdict: incomplete
    missing: [max_air_temperature]
  devices in a small enclosure:
    says: The air is no hotter above three quarters of the height.
    from: small
    change:
      section.devices:
        - {tag: below, loss: 1 W, height: 400 mm, max_air_temperature: 60 °C}
        - {tag: above, loss: 1 W, height: 550 mm, max_air_temperature: 70 °C}
    verdict: pass
    expect:
      devices[below].rise: 19.6694 K
      devices[above].rise: 20.9877 K
      rise_top: 20.9877 K
      power_capacity: 70.0717 W
  a device where the profile has fallen to zero:
    from: ventilated
    change:
      section:
        depth: 300 mm
        ventilation: {inlet: 900 cm², outlet: 1000 cm²}
        devices: [{tag: Q1, loss: 10 W, height: 0 mm, max_air_temperature: 36 °C}]
    verdict: pass
    expect: {c: 2.23891, rise: 0 K, power_capacity: 2757.46 W}
  a device on the chord, just below mid-height:
    from: a device where the profile has fallen to zero
    change: {section.device: {height: 1095 mm, max_air_temperature: 40 °C}}
    verdict: pass
    expect: {rise: 3.261465 K, power_capacity: 563.4851 W}
  a device on the straight line, just above mid-height:
    change: {section.devices: [{tag: Q1, loss: 10 W, height: 1105 mm, max_air_temperature: 50 °C}]}
    verdict: pass
    expect: {power_capacity: 370.6125 W}

  # The capability of an empty enclosure, for which Clause 4 asks nothing.
  an empty enclosure:
    change: {empty_enclosure: true, statements: ~, section.power_loss: ~}
    verdict: pass
    expect: {power_capacity: 675.021 W, rise_top: not_relevant}
  an empty enclosure in parts:
    from: an empty enclosure
    change: {section.width: 3600 mm}
    verdict: pass
    expect: {power_capacity: 1762.76 W, effective_surface: 5.592 m²}
  an empty enclosure with its limit at the ambient:
    from: an empty enclosure
    change: {section.max_air_temperature: 35 °C}
    verdict: fail
    violated: [some_capacity]
  an empty enclosure with a loss:
    change: {empty_enclosure: true}
    verdict: bad_input
    violated: [empty_means_empty]
  a device at mid-height bounds the loss:
    from: only devices with their own limits
    change: {"section.devices[U1].height": 1000 mm}
    verdict: pass
    expect: {has_top_limit: false}
  a device too low to bound the loss:
    from: only devices with their own limits
    change: {"section.devices[U1].height": 995 mm}
    verdict: incomplete
    missing: [max_air_temperature]

survivors:
  sections.parts.device_allowance:
    1e-06 -> 1.01e-06: &guard >-
      It is no figure of the standard. It only keeps a division defined where the profile is zero,
      and the allowance is then millions of kelvin either way.
    1e-06 -> 9.9e-07: *guard
