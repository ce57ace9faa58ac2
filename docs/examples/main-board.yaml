# A three-section distribution board against a wall. The loss figures are illustrative.
name: Main board MDB-1
standard: iec-tr-60890:2022
project: {customer: Example Ltd, drawing: E-104}
site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
supply: {kind: ac, current: 630 A, frequency: 50 Hz}
enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31, gland_plate: non_magnetic}
statements:
  even_losses: true
  free_circulation: true
  loss_data_complete: true
  eddy_losses_negligible: {value: true, evidence: "Drawing E-104, sheet 3"}
sections:
  - name: incomer
    height: 2000 mm
    width: 600 mm
    depth: 600 mm
    covered: [rear]
    partitions: 1
    partition_perforation: 60 %
    ventilation: {inlet: 300 cm², outlet: 360 cm², filter: false}
    max_air_temperature: 55 °C
    devices:
      - {tag: Q0, description: Incoming breaker, loss_per_pole: 40 W, poles: 3, rated_current: 630 A,
         current: 560 A, height: 1.2 m, max_air_temperature: 60 °C}
      - {tag: P1, description: Power meter, fixed_loss: 6 W, height: 1.7 m, max_air_temperature: 55 °C}
    busbars:
      - {tag: B1, circuit: Q0, height: 60 mm, thickness: 10 mm, bars: 1, phases: 3, length: 1.8 m, current: 560 A}
  - name: feeders
    height: 2000 mm
    width: 800 mm
    depth: 600 mm
    covered: [rear]
    partitions: 2
    partition_perforation: 60 %
    ventilation: {inlet: 400 cm², outlet: 480 cm², filter: false}
    max_air_temperature: 55 °C
    devices:
      - {tag: Q1, description: Feeder breaker, loss_per_pole: 18 W, poles: 3, rated_current: 250 A,
         current: 190 A, height: 1.5 m, max_air_temperature: 60 °C}
      - {tag: Q2, description: Feeder breaker, quantity: 2, loss_per_pole: 13 W, poles: 3,
         rated_current: 160 A, current: 120 A, height: 1.1 m, max_air_temperature: 60 °C}
      - {tag: Q3, description: Final circuits, quantity: 8, loss: 10.5 W, rated_current: 32 A,
         current: 16 A, height: 0.6 m, max_air_temperature: 55 °C}
    cables:
      - {tag: W1, circuit: Q1, cross_section: 95 mm², conductors: 3, length: 1.5 m, current: 190 A, laying: spaced}
      - {tag: W2, circuit: Q2, cross_section: 50 mm², conductors: 6, length: 1.2 m, current: 120 A, laying: spaced}
      - {tag: W3, circuit: Q3, cross_section: 6 mm², conductors: 24, length: 1 m, current: 16 A, laying: touching}
    busbars:
      - {tag: B1, height: 60 mm, thickness: 10 mm, bars: 1, phases: 3, length: 0.8 m, current: 560 A}
  - name: controls
    height: 2000 mm
    width: 600 mm
    depth: 600 mm
    covered: [rear]
    partitions: 0
    max_air_temperature: 55 °C
    # The lump sum includes the contactors' wiring.
    power_loss: 60 W
    wiring_length: 0 m
    devices:
      - {tag: K1, description: Contactors, quantity: 6, loss_per_pole: 1.3 W, poles: 3,
         rated_current: 25 A, current: 18 A, fixed_loss: 2.5 W, height: 1.4 m, max_air_temperature: 60 °C}
      - {tag: A1, description: Controller, fixed_loss: 18 W, height: 1 m, max_air_temperature: 50 °C}
