# Boards that invite a wrong pass or a needless refusal, each with its right outcome. All figures are made up.

allowance for busbars:
  verdict: conditional
  violates: allowance_suffices
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 1250 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 2000 mm
      width: 800 mm
      depth: 600 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {tag: Q0, kind: acb, role: incoming, loss: 170 W, rated_current: 1250 A, current: 1250 A}
      wiring_allowance: 30 %

allowance in 82C air:
  verdict: conditional
  violates: wiring_rating_known
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 2000 mm
      width: 800 mm
      depth: 600 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 85 °C
      wiring_allowance: 30 %
      devices:
      - {kind: fuse, quantity: 20, loss: 30 W, rated_current: 160 A}

aluminium at copper loss:
  verdict: conditional
  violates: makers_bar_loss
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 630 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 2000 mm
      width: 800 mm
      depth: 600 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      power_loss: 100 W
      busbars:
      - {material: aluminium, height: 60 mm, thickness: 10 mm, bars: 1, phases: 3, length: 4 m, current: 630 A, rated_current: 630
          A, loss_per_metre: 12 W/m}

assumed loading 61439 3:
  verdict: fail
  violates: within_part_3
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 1250 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 2000 mm
      width: 800 mm
      depth: 600 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      power_loss: 100 W
      assumed_loading: iec_61439_3
      devices:
      - {kind: mccb, role: outgoing, quantity: 10, loss: 55 W, rated_current: 250 A}

bars at 90:
  verdict: conditional
  violates: bar_temperature
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 1000 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 2000 mm
      width: 800 mm
      depth: 600 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      busbars:
      - {height: 60 mm, thickness: 10 mm, bars: 1, phases: 3, length: 1.8 m, current: 1000 A, conductor_temperature: 90 °C}

breaker ith above in:
  verdict: conditional
  violates: device_within_80
  design:
    supplements: ['iec-61439-1:2011']
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 100 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, assessment_conditions_checked: true}
    sections:
    - name: s
      height: 800 mm
      width: 600 mm
      depth: 250 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {tag: Q0, kind: mccb, rating: 100 A, loss: 20 W, thermal_current: 160 A}
      cables:
      - {circuit: Q0, cross_section: 50 mm², conductors: 3, length: 0.3 m, laying: spaced}

bundle in lines:
  verdict: conditional
  violates: cable_load
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 2000 mm
      width: 800 mm
      depth: 600 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      power_loss: 80 W
      cables:
      - {cross_section: 2.5 mm², conductors: 6, length: 1 m, current: 12 A, laying: trunking}
      - {cross_section: 2.5 mm², conductors: 6, length: 1 m, current: 12 A, laying: trunking}
      - {cross_section: 2.5 mm², conductors: 6, length: 1 m, current: 12 A, laying: trunking}
      - {cross_section: 2.5 mm², conductors: 6, length: 1 m, current: 12 A, laying: trunking}
      - {cross_section: 2.5 mm², conductors: 6, length: 1 m, current: 12 A, laying: trunking}
      - {cross_section: 2.5 mm², conductors: 6, length: 1 m, current: 12 A, laying: trunking}
      - {cross_section: 2.5 mm², conductors: 6, length: 1 m, current: 12 A, laying: trunking}
      - {cross_section: 2.5 mm², conductors: 6, length: 1 m, current: 12 A, laying: trunking}

busbar one phase:
  verdict: incomplete
  violates: wiring_known
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 1250 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 2000 mm
      width: 800 mm
      depth: 600 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {tag: Q0, kind: acb, role: incoming, loss: 170 W, rated_current: 1250 A, current: 1250 A, poles: 3}
      busbars:
      - {height: 80 mm, thickness: 10 mm, bars: 2, phases: 1, length: 2.6 m, circuit: Q0}

drive with two powers:
  verdict: incomplete
  violates: makers_loss_known
  design:
    estimates: true
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 100 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true}
    sections:
    - name: s
      height: 2200 mm
      width: 1500 mm
      depth: 800 mm
      covered: []
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {kind: drive, rating: 11/7.5 kW}

drive without kind:
  verdict: incomplete
  violates: law_known
  asks_for: kind
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 2000 mm
      width: 800 mm
      depth: 600 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      wiring_allowance: 30 %
      devices:
      - {description: VFD, rating: 30 kW, loss: 700 W, rated_current: 62 A, current: 33 A}

