# Forced ventilation, by Annexes F and K.

from: a fan

examples:
  a fan:
    from: example 1
    change:
      site.altitude: 0 m
      section: {power_loss: 1000 W, max_air_temperature: 55 °C, fan.airflow: 250 m³/h}
    verdict: conditional
    violated: [natural_cooling, fan_practice]
    expect:
      closed_dissipation: 336.536 W
      airflow_min: 102.951 m³/h
      power_capacity: 1947.65 W
      air_top: not_relevant
  just enough airflow:
    change: {section.fan.airflow: 102.951358026 m³/h}
    verdict: conditional
    violated: [natural_cooling, fan_practice]
    expect: {power_capacity: 1000 W}
  too little airflow:
    change: {section.fan.airflow: 100 m³/h}
    verdict: fail
    violated: [fan_airflow, natural_cooling, fan_practice]
  a fan that is not needed:
    change: {section.power_loss: 300 W}
    verdict: pass
    expect: {airflow_min: 0 m³/h, air_top: 53.2349 °C}
  a fan at the loss that the closed section gives off:
    change: {section.power_loss: 336.53569272 W}
    verdict: pass
    expect: {fan_needed: false}
  a fan just above that loss:
    change: {section.power_loss: 336.6 W}
    verdict: conditional
    violated: [natural_cooling, fan_practice]
    expect: {airflow_min: 0.00997872 m³/h}
  a small fan does not fail a section that passes without it:
    says: The device's limit is the lowest, but it is kept at the device's height.
    from: a board
    change:
      site.altitude: 0 m
      section:
        fan: {airflow: 20 m³/h, flow_restricted: false}
        devices: [{tag: A1, fixed_loss: 10 W, height: 500 mm, max_air_temperature: 48 °C}]
    verdict: pass
    expect: {airflow_min: 0 m³/h, air: 46.2255 °C}
  openings that make a fan needless:
    change:
      enclosure.ip: IP31
      section: {power_loss: 500 W, ventilation: {inlet: 300 cm², outlet: 360 cm², filter: false}}
    verdict: pass
    expect: {airflow_min: 0 m³/h, air_top: 52.3398 °C}
  filtered openings do not make a fan needless:
    from: openings that make a fan needless
    change: {section.ventilation.filter: true}
    verdict: conditional
    violated: [natural_cooling, fan_practice]
    expect: {airflow_min: 25.3652 m³/h}
  openings count for nothing beside a fan:
    change: {section.ventilation: {inlet: 300 cm², outlet: 360 cm², filter: false}}
    verdict: conditional
    violated: [natural_cooling, fan_practice]
    expect: {airflow_min: 102.951 m³/h}
  a needless fan beside openings and an obligation of another kind:
    says: Closed it reaches 58.0 °C, and with its openings 49.8 °C.
    from: ventilated
    change:
      site.altitude: 0 m
      section:
        power_loss: 400 W
        max_air_temperature: 55 °C
        fan.airflow: 1 m³/h
        cables: [{tag: W1, cross_section: 1.5 mm², conductors: 1, length: 0.1 m, current: 20 A, laying: trunking}]
    verdict: conditional
    violated: [cable_load]
    expect: {fan_needed: false}
  a fan beside filtered openings is needed:
    from: a needless fan beside openings and an obligation of another kind
    change: {section.ventilation.filter: true}
    verdict: fail
    violated: [cable_load, fan_airflow, natural_cooling, fan_practice]
  a fan in a divided section:
    change: {section: {width: 3200 mm, power_loss: 2000 W}}
    verdict: conditional
    violated: [natural_cooling, fan_practice]
    expect: {closed_dissipation: 766.825 W, airflow_min: 191.355 m³/h}
  a fan in the sun:
    change: {site.sun: true, enclosure.colour: white, section.fan.airflow: 400 m³/h}
    verdict: conditional
    violated: [no_sun, natural_cooling, fan_practice]
    expect: {allowed_rise: 10 K, airflow_min: 266.243 m³/h}
  a fan with its limit at the ambient:
    change: {section.max_air_temperature: 35 °C}
    verdict: fail
    violated: [fan_headroom, natural_cooling, fan_practice]
    expect: {airflow_min: not_relevant, fan_airflow: not_relevant, power_capacity: 0 W}
  a fan with its limit below the ambient:
    change: {section.max_air_temperature: 30 °C}
    verdict: fail
    violated: [fan_headroom, natural_cooling, fan_practice]
    expect: {fan_dissipation: 0 W, power_capacity: 0 W}

  # The lowest limit counts.
  a fan and a device with a lower limit:
    change: {section.devices: [{tag: Q1, loss: 10 W, height: 200 mm, max_air_temperature: 50 °C}]}
    verdict: conditional
    violated: [natural_cooling, fan_practice]
    expect: {lowest_limit: 50 °C, airflow_min: 160.281 m³/h}
  a fan and only a device with a limit:
    change:
      section:
        power_loss: ~
        max_air_temperature: ~
        devices: [{tag: U1, fixed_loss: 900 W, height: 1200 mm, max_air_temperature: 50 °C}]
    verdict: conditional
    violated: [natural_cooling, fan_practice]
    expect: {lowest_limit: 50 °C, airflow_min: 137.523 m³/h}
  a fan and a lump sum with no limit:
    from: a fan and a device with a lower limit
    change: {section.max_air_temperature: ~}
    verdict: incomplete
    missing: [max_air_temperature]
  a fan and a cable:
    change:
      section.cables:
        - {tag: W1, cross_section: 95 mm², conductors: 3, length: 2 m, current: 150 A,
           laying: spaced}
    verdict: conditional
    violated: [natural_cooling, fan_practice]
    expect: {permitted_current: 208 A}
  a fan that is needed only with its wiring at its worst:
    from: a pass only without the wiring
    change: {site.altitude: 0 m, section.fan.airflow: 100 m³/h}
    verdict: conditional
    violated: [natural_cooling, fan_practice]
    expect: {cautious_margin: not_relevant, airflow_min: 0 m³/h, cautious.airflow_min: 2.709592 m³/h}
  a fan that is too small only with the wiring at its worst:
    says: The loss is all that the closed section takes. The device lower down has the lowest limit.
    from: a fan that is needed only with its wiring at its worst
    change:
      section.fan.airflow: 1 m³/h
      section.devices: [{tag: Q1, loss: 270.266186678 W, rated_current: 100 A, kind: switch, height: 1000 mm, max_air_temperature: 50 °C}]
    verdict: incomplete
    violated: [natural_cooling, fan_practice, wiring_known]
    missing: [wiring_length]
  the same fan with less loss:
    from: a fan that is too small only with the wiring at its worst
    change: {section.device.loss: 260 W}
    verdict: incomplete
    violated: [natural_cooling, fan_practice, wiring_known]
    missing: [wiring_length]
  the same fan with its air held back:
    from: a fan that is too small only with the wiring at its worst
    change: {section.fan.flow_restricted: true}
    verdict: incomplete
    violated: [wiring_known]
    missing: [wiring_length]
  such a fan at 3000 m:
    from: a fan that is needed only with its wiring at its worst
    change: {site.altitude: 3000 m}
    verdict: conditional
    violated: [natural_cooling, fan_practice, altitude_unrated]
    expect: {fan_needed: true}
  such a fan above 3000 m:
    from: a fan that is needed only with its wiring at its worst
    change: {site.altitude: 3001 m}
    verdict: incomplete
    violated: [wiring_known, altitude_unrated]
    missing: [wiring_length]
    expect: {fan_needed: false}
  such a fan on 1600 A:
    from: a fan that is needed only with its wiring at its worst
    change: {supply.current: 1600 A}
    verdict: conditional
    violated: [natural_cooling, fan_practice]
    expect: {fan_needed: true}
  such a fan on more than 1600 A:
    from: a fan that is needed only with its wiring at its worst
    change: {supply.current: 1601 A}
    verdict: incomplete
    violated: [wiring_known, ac_current]
    missing: [wiring_length]
    expect: {fan_needed: false}
  such a fan whose air is held back:
    from: a fan that is needed only with its wiring at its worst
    change: {section.fan.flow_restricted: true}
    verdict: incomplete
    violated: [wiring_known]
    missing: [wiring_length]
    expect: {fan_needed: false}
  such a fan with a partition half open:
    from: a fan that is needed only with its wiring at its worst
    change: {section: {partitions: 1, partition_perforation: 50 %, "devices[E1].fixed_loss": 220 W}}
    verdict: conditional
    violated: [natural_cooling, fan_practice]
    expect: {fan_needed: true}
  such a fan with a partition less than half open:
    from: a fan that is needed only with its wiring at its worst
    change: {section: {partitions: 1, partition_perforation: 49.9 %, "devices[E1].fixed_loss": 220 W}}
    verdict: incomplete
    violated: [wiring_known]
    missing: [wiring_length]
    expect: {fan_needed: false}
  such a fan beside a hot unit:
    from: a fan that is needed only with its wiring at its worst
    change:
      section.hot_unit: {height: 300 mm, width: 300 mm, depth: 300 mm, top: 1000 mm, power_loss: 5 W, max_air_temperature: 90 °C}
    verdict: incomplete
    violated: [wiring_known, no_hot_unit]
    missing: [wiring_length]
    expect: {fan_needed: false}

  a fan with no altitude:
    change: {site.altitude: ~}
    verdict: incomplete
    violated: [natural_cooling, fan_practice]
    missing: [site.altitude]
  a fan below sea level:
    change: {site.altitude: -100 m}
    verdict: conditional
    violated: [natural_cooling, fan_practice]
    expect: {air_density_factor: 1}
  a fan at 700 m:
    change: {site.altitude: 700 m}
    verdict: conditional
    violated: [natural_cooling, fan_practice]
    expect: {air_density_factor: 0.926, airflow_min: 111.179 m³/h}
  a fan at 1800 m:
    change: {site.altitude: 1800 m}
    verdict: conditional
    violated: [natural_cooling, fan_practice]
    expect: {air_density_factor: 0.816, airflow_min: 126.166 m³/h}
  a fan at 2400 m:
    change: {site.altitude: 2400 m}
    verdict: conditional
    violated: [natural_cooling, fan_practice, altitude_unrated]
    expect: {air_density_factor: 0.76, airflow_min: 135.462 m³/h}
  a fan at 3000 m:
    change: {site.altitude: 3000 m}
    verdict: conditional
    violated: [natural_cooling, fan_practice, altitude_unrated]
    expect: {air_density_factor: 0.71, airflow_min: 145.002 m³/h}
  a fan above 3000 m:
    change: {site.altitude: 3001 m}
    verdict: not_applicable
    violated: [fan_altitude, natural_cooling, fan_practice, altitude_unrated]
    expect: {airflow_min: withheld}
  a fan at 1600 A:
    change: {supply.current: 1600 A, statements.eddy_losses_negligible: true}
    verdict: conditional
    violated: [natural_cooling, fan_practice]
  a fan above 1600 A:
    change: {supply: {kind: dc, current: 1601 A}}
    verdict: not_applicable
    violated: [fan_current, natural_cooling, fan_practice]
    expect: {airflow_min: withheld}
  a fan and a partition that is half open:
    change: {section: {partitions: 1, partition_perforation: 50 %}}
    verdict: conditional
    violated: [natural_cooling, fan_practice]
    expect: {airflow_min: 106.026 m³/h}
  a fan and a partition that is less than half open:
    change: {section: {partitions: 1, partition_perforation: 49.9 %}}
    verdict: not_applicable
    violated: [fan_path, natural_cooling, fan_practice]
  a fan whose flow is restricted:
    change: {section.fan.flow_restricted: true}
    verdict: not_applicable
    violated: [fan_path, natural_cooling, fan_practice]
  a fan whose flow is free:
    change: {section.fan.flow_restricted: false}
    verdict: conditional
    violated: [natural_cooling, fan_practice]
    expect: {fan_path: met}
  a fan and no partition:
    verdict: conditional
    violated: [natural_cooling, fan_practice]
    expect: {fan_path: not_relevant}
  a factor tested with a fan:
    from: a tested factor d
    change: {site.altitude: 0 m, section.fan: {airflow: 10 m³/h}}
    verdict: pass
    expect: {d: 1.3}

survivors:
  sections.fan_needed/too_hot_closed:
    closed.margin < 0 K -> closed.margin <= 0 K: &fails A closed section that fails has a margin below 0 K.
    closed.margin < 0 K -> closed.margin < 0.01 K: *fails
