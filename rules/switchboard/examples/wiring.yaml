# Wiring that is not listed: counted by a stated length, or assumed. One conductor loses
# I² × R20 × 1.2 a metre. The board is 2 m high.

from: a board for wiring

examples:
  a board for wiring:
    from: a board
    change:
      section.power_loss: ~
      section.devices:
        - {tag: Q1, loss: 20 W, rated_current: 100 A}
    verdict: pass
    expect: {power_loss: 20 W, assumed_length: 2 m, assumed_wiring_loss: 37.728 W}
  wiring by its length:
    change:
      section.wiring_length: 1.2 m
      section.devices:
        - {tag: D1, loss: 1 W, rated_current: 100 A, poles: 3}
        - {tag: D2, loss: 1 W, rating: C16 1P+N, quantity: 4}
        - {tag: D3, loss: 1 W, rated_current: 32 A}
        - {tag: D4, loss: 1 W, rated_current: 25 A, poles: 4}
        - {tag: D5, loss: 1 W, rating: C10 4P, poles: 1}
        - {tag: D6, loss: 1 W, rated_current: 40 A, poles: 2, wiring_length: 0.5 m}
        - {tag: D7, loss: 1 W, rated_current: 63 A, current: 20 A, poles: 2}
        - {tag: D8, loss: 1 W, rated_current: 63 A, quantity: 0}
    verdict: pass
    violated: [quantity_stated]
    expect:
      devices[D1].wire_loss: 22.6368 W
      devices[D2].wire_loss: 21.85298 W
      devices[D3].wire_loss: 13.62493 W
      devices[D4].wire_loss: 16.596 W
      devices[D5].wire_loss: 5.2272 W
      devices[D6].wire_loss: 3.5136 W
      devices[D7].wire_loss: 8.53632 W
      devices[D8].is_wired: false
      devices[D8].is_bare: false
      power_loss: 101.0886 W
      has_gaps: false
  conductors that are enough, and that are not:
    change:
      section.wiring_length: 1 m
      section.devices:
        - {tag: D1, loss: 1 W, rated_current: 40 A, poles: 4}
        - {tag: D2, loss: 1 W, rated_current: 40 A, poles: 2, quantity: 2}
        - {tag: D3, loss: 1 W, rated_current: 40 A}
        - {tag: D4, loss: 1 W, rated_current: 40 A}
        - {tag: D5, loss: 1 W, rated_current: 40 A}
        - {tag: D6, loss: 1 W, rated_current: 40 A, wiring_length: 1 m}
      section.cables:
        - {tag: W1, cross_section: 35 mm², conductors: 3, length: 1 m, laying: spaced, circuit: D1}
        - {tag: W2, cross_section: 35 mm², conductors: 3, length: 1 m, laying: spaced, circuit: D2}
        - {tag: W3, cross_section: 35 mm², conductors: 6, length: 1 m, laying: spaced, circuit: D3, current: 20 A}
        - {tag: W4, cross_section: 35 mm², conductors: 3, length: 0 m, laying: spaced, circuit: D4}
        - {tag: W5, cross_section: 35 mm², conductors: 2, length: 1 m, laying: spaced, circuit: D5}
        - {tag: W6, cross_section: 35 mm², conductors: 3, length: 1 m, laying: spaced, circuit: D6, current: 50 A}
      section.busbars:
        - {tag: B1, height: 30 mm, thickness: 10 mm, bars: 1, phases: 1, length: 1 m, circuit: D5}
        - {tag: B2, height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 0 m, circuit: D4}
    verdict: pass
    violated: [conductor_loss_stated]
    expect:
      devices[D1].needed_conductors: 3
      devices[D1].is_sized: false
      devices[D2].is_sized: true
      devices[D3].is_sized: false
      devices[D4].is_sized: true
      devices[D5].is_sized: false
      devices[D6].is_sized: true
      cables[W6].poles_served: 3
    cases:
      cables[W1].poles_served: in_full
      busbars[B1].poles_served: in_full
  wiring under a loading just under 1:
    change:
      section: {wiring_length: 1 m, loading: 0.995}
    verdict: pass
    expect: {wire_rating: 100 A, sized_wiring_loss: 18.67583 W}
  wiring under a loading above 1:
    change:
      section: {wiring_length: 1 m, loading: 1.2, device: {rated_current: 160 A, current: 100 A}}
    verdict: pass
    expect: {wire.copper_area: 50 mm², sized_wiring_loss: 20.06208 W}
  wiring in air above 55 °C:
    says: The air is at 58.48 °C. The loss is that of the size for 55 °C, but the least size is larger.
    change:
      section: {wiring_length: 0 m, max_air_temperature: 70 °C}
      section.devices:
        - {tag: D1, loss: 300 W, rated_current: 110 A}
        - {tag: D2, loss: 30 W, rated_current: 420 A}
    verdict: pass
    expect:
      devices[D1].wire.copper_area: 35 mm²
      devices[D1].warm_air_rating: 125.8032 A
      devices[D1].least_wire.copper_area: 50 mm²
      devices[D2].warm_air_rating: 500.1314 A
      devices[D2].least_wire.copper_area: 398 mm²
  cooler air makes no wiring smaller:
    change:
      section.wiring_length: 0 m
      section.devices:
        - {tag: D1, loss: 1 W, rated_current: 432 A}
        - {tag: D2, loss: 1 W, rated_current: 433 A}
    verdict: pass
    expect:
      devices[D1].warm_air_rating: 432 A
      devices[D1].least_wire.copper_area: 300 mm²
      devices[D2].warm_air_rating: 433 A
    cases:
      devices[D1].warm_air_rating: cable
      devices[D2].warm_air_rating: bars
  wiring in air beyond the table:
    change:
      section: {wiring_length: 0 m, max_air_temperature: 70 °C, device.loss: 400 W}
    verdict: conditional
    violated: [wiring_rating_known]
  wiring in air on the section's limit:
    change:
      section: {wiring_length: 0 m, max_air_temperature: 35 °C, device.loss: 0 W}
    verdict: pass
    violated: [loss_stated]
    expect: {wiring_rating_known: met}

  # What the design counts already comes off the wiring that is assumed.
  wiring that is counted in part:
    change:
      section: {power_loss: 10 W, wiring_allowance: 10 %}
      section.devices:
        - {tag: Q0, loss: 10 W, rated_current: 100 A, role: incoming}
        - {tag: F1, loss: 10 W, rated_current: 63 A}
        - {tag: F2, loss: 10 W, rated_current: 6 A}
      section.cables:
        - {tag: W1, cross_section: 35 mm², conductors: 2, length: 1 m, laying: spaced, circuit: F1}
        - {tag: W2, cross_section: 35 mm², conductors: 3, length: 0.5 m, laying: spaced, current: 20 A}
        - {tag: W3, cross_section: 1 mm², conductors: 1, length: 8 m, laying: spaced, circuit: F2}
      section.busbars:
        - {tag: B1, height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 1 m, current: 100 A}
    verdict: pass
    violated: [incomers_match_supply]
    expect:
      devices[F1].uncounted_wire_loss: 27.87191 W
      devices[F2].uncounted_wire_loss: 0 W
      incoming_wiring_gap: 35.47047 W
      unplaced_wiring_loss: 14.37728 W
      assumed_wiring_loss: 48.9651 W
  bars come off the incomer's wiring alone:
    change:
      section.busbars:
        - {tag: B1, height: 30 mm, thickness: 10 mm, bars: 1, phases: 3, length: 1 m, current: 300 A}
    verdict: pass
    expect: {incoming_wiring_gap: 0 W, assumed_wiring_loss: 37.728 W}
  a lump sum that covers the wiring:
    change: {section.power_loss: 40 W}
    verdict: pass
    expect: {assumed_wiring_loss: 0 W, has_gaps: false}
  a lump sum that all but covers the wiring:
    change: {section.power_loss: 37.723 W}
    verdict: pass
    expect: {assumed_wiring_loss: 0.005 W, has_gaps: true}
  assumed wiring under a loading just under 1:
    change: {section: {loading: 0.995, device.kind: drive}}
    verdict: pass
    violated: [loading_reaches]
    expect: {assumed_wiring_loss: 37.35166 W}
  circuits whose current is not known:
    says: Each may carry what its kind and the supply allow.
    change:
      supply.current: 160 A
      section.devices:
        - {tag: D1, loss: 1 W, kind: mcb, poles: 1}
        - {tag: D2, loss: 1 W, role: outgoing, poles: 1}
        - {tag: D3, loss: 1 W, rating: NSX, poles: 1}
        - {tag: D4, loss: 1 W, role: auxiliary}
        - {tag: D5, loss: 1 W, kind: transformer}
        - {tag: D6, loss: 1 W, rating: 24 V}
    verdict: pass
    violated: [bare_device_wired]
    expect:
      devices[D1].wired_current: 125 A
      devices[D2].wired_current: 160 A
      assumed_wiring_loss: 47.44434 W
  a length of 0 m needs no current:
    change: {section: {wiring_length: 0 m, devices: [{tag: D1, loss: 1 W, kind: mcb}]}}
    verdict: pass
    expect: {has_wiring_gap: false}
  control supplies need no wiring:
    change:
      section.devices:
        - {tag: T1, kind: transformer, loss: 40 W}
        - {tag: T2, kind: power_supply, loss: 40.1 W}
    verdict: pass
    violated: ["devices[T2].bare_device_wired"]

  wiring 20 mm long:
    change: {section: {wiring_length: 20 mm, device.wiring_length: 20 mm}}
    verdict: pass
    expect: {sized_wiring_loss: 0.37728 W}
  wiring 0 mm long:
    change: {section: {wiring_length: 0 mm, device.wiring_length: 0 mm}}
    verdict: pass
    expect: {power_loss: 20 W}
  a section's wiring 19.9 mm long:
    change: {section.wiring_length: 19.9 mm}
    verdict: bad_input
    violated: [wiring_length_in_its_unit]
  a section's wiring 0.001 mm long:
    change: {section.wiring_length: 0.001 mm}
    verdict: bad_input
    violated: [wiring_length_in_its_unit]
  a device's wiring 19.9 mm long:
    change: {section.device.wiring_length: 19.9 mm}
    verdict: bad_input
    violated: [wiring_length_in_its_unit]
  a device's wiring 0.001 mm long:
    change: {section.device.wiring_length: 0.001 mm}
    verdict: bad_input
    violated: [wiring_length_in_its_unit]

survivors:
  sections.sized_wiring_is_credited:
    wire_length > 0 m -> wire_length > 0.01 m: &short Any length between 0 mm and 20 mm is bad input.
  sections.loading_reaches:
    wire_length > 0 m -> wire_length > 0.01 m: *short
  sections.has_wiring_gap:
    wire_length > 0 m -> wire_length > 0.01 m: *short
  sections.devices.is_wired_as_one_pole:
    wire_length > 0 m -> wire_length > 0.01 m: *short
  sections.devices.current_known:
    wire_length > 0 m -> wire_length > 0.01 m: *short
  sections.cables.poles_served:
    length > 0 m -> length > 0.01 m: *short
  sections.busbars.poles_served:
    length > 0 m -> length > 0.01 m: *short
  sections.wiring_is_rated:
    55 °C -> 55.55 °C: &listed It only asks whether the table has a factor, and it has one at both temperatures.
    55 °C -> 54.45 °C: *listed
