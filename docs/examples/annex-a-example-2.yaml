# IEC TR 60890:2022, A.2, undivided. The example gives the enclosure and its loss; the rest is ours.
name: Annex A, Example 2
standard: iec-tr-60890:2022
site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
supply: {kind: ac, current: 1000 A, frequency: 50 Hz}
enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
statements:
  even_losses: true
  free_circulation: true
  loss_data_complete: true
  eddy_losses_negligible: true
sections:
  - name: wide
    height: 2200 mm
    width: 2900 mm
    depth: 800 mm
    covered: [rear]
    partitions: 2
    partition_perforation: 60 %
    ventilation: {inlet: 1220 cm², outlet: 1800 cm², filter: false}
    power_loss: 2200 W
    max_air_temperature: 60 °C
