# Format 1, with every kind of field. Once released, this file is never edited.
format: 1
name: Kept design
standard: iec-tr-60890:2022
project: {customer: Example Ltd, drawing: E-104}
empty_enclosure: false
site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false, altitude: 0 m}
supply: {kind: ac, current: 630 A, frequency: 50 Hz}
enclosure:
  {material: steel, coating: both_sides, wall: single, ip: IP31, colour: light_grey,
   solar_absorption: 0.5, solar_rise: 12 K, mounting: floor, gland_plate: non_magnetic}
statements:
  even_losses: true
  free_circulation: true
  loss_data_complete: true
  eddy_losses_negligible: {value: true, evidence: "Drawing E-104, sheet 3"}
sections:
  - name: incomer
    height: 2200 mm
    width: 1000 mm
    depth: 500 mm
    covered: [rear]
    partitions: 2
    partition_perforation: 60 %
    ventilation: {inlet: 300 cm², outlet: 300 cm², filter: false}
    max_air_temperature: 60 °C
    power_loss: 120 W
    loading: 1
    devices:
      - {tag: Q1, description: Breaker, part_number: B-250, quantity: 1, loss_per_pole: 12 W, poles: 3,
         rated_current: 250 A, current: 200 A, loss_law: square, fixed_loss: 2 W, height: 1.2 m,
         max_air_temperature: 60 °C}
    cables:
      - {tag: W1, cross_section: 150 mm², conductors: 3, length: 2 m, current: 200 A, laying: spaced,
         material: aluminium, loss_per_metre: 16 W/m, rated_current: 400 A}
    busbars:
      - {tag: B1, height: 60 mm, thickness: 10 mm, bars: 1, phases: 3, length: 1 m, current: 300 A,
         loss_per_metre: 3 W/m, rated_current: 300 A}
  - name: drives
    height: 2200 mm
    width: 600 mm
    depth: 500 mm
    covered: []
    wall_gap: 20 mm
    partitions: 0
    fan: {airflow: 250 m³/h, flow_restricted: false}
    max_air_temperature: 50 °C
    devices: {file: drives.csv}
  - name: heater
    height: 2200 mm
    width: 600 mm
    depth: 500 mm
    covered: [rear]
    partitions: 1
    curve: 4
    tested_d: {value: 1.1, evidence: Test report 116}
    readings: {k: 0.2, c: 1.5}
    max_air_temperature: 60 °C
    power_loss: 40 W
    hot_unit: {height: 400 mm, width: 600 mm, depth: 500 mm, top: 1 m, power_loss: 60 W, max_air_temperature: 80 °C}
further_verification:
  outlet_ratio: Test report 117
  sections[drives].natural_cooling: Test report 118