heat at the floor:
  verdict: incomplete
  violates: losses_not_at_the_floor
  asks_for: max_air_temperature
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 2000 mm
      width: 600 mm
      depth: 600 mm
      covered: [rear]
      partitions: 0
      ventilation: {inlet: 500 cm², outlet: 550 cm², filter: false}
      devices:
      - {tag: R1, fixed_loss: 3000 W, height: 200 mm, max_air_temperature: 55 °C}
      - {tag: A1, fixed_loss: 5 W, height: 600 mm, max_air_temperature: 60 °C}

an incomer with a loading:
  verdict: incomplete
  violates: incomers_suffice
  design:
    supplements: ['iec-61439-1:2011']
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 250 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true, assessment_conditions_checked: true}
    sections:
    - name: s
      height: 800 mm
      width: 600 mm
      depth: 250 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {tag: Q0, role: incoming, loss: 120 W, rated_current: 320 A, current: 250 A, loading: 0.5}
      - {tag: Q1, role: outgoing, quantity: 2, loss: 30 W, rated_current: 160 A, current: 125 A}
      busbars:
      - {circuit: Q0, height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 0.3 m}

load spread over all circuits:
  verdict: conditional
  violates: loading_is_verified
  design:
    supplements: ['iec-61439-1:2011']
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 100 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, assessment_conditions_checked: true}
    sections:
    - name: s
      height: 800 mm
      width: 600 mm
      depth: 250 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      loading: 0.625
      devices:
      - {tag: Q0, role: incoming, loss: 12 W, rated_current: 125 A, current: 100 A}
      - {tag: F, role: outgoing, quantity: 20, loss: 8 W, rated_current: 10 A, current: 8 A}
      cables:
      - {circuit: Q0, cross_section: 70 mm², conductors: 3, length: 0.3 m, laying: spaced}
      - {circuit: F, cross_section: 4 mm², conductors: 60, length: 0.2 m, laying: spaced}

a loading and no roles:
  verdict: incomplete
  violates: role_known
  asks_for: role
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 1250 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 2000 mm
      width: 800 mm
      depth: 600 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      power_loss: 150 W
      loading: 0.3
      devices:
      - {tag: Q0, kind: acb, loss: 170 W, rated_current: 1250 A}
      - {kind: mccb, quantity: 5, loss: 55 W, rated_current: 250 A}

motors beside feeders:
  verdict: fail
  violates: top_temperature
  design:
    supplements: ['iec-61439-1:2011']
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 200 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, assessment_conditions_checked: true}
    sections:
    - name: s
      height: 800 mm
      width: 600 mm
      depth: 250 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      assumed_loading: iec_61439_2
      devices:
      - {tag: D, role: outgoing, quantity: 2, loss: 85 W, rated_current: 160 A, current: 125 A}
      - {tag: M, role: outgoing, kind: motor_breaker, rating: 1.6 A 0.37 kW, quantity: 8, loss: 5 W, current: 1.1 A}
      cables:
      - {circuit: D, cross_section: 70 mm², conductors: 6, length: 0.2 m, laying: spaced}

no conductors:
  verdict: incomplete
  violates: wiring_known
  asks_for: wiring_length
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 1250 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 2000 mm
      width: 800 mm
      depth: 600 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {tag: Q0, kind: acb, role: incoming, loss: 170 W, rated_current: 1250 A, current: 1250 A}

one wire stands for all:
  verdict: incomplete
  violates: wiring_itemised
  design:
    supplements: ['iec-61439-1:2011']
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 250 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true, assessment_conditions_checked: true}
    sections:
    - name: s
      height: 800 mm
      width: 600 mm
      depth: 250 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {tag: Q0, role: incoming, loss: 80 W, rated_current: 320 A, current: 250 A}
      - {tag: Q1, role: outgoing, quantity: 2, loss: 15 W, rated_current: 160 A, current: 125 A}
      cables:
      - {cross_section: 1.5 mm², conductors: 2, length: 1 m, laying: spaced, current: 1 A}

rating 6000:
  verdict: incomplete
  asks_for: rated_current
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 600 mm
      width: 400 mm
      depth: 200 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      power_loss: 10 W
      devices:
      - {kind: mcb, quantity: 10, rating: 6000, loss: 6 W, current: 16 A}

a loaded device that may be the incomer:
  verdict: incomplete
  violates: role_known
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 100 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true}
    sections:
    - name: s
      height: 800 mm
      width: 600 mm
      depth: 250 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      loading: 0.5
      devices:
      - {tag: Q0, loss: 160 W, rated_current: 125 A, current: 100 A}
      cables:
      - {circuit: Q0, cross_section: 70 mm², conductors: 3, length: 0.3 m, laying: spaced}

