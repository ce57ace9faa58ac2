# Credits that need further verification, where the verdict leans on them and where it does not.
# With none of them the board takes 270 W. The loading has its own file.

from: a board

examples:
  a pass that leans on a wall gap:
    change: {section: {wall_gap: 200 mm, power_loss: 280 W}}
    verdict: conditional
    violated: [wall_gap_credit]
    expect: {air_top: 54.207 °C, passes_without_credit: false}
  a pass that does not lean on its wall gap:
    change: {section: {wall_gap: 200 mm, power_loss: 270 W}}
    verdict: pass
    violated: [spare_credit]
    expect: {air_top: 53.6535 °C, passes_without_credit: true}
  a wall gap that is not enough:
    change: {section: {wall_gap: 200 mm, power_loss: 320 W}}
    verdict: fail
    violated: [top_temperature, wall_gap_credit]
    expect: {air_top: 56.3838 °C}
  a wall gap and no loss:
    change: {section: {wall_gap: 200 mm, power_loss: 0 W}}
    verdict: pass
    violated: [lump_stated]
    expect: {spare_credit: met}
  the capacity of an empty enclosure leans on its wall gap:
    from: an empty enclosure
    change: {section.wall_gap: 200 mm}
    verdict: conditional
    violated: [wall_gap_credit]
    expect: {power_capacity: 675.021 W}

  a pass that leans on a cooler curve:
    change: {section: {curve: 5, power_loss: 280 W}}
    verdict: conditional
    violated: [curve_matches_legend]
    expect: {air_top: 54.7038 °C}
  a pass that does not lean on its cooler curve:
    change: {section.curve: 5}
    verdict: pass
    violated: [spare_credit]
    expect: {air_top: 52.9878 °C}
  a pass that leans on a curve where the legend has none:
    change: {section: {covered: [top, rear], curve: 5, power_loss: 265 W}}
    verdict: conditional
    violated: [curve_outside_legend]
    expect: {air_top: 54.9063 °C}

  a pass that leans on filtered openings:
    change: {section: {power_loss: 450 W, ventilation: {inlet: 300 cm², outlet: 400 cm², filter: true}}}
    verdict: conditional
    violated: [no_filter]
    expect: {air_top: 52.2241 °C}
  a filter on a board that passes closed:
    from: a pass that leans on filtered openings
    change: {section.power_loss: 100 W}
    verdict: pass
    violated: [spare_credit]
    expect: {air_top: 40.8761 °C}
  a pass that leans on a small outlet:
    change: {section: {power_loss: 450 W, ventilation: {inlet: 300 cm², outlet: 329 cm², filter: false}}}
    verdict: conditional
    violated: [outlet_ratio]
    expect: {air_top: 52.3138 °C}
  a small outlet on a board that passes closed:
    from: a pass that leans on a small outlet
    change: {section.power_loss: 250 W}
    verdict: pass
    violated: [spare_credit]
    expect: {air_top: 46.3729 °C}
  a pass that leans on the openings of a slender section:
    change:
      section: {height: 2200 mm, width: 400 mm, depth: 400 mm, power_loss: 160 W,
                ventilation: {inlet: 200 cm², outlet: 250 cm², filter: false}}
    verdict: conditional
    violated: [too_slender, base_factor_drawn]
    expect: {air_top: 53.8026 °C}
  a slender section that passes closed:
    from: a pass that leans on the openings of a slender section
    change: {section.power_loss: 100 W}
    verdict: pass
    violated: [within_the_equation, base_factor_maximum]
    expect: {air_top: 50.45821 °C, is_ventilated: false}
  sound openings stay when a wall gap is withdrawn:
    from: a pass that leans on filtered openings
    change: {section: {wall_gap: 200 mm, ventilation.filter: false}}
    verdict: pass
    violated: [spare_credit]
    expect: {air_top: 51.6387 °C, has_sound_openings: true}

  # All credits are withdrawn at once.
  a wall gap and a curve, of which either would do:
    from: a pass that leans on a wall gap
    change: {section.curve: 5}
    verdict: conditional
    violated: [wall_gap_credit, curve_matches_legend]
    expect: {air_top: 52.9275 °C}
  a filter and a loading, of which either would do:
    from: a pass that leans on the loading
    change: {section: {power_loss: 225 W, ventilation: {inlet: 300 cm², outlet: 400 cm², filter: true}}}
    verdict: conditional
    violated: [no_filter, rated_circuits]
    expect: {air_top: 46.6541 °C}
  a filter and a loading, of which neither is needed:
    from: a filter and a loading, of which either would do
    change: {section.power_loss: 200 W}
    verdict: pass
    violated: [spare_credit]
  each section leans on its own credits:
    from: a row of three
    change: {section.wall_gap: 200 mm, "sections[b].max_air_temperature": 52 °C}
    verdict: conditional
    violated: ["sections[a].spare_credit", "sections[b].wall_gap_credit", "sections[c].spare_credit"]
    expect:
      sections[b].air_top: 51.5348 °C
  a hotter curve and a device at mid-height:
    from: a board
    change:
      section: {curve: 1, power_loss: 200 W}
      section.devices:
        - {tag: U1, fixed_loss: 1 W, height: 1000 mm}
    verdict: pass
    expect: {has_low_device: false, curve_is_cooler: false}
  a hotter curve is a credit for a low device:
    from: a board
    change:
      section: {curve: 1, power_loss: 250 W}
      section.devices:
        - {tag: U1, fixed_loss: 1 W, height: 100 mm, max_air_temperature: 43.58 °C}
    verdict: conditional
    violated: [curve_matches_legend]
    expect: {air: 43.3572 °C}
  a hotter curve and a device just below mid-height:
    from: a hotter curve and a device at mid-height
    change: {section.device.height: 995 mm}
    verdict: pass
    expect: {has_low_device: true, curve_is_cooler: true}
  our own curve and a low device:
    from: a hotter curve and a device at mid-height
    change: {section: {curve: 3, device.height: 100 mm}}
    verdict: pass
    expect: {curve_is_cooler: false}
