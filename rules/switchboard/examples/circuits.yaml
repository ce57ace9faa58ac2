# Roles, assumed loadings, and conductors that name their circuit.

from: circuits

examples:
  circuits:
    from: a board
    change:
      supply.current: 100 A
      section: {power_loss: 10 W, max_air_temperature: 90 °C}
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 100 A}
        - {tag: F1, role: outgoing, loss: 2 W, rated_current: 10 A, quantity: 10}
    verdict: pass
    expect: {outgoing_current: 100 A, power_loss: 70 W, motor_count: 0}
  three times the supply:
    change:
      section.devices:
        - {tag: F1, role: outgoing, loss: 2 W, rated_current: 30 A, quantity: 10}
    verdict: pass
    expect: {outgoing_current: 300 A}
  over three times the supply:
    change:
      section.devices:
        - {tag: F1, role: outgoing, loss: 2 W, rated_current: 30.01 A, quantity: 10}
    verdict: pass
    violated: [outgoing_within_supply]
    expect: {outgoing_current: 300.1 A}
  nine tenths of the supply by a loading:
    change: {section.loading: 0.9}
    verdict: pass
    expect: {outgoing_current: 90 A}
  under nine tenths of the supply by a loading:
    change:
      section.devices:
        - {tag: F1, role: outgoing, loss: 2 W, rated_current: 9 A, quantity: 10, loading: 0.999}
    verdict: pass
    violated: [outgoing_fill_supply]
    expect: {outgoing_current: 89.91 A}
  half the supply:
    change:
      section.devices:
        - {tag: F1, role: outgoing, loss: 2 W, rated_current: 5 A, quantity: 10}
    verdict: pass
    expect: {outgoing_current: 50 A}
  under half the supply:
    change:
      section.devices:
        - {tag: F1, role: outgoing, loss: 2 W, rated_current: 4.99 A, quantity: 10}
    verdict: pass
    violated: [outgoing_fill_supply]
    expect: {outgoing_current: 49.9 A}
  circuits on one phase of three:
    change:
      section.devices:
        - {tag: D1, role: outgoing, loss: 1 W, rated_current: 30 A, poles: 2}
        - {tag: D2, role: outgoing, loss: 1 W, rated_current: 30 A, poles: 3}
        - {tag: D3, role: outgoing, loss: 1 W, rating: C30 2P}
        - {tag: D4, role: outgoing, loss: 1 W, rating: C30 3P}
        - {tag: D5, role: outgoing, loss: 1 W, rating: C30 1P}
        - {tag: D6, role: outgoing, loss: 1 W, kind: mcb, rating: C30}
    verdict: pass
    expect:
      devices[D1].phase_current: 10 A
      devices[D2].phase_current: 30 A
      devices[D3].phase_current: 10 A
      devices[D4].phase_current: 30 A
      devices[D5].phase_current: 10 A
      devices[D6].phase_current: 10 A
      outgoing_current: 100 A
  a board of one phase:
    change:
      section.devices:
        - {tag: D1, role: outgoing, loss: 1 W, rating: B20 1P, quantity: 5}
        - {tag: D2, role: auxiliary, loss: 1 W, poles: 3}
    verdict: pass
    expect:
      devices[D1].phase_current: 20 A
      is_three_phase: false
  a circuit with no current:
    change:
      section.devices:
        - {tag: D1, role: outgoing, loss: 1 W, rating: NSX}
    verdict: pass
    expect:
      outgoing_fill_supply: not_relevant
  one circuit:
    change:
      section.devices:
        - {tag: F1, role: outgoing, loss: 2 W, rated_current: 100 A}
    verdict: pass
    expect: {outgoing_current: 100 A}
  the incomer keeps its load:
    change: {section.loading: 0.5}
    verdict: pass
    violated: [outgoing_fill_supply]
    expect:
      devices[Q0].total_loss: 40 W
      devices[F1].total_loss: 5 W
  the incomer takes an overload:
    change: {section.loading: 1.05}
    verdict: conditional
    violated: [within_rating, lump_overload_known]
    expect:
      devices[Q0].total_loss: 44.1 W
  a loading of its own:
    change:
      section.loading: 0.95
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 100 A, loading: 0.5}
        - {tag: F1, role: outgoing, loss: 2 W, rated_current: 10 A, quantity: 10}
    verdict: conditional
    violated: [incomers_suffice]
    expect:
      devices[Q0].total_loss: 10 W
      devices[F1].total_loss: 18.05 W
  a loading of its own that reaches nothing:
    change:
      section.devices:
        - {tag: D1, loss: 10 W, loading: 0.995}
    verdict: pass
    violated: [own_loading_reaches]
    expect:
      devices[D1].total_loss: 10 W
  a loading of 1 needs no reach:
    change:
      section.devices:
        - {tag: D1, loss: 10 W, loading: 1}
    verdict: pass
    expect:
      devices[D1].total_loss: 10 W
  a section's loading that every device overrules:
    change:
      section.loading: 0.5
      section.devices:
        - {tag: F1, role: outgoing, loss: 2 W, rated_current: 10 A, quantity: 10, loading: 0.95}
    verdict: pass
    violated: [loading_reaches]
  a section's loading that only an incomer meets:
    change:
      section: {loading: 0.5, wiring_length: 1 m}
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 100 A}
    verdict: pass
    violated: [loading_reaches]
    expect: {loading_is_credited: false, motor_count: not_relevant}
  1 outgoing by part 2:
    change:
      section.assumed_loading: iec_61439_2
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 100 A}
        - {tag: F1, role: outgoing, loss: 2 W, poles: 3, quantity: 1}
    verdict: pass
    violated: [assumption_reaches]
    expect: {outgoing_loading: 1, power_loss: 52 W}
  2 outgoing by part 2:
    change:
      section.assumed_loading: iec_61439_2
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 100 A}
        - {tag: F1, role: outgoing, loss: 2 W, poles: 3, quantity: 2}
    verdict: pass
    expect: {outgoing_loading: 0.9, power_loss: 53.24 W}
  4 outgoing by part 2:
    change:
      section.assumed_loading: iec_61439_2
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 100 A}
        - {tag: F1, role: outgoing, loss: 2 W, poles: 3, quantity: 4}
    verdict: pass
    expect: {outgoing_loading: 0.8, power_loss: 55.12 W}
  6 outgoing by part 2:
    change:
      section.assumed_loading: iec_61439_2
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 100 A}
        - {tag: F1, role: outgoing, loss: 2 W, poles: 3, quantity: 6}
    verdict: pass
    expect: {outgoing_loading: 0.7, power_loss: 55.88 W}
  10 outgoing by part 2:
    change:
      section.assumed_loading: iec_61439_2
      section.wiring_length: 0 m
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 100 A}
        - {tag: F1, role: outgoing, loss: 2 W, poles: 3, quantity: 10}
    verdict: pass
    expect: {outgoing_loading: 0.6, power_loss: 57.2 W}
  1 outgoing by part 3:
    change:
      section.assumed_loading: iec_61439_3
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 100 A}
        - {tag: F1, role: outgoing, loss: 2 W, poles: 3, quantity: 1}
    verdict: pass
    violated: [assumption_reaches]
    expect: {outgoing_loading: 1, power_loss: 52 W}
  3 outgoing by part 3:
    change:
      section.assumed_loading: iec_61439_3
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 100 A}
        - {tag: F1, role: outgoing, loss: 2 W, poles: 3, quantity: 3}
    verdict: pass
    expect: {outgoing_loading: 0.8, power_loss: 53.84 W}
  5 outgoing by part 3:
    change:
      section.assumed_loading: iec_61439_3
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 100 A}
        - {tag: F1, role: outgoing, loss: 2 W, poles: 3, quantity: 5}
    verdict: pass
    expect: {outgoing_loading: 0.7, power_loss: 54.9 W}
  9 outgoing by part 3:
    change:
      section.assumed_loading: iec_61439_3
      section.wiring_length: 0 m
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 100 A}
        - {tag: F1, role: outgoing, loss: 2 W, poles: 3, quantity: 9}
    verdict: pass
    expect: {outgoing_loading: 0.6, power_loss: 56.48 W}
  12 outgoing by part 3:
    change:
      section.assumed_loading: iec_61439_3
      section.wiring_length: 0 m
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 100 A}
        - {tag: F1, role: outgoing, loss: 2 W, poles: 3, quantity: 12}
    verdict: pass
    expect: {outgoing_loading: 0.5, power_loss: 56 W}
  at the end of the scope of part 3:
    change:
      supply.current: 250 A
      section: {assumed_loading: iec_61439_3, wiring_length: 0 m}
      section.devices:
        - {tag: F1, role: outgoing, loss: 2 W, rated_current: 125 A, quantity: 2}
    verdict: pass
    expect: {outgoing_loading: 0.8}
  a supply beyond part 3:
    from: at the end of the scope of part 3
    change: {supply.current: 251 A}
    verdict: pass
    violated: [within_part_3]
    expect: {outgoing_loading: 0.9}
  a circuit beyond part 3:
    from: at the end of the scope of part 3
    change: {section.device.rated_current: 126 A}
    verdict: pass
    violated: [within_part_3]
    expect: {outgoing_loading: 0.9}
  two loadings:
    change: {section: {assumed_loading: iec_61439_2, loading: 0.995}}
    verdict: bad_input
    violated: [one_loading]
  motors among many circuits:
    change:
      section.assumed_loading: iec_61439_2
      section.wiring_length: 0 m
      section.devices:
        - {tag: D1, role: outgoing, loss: 1 W, poles: 3, quantity: 10}
        - {tag: D2, role: outgoing, loss: 1 W, poles: 3, kind: motor_breaker, rating: 100 kW, quantity: 4}
        - {tag: D3, role: outgoing, loss: 1 W, poles: 3, kind: mccb, rating: 100.5 kW}
        - {tag: D4, role: outgoing, loss: 1 W, poles: 3, kind: mccb, rating: 0.5 W}
        - {tag: D5, role: outgoing, loss: 1 W, poles: 3, kind: contactor}
        - {tag: D6, role: outgoing, loss: 1 W, poles: 3, kind: contactor, rating: AC-3}
        - {tag: D7, role: outgoing, loss: 1 W, poles: 3, rating: NSX}
        - {tag: D8, loss: 1 W, poles: 3}
    verdict: pass
    expect:
      devices[D1].applied_loading: 0.6
      devices[D2].applied_loading: 0.8
      devices[D3].applied_loading: 1
      devices[D4].applied_loading: 0.8
      devices[D5].applied_loading: 1
      devices[D6].applied_loading: 1
      devices[D7].applied_loading: 0.6
      devices[D8].applied_loading: 1
  a motor among few circuits:
    change:
      section.assumed_loading: iec_61439_2
      section.devices:
        - {tag: D1, role: outgoing, loss: 1 W, poles: 3, quantity: 2, rating: 4 kW}
    verdict: pass
    expect:
      devices[D1].applied_loading: 0.9
  circuits that might be counted twice:
    change:
      section.assumed_loading: iec_61439_2
      section.wiring_length: 0 m
      section.devices:
        - {tag: D1, role: outgoing, loss: 1 W, kind: fuse, poles: 1, quantity: 6}
        - {tag: D2, role: outgoing, loss: 1 W, kind: fuse, poles: 1, quantity: 1}
        - {tag: D3, role: outgoing, loss: 1 W, poles: 3, kind: fuse, quantity: 2}
        - {tag: D4, role: outgoing, loss: 1 W, poles: 3, kind: rcd}
        - {tag: D5, role: outgoing, loss: 1 W, poles: 3, kind: terminal, quantity: 9}
    verdict: pass
    expect:
      devices[D1].circuit_count: 2
      devices[D2].circuit_count: 1
      devices[D3].circuit_count: 2
      devices[D4].circuit_count: 0
      outgoing_count: 5
  three hundred fuse-links:
    change:
      section.assumed_loading: iec_61439_2
      section.wiring_length: 0 m
      section.devices:
        - {tag: D1, role: outgoing, loss: 1 W, kind: fuse, poles: 1, quantity: 301}
    verdict: pass
    expect:
      devices[D1].circuit_count: 101
  single poles too large for a miniature breaker count as fuse-links:
    change:
      supply.current: 750 A
      section.wiring_length: 0 m
      section.devices:
        - {tag: D1, role: outgoing, loss: 1 W, rated_current: 125 A, poles: 1, quantity: 3}
        - {tag: D2, role: outgoing, loss: 1 W, rated_current: 126 A, poles: 1, quantity: 3}
    verdict: pass
    expect:
      devices[D1].circuit_count: 3
      devices[D2].circuit_count: 1
  spare ways:
    change:
      section.devices:
        - {tag: D1, role: outgoing, loss: 1 W, poles: 3, rated_current: 10 A, current: 0 A}
        - {tag: D2, role: outgoing, loss: 1 W, poles: 3, loading: 0}
        - {tag: D3, role: outgoing, loss: 1 W, poles: 3, rated_current: 10 A, current: 0.5 A, loading: 0.5}
    verdict: pass
    violated: [loss_stated]
    expect:
      devices[D1].circuit_count: 0
      devices[D2].circuit_count: 0
      devices[D3].circuit_count: 1
  conductors on the incomer:
    change:
      section.loading: 0.95
      section.cables:
        - {tag: W1, cross_section: 95 mm², conductors: 3, length: 2 m, laying: spaced, circuit: Q0}
      section.busbars:
        - {tag: B1, height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 1 m, current: 100 A}
        - {tag: B2, height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 1 m, circuit: Q0}
    verdict: pass
    expect:
      cables[W1].total_loss: 13.896 W
      busbars[B1].service_current: 100 A
      busbars[B2].service_current: 100 A
      loading_is_credited: false
  conductors on a lightly loaded circuit:
    change:
      section.devices:
        - {tag: Q1, loss: 10 W, rating: C80, loading: 0.5}
      section.cables:
        - {tag: W1, cross_section: 95 mm², conductors: 3, length: 2 m, laying: spaced, circuit: Q1}
      section.busbars:
        - {tag: B1, height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 1 m, circuit: Q1}
    verdict: pass
    expect:
      cables[W1].total_loss: 2.22336 W
      cables[W1].circuit_current: 80 A
      busbars[B1].service_current: 40 A
  a bar just under its full load:
    change:
      section.devices:
        - {tag: Q1, loss: 10 W, rating: C80, loading: 0.995}
      section.busbars:
        - {tag: B1, height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 1 m, circuit: Q1}
    verdict: pass
    expect: {loading_is_credited: true}
  a section's loading that reaches only a bar:
    change:
      section.devices: ~
      section.loading: 0.995
      section.busbars:
        - {tag: B1, height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 1 m, current: 100 A}
    verdict: pass
    expect: {service_current: 99.5 A}
  a section's loading that reaches no conductor:
    change:
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 100 A}
      section.loading: 0.5
      section.cables:
        - {tag: W1, cross_section: 95 mm², conductors: 3, length: 2 m, laying: spaced, circuit: Q0}
      section.busbars:
        - {tag: B1, height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 1 m, current: 100 A}
    verdict: pass
    violated: [loading_reaches]
  a circuit in service:
    change:
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 100 A, current: 60 A}
      section.cables:
        - {tag: W1, cross_section: 95 mm², conductors: 3, length: 2 m, laying: spaced, circuit: Q0}
    verdict: pass
    violated: [incomers_match_supply]
    expect:
      cables[W1].total_loss: 5.00256 W
  conductors on a circuit with no current:
    change:
      section.devices:
        - {tag: Q1, loss: 10 W, rating: NSX}
      section.cables:
        - {tag: W1, cross_section: 95 mm², conductors: 3, length: 2 m, laying: spaced, circuit: Q1}
      section.busbars:
        - {tag: B1, height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 1 m, circuit: Q1}
    verdict: incomplete
    missing: [current]
  conductors that carry their circuit:
    change:
      section.cables:
        - {tag: W1, cross_section: 95 mm², conductors: 3, length: 2 m, laying: spaced, circuit: Q0, current: 100 A}
      section.busbars:
        - {tag: B1, height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 1 m, circuit: Q0, current: 100 A}
    verdict: pass
    expect:
      cables[W1].total_loss: 13.896 W
  conductors that carry less than their circuit:
    change:
      section.cables:
        - {tag: W1, cross_section: 95 mm², conductors: 3, length: 2 m, laying: spaced, circuit: Q0, current: 99.5 A}
      section.busbars:
        - {tag: B1, height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 1 m, circuit: Q0, current: 99.5 A}
    verdict: pass
    expect:
      cables[W1].total_loss: 13.757387 W
      cables[W1].poles_served: 2.985
      busbars[B1].poles_served: 2.985
  a bar on two circuits:
    change:
      section.devices:
        - {tag: F1, loss: 2 W, rated_current: 10 A, quantity: 2}
      section.busbars:
        - {tag: B1, height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 1 m, circuit: F1}
    verdict: conditional
    violated: [feeds_one_circuit]
  the least motor:
    change:
      section.assumed_loading: iec_61439_2
      section.devices:
        - {tag: D1, role: outgoing, loss: 1 W, poles: 3, rating: 0.005 W}
    verdict: pass
    violated: [assumption_reaches]
    expect:
      devices[D1].applied_loading: 1
    cases: {applied_loading: assumed_for_a_motor}
  a motor just over 100 kW:
    change:
      section.assumed_loading: iec_61439_2
      section.devices:
        - {tag: D1, role: outgoing, loss: 1 W, poles: 3, rating: 100.5 kW}
    verdict: pass
    violated: [assumption_reaches]
    expect:
      devices[D1].applied_loading: 1
    cases: {applied_loading: large_motor}
  a motor of no stated power:
    change:
      section.assumed_loading: iec_61439_2
      section.devices:
        - {tag: D1, role: outgoing, loss: 1 W, poles: 3, kind: motor_breaker, rating: AC-3}
    verdict: pass
    violated: [assumption_reaches]
    expect:
      devices[D1].applied_loading: 1
    cases: {applied_loading: large_motor}
  a circuit whose rating names no poles:
    change:
      section.devices:
        - {tag: D1, role: outgoing, loss: 1 W, rating: 100 A}
    verdict: pass
    expect:
      devices[D1].has_few_poles: false
  conductors rated above their circuit:
    change:
      section.devices:
        - {tag: Q1, loss: 10 W, rated_current: 80 A}
      section.cables:
        - {tag: W1, cross_section: 95 mm², conductors: 3, length: 2 m, laying: spaced, circuit: Q1, current: 90 A}
      section.busbars:
        - {tag: B1, height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 1 m, circuit: Q1, current: 90 A}
    verdict: pass
  a section's loading that reaches only a cable:
    change:
      section.devices: ~
      section.loading: 0.995
      section.cables:
        - {tag: W1, cross_section: 95 mm², conductors: 3, length: 2 m, laying: spaced, current: 100 A}
    verdict: pass
    expect: {loading_is_credited: true}
  a loading never lowers the current that is carried:
    change:
      section.devices:
        - {tag: D1, loss: 10 W, current: 80 A, rated_current: 100 A, loading: 0}
    verdict: pass
    violated: [loss_stated]
    expect:
      carried_current: 80 A
  incomers for nine tenths of the load:
    change:
      section.devices:
        - {tag: Q0, role: incoming, loss: 4 W, rated_current: 50 A, current: 45 A, quantity: 2}
        - {tag: F1, role: outgoing, loss: 2 W, rated_current: 10 A, quantity: 10}
    verdict: pass
    expect: {incoming_current: 90 A, incomers_suffice: met}
  an incomer too small for its outgoing circuits:
    change:
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 100 A, current: 89.9 A}
        - {tag: F1, role: outgoing, loss: 2 W, rated_current: 10 A, quantity: 10}
    verdict: conditional
    violated: [incomers_suffice]
  an incomer for the supply, and outgoing circuits beyond it:
    change:
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 100 A}
        - {tag: F1, role: outgoing, loss: 2 W, rated_current: 20 A, quantity: 10}
    verdict: pass
  an incomer with no current:
    change:
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W}
        - {tag: F1, role: outgoing, loss: 2 W, rated_current: 10 A, quantity: 10}
    verdict: pass
    expect: {incomers_suffice: not_relevant}

survivors:
  sections.assumption_reaches:
    outgoing_count >= 2 -> outgoing_count >= 1.98: &whole It is a whole number.
  sections.devices.has_few_poles/by_its_rating:
    rating_poles < 3 -> rating_poles < 2.97: *whole