six breakers six wires:
  verdict: incomplete
  violates: wiring_known
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 630 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 2000 mm
      width: 800 mm
      depth: 600 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {tag: Q, kind: mccb, quantity: 6, poles: 3, loss_per_pole: 8 W, rated_current: 100 A}
      cables:
      - {circuit: Q, cross_section: 35 mm², conductors: 6, length: 1.5 m, laying: spaced}

sixty wires in one trunking:
  verdict: conditional
  violates: cable_sized_for_125
  design:
    supplements: ['iec-61439-1:2011']
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, assessment_conditions_checked: true}
    sections:
    - name: s
      height: 800 mm
      width: 600 mm
      depth: 250 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {tag: F, role: outgoing, quantity: 20, loss: 1 W, rated_current: 10 A, current: 8 A}
      cables:
      - {circuit: F, cross_section: 2.5 mm², conductors: 60, length: 0.5 m, laying: trunking}

slim low device:
  verdict: fail
  violates: device_temperature
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 2000 mm
      width: 400 mm
      depth: 400 mm
      covered: [rear]
      partitions: 0
      ventilation: {inlet: 400 cm², outlet: 440 cm², filter: false}
      max_air_temperature: 70 °C
      power_loss: 600 W
      devices:
      - {tag: BAT, fixed_loss: 5 W, height: 450 mm, max_air_temperature: 38 °C}

supply above its incomer:
  verdict: conditional
  violates: incomers_match_supply
  design:
    supplements: ['iec-61439-1:2011']
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 400 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true, assessment_conditions_checked: true}
    sections:
    - name: s
      height: 800 mm
      width: 600 mm
      depth: 250 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {tag: Q0, role: incoming, loss: 20 W, rated_current: 125 A, current: 100 A}
      cables:
      - {circuit: Q0, cross_section: 50 mm², conductors: 3, length: 0.3 m, laying: spaced}

a supply with two voltages:
  verdict: fail
  violates: top_temperature
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 100 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true}
    sections:
    - name: s
      height: 800 mm
      width: 600 mm
      depth: 250 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      loading: 0.5
      devices:
      - {rating: 100-240 V 24 V 40 A, loss: 100 W}

a terminal rated by its size:
  verdict: incomplete
  violates: rating_has_estimate
  design:
    estimates: true
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 100 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true}
    sections:
    - name: s
      height: 800 mm
      width: 600 mm
      depth: 250 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {kind: terminal, rating: '2.5', poles: 1, quantity: 100}

thin cable own current:
  verdict: conditional
  violates: cable_sized_for_125
  design:
    supplements: ['iec-61439-1:2011']
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 100 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, assessment_conditions_checked: true}
    sections:
    - name: s
      height: 800 mm
      width: 600 mm
      depth: 250 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {tag: Q0, loss: 20 W, rated_current: 125 A, current: 100 A}
      cables:
      - {circuit: Q0, current: 20 A, cross_section: 6 mm², conductors: 3, length: 1 m, laying: spaced}

transformer no load only:
  verdict: incomplete
  asks_for: loss
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 800 mm
      width: 600 mm
      depth: 300 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {kind: transformer, rating: 6.3 kVA, fixed_loss: 55 W}

wall mounted rear exposed:
  verdict: fail
  violates: rear_on_its_wall
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31, mounting: wall}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 1000 mm
      width: 800 mm
      depth: 250 mm
      covered: []
      partitions: 0
      max_air_temperature: 55 °C
      power_loss: 105 W

aisle behind:
  verdict: pass
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 2000 mm
      width: 800 mm
      depth: 600 mm
      covered: []
      wall_gap: 1000 mm
      partitions: 0
      max_air_temperature: 55 °C
      power_loss: 290 W

bayed rack:
  verdict: pass
  violates: faces_bear_out_capacity
  design:
    standard: iec-62610-5:2016
    cabinet: {width: 600 mm, depth: 600 mm, height: 2000 mm, indoor: true, standalone: false, sealed: false, fans: cabinet,
      airflow: 1000 m³/h}
    temperature_rise: 10 K
    heat_load: 1000 W

heat balance allowance and loading:
  verdict: conditional
  violates: rated_circuits
  design:
    standard: heat-balance
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 100 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true}
    sections:
    - name: s
      height: 800 mm
      width: 600 mm
      depth: 250 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      loading: 0.8
      wiring_allowance: 30 %
      devices:
      - {loss: 20 W, rated_current: 10 A}

