# Every row of the tables for cables and busbars. The conductors have no length, so that the air
# stays at the ambient temperature. Expected numbers are from GOST 35224-2024, Tables E.1 and E.2.

from: a cable that gives off no heat

examples:
  every cable in trunking:
    says: Each lies in a trunking of its own.
    change:
      section.cables:
        - {tag: 0.5, cross_section: 0.5 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 0.5}
        - {tag: 0.75, cross_section: 0.75 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 0.75}
        - {tag: 1, cross_section: 1 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 1}
        - {tag: 1.5, cross_section: 1.5 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 1.5}
        - {tag: 2.5, cross_section: 2.5 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 2.5}
        - {tag: 4, cross_section: 4 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 4}
        - {tag: 6, cross_section: 6 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 6}
        - {tag: 10, cross_section: 10 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 10}
        - {tag: 16, cross_section: 16 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 16}
        - {tag: 25, cross_section: 25 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 25}
        - {tag: 35, cross_section: 35 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 35}
        - {tag: 50, cross_section: 50 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 50}
        - {tag: 70, cross_section: 70 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 70}
        - {tag: 95, cross_section: 95 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 95}
        - {tag: 120, cross_section: 120 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 120}
        - {tag: 150, cross_section: 150 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 150}
        - {tag: 185, cross_section: 185 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 185}
        - {tag: 240, cross_section: 240 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 240}
        - {tag: 300, cross_section: 300 mm², conductors: 1, length: 0 m, current: 3 A, laying: trunking, bundle: 300}
    verdict: conditional
    violated: [cable_rating_known, conductor_loss_stated]
    expect:
      cables[0.5].metre_loss: 0.3888 W/m
      cables[0.75].metre_loss: 0.2646 W/m
      cables[1].metre_loss: 0.19548 W/m
      cables[1.5].metre_loss: 0.13068 W/m
      cables[2.5].metre_loss: 0.080028 W/m
      cables[4].metre_loss: 0.049788 W/m
      cables[6].metre_loss: 0.033264 W/m
      cables[10].metre_loss: 0.019764 W/m
      cables[16].metre_loss: 0.01242 W/m
      cables[25].metre_loss: 0.0078516 W/m
      cables[35].metre_loss: 0.0056592 W/m
      cables[50].metre_loss: 0.0041796 W/m
      cables[70].metre_loss: 0.0028944 W/m
      cables[95].metre_loss: 0.0020844 W/m
      cables[120].metre_loss: 0.0016524 W/m
      cables[150].metre_loss: 0.0013392 W/m
      cables[185].metre_loss: 0.00107028 W/m
      cables[240].metre_loss: 0.00081432 W/m
      cables[300].metre_loss: 0.00064908 W/m
      cables[0.5].permitted_current: 5.39344 A
      cables[0.75].permitted_current: 7.70492 A
      cables[1].permitted_current: 9.2459 A
      cables[1.5].permitted_current: 11.5574 A
      cables[2.5].permitted_current: 15.4098 A
      cables[4].permitted_current: 21.5738 A
      cables[6].permitted_current: 27.7377 A
      cables[10].permitted_current: 36.9836 A
      cables[16].permitted_current: 50.8525 A
      cables[25].permitted_current: 66.2623 A
      cables[35].permitted_current: 83.2131 A
      cables[50].permitted_current: 100.164 A
      cables[70].permitted_current: 127.902 A
      cables[95].permitted_current: 155.639 A
      cables[120].permitted_current: 180.295 A
  every cable touching:
    from: every cable in trunking
    change: {section.cable.laying: touching}
    verdict: pass
    violated: [conductor_loss_stated]
    expect:
      cables[1.5].permitted_current: 13.8689 A
      cables[2.5].permitted_current: 20.0328 A
      cables[4].permitted_current: 27.7377 A
      cables[6].permitted_current: 35.4426 A
      cables[10].permitted_current: 49.3115 A
      cables[16].permitted_current: 67.8033 A
      cables[25].permitted_current: 90.918 A
      cables[35].permitted_current: 114.033 A
      cables[50].permitted_current: 138.689 A
      cables[70].permitted_current: 178.754 A
      cables[95].permitted_current: 218.82 A
      cables[120].permitted_current: 254.262 A
      cables[150].permitted_current: 294.328 A
      cables[185].permitted_current: 339.016 A
      cables[240].permitted_current: 400.656 A
      cables[300].permitted_current: 463.836 A
  every cable spaced:
    from: every cable in trunking
    change: {section.cable.laying: spaced}
    verdict: pass
    violated: [conductor_loss_stated]
    expect:
      cables[1].rated_laying: trunking
      cables[1.5].permitted_current: 23.1148 A
      cables[2.5].permitted_current: 32.3607 A
      cables[4].permitted_current: 43.1475 A
      cables[6].permitted_current: 55.4754 A
      cables[10].permitted_current: 77.0492 A
      cables[16].permitted_current: 103.246 A
      cables[25].permitted_current: 137.148 A
      cables[35].permitted_current: 169.508 A
      cables[50].permitted_current: 206.492 A
      cables[70].permitted_current: 263.508 A
      cables[95].permitted_current: 320.525 A
      cables[120].permitted_current: 372.918 A
      cables[150].permitted_current: 428.393 A
      cables[185].permitted_current: 490.033 A
      cables[240].permitted_current: 577.869 A
      cables[300].permitted_current: 665.705 A
  every busbar on AC:
    from: a busbar that gives off no heat
    change:
      section:
        busbars:
          - {tag: 12x2x1, height: 12 mm, thickness: 2 mm, bars: 1}
          - {tag: 12x2x2, height: 12 mm, thickness: 2 mm, bars: 2}
          - {tag: 15x2x1, height: 15 mm, thickness: 2 mm, bars: 1}
          - {tag: 15x2x2, height: 15 mm, thickness: 2 mm, bars: 2}
          - {tag: 15x3x1, height: 15 mm, thickness: 3 mm, bars: 1}
          - {tag: 15x3x2, height: 15 mm, thickness: 3 mm, bars: 2}
          - {tag: 20x2x1, height: 20 mm, thickness: 2 mm, bars: 1}
          - {tag: 20x2x2, height: 20 mm, thickness: 2 mm, bars: 2}
          - {tag: 20x3x1, height: 20 mm, thickness: 3 mm, bars: 1}
          - {tag: 20x3x2, height: 20 mm, thickness: 3 mm, bars: 2}
          - {tag: 20x5x1, height: 20 mm, thickness: 5 mm, bars: 1}
          - {tag: 20x5x2, height: 20 mm, thickness: 5 mm, bars: 2}
          - {tag: 20x10x1, height: 20 mm, thickness: 10 mm, bars: 1}
          - {tag: 20x10x2, height: 20 mm, thickness: 10 mm, bars: 2}
          - {tag: 25x5x1, height: 25 mm, thickness: 5 mm, bars: 1}
          - {tag: 25x5x2, height: 25 mm, thickness: 5 mm, bars: 2}
          - {tag: 30x5x1, height: 30 mm, thickness: 5 mm, bars: 1}
          - {tag: 30x5x2, height: 30 mm, thickness: 5 mm, bars: 2}
          - {tag: 30x10x1, height: 30 mm, thickness: 10 mm, bars: 1}
          - {tag: 30x10x2, height: 30 mm, thickness: 10 mm, bars: 2}
          - {tag: 40x5x1, height: 40 mm, thickness: 5 mm, bars: 1}
          - {tag: 40x5x2, height: 40 mm, thickness: 5 mm, bars: 2}
          - {tag: 40x10x1, height: 40 mm, thickness: 10 mm, bars: 1}
          - {tag: 40x10x2, height: 40 mm, thickness: 10 mm, bars: 2}
          - {tag: 50x5x1, height: 50 mm, thickness: 5 mm, bars: 1}
          - {tag: 50x5x2, height: 50 mm, thickness: 5 mm, bars: 2}
          - {tag: 50x10x1, height: 50 mm, thickness: 10 mm, bars: 1}
          - {tag: 50x10x2, height: 50 mm, thickness: 10 mm, bars: 2}
          - {tag: 60x5x1, height: 60 mm, thickness: 5 mm, bars: 1}
          - {tag: 60x5x2, height: 60 mm, thickness: 5 mm, bars: 2}
          - {tag: 60x10x1, height: 60 mm, thickness: 10 mm, bars: 1}
          - {tag: 60x10x2, height: 60 mm, thickness: 10 mm, bars: 2}
          - {tag: 80x5x1, height: 80 mm, thickness: 5 mm, bars: 1}
          - {tag: 80x5x2, height: 80 mm, thickness: 5 mm, bars: 2}
          - {tag: 80x10x1, height: 80 mm, thickness: 10 mm, bars: 1}
          - {tag: 80x10x2, height: 80 mm, thickness: 10 mm, bars: 2}
          - {tag: 100x5x1, height: 100 mm, thickness: 5 mm, bars: 1}
          - {tag: 100x5x2, height: 100 mm, thickness: 5 mm, bars: 2}
          - {tag: 100x10x1, height: 100 mm, thickness: 10 mm, bars: 1}
          - {tag: 100x10x2, height: 100 mm, thickness: 10 mm, bars: 2}
          - {tag: 120x10x1, height: 120 mm, thickness: 10 mm, bars: 1}
          - {tag: 120x10x2, height: 120 mm, thickness: 10 mm, bars: 2}
        busbar: {phases: 1, length: 0 m, current: 70 A}
    verdict: pass
    violated: [conductor_loss_stated]
    expect:
      busbars[12x2x1].metre_loss: 4.46809 W/m
      busbars[12x2x2].metre_loss: 2.25638 W/m
      busbars[15x2x1].metre_loss: 3.55932 W/m
      busbars[15x2x2].metre_loss: 1.79746 W/m
      busbars[15x3x1].metre_loss: 2.38315 W/m
      busbars[15x3x2].metre_loss: 1.20337 W/m
      busbars[20x2x1].metre_loss: 2.68481 W/m
      busbars[20x2x2].metre_loss: 1.34241 W/m
      busbars[20x3x1].metre_loss: 1.78235 W/m
      busbars[20x3x2].metre_loss: 0.9 W/m
      busbars[20x5x1].metre_loss: 1.08073 W/m
      busbars[20x5x2].metre_loss: 0.550959 W/m
      busbars[20x10x1].metre_loss: 0.543467 W/m
      busbars[20x10x2].metre_loss: 0.282286 W/m
      busbars[25x5x1].metre_loss: 0.86371 W/m
      busbars[25x5x2].metre_loss: 0.444556 W/m
      busbars[30x5x1].metre_loss: 0.725839 W/m
      busbars[30x5x2].metre_loss: 0.37349 W/m
      busbars[30x10x1].metre_loss: 0.368729 W/m
      busbars[30x10x2].metre_loss: 0.1949 W/m
      busbars[40x5x1].metre_loss: 0.543467 W/m
      busbars[40x5x2].metre_loss: 0.282286 W/m
      busbars[40x10x1].metre_loss: 0.281579 W/m
      busbars[40x10x2].metre_loss: 0.151316 W/m
      busbars[50x5x1].metre_loss: 0.438554 W/m
      busbars[50x5x2].metre_loss: 0.229819 W/m
      busbars[50x10x1].metre_loss: 0.227255 W/m
      busbars[50x10x2].metre_loss: 0.124148 W/m
      busbars[60x5x1].metre_loss: 0.368729 W/m
      busbars[60x5x2].metre_loss: 0.193144 W/m
      busbars[60x10x1].metre_loss: 0.192821 W/m
      busbars[60x10x2].metre_loss: 0.106052 W/m
      busbars[80x5x1].metre_loss: 0.281579 W/m
      busbars[80x5x2].metre_loss: 0.148684 W/m
      busbars[80x10x1].metre_loss: 0.148498 W/m
      busbars[80x10x2].metre_loss: 0.0834481 W/m
      busbars[100x5x1].metre_loss: 0.231463 W/m
      busbars[100x5x2].metre_loss: 0.123096 W/m
      busbars[100x10x1].metre_loss: 0.122973 W/m
      busbars[100x10x2].metre_loss: 0.0698949 W/m
      busbars[120x10x1].metre_loss: 0.105875 W/m
      busbars[120x10x2].metre_loss: 0.0616875 W/m
      busbars[12x2x1].permitted_current: 118.3 A
      busbars[12x2x2].permitted_current: 199.42 A
      busbars[15x2x1].permitted_current: 140.27 A
      busbars[15x2x2].permitted_current: 233.22 A
      busbars[15x3x1].permitted_current: 177.45 A
      busbars[15x3x2].permitted_current: 309.27 A
      busbars[20x2x1].permitted_current: 177.45 A
      busbars[20x2x2].permitted_current: 290.68 A
      busbars[20x3x1].permitted_current: 224.77 A
      busbars[20x3x2].permitted_current: 381.94 A
      busbars[20x5x1].permitted_current: 300.82 A
      busbars[20x5x2].permitted_current: 549.25 A
      busbars[20x10x1].permitted_current: 469.82 A
      busbars[20x10x2].permitted_current: 905.84 A
      busbars[25x5x1].permitted_current: 359.97 A
      busbars[25x5x2].permitted_current: 643.89 A
      busbars[30x5x1].permitted_current: 415.74 A
      busbars[30x5x2].permitted_current: 738.53 A
      busbars[30x10x1].permitted_current: 628.68 A
      busbars[30x10x2].permitted_current: 1164.41 A
      busbars[40x5x1].permitted_current: 528.97 A
      busbars[40x5x2].permitted_current: 917.67 A
      busbars[40x10x1].permitted_current: 785.85 A
      busbars[40x10x2].permitted_current: 1417.91 A
      busbars[50x5x1].permitted_current: 640.51 A
      busbars[50x5x2].permitted_current: 1091.74 A
      busbars[50x10x1].permitted_current: 936.26 A
      busbars[50x10x2].permitted_current: 1659.58 A
      busbars[60x5x1].permitted_current: 755.43 A
      busbars[60x5x2].permitted_current: 1264.12 A
      busbars[60x10x1].permitted_current: 1081.6 A
      busbars[60x10x2].permitted_current: 1889.42 A
      busbars[80x5x1].permitted_current: 971.75 A
      busbars[80x5x2].permitted_current: 1593.67 A
      busbars[80x10x1].permitted_current: 1362.14 A
      busbars[80x10x2].permitted_current: 2318.68 A
      busbars[100x5x1].permitted_current: 1186.38 A
      busbars[100x5x2].permitted_current: 1901.25 A
      busbars[100x10x1].permitted_current: 1637.61 A
      busbars[100x10x2].permitted_current: 2724.28 A
      busbars[120x10x1].permitted_current: 1911.39 A
      busbars[120x10x2].permitted_current: 3141.71 A
  every busbar on DC:
    from: every busbar on AC
    change: {supply: {kind: dc, frequency: ~}}
    verdict: pass
    violated: [conductor_loss_stated]
    expect:
      busbars[12x2x1].permitted_current: 118.3 A
      busbars[12x2x2].permitted_current: 199.42 A
      busbars[15x2x1].permitted_current: 140.27 A
      busbars[15x2x2].permitted_current: 233.22 A
      busbars[15x3x1].permitted_current: 177.45 A
      busbars[15x3x2].permitted_current: 309.27 A
      busbars[20x2x1].permitted_current: 177.45 A
      busbars[20x2x2].permitted_current: 292.37 A
      busbars[20x3x1].permitted_current: 224.77 A
      busbars[20x3x2].permitted_current: 381.94 A
      busbars[20x5x1].permitted_current: 300.82 A
      busbars[20x5x2].permitted_current: 550.94 A
      busbars[20x10x1].permitted_current: 469.82 A
      busbars[20x10x2].permitted_current: 914.29 A
      busbars[25x5x1].permitted_current: 359.97 A
      busbars[25x5x2].permitted_current: 648.96 A
      busbars[30x5x1].permitted_current: 417.43 A
      busbars[30x5x2].permitted_current: 741.91 A
      busbars[30x10x1].permitted_current: 635.44 A
      busbars[30x10x2].permitted_current: 1186.38 A
      busbars[40x5x1].permitted_current: 532.35 A
      busbars[40x5x2].permitted_current: 931.19 A
      busbars[40x10x1].permitted_current: 799.37 A
      busbars[40x10x2].permitted_current: 1483.82 A
      busbars[50x5x1].permitted_current: 645.58 A
      busbars[50x5x2].permitted_current: 1120.47 A
      busbars[50x10x1].permitted_current: 961.61 A
      busbars[50x10x2].permitted_current: 1769.43 A
      busbars[60x5x1].permitted_current: 763.88 A
      busbars[60x5x2].permitted_current: 1308.06 A
      busbars[60x10x1].permitted_current: 1120.47 A
      busbars[60x10x2].permitted_current: 2055.04 A
      busbars[80x5x1].permitted_current: 988.65 A
      busbars[80x5x2].permitted_current: 1681.55 A
      busbars[80x10x1].permitted_current: 1439.88 A
      busbars[80x10x2].permitted_current: 2614.43 A
      busbars[100x5x1].permitted_current: 1220.18 A
      busbars[100x5x2].permitted_current: 1989.13 A
      busbars[100x10x1].permitted_current: 1757.6 A
      busbars[100x10x2].permitted_current: 3175.51 A
      busbars[120x10x1].permitted_current: 2077.01 A
      busbars[120x10x2].permitted_current: 3724.76 A

  # The factors for the air around a conductor.
  a cable in air at 22 °C:
    change: {site: {ambient: 22 °C, ambient_peak: 22 °C}}
    verdict: pass
    violated: [conductor_loss_stated]
    expect: {permitted_current: 373.718 A}
  a cable in air at 32 °C:
    change: {site: {ambient: 32 °C, ambient_peak: 32 °C}}
    verdict: pass
    violated: [conductor_loss_stated]
    expect: {permitted_current: 332.8 A}
  a cable in air at 42 °C:
    change: {site: {ambient: 42 °C, ambient_peak: 42 °C}}
    verdict: pass
    violated: [conductor_loss_stated]
    expect: {permitted_current: 285.744 A}
  a busbar in air at 32 °C:
    from: a busbar that gives off no heat
    change: {site: {ambient: 32 °C, ambient_peak: 32 °C}}
    verdict: pass
    violated: [conductor_loss_stated]
    expect: {permitted_current: 1131.52 A}
  a busbar in air at 42 °C:
    from: a busbar that gives off no heat
    change: {site: {ambient: 42 °C, ambient_peak: 42 °C}}
    verdict: pass
    violated: [conductor_loss_stated]
    expect: {permitted_current: 936.96 A}
  a cable in air above 55 °C:
    change: {section: {power_loss: 400 W, cable.current: 100 A}}
    verdict: pass
    violated: [conductor_loss_stated]
    expect: {air_top: 57.9802 °C, permitted_current: 185.644 A}
  a busbar in air above 55 °C:
    from: a busbar that gives off no heat
    change: {section: {power_loss: 400 W, busbar.current: 100 A}}
    verdict: pass
    violated: [conductor_loss_stated]
    expect: {air_top: 57.9802 °C, permitted_current: 552.264 A}
  bars at 90 °C in air at 37 °C:
    from: a busbar that gives off no heat
    change: {site: {ambient: 37 °C, ambient_peak: 37 °C}, section.busbar.conductor_temperature: 90 °C}
    verdict: pass
    violated: [conductor_loss_stated]
    expect: {permitted_current: 1341.44 A}
  bars at 90 °C in air at 47 °C:
    from: bars at 90 °C in air at 37 °C
    change: {site: {ambient: 47 °C, ambient_peak: 47 °C}}
    verdict: pass
    violated: [conductor_loss_stated]
    expect: {permitted_current: 1186.56 A}
  bars at 90 °C in air above 55 °C:
    from: a busbar
    change: {section: {power_loss: 300 W, busbar: {current: 800 A, conductor_temperature: 90 °C}}}
    verdict: conditional
    violated: [bar_temperature]
    expect: {permitted_current: 999.538 A}
