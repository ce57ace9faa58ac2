# Data for copper cables and bars.

tables:
  cable_resistance:
    says: Resistance of a stranded copper conductor at 20 °C.
    symbol: R20
    clause: Table I.1
    basis: stated
    keys: {cross_section: mm²}
    unit: mΩ/m
    rows:
      - [0.5, 36]
      - [0.75, 24.5]
      - [1, 18.1]
      - [1.5, 12.1]
      - [2.5, 7.41]
      - [4, 4.61]
      - [6, 3.08]
      - [10, 1.83]
      - [16, 1.15]
      - [25, 0.727]
      - [35, 0.524]
      - [50, 0.387]
      - [70, 0.268]
      - [95, 0.193]
      - [120, 0.153]
      - [150, 0.124]
      - [185, 0.0991]
      - [240, 0.0754]
      - [300, 0.0601]

  cable_current:
    says: Permitted current of a 70 °C single-core copper cable in air at 55 °C.
    clause: Table I.1
    basis: stated
    keys: {cross_section: mm², laying: text}
    across: [trunking, touching, spaced]
    unit: A
    rows:
      - [0.5, 3.5, ~, ~]
      - [0.75, 5, ~, ~]
      - [1, 6, ~, ~]
      - [1.5, 7.5, 9, 15]
      - [2.5, 10, 13, 21]
      - [4, 14, 18, 28]
      - [6, 18, 23, 36]
      - [10, 24, 32, 50]
      - [16, 33, 44, 67]
      - [25, 43, 59, 89]
      - [35, 54, 74, 110]
      - [50, 65, 90, 134]
      - [70, 83, 116, 171]
      - [95, 101, 142, 208]
      - [120, 117, 165, 242]
      - [150, ~, 191, 278]
      - [185, ~, 220, 318]
      - [240, ~, 260, 375]
      - [300, ~, 301, 432]

  cable_air_factor:
    says: The factor k1 on a cable's current for the air around it.
    symbol: k1
    clause: Table I.2
    basis: stated
    keys: {air: °C}
    interpolate: [air]
    unit: 1
    rows:
      - [20, 1.12]
      - [25, 1.06]
      - [30, 1.00]
      - [35, 0.94]
      - [40, 0.87]
      - [45, 0.79]
      - [50, 0.71]
      - [55, 0.61]
      - [60, 0.50]

  bar:
    says: >-
      Bare copper bars at 70 °C in air at 55 °C: the area of one bar, the current displacement
      factor, and the permitted current at 50 Hz to 60 Hz and for DC.
    clause: Table I.3
    basis: derived
    reason: >-
      The busbar data is taken from the national standard that adopts this one, and not from this
      standard's text.
    source: GOST 35224-2024, Table E.2.
    keys: {height: mm, thickness: mm, bars: 1}
    columns: {area: mm², k3: 1, ac_current: A, dc_current: A}
    rows:
      - [12, 2, 1, 23.5, 1.00, 70, 70]
      - [12, 2, 2, 23.5, 1.01, 118, 118]
      - [15, 2, 1, 29.5, 1.00, 83, 83]
      - [15, 2, 2, 29.5, 1.01, 138, 138]
      - [15, 3, 1, 44.5, 1.01, 105, 105]
      - [15, 3, 2, 44.5, 1.02, 183, 183]
      - [20, 2, 1, 39.5, 1.01, 105, 105]
      - [20, 2, 2, 39.5, 1.01, 172, 173]
      - [20, 3, 1, 59.5, 1.01, 133, 133]
      - [20, 3, 2, 59.5, 1.02, 226, 226]
      - [20, 5, 1, 99.1, 1.02, 178, 178]
      - [20, 5, 2, 99.1, 1.04, 325, 326]
      - [20, 10, 1, 199, 1.03, 278, 278]
      - [20, 10, 2, 199, 1.07, 536, 541]
      - [25, 5, 1, 124, 1.02, 213, 213]
      - [25, 5, 2, 124, 1.05, 381, 384]
      - [30, 5, 1, 149, 1.03, 246, 247]
      - [30, 5, 2, 149, 1.06, 437, 439]
      - [30, 10, 1, 299, 1.05, 372, 376]
      - [30, 10, 2, 299, 1.11, 689, 702]
      - [40, 5, 1, 199, 1.03, 313, 315]
      - [40, 5, 2, 199, 1.07, 543, 551]
      - [40, 10, 1, 399, 1.07, 465, 473]
      - [40, 10, 2, 399, 1.15, 839, 878]
      - [50, 5, 1, 249, 1.04, 379, 382]
      - [50, 5, 2, 249, 1.09, 646, 663]
      - [50, 10, 1, 499, 1.08, 554, 569]
      - [50, 10, 2, 499, 1.18, 982, 1047]
      - [60, 5, 1, 299, 1.05, 447, 452]
      - [60, 5, 2, 299, 1.10, 748, 774]
      - [60, 10, 1, 599, 1.10, 640, 663]
      - [60, 10, 2, 599, 1.21, 1118, 1216]
      - [80, 5, 1, 399, 1.07, 575, 585]
      - [80, 5, 2, 399, 1.13, 943, 995]
      - [80, 10, 1, 799, 1.13, 806, 852]
      - [80, 10, 2, 799, 1.27, 1372, 1547]
      - [100, 5, 1, 499, 1.10, 702, 722]
      - [100, 5, 2, 499, 1.17, 1125, 1177]
      - [100, 10, 1, 999, 1.17, 969, 1040]
      - [100, 10, 2, 999, 1.33, 1612, 1879]
      - [120, 10, 1, 1200, 1.21, 1131, 1229]
      - [120, 10, 2, 1200, 1.41, 1859, 2204]

  bar_air_factor:
    says: The factor k4 on the current of a bar at 70 °C for the air around it.
    clause: Table I.4
    basis: stated
    keys: {air: °C}
    interpolate: [air]
    unit: 1
    rows:
      - [30, 1.82]
      - [35, 1.69]
      - [40, 1.54]
      - [45, 1.35]
      - [50, 1.18]
      - [55, 1.00]
      - [60, 0.77]

  hot_bar_air_factor:
    says: The factor k4 on the current of a bar at 90 °C for the air around it.
    clause: Table I.4
    basis: stated
    keys: {air: °C}
    interpolate: [air]
    unit: 1
    rows:
      - [30, 2.26]
      - [35, 2.14]
      - [40, 2.03]
      - [45, 1.91]
      - [50, 1.77]
      - [55, 1.62]
      - [60, 1.48]