an inlet of 1200 cm²:
  verdict: pass
  violates: inlet_maximum
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 2000 mm
      width: 800 mm
      depth: 600 mm
      covered: [rear]
      partitions: 0
      ventilation: {inlet: 1200 cm², outlet: 1400 cm², filter: false}
      max_air_temperature: 55 °C
      power_loss: 100 W

partitions a tenth open:
  verdict: pass
  violates: perforation
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 2000 mm
      width: 800 mm
      depth: 600 mm
      covered: [rear]
      partitions: 3
      partition_perforation: 10 %
      ventilation: {inlet: 200 cm², outlet: 240 cm², filter: false}
      max_air_temperature: 55 °C
      power_loss: 60 W

poles in the rating:
  verdict: pass
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 650 mm
      width: 350 mm
      depth: 110 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 60 °C
      wiring_allowance: 30 %
      devices:
      - {kind: switch, rating: 63 A 3P, loss_per_pole: 2.3 W}

slim box with vents:
  verdict: pass
  violates: within_the_equation
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP30}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true}
    sections:
    - name: a
      height: 1950 mm
      width: 300 mm
      depth: 205 mm
      covered: [rear]
      partitions: 0
      power_loss: 40 W
      max_air_temperature: 55 °C
      ventilation: {inlet: 50 cm², outlet: 60 cm², filter: false}

a tested flush box:
  verdict: pass
  violates: verified_by_the_air
  design:
    supplements: ['iec-61439-1:2011']
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 100 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, assessment_conditions_checked: true}
    sections:
    - name: s
      height: 800 mm
      width: 600 mm
      depth: 120 mm
      covered: [rear, left, right, top]
      partitions: 0
      max_air_temperature: 55 °C
      stated_dissipation: {power: 90 W, rise: 20 K}
      devices:
      - {tag: Q0, loss: 60 W, rated_current: 125 A, current: 100 A}
      cables:
      - {circuit: Q0, cross_section: 70 mm², conductors: 3, length: 2 m, laying: spaced}

a fan beside a named curve:
  verdict: conditional
  violates: natural_cooling
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false, altitude: 0 m}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP54}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - height: 2100 mm
      width: 800 mm
      depth: 480 mm
      covered: [rear]
      partitions: 0
      ventilation: {inlet: 300 cm², outlet: 360 cm², filter: true}
      fan: {airflow: 200 m³/h}
      max_air_temperature: 55 °C
      power_loss: 235 W
      curve: 1

distribution board:
  verdict: incomplete
  violates: role_known
  design:
    standard: iec-tr-60890:2022
    sections:
    - height: 1100 mm
      width: 550 mm
      depth: 210 mm
      covered: [rear]
      partitions: 0
      devices:
      - {tag: Q0, description: MCCB NSX160F 3P, quantity: 1, rated_current: 160 A, current: 128 A, kind: mccb, loss: 42 W}
      - {tag: F1-F4, description: RCCB 4P 40A 30mA, quantity: 4, rated_current: 40 A, current: 25 A, kind: RCCB, loss: '9,6
          W'}
      - {tag: F10-F33, description: MCB B16 1P, quantity: 24, rated_current: 16 A, current: 8 A, kind: mcb, loss: '2,1 W'}
      - {tag: K1-K2, description: Contactor 25A, quantity: 2, rated_current: 25 A, current: 20 A, kind: contactor, loss: 6
          W}
      - {tag: T1, description: Power supply 24V 5A, quantity: 1, kind: power_supply, loss: 14 W}
      max_air_temperature: 55 °C
      wiring_allowance: 30 %
      loading: 0.9
    name: UV-1 Werkstatt 160 A
    site: {ambient: 30 °C, ambient_peak: 35 °C, sun: false}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, wall: single, coating: both_sides}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true}
    estimates: true

a drive with only a current on its label:
  verdict: incomplete
  asks_for: kind
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 32 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - name: s
      height: 1400 mm
      width: 800 mm
      depth: 300 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {tag: U1, description: Frequency inverter, rating: 32 A 3P, current: 16 A, loss: 450 W}
      wiring_length: 0.5 m

a row with no main bars:
  verdict: incomplete
  asks_for: main_bars
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 1600 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - name: in
      height: 2000 mm
      width: 800 mm
      depth: 800 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      ventilation: {inlet: 600 cm², outlet: 700 cm², filter: false}
      wiring_length: 1.5 m
      devices:
      - {tag: Q0, kind: acb, role: incoming, rating: 1600 A 3P, loss: 350 W}
    - name: mid
      height: 2000 mm
      width: 800 mm
      depth: 800 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {tag: Q1, kind: mccb, role: outgoing, rating: 100 A 3P, loss: 22 W, quantity: 4}
      wiring_length: 1.9 m
    - name: end
      height: 2000 mm
      width: 1000 mm
      depth: 800 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      ventilation: {inlet: 600 cm², outlet: 700 cm², filter: false}
      wiring_length: 1.5 m
      devices:
      - {tag: Q2, kind: mccb, role: outgoing, rating: 630 A 3P, current: 600 A, loss: 120 W, quantity: 2}

