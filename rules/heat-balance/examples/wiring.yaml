# Wiring that is not listed. 40 A needs 10 mm², and three such conductors lose
# 3 × (40 A)² × 1.83 mΩ/m × 1.2 = 10.5408 W a metre. The walls give off 31.416 W/K, or 314.16 W at the limit.

from: wiring that is not described

examples:
  wiring that is not described:
    says: Each conductor is taken to be 2 m long, as the section is high.
    from: free-standing
    change: {section: {power_loss: ~, devices: [{tag: Q1, loss: 20 W, rated_current: 40 A, fixed_loss: 100 W}]}}
    verdict: conditional
    violated: [vendors_practice]
    expect: {power_loss: 120 W, air_mean: 38.81971 °C, cautious.power_loss: 141.0816 W}
  too hot with that wiring:
    change: {section.device.fixed_loss: 280 W}
    verdict: incomplete
    violated: [vendors_practice, wiring_known]
    missing: ["sections[a].wiring_length"]
    expect: {cooling_required: 0 W, cautious.cooling_required: 6.9216 W}
  a cooling unit that covers it:
    from: too hot with that wiring
    change: {section.cooler.capacity: 7 W}
    verdict: conditional
    violated: [vendors_practice]
  a length that settles it:
    from: too hot with that wiring
    change: {section.wiring_length: 1 m}
    verdict: conditional
    violated: [vendors_practice]
    expect: {power_loss: 310.5408 W, least_wire.copper_area: 10 mm²}
  a length that is too much:
    from: too hot with that wiring
    change: {section.wiring_length: 2 m}
    verdict: fail
    violated: [vendors_practice, mean_temperature]
    expect: {cooling_required: 6.9216 W}
  an allowance that falls short of the wiring:
    says: The allowance comes off the 21.0816 W that is assumed.
    change: {section: {wiring_allowance: 1 %}, section.device.fixed_loss: 280 W}
    verdict: conditional
    violated: [vendors_practice, allowance_suffices]
    expect: {cautious.power_loss: 321.0816 W}
  an allowance with a loading:
    says: 20 W × 0.8² × 1.3
    change: {section: {wiring_allowance: 30 %, loading: 0.8}, section.device.fixed_loss: ~}
    verdict: conditional
    violated: [vendors_practice, rated_circuits]
    expect: {power_loss: 16.64 W}
  a loading on wiring that is not described:
    change: {section.loading: 0.8}
    verdict: conditional
    violated: [vendors_practice, rated_wiring]
  a loading on what may be the incomer:
    says: 300 W + 20 W × 0.5² keeps the limit, and 300 W + 20 W does not.
    change: {supply.current: 40 A, section: {loading: 0.5, wiring_length: 0 m}, section.device.fixed_loss: 300 W}
    verdict: incomplete
    violated: [vendors_practice, role_known]
    missing: ["sections[a].devices[Q1].role"]
    expect: {power_loss: 305 W, cautious.power_loss: 320 W}
