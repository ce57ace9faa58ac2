# The route of 10.10.4.2, where the calculation of the air gives no pass. The loss is 51.2 W unless an
# example says otherwise. By the maker's figure the air rises 20 K × (51.2 W / 90 W) ^ 0.715 = 13.36210 K.

from: a flush box

examples:
  a flush box with no stated dissipation:
    from: on every limit
    change: {section: {height: 800 mm, width: 600 mm, depth: 120 mm, covered: [rear, left, right, top]}}
    verdict: fail
    violated: [top_temperature]
    expect: {rise_top: 20.9874 K}
  a flush box:
    from: a flush box with no stated dissipation
    change: {section.stated_dissipation: {power: 90 W, rise: 20 K}}
    verdict: pass
    violated: [verified_by_the_air]
    expect: &by_the_maker {air_top: 48.36210 °C, power_capacity: 90 W}
  a flush box on the maker's figure:
    change: {section.stated_dissipation.power: 51.2 W}
    verdict: pass
    violated: [verified_by_the_air]
    expect: {air_top: 55 °C}
  a flush box above the maker's figure:
    change: {section.stated_dissipation.power: 51.1 W}
    verdict: fail
    violated: [within_stated_dissipation, top_temperature]
  the most that such a box could give off:
    says: 10 W/(m²·K) × 1.296 m² × 20 K = 259.2 W.
    change: {section.stated_dissipation.power: 259.2 W}
    verdict: pass
    violated: [verified_by_the_air]
  more than such a box could give off:
    change: {section.stated_dissipation.power: 259.3 W}
    verdict: conditional
    violated: [verified_by_the_air, dissipation_is_possible]
  a low device stands in the air of the top:
    change: {section.device: {height: 100 mm, max_air_temperature: 55 °C}}
    verdict: pass
    violated: [verified_by_the_air]
    expect: {devices.air: 48.36210 °C}
  the conditions hold on this route too:
    change: {section.device.rated_current: 99 A}
    verdict: conditional
    violated: [verified_by_the_air, device_within_80]

  bare stainless steel:
    under: [iec-tr-60890:2022, gost-35224:2024]
    from: on every limit
    change:
      enclosure: {material: stainless_steel, coating: none}
      section.stated_dissipation: {power: 90 W, rise: 20 K}
    verdict: pass
    violated: [verified_by_the_air]
    expect: *by_the_maker
  bare stainless steel in 2014:
    says: This edition only remarks on bare metal, so its calculation stands.
    under: [iec-tr-60890:2014]
    from: bare stainless steel
    verdict: pass
    violated: [coating]
    expect: {rise_top: 4.401 K ± 4 %}
  too flat for the calculation:
    says: f = 0.3 ^ 1.35 / (1.4 × 0.8) = 0.18
    change: {section: {height: 300 mm, width: 1400 mm, depth: 800 mm, covered: []}}
    verdict: pass
    violated: [verified_by_the_air]
    expect: *by_the_maker
  too narrow for the calculation:
    says: g = 0.8 / 0.2 = 4
    change: {section: {width: 200 mm, depth: 150 mm, covered: []}}
    verdict: pass
    violated: [verified_by_the_air]
    expect: *by_the_maker
  a flush box with openings:
    change: {enclosure.ip: IP31, section.ventilation: {inlet: 100 cm², outlet: 110 cm², filter: true}}
    verdict: pass
    violated: [verified_by_the_air]
    expect: {<<: *by_the_maker, possible_dissipation: 259.2 W}
  a flush box that needs a draught for its figure:
    from: a flush box with openings
    change:
      section: {stated_dissipation.power: 1883.2 W, ventilation: {inlet: 1100 cm², outlet: 1300 cm²}}
    verdict: pass
    violated: [verified_by_the_air]
    # 1160 J/(m³·K) × 0.7 m/s × 0.1 m² × 20 K
    expect: {possible_draught: 1624 W}
  the same figure at IP54:
    from: a flush box that needs a draught for its figure
    change: {enclosure.ip: IP54}
    verdict: conditional
    violated: [verified_by_the_air, dissipation_is_possible]
    expect: {possible_draught: 0 W}
  a figure that its walls alone could give:
    from: a flush box with openings
    change: {section.stated_dissipation.power: 259.2 W}
    verdict: pass
    violated: [verified_by_the_air]
    expect: {possible_draught: not_relevant}
  a flush box with small outlets:
    from: a flush box with openings
    change: {section.ventilation.outlet: 109 cm²}
    verdict: conditional
    violated: [verified_by_the_air, outlets_exceed_inlets]
  a gap to the wall:
    says: The calculation passes only with the rear exposed, which would need verifying.
    change: {enclosure.mounting: wall, section: {covered: [left, right, top], wall_gap: 50 mm}}
    verdict: pass
    violated: [verified_by_the_air]
    expect: *by_the_maker
  a named curve:
    says: The calculation gives 12.0 K, and 11.2 K with the named curve, which would need verifying.
    change:
      section: {height: 1000 mm, depth: 300 mm, covered: [], curve: 5, max_air_temperature: 46.5 °C}
      section.stated_dissipation: {power: 51.2 W, rise: 11 K}
    verdict: pass
    violated: [verified_by_the_air]
    expect: {air_top: 46 °C}

  wiring that is not described:
    says: 32 W, and 3 × 0.8 m × (80 A)² × 0.727 mΩ/m × 1.2 = 13.4 W more at worst. The calculation fails that.
    change: {section: {cables: ~, max_air_temperature: 53 °C, stated_dissipation: {power: 45.5 W, rise: 18 K}}}
    verdict: conditional
    violated: [verified_by_the_air, wiring_itemised]
    expect: {power_loss: 32 W, cautious.power_loss: 45.400064 W}
  wiring that would exceed the maker's figure:
    from: wiring that is not described
    change: {section.stated_dissipation.power: 45.3 W}
    verdict: incomplete
    violated: [verified_by_the_air, wiring_itemised, wiring_known]
    missing: ["sections[a].wiring_length"]
  its length settles that:
    from: wiring that would exceed the maker's figure
    change: {section.wiring_length: 0.79 m}
    verdict: pass
    violated: [verified_by_the_air]
    expect: {power_loss: 45.232563 W}

  a fan closes the route:
    under: [iec-tr-60890:2022, gost-35224:2024]
    change: {site.altitude: 0 m, section.fan.airflow: 50 m³/h}
    verdict: conditional
    violated: [single_compartment, natural_cooling, fan_practice]
  a fan closes the route in 2014:
    under: [iec-tr-60890:2014]
    from: a fan closes the route
    verdict: not_applicable
    violated: [single_compartment, natural_cooling]
  a partition closes the route:
    change: {section.partitions: 1}
    verdict: fail
    violated: [single_compartment, top_temperature]
  more than 630 A closes the route:
    change: {supply.current: 631 A, statements.eddy_losses_negligible: true}
    verdict: fail
    violated: [supply_within_630, top_temperature]
