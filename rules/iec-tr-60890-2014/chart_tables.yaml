# This edition has charts and no equations. These are readings of them.

remove: [curve_constant]

tables:
  k_closed:
    says: The enclosure constant of a closed enclosure above 1.25 m².
    clause: Figure 3
    basis: derived
    reason: &digitised >-
      The factor is interpolated in a digitisation of the first edition's chart, and is not from this
      edition's text. The digitised charts give this edition's two printed examples within 1.5 %.
    source: &digitised_source >-
      The digitisation of the charts of IEC 890:1987 in the public repository JarasonPC/ladder-lab on
      GitHub.
    keys: {surface: m²}
    interpolate: [surface]
    unit: 1
    rows:
      - [1.25, 0.530]
      - [1.5, 0.459]
      - [1.75, 0.396]
      - [2, 0.347]
      - [2.5, 0.274]
      - [3, 0.227]
      - [3.5, 0.199]
      - [4, 0.183]
      - [5, 0.160]
      - [6, 0.142]
      - [7, 0.129]
      - [8, 0.119]
      - [9, 0.109]
      - [10, 0.100]
      - [11.5, 0.086]

  c_closed:
    says: The temperature distribution factor of a closed enclosure above 1.25 m².
    clause: Figure 4
    basis: derived
    reason: *digitised
    source: *digitised_source
    keys: {f: 1, curve: 1}
    across: [1, 2, 3, 4, 5]
    interpolate: [f]
    unit: 1
    rows:
      - [0.75, 1.229, 1.212, 1.196, 1.174, 1.134]
      - [2, 1.283, 1.267, 1.250, 1.227, 1.187]
      - [4, 1.371, 1.354, 1.339, 1.315, 1.275]
      - [6, 1.450, 1.434, 1.417, 1.395, 1.356]
      - [8, 1.509, 1.493, 1.477, 1.454, 1.416]
      - [10, 1.557, 1.542, 1.526, 1.500, 1.465]
      - [12.5, 1.600, 1.584, 1.569, 1.542, 1.508]

  k_ventilated:
    says: The enclosure constant of a ventilated enclosure.
    clause: Figure 5
    basis: derived
    reason: *digitised
    source: *digitised_source
    keys: {surface: m², inlet: cm²}
    across: [50, 100, 150, 200, 300, 400, 500, 600, 700]
    interpolate: [surface, inlet]
    unit: 1
    rows:
      - [1, 0.359, 0.294, 0.248, 0.214, 0.169, 0.138, 0.116, 0.100, 0.0877]
      - [1.5, 0.326, 0.269, 0.227, 0.198, 0.157, 0.129, 0.109, 0.0951, 0.0842]
      - [2, 0.299, 0.248, 0.211, 0.184, 0.148, 0.122, 0.104, 0.0901, 0.0808]
      - [3, 0.262, 0.219, 0.187, 0.164, 0.133, 0.112, 0.0958, 0.0843, 0.0757]
      - [4, 0.240, 0.203, 0.173, 0.153, 0.125, 0.106, 0.0915, 0.0814, 0.0732]
      - [6, 0.207, 0.174, 0.151, 0.135, 0.112, 0.0961, 0.0846, 0.0762, 0.0695]
      - [8, 0.181, 0.154, 0.134, 0.120, 0.100, 0.0873, 0.0780, 0.0706, 0.0657]
      - [10, 0.163, 0.141, 0.123, 0.110, 0.0928, 0.0813, 0.0732, 0.0676, 0.0638]
      - [12, 0.147, 0.128, 0.114, 0.103, 0.0884, 0.0778, 0.0704, 0.0655, 0.0621]

  c_ventilated:
    says: The temperature distribution factor of a ventilated enclosure.
    clause: Figure 6
    basis: derived
    reason: *digitised
    source: *digitised_source
    keys: {f: 1, inlet: cm²}
    across: [50, 100, 200, 300, 400, 600, 670]
    interpolate: [f, inlet]
    unit: 1
    rows:
      - [1.5, 1.290, 1.414, 1.567, 1.650, 1.707, 1.797, 1.821]
      - [2, 1.341, 1.463, 1.609, 1.688, 1.746, 1.830, 1.856]
      - [3, 1.433, 1.549, 1.682, 1.755, 1.806, 1.884, 1.906]
      - [4, 1.508, 1.623, 1.745, 1.815, 1.866, 1.937, 1.955]
      - [6, 1.634, 1.740, 1.850, 1.914, 1.958, 2.023, 2.044]
      - [8, 1.738, 1.839, 1.938, 1.997, 2.037, 2.092, 2.110]
      - [10, 1.831, 1.919, 2.009, 2.064, 2.099, 2.154, 2.172]

amend:
  d_closed: {rows: [[0, 1.00], [1, 1.05], [2, 1.15], [3, 1.30]]}
  d_ventilated: {rows: [[0, 1.00], [1, 1.05], [2, 1.10], [3, 1.15]]}
