# Losses. Our copy of this edition stops before its annex on conductors, which survives in the
# redline version of the next.

amend:
  cable_resistance: &from_the_redline
    basis: derived
    reason: >-
      The figures are taken from the redline version of the next edition, which shows them as unchanged,
      and not from this edition's text.
    source: The redline version of IEC TR 60890:2022.
  cable_air_factor: *from_the_redline
  bar_air_factor: *from_the_redline
  hot_bar_air_factor: *from_the_redline
  bar:
    reason: >-
      The busbar data is taken from the national standard that adopts the next edition, and not from this
      edition's text. It is assumed to be unchanged.
    source: GOST 35224-2024, Table E.2.
  cable_current:
    basis: derived
    reason: >-
      The currents are taken from the redline version of the next edition, and not from this edition's
      text. For 120 mm², touching, it shows 174 A, but the loss beside it fits 171 A, which is used.
    source: The redline version of IEC TR 60890:2022.
    rows:
      - [0.5, 3.7, ~, ~]
      - [0.75, 4.8, ~, ~]
      - [1, 5.8, ~, ~]
      - [1.5, 7.6, 9.6, 15]
      - [2.5, 10, 13, 21]
      - [4, 14, 18, 28]
      - [6, 18, 24, 36]
      - [10, 24, 33, 50]
      - [16, 33, 45, 67]
      - [25, 43, 61, 89]
      - [35, 54, 76, 110]
      - [50, 65, 93, 134]
      - [70, 83, 120, 171]
      - [95, 101, 147, 208]
      - [120, 117, 171, 242]
      - [150, ~, 198, 278]
      - [185, ~, 227, 318]
      - [240, ~, 269, 375]
      - [300, ~, 311, 432]
  least_cable:
    rows:
      - [3.7, 0.5]
      - [4.8, 0.75]
      - [5.8, 1]
      - [15, 1.5]
      - [21, 2.5]
      - [28, 4]
      - [36, 6]
      - [50, 10]
      - [67, 16]
      - [89, 25]
      - [110, 35]
      - [134, 50]
      - [171, 70]
      - [208, 95]
      - [242, 120]
      - [278, 150]
      - [318, 185]
      - [375, 240]
      - [432, 300]

for sections:
  amend:
    conductor_air: {cases: ~, formula: air_top}
    loading_is_credited:
      formula: >-
        any(applied_loading < 1 for cables) or any(applied_loading < 1 for busbars)
        or any(is_lightly_loaded for devices) or sized_wiring_is_credited
    rated_circuits:
      says: Itemised losses are those at the rated current of each circuit.
      clause: "5.1"
      reason: A factor below 1 may stand for a lower rating, which this edition allows, or for part load.
      when: (has_conductors or has_sized_wiring or any(takes_loading for devices)) and not passes_without_credit
      otherwise:
        says: Losses are calculated below the rated current of their circuits.
        remedy: Show that the currents, with the `loading` factor, are those that the circuits are rated for.

for sections.cables:
  amend: &in_the_sections_air
    air: {cases: ~, formula: conductor_air}
for sections.busbars:
  amend:
    <<: *in_the_sections_air
    displacement: &direct_current
      cases:
        dc_or_low_frequency:
          basis: interpreted
          reason: Our copy of this edition does not show how it rates bars for direct current. We do so as the 2022 edition does.
    listed_current: *direct_current
    permitted_current: *direct_current

for sections.devices:
  values:
    credited_loading:
      says: The factor on its current for its loss.
      label: Loading for the loss
      clause: "5.1"
      basis: interpreted
      reason: A factor below 1 may stand for a lower rating, which this edition allows, or for part load.
      unit: 1
      cases:
        part_load: {when: loading_is_credited, formula: applied_loading}
        full_load: {formula: "max(1, applied_loading)"}
  amend:
    current: {says: The rated current of its circuit.}
    rated_loss: &as_in_2022
      basis: interpreted
      reason: >-
        This edition wants the loss at the circuit's rated current, and does not say how to find it.
        We work it out as the 2022 edition does.
    load:
      <<: *as_in_2022
      cases:
        stated_current: {formula: credited_loading * current / rated_current}
        share_of_its_rating: {formula: credited_loading * current / nominal_current}
        full_load: {formula: credited_loading}
    loss_current: *as_in_2022
    total_loss: *as_in_2022
    loss_stated: *as_in_2022
    load_loss:
      <<: *as_in_2022
      cases:
        square_law: {basis: ~, reason: ~}
    within_rating:
      reason: This edition is silent on overload.
