examples:
  # Annex J draws the line for a slotted plate at 630 A.
  slotted plate above 600 A:
    verdict: pass
  slotted plate at 630 A:
    from: 630 A
    change: {enclosure.gland_plate: slotted}
    verdict: pass
    expect: {slotted_plate: met}
  slotted plate above 630 A:
    from: slotted plate at 630 A
    change: {supply.current: 631 A}
    verdict: conditional
    violated: [slotted_plate]

  # H.4 keeps the table for the sun to closed assemblies.
  openings in the sun:
    from: ventilated
    change: {site.sun: true, enclosure.colour: white}
    verdict: incomplete
    violated: [no_sun]
    missing: [enclosure.solar_rise]
  a fan in the sun:
    verdict: incomplete
    violated: [no_sun]
    missing: [enclosure.solar_rise]
  a fan in the sun, with the maker's figure:
    from: a fan in the sun
    change: {enclosure.solar_rise: 10 K}
    verdict: conditional
    violated: [no_sun, natural_cooling, fan_practice]
    expect: {allowed_rise: 10 K, airflow_min: 266.243 m³/h}
