# Typical losses, on the high side. None is from the standard, which wants the maker's figure.

tables:
  breaker_loss:
    says: The most that one pole of a miniature circuit-breaker may lose.
    clause: G.2
    basis: derived
    reason: >-
      The loss is the limit of IEC 60898-1 as two secondary sources quote it, and is not from that
      standard's text.
    keys: {rated_current: A}
    next_up: [rated_current]
    unit: W
    rows: [[10, 3], [16, 3.5], [25, 4.5], [32, 6], [40, 7.5], [50, 9], [63, 13], [100, 15], [125, 20]]

  drive_loss_by_motor:
    says: The reference loss of a three-phase drive, by its motor's power.
    clause: G.5
    basis: derived
    reason: &regulation >-
      The loss is the legal reference for such a drive at 90 % of the frequency and full torque current,
      and is not from the standard's text.
    source: &regulation_source Regulation (EU) 2019/1781, Annex I, Table 6.
    keys: {motor_power: kW}
    next_up: [motor_power]
    unit: kW
    rows:
      - [0.12, 0.100]
      - [0.18, 0.104]
      - [0.25, 0.109]
      - [0.37, 0.117]
      - [0.55, 0.129]
      - [0.75, 0.142]
      - [1.1, 0.163]
      - [1.5, 0.188]
      - [2.2, 0.237]
      - [3, 0.299]
      - [4, 0.374]
      - [5.5, 0.477]
      - [7.5, 0.581]
      - [11, 0.781]
      - [15, 1.01]
      - [18.5, 1.21]
      - [22, 1.41]
      - [30, 1.86]
      - [37, 2.25]
      - [45, 2.70]
      - [55, 3.24]
      - [75, 4.35]
      - [90, 5.17]
      - [110, 5.55]
      - [132, 6.65]
      - [160, 8.02]
      - [200, 10.0]
      - [250, 12.4]
      - [315, 15.6]
      - [355, 17.5]
      - [400, 19.8]
      - [500, 24.7]
      - [560, 27.6]
      - [630, 31.1]
      - [710, 35.0]
      - [800, 39.4]
      - [900, 44.3]
      - [1000, 49.3]

  drive_loss_by_output:
    says: The reference loss of a three-phase drive, by its apparent output power.
    clause: G.5
    basis: derived
    reason: *regulation
    source: *regulation_source
    keys: {apparent_power: kVA}
    next_up: [apparent_power]
    unit: kW
    rows:
      - [0.278, 0.100]
      - [0.381, 0.104]
      - [0.500, 0.109]
      - [0.697, 0.117]
      - [0.977, 0.129]
      - [1.29, 0.142]
      - [1.71, 0.163]
      - [2.29, 0.188]
      - [3.3, 0.237]
      - [4.44, 0.299]
      - [5.85, 0.374]
      - [7.94, 0.477]
      - [9.95, 0.581]
      - [14.4, 0.781]
      - [19.5, 1.01]
      - [23.9, 1.21]
      - [28.3, 1.41]
      - [38.2, 1.86]
      - [47, 2.25]
      - [56.9, 2.70]
      - [68.4, 3.24]
      - [92.8, 4.35]
      - [111, 5.17]
      - [135, 5.55]
      - [162, 6.65]
      - [196, 8.02]
      - [245, 10.0]
      - [302, 12.4]
      - [381, 15.6]
      - [429, 17.5]
      - [483, 19.8]
      - [604, 24.7]
      - [677, 27.6]
      - [761, 31.1]
      - [858, 35.0]
      - [967, 39.4]
      - [1088, 44.3]
      - [1209, 49.3]
