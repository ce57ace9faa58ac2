# A design's own readings, against ours. Example 1 has k = 0.13368 and c = 1.4420328147 by ours.

from: example 1
examples:
  readings 5 % below ours:
    change: {section.readings: {k: 0.126996, c: 1.369931174}}
    verdict: pass
    expect: {charted_k: 0.13368, charted_c: 1.442033}
  readings lower still:
    change: {section.readings: {k: 0.1269, c: 1.369}}
    verdict: conditional
    violated: [k_reading_agrees, c_reading_agrees]
  readings for a ventilated section:
    from: example 2 with the printed readings
    verdict: pass
    expect:
      parts[1].charted_k: 0.07099346
      parts[1].charted_c: 1.860389
  readings for a small box:
    from: a small box, three times as high as wide
    change: {section.readings: {k: 1.1, c: 1.26}}
    verdict: pass
    expect: {charted_k: 1.062206, charted_c: 1.258805}
  a reading where the two lines for c meet:
    from: a small box where the two lines for c meet
    change: {section.readings.c: 1.16}
    verdict: pass
    expect: {charted_c: 1.157677}
    cases: {charted_c: small_and_squat}
  a reading just above that:
    from: a small box just above that
    change: {section.readings.c: 1.16}
    verdict: pass
    expect: {charted_c: 1.158313}
    cases: {charted_c: small}
  a reading for a very small box:
    from: a box just under 0.08 m²
    change: {section.readings.k: 4}
    verdict: pass
    expect: {charted_k: 4}
