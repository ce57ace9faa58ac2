# A motor control centre whose devices come from a parts list, with losses from a catalogue.
# The part numbers and loss figures are illustrative.
name: Motor control centre MCC-2
project: {customer: Example Ltd, drawing: E-212}
site: {ambient: 30 °C, ambient_peak: 35 °C, sun: false}
supply: {kind: ac, current: 160 A, frequency: 50 Hz}
enclosure: {material: steel, coating: both_sides, wall: single}
statements: {even_losses: true, free_circulation: true, loss_data_complete: true}
devices: motor-centre-devices.csv
catalogue: catalogue.csv
sections:
  - name: supply
    height: 2000 mm
    width: 600 mm
    depth: 500 mm
    covered: [rear]
    partitions: 0
    max_air_temperature: 55 °C
    busbars:
      - {tag: B1, height: 20 mm, thickness: 5 mm, bars: 1, phases: 3, length: 1.4 m, current: 130 A}
  - name: starters
    height: 2000 mm
    width: 800 mm
    depth: 500 mm
    covered: [rear]
    partitions: 1
    max_air_temperature: 55 °C
    # Each cable runs through a breaker and its contactor, so the two below are all the wiring.
    wiring_length: 0 m
    cables:
      - {tag: W1, cross_section: 6 mm², conductors: 12, length: 1.5 m, current: 15 A, laying: trunking}
      - {tag: W2, cross_section: 16 mm², conductors: 6, length: 1.5 m, current: 29 A, laying: touching}
