# Cables that lie together. They have no length, so that the air stays at 35 °C. The factors are those
# of IEC 60364-5-52, Table B.52.17, for a bundle and for one layer on a perforated tray.

from: a cable that gives off no heat

examples:
  every size of bundle in trunking:
    change:
      section.cables:
        - {tag: 3, cross_section: 4 mm², conductors: 9, length: 0 m, current: 10 A, laying: trunking, bundle: 3}
        - {tag: 4, cross_section: 4 mm², conductors: 12, length: 0 m, current: 10 A, laying: trunking, bundle: 4}
        - {tag: 5, cross_section: 4 mm², conductors: 15, length: 0 m, current: 10 A, laying: trunking, bundle: 5}
        - {tag: 6, cross_section: 4 mm², conductors: 18, length: 0 m, current: 10 A, laying: trunking, bundle: 6}
        - {tag: 7, cross_section: 4 mm², conductors: 21, length: 0 m, current: 10 A, laying: trunking, bundle: 7}
        - {tag: 8, cross_section: 4 mm², conductors: 24, length: 0 m, current: 10 A, laying: trunking, bundle: 8}
        - {tag: 9, cross_section: 4 mm², conductors: 27, length: 0 m, current: 10 A, laying: trunking, bundle: 9}
        - {tag: 12, cross_section: 4 mm², conductors: 36, length: 0 m, current: 10 A, laying: trunking, bundle: 12}
        - {tag: 16, cross_section: 4 mm², conductors: 48, length: 0 m, current: 10 A, laying: trunking, bundle: 16}
        - {tag: 20, cross_section: 4 mm², conductors: 60, length: 0 m, current: 10 A, laying: trunking, bundle: 20}
        - {tag: 21, cross_section: 4 mm², conductors: 63, length: 0 m, current: 10 A, laying: trunking, bundle: 21}
    verdict: pass
    violated: [conductor_loss_stated]
    expect:
      cables[3].grouping_factor: 0.7
      cables[4].grouping_factor: 0.65
      cables[5].grouping_factor: 0.6
      cables[6].grouping_factor: 0.57
      cables[7].grouping_factor: 0.54
      cables[8].grouping_factor: 0.52
      cables[9].grouping_factor: 0.5
      cables[12].grouping_factor: 0.45
      cables[16].grouping_factor: 0.41
      cables[20].grouping_factor: 0.38
      cables[21].grouping_factor: 0.38
      cables[3].permitted_current: 18.87705 A
  every size of bundle that touches:
    from: every size of bundle in trunking
    change: {section.cable.laying: touching}
    verdict: pass
    violated: [conductor_loss_stated]
    expect:
      cables[3].grouping_factor: 0.82
      cables[4].grouping_factor: 0.77
      cables[5].grouping_factor: 0.75
      cables[6].grouping_factor: 0.73
      cables[7].grouping_factor: 0.73
      cables[8].grouping_factor: 0.72
      cables[9].grouping_factor: 0.72
      cables[12].grouping_factor: 0.72
      cables[16].grouping_factor: 0.72
      cables[20].grouping_factor: 0.72
      cables[3].permitted_current: 25.8465 A
  six cables together:
    change: {section.cable: {conductors: 6, laying: trunking, current: 100 A}}
    verdict: pass
    violated: [conductor_loss_stated]
    expect: {has_many_conductors: false, permitted_current: 155.6393 A}
  seven cables together:
    says: They count as three circuits, and so no longer carry what six would.
    change: {section.cable: {conductors: 7, laying: trunking, current: 140 A}}
    verdict: conditional
    violated: [conductor_loss_stated, cable_load]
    expect: {permitted_current: 136.1844 A}
  which cables lie together:
    says: W3 carries 30 % of 43 A × 0.38 / 0.8 and is not counted. W4 carries a little more.
    change:
      section.cables:
        - {tag: W1, cross_section: 25 mm², conductors: 3, length: 0 m, current: 20 A, laying: trunking}
        - {tag: W2, cross_section: 25 mm², conductors: 2, length: 0 m, current: 20 A, laying: trunking}
        - {tag: W3, cross_section: 25 mm², conductors: 9, length: 0 m, current: 6.1275 A, laying: trunking}
        - {tag: W4, cross_section: 25 mm², conductors: 1, length: 0 m, current: 6.13 A, laying: trunking}
        - {tag: W5, cross_section: 25 mm², conductors: 4, length: 0 m, current: 20 A, laying: touching}
        - {tag: W6, cross_section: 25 mm², conductors: 3, length: 0 m, current: 20 A, laying: touching}
        - {tag: W7, cross_section: 25 mm², conductors: 9, length: 0 m, current: 20 A, laying: spaced, bundle: left}
        - {tag: W8, cross_section: 25 mm², conductors: 5, length: 0 m, current: 20 A, laying: trunking, bundle: left}
        - {tag: W9, cross_section: 25 mm², conductors: 3, length: 0 m, current: 20 A, laying: touching, bundle: left}
    verdict: pass
    violated: [conductor_loss_stated]
    expect:
      cables[W1].grouped_conductors: 6
      cables[W1].is_grouped: false
      cables[W5].grouped_conductors: 7
      cables[W5].grouping_factor: 0.82
      cables[W7].is_grouped: false
      cables[W8].grouped_conductors: 8

survivors:
  sections.has_many_conductors:
    sum(conductors for cables) > 6 -> sum(conductors for cables) > 6.06: &whole It is a whole number.
  sections.cables.is_grouped:
    grouped_conductors > 6 -> grouped_conductors > 6.06: *whole
  sections.cables.grouping_factor:
    3 -> 3.03: &row The table takes the next row up, which is the same for any whole number of conductors.
    20 -> 19.8: *row
  sections.cables.permitted_current/grouped:
    2 -> 1.98: *row
