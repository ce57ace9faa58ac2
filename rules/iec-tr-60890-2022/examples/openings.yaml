# Whether openings count, and with what inlet.

from: ventilated

examples:
  ventilated:
    from: example 1
    change:
      enclosure.ip: IP31
      section.ventilation: {inlet: 300 cm², outlet: 360 cm², filter: false}
    verdict: pass
    expect:
      effective_surface: 6.64 m²
      k: 0.109022
      d: 1
      c: 1.86968
      rise_mid: 6.43659 K
      rise_top: 12.0344 K
      x: 0.715
      inlet_area: 300 cm²
      power_capacity: 1335.29 W
  openings with no IP code:
    change: {enclosure.ip: ~}
    verdict: incomplete
    missing: [enclosure.ip]
  openings at IP54:
    change: {enclosure.ip: IP54}
    verdict: pass
    violated: [dust_protection]
    expect: {is_ventilated: false}
  openings at IP65:
    change: {enclosure.ip: IP65}
    verdict: pass
    violated: [dust_protection]
    expect: {is_ventilated: false}
  openings in a small enclosure:
    change: {section: {height: 600 mm, width: 400 mm, depth: 250 mm, power_loss: 50 W}}
    verdict: pass
    violated: [ventilated_size]
    expect: {is_ventilated: false, rise_top: 20.3362 K}
  a filter:
    change: {section.ventilation.filter: true}
    verdict: pass
    violated: [spare_credit]
    expect: {is_ventilated: true}

  inlet of 10 cm²:
    change: {section.ventilation: {inlet: 10 cm², outlet: 20 cm²}}
    verdict: pass
    violated: [openings_help]
    expect: {inlet_area: 10 cm², rise_top: 22.9142 K}
  inlet below 10 cm²:
    change: {section.ventilation: {inlet: 9.95 cm², outlet: 20 cm²}}
    verdict: pass
    violated: [inlet_minimum]
    expect: {is_ventilated: false}
  openings hotter than none:
    change: {section.ventilation: {inlet: 50 cm², outlet: 60 cm²}}
    verdict: pass
    violated: [openings_help]
    expect: {rise_top: 18.7743 K, if_closed.rise_top: 18.23486 K}
  no loss is no hotter with openings:
    change: {section.power_loss: 0 W}
    verdict: pass
    violated: [lump_stated]
    expect: {openings_help: met}
  inlet of 1000 cm²:
    change: {section.ventilation: {inlet: 1000 cm², outlet: 1200 cm²}}
    verdict: pass
    expect: {k: 0.0484322, c: 2.07909}
  inlet above 1000 cm²:
    change: {section.ventilation: {inlet: 1001 cm², outlet: 1200 cm²}}
    verdict: pass
    violated: [inlet_maximum]
    expect: {inlet_area: 1000 cm², k: 0.0484322}
  outlet that leaves 1000 cm²:
    change: {section.ventilation: {inlet: 1015 cm², outlet: 1111.11111111111 cm²}}
    verdict: pass
    violated: [spare_credit]
    expect: {inlet_area: 1000 cm²}
  outlet that leaves more than 1000 cm²:
    change: {section.ventilation: {inlet: 1015 cm², outlet: 1112 cm²}}
    verdict: pass
    violated: [spare_credit, inlet_maximum]
    expect: {inlet_area: 1000 cm²}
  outlet of 1.1 times an inlet above 1000 cm²:
    change: {section.ventilation: {inlet: 1005 cm², outlet: 1105.5 cm²}}
    verdict: pass
    violated: [inlet_maximum]
    expect: {inlet_area: 1000 cm²}
  outlet just below 1.1 times an inlet above 1000 cm²:
    change: {section.ventilation: {inlet: 1005 cm², outlet: 1105 cm²}}
    verdict: pass
    violated: [spare_credit]
    expect: {inlet_area: 994.5 cm²}
  an inlet as large as the walls:
    change: {section.ventilation: {inlet: 6.6 m², outlet: 9 m²}}
    verdict: pass
    violated: [inlet_maximum]
  an inlet larger than the walls:
    change: {section.ventilation: {inlet: 6.61 m², outlet: 9 m²}}
    verdict: conditional
    violated: [openings_fit, inlet_maximum]
  outlet of 1.1 times the inlet:
    change: {section.ventilation: {inlet: 100 cm², outlet: 110 cm²}}
    verdict: pass
    expect: {inlet_area: 100 cm², outlet_minimum: not_relevant, openings_are_in_doubt: false}
  outlet below 1.1 times the inlet:
    change: {section.ventilation: {inlet: 100 cm², outlet: 109.5 cm²}}
    verdict: pass
    violated: [spare_credit]
    expect: {inlet_area: 98.55 cm², rise_top: 16.515 K, outlet_minimum: met}
  outlet that leaves 10 cm²:
    change: {section.ventilation: {inlet: 100 cm², outlet: 11.11111111111 cm²}}
    verdict: pass
    violated: [openings_help]
    expect: {inlet_area: 10 cm², spare_credit: met}
  outlet that leaves less than 10 cm²:
    change: {section.ventilation: {inlet: 100 cm², outlet: 11.1 cm²}}
    verdict: pass
    violated: [outlet_minimum]
    expect: {is_ventilated: false}

  a partition that is half open:
    change: {section: {partitions: 1, partition_perforation: 50 %}}
    verdict: pass
    expect: {d: 1.05, is_ventilated: true}
  a partition that is less than half open:
    change: {section: {partitions: 1, partition_perforation: 49.9 %}}
    verdict: pass
    violated: [perforation]
    expect: {is_ventilated: false, rise_top: 19.1466 K}
  a partition with no perforation given:
    change: {section.partitions: 1}
    verdict: incomplete
    missing: [partition_perforation]
  ventilated with three partitions:
    change: {section: {partitions: 3, partition_perforation: 60 %}}
    verdict: pass
    expect: {d: 1.15}
  ventilated with four partitions:
    change: {section: {partitions: 4, partition_perforation: 60 %}}
    verdict: pass
    expect: {d: 1.2}
  ventilated with five partitions:
    change: {section: {partitions: 5, partition_perforation: 60 %}}
    verdict: pass
    expect: {d: 1.25}

  # At a height of 1 m, f is one over the base area.
  ventilated with f of 1.5:
    change: {section: {height: 1000 mm, width: 1000 mm, depth: 666.6666667 mm}}
    verdict: pass
    expect: {f: 1.5, c: 1.68965, hottest_at_the_top: not_relevant}
  ventilated with f below 1.5:
    change: {section: {height: 1000 mm, width: 1000 mm, depth: 668 mm}}
    verdict: pass
    violated: [base_factor_drawn]
    expect: {hottest_at_the_top: met}
  so flat that the top is no hotter than mid-height:
    change:
      section: {height: 1000 mm, width: 1500 mm, depth: 2200 mm, ventilation.inlet: 10.26109914 cm²}
    verdict: pass
    violated: [base_factor_drawn, openings_help]
    expect: {c: 1}
  so flat that the top would be cooler:
    from: so flat that the top is no hotter than mid-height
    change: {section.ventilation.inlet: 10 cm²}
    verdict: not_applicable
    violated: [base_factor_drawn, hottest_at_the_top]
    expect: {rise_top: withheld}
  ventilated with f of 10:
    change: {section: {height: 1000 mm, width: 1000 mm, depth: 100 mm}}
    verdict: pass
    expect: {f: 10, c: 2.1045}
  ventilated with f above 10:
    change: {section: {height: 1000 mm, width: 998 mm, depth: 100 mm}}
    verdict: pass
    violated: [base_factor_drawn]

  # Openings are compared with none only where the closed section has an equation.
  ventilated with f of 0.3:
    change: {section: {height: 1000 mm, width: 1500 mm, depth: 2222.222222 mm}}
    verdict: pass
    violated: [base_factor_drawn]
    expect: {openings_help: met}
  ventilated with f below 0.3:
    change: {section: {height: 1000 mm, width: 1500 mm, depth: 2230 mm}}
    verdict: pass
    violated: [base_factor_drawn]
    expect: {openings_help: not_relevant}
  ventilated with f of 16:
    change: {section: {height: 1000 mm, width: 1250 mm, depth: 50 mm}}
    verdict: pass
    violated: [base_factor_drawn]
    expect: {is_slender: false, openings_help: met, openings_are_in_doubt: false, distribution_maximum: not_relevant}
  ventilated with f above 16:
    change: {section: {height: 1000 mm, width: 1245 mm, depth: 50 mm}}
    verdict: conditional
    violated: [base_factor_drawn, too_slender]
    expect: {is_slender: true, openings_help: not_relevant, openings_are_in_doubt: true, distribution_maximum: met}

  so slender that the top rises four times as much as mid-height:
    says: It is too hot closed, so its openings count.
    change:
      section: {width: 400 mm, depth: 330 mm, power_loss: 400 W,
                ventilation.inlet: 209.058289799 cm²}
    verdict: fail
    violated: [base_factor_drawn, too_slender, top_temperature]
    expect: {c: 4}
  so slender that it would rise more:
    from: so slender that the top rises four times as much as mid-height
    change: {section.ventilation.inlet: 215 cm²}
    verdict: not_applicable
    violated: [base_factor_drawn, too_slender, distribution_maximum]
    expect: {rise_top: withheld}

  ventilated at 1000 m:
    change: {site.altitude: 1000 m}
    verdict: pass
    expect: {thin_air: met}
  ventilated above 1000 m:
    change: {site.altitude: 1001 m}
    verdict: pass
    violated: [thin_air]

  # The cross-check by a heat balance.
  more than the air can carry:
    from: a board
    change:
      section: {height: 600 mm, width: 600 mm, depth: 350 mm, covered: [], power_loss: 1500 W,
                ventilation: {inlet: 1000 cm², outlet: 1100 cm², filter: false}}
    verdict: pass
    violated: [heat_is_carried]
    expect:
      air_top: 52.8663 °C
      balanced_loss: 825.317 W
  the air carries four fifths:
    from: more than the air can carry
    change:
      section: {power_loss: 600 W, ventilation.inlet: 779.147819685 cm²}
    verdict: pass
    expect: {balanced_loss: 480 W}
  the air carries a little less:
    from: the air carries four fifths
    change: {section.ventilation.inlet: 781 cm²}
    verdict: pass
    violated: [heat_is_carried]
