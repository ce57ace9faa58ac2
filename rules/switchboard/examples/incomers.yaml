# Which device may be the incomer, and what an incomer carries in the cautious reading.

from: an incomer carries what its circuits draw

examples:
  an incomer carries what its circuits draw:
    from: circuits
    change:
      section.wiring_length: 0 m
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 125 A}
        - {tag: F1, role: outgoing, loss: 2 W, rating: C19 3P, quantity: 5}
    verdict: pass
    expect:
      incoming_demand: 95 A
      devices[Q0].incomer_loading: 0.76
  an incomer beside a device with no role:
    says: Not all that it feeds is known, so it carries the supply.
    change:
      section.devices:
        - {tag: Q0, role: incoming, loss: 40 W, rated_current: 125 A}
        - {tag: F1, role: outgoing, loss: 2 W, rating: C19 3P, quantity: 5}
        - {tag: D1, loss: 1 W, rated_current: 100 A}
        - {tag: D2, loss: 1 W, rated_current: 99.5 A}
        - {tag: D3, loss: 1 W, rated_current: 100 A, quantity: 0}
        - {tag: Q1, role: incoming, loss: 1 W, rated_current: 100 A, quantity: 0}
    verdict: pass
    violated: [quantity_stated]
    expect:
      incoming_capacity: 125 A
      incoming_demand: 100 A
      devices[D1].incomer_loading: 1
      devices[D2].may_be_incomer: false
      devices[D3].may_be_incomer: false
      devices[D3].device_rating: not_relevant
  an incomer that is calculated for too little:
    says: The cautious reading raises it from 90 A to the 95 A that its circuits draw.
    change: {"section.devices[Q0].current": 90 A}
    verdict: pass
    expect:
      incomers_match_supply: met
      cautious.power_loss: 43.104 W
  an incomer under nine tenths of the supply:
    change: {section.devices: [{tag: Q0, role: incoming, loss: 40 W, rated_current: 89.9 A}]}
    verdict: pass
    violated: [incomers_match_supply]
  an incomer of 0 A:
    change: {section.devices: [{tag: Q0, role: incoming, loss: 40 W, rated_current: 100 A, current: 0 A}]}
    verdict: pass
    violated: [incomers_match_supply, loss_stated]
    cases: {incomer_loading: full_load}
  an incomer of hardly any current:
    from: an incomer of 0 A
    change: {section.device.current: 0.005 A}
    verdict: pass
    violated: [incomers_match_supply]
    cases: {incomer_loading: by_the_demand}
  the largest device may be the incomer:
    says: One or two of a kind may be, but not three.
    change:
      section.devices:
        - {tag: D1, loss: 1 W, rated_current: 63 A, current: 40 A, quantity: 2}
        - {tag: D2, loss: 1 W, rating: C63, quantity: 3}
        - {tag: D3, loss: 1 W, rating: C50}
        - {tag: D4, loss: 1 W, rating: C16}
    verdict: pass
    expect:
      largest_rating: 63 A
      smallest_rating: 16 A
      devices[D1].may_be_incomer: true
      devices[D2].may_be_incomer: false
      devices[D3].may_be_incomer: false
  devices of one size are no incomers:
    change: {section.devices: [{tag: D1, loss: 1 W, rating: C63}]}
    verdict: pass
    expect: {may_be_incomer: false}