a row that says it has no main bars:
  verdict: pass
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 1600 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single, ip: IP31}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - name: in
      height: 2000 mm
      width: 800 mm
      depth: 800 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      ventilation: {inlet: 600 cm², outlet: 700 cm², filter: false}
      wiring_length: 1.5 m
      devices:
      - {tag: Q0, kind: acb, role: incoming, rating: 1600 A 3P, loss: 350 W}
    - name: mid
      height: 2000 mm
      width: 800 mm
      depth: 800 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {tag: Q1, kind: mccb, role: outgoing, rating: 100 A 3P, loss: 22 W, quantity: 4}
      wiring_length: 1.9 m
      main_bars: false
    - name: end
      height: 2000 mm
      width: 1000 mm
      depth: 800 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      ventilation: {inlet: 600 cm², outlet: 700 cm², filter: false}
      wiring_length: 1.5 m
      devices:
      - {tag: Q2, kind: mccb, role: outgoing, rating: 630 A 3P, current: 600 A, loss: 120 W, quantity: 2}

one short bar beside devices with no current:
  verdict: pass
  violates: bare_device_wired
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - name: s
      height: 1400 mm
      width: 800 mm
      depth: 300 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {tag: Q0, loss: 42 W}
      - {tag: F1, loss: 10 W, quantity: 8}
      wiring_length: 1 m
      busbars:
      - {height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 0.5 m, current: 160 A}

a half-loaded incomer beside devices with no role:
  verdict: conditional
  violates: incomer_carries_its_load
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 250 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - name: s
      height: 1400 mm
      width: 800 mm
      depth: 300 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {tag: Q0, role: incoming, rating: 250 A 3P, current: 125 A, loss: 100 W}
      - {tag: F1, rating: C50 3P, loss: 10 W, quantity: 5}
      wiring_length: 0.4 m

a stated dissipation that no closed box has:
  verdict: conditional
  violates: dissipation_is_possible
  design:
    supplements: ['iec-61439-1:2011']
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true, assessment_conditions_checked: true}
    sections:
    - name: s
      height: 1400 mm
      width: 800 mm
      depth: 300 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {tag: Q0, role: incoming, rating: 250 A 3P, current: 160 A, loss: 100 W}
      - {tag: A, fixed_loss: 900 W}
      wiring_length: 0.5 m
      stated_dissipation: {power: 1000 W, rise: 20 K}

large fuse-links with no kind:
  verdict: fail
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 450 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - name: s
      height: 1400 mm
      width: 800 mm
      depth: 300 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {tag: F1, role: outgoing, rating: NH1 250 A, poles: 1, loss: 23 W, quantity: 6}
      assumed_loading: iec_61439_2
      wiring_length: 0.6 m

three times one pole:
  verdict: incomplete
  asks_for: poles
  design:
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 160 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - name: s
      height: 1400 mm
      width: 800 mm
      depth: 300 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      devices:
      - {tag: F1, kind: mcb, role: outgoing, rating: 3 x 1P C32, loss_per_pole: 4 W, quantity: 10}
      wiring_length: 1 m

three fuses with no poles:
  verdict: incomplete
  asks_for: poles
  design:
    standard: gost-35224:2024
    site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
    supply: {kind: ac, current: 250 A, frequency: 50 Hz}
    enclosure: {material: steel, coating: both_sides, wall: single}
    statements: {even_losses: true, free_circulation: true, loss_data_complete: true, eddy_losses_negligible: true}
    sections:
    - name: vru
      wiring_length: 0.6 m
      height: 2000 mm
      width: 800 mm
      depth: 450 mm
      covered: [rear]
      partitions: 0
      max_air_temperature: 55 °C
      loading: 0.8
      devices:
      - {tag: QS1, role: incoming, rating: 250 А 3P, loss: 18 Вт}
      - {tag: FU1, kind: fuse, role: incoming, rating: 250 А, loss: 18 Вт, quantity: 3}
      - {tag: QF1, kind: mccb, role: outgoing, rating: 63 А 3P, loss: 15 Вт, quantity: 5}
      - {tag: PI, description: Счётчик, fixed_loss: 4 Вт}
