# The standard's own two examples. It gives the enclosure and its loss; the site, the supply and the
# limit are ours. It rounds c before the last step, so its figures differ in the last digits.
#
# In every file here, an expected number is either printed in the standard or calculated from its
# equations and tables apart from this pack. Capacities were found by bisection on the loss.

examples:
  example 1:
    design:
      site: {ambient: 35 °C, ambient_peak: 40 °C, sun: false}
      supply: {kind: ac, current: 160 A, frequency: 50 Hz}
      enclosure: {material: steel, coating: both_sides, wall: single}
      statements: {even_losses: true, free_circulation: true, loss_data_complete: true}
      sections:
        - {name: a, height: 2200 mm, width: 1000 mm, depth: 500 mm, covered: [], partitions: 0,
           power_loss: 300 W, max_air_temperature: 70 °C}
    verdict: pass
    expect:
      effective_surface: 6.64 m²
      k: 0.128767
      c: 1.443752
      rise_mid: 12.63019 K
      rise_top: 18.23486 K
  example 1 as printed:
    from: example 1
    verdict: pass
    expect: {rise_mid: 12.63 K ± 0.005 K, rise_top: 18.18 K ± 0.4 %}

  example 2:
    from: example 1
    change:
      enclosure.ip: IP31
      section:
        width: 2900 mm
        depth: 800 mm
        covered: [rear]
        partitions: 2
        partition_perforation: 60 %
        ventilation: {inlet: 1220 cm², outlet: 1800 cm², filter: false}
        power_loss: 2200 W
    verdict: pass
    expect:
      part_count: 2
      effective_surface: 7.674 m²
      k: 0.071325
      d: 1.1
      c: 1.884640
      rise_mid: 11.72818 K
      rise_top: 22.10340 K
  example 2 as printed:
    from: example 2
    verdict: pass
    expect: {rise_mid: 11.72 K ± 0.1 %, rise_top: 22.03 K ± 0.4 %}
