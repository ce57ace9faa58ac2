# IEC TR 60890:2022, A.1. The example gives the enclosure and its loss; the rest is ours.
name: Annex A, Example 1
standard: iec-tr-60890:2022
site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
supply: {kind: ac, current: 160 A, frequency: 50 Hz}
enclosure: {material: steel, coating: both_sides, wall: single}
statements: {even_losses: true, free_circulation: true, loss_data_complete: true}
sections:
  - name: single
    height: 2200 mm
    width: 1000 mm
    depth: 500 mm
    covered: []
    partitions: 0
    power_loss: 300 W
    max_air_temperature: 55 °C
