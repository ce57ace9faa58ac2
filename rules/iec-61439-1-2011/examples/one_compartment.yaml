from: on the stated dissipation

examples:
  on the stated dissipation:
    from: on every limit
    change: {section.stated_dissipation: {power: 51.2 W, rise: 20 K}}
    verdict: pass
    expect: {usable_dissipation: 51.2 W}
  above the stated dissipation:
    change: {section.stated_dissipation.power: 51.1 W}
    verdict: fail
    violated: [within_stated_dissipation]
    expect: {rise_top: 4.401 K ± 4 %}
  stated for a lower rise:
    change: {section.stated_dissipation: {power: 100 W, rise: 10 K}}
    verdict: pass
    expect: {usable_dissipation: 100 W}
  stated for a higher rise:
    says: 100 W × (20 K / 40 K) ^ (1 / 0.715)
    change: {section.stated_dissipation: {power: 100 W, rise: 40 K}}
    verdict: fail
    violated: [within_stated_dissipation]
    expect: {usable_dissipation: 37.9297 W}
  a device allows less:
    says: 100 W × (15 K / 20 K) ^ (1 / 0.715)
    change: {section.stated_dissipation.power: 100 W, section.device.max_air_temperature: 50 °C}
    verdict: pass
    expect: {usable_dissipation: 66.8745 W}
  only the device has a limit:
    from: electronics
    change:
      section: {max_air_temperature: ~, stated_dissipation: {power: 100 W, rise: 20 K}}
      section.device.max_air_temperature: 50 °C
    verdict: pass
    expect: {usable_dissipation: 66.8745 W}
  no rise is allowed:
    change: {section.max_air_temperature: 30 °C}
    verdict: fail
    violated: [within_stated_dissipation, top_temperature]
    expect: {usable_dissipation: 0 W}
  no rise is stated:
    change: {section.stated_dissipation.rise: ~}
    verdict: incomplete
    missing: ["sections[a].stated_dissipation.rise"]

  630 A:
    change: {supply.current: 630 A, statements.eddy_losses_negligible: true}
    verdict: pass
  above 630 A:
    from: 630 A
    change: {supply.current: 631 A}
    verdict: pass
    violated: [supply_within_630]
  two compartments:
    change: {section.partitions: 1}
    verdict: pass
    violated: [single_compartment]
  a closed route keeps the maker's limit:
    from: above the stated dissipation
    change: {section.partitions: 1}
    verdict: fail
    violated: [single_compartment, within_stated_dissipation]
  a dissipation of nothing offers no route:
    change: {section.stated_dissipation.power: 0 W}
    verdict: fail
    violated: [within_stated_dissipation]
    expect: {verified_by_the_air: not_relevant}
  a tiny one is too little for the route:
    change: {section.stated_dissipation.power: 0.01 W}
    verdict: fail
    violated: [within_stated_dissipation]
    expect: {verified_by_the_air: met}
