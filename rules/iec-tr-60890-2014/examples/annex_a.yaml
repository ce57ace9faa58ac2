# The two printed examples. Exact figures are worked from our readings of the charts.

examples:
  example 1:
    verdict: pass
    expect:
      effective_surface: 6.64 m²
      k: 0.13368
      c: 1.442033
      rise_mid: 13.11209 K
      rise_top: 18.90806 K
      air_top: 53.90806 °C
      margin: 16.09194 K
      power_capacity: 645.2595 W
  example 1 as printed:
    verdict: pass
    expect: {rise_mid: 13.24 K ± 1.5 %, rise_top: 19.07 K ± 1.5 %}
  example 1 with the printed readings:
    from: example 1
    change: {section.readings: {k: 0.135, c: 1.44}}
    verdict: pass
    expect: {rise_mid: 13.24 K ± 0.005 K, rise_top: 19.07 K ± 0.005 K}

  example 2:
    verdict: pass
    expect:
      part_count: 2
      effective_surface: 7.674 m²
      k: 0.07099346
      d: 1.1
      c: 1.860389
      rise_mid: 11.67365 K
      rise_top: 21.71754 K
  example 2 as printed:
    verdict: pass
    expect: {rise_mid: 11.67 K ± 1.5 %, rise_top: 21.82 K ± 1.5 %}
  example 2 with the printed readings:
    from: example 2
    change: {section.readings: {k: 0.071, c: 1.87}}
    verdict: pass
    expect: {rise_mid: 11.67 K ± 0.01 K, rise_top: 21.82 K ± 0.02 K}
