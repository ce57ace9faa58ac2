# The faces that give off heat, and the curve that each arrangement takes.

from: example 1

examples:
  no face covered:
    verdict: pass
    expect: {undivided_surface: 6.64 m², curve: 1, installation: free-standing}
  one side covered:
    change: {section.covered: [left]}
    verdict: pass
    expect: {undivided_surface: 6.2 m², curve: 2, installation: "end of a free-standing row"}
  both sides covered:
    change: {section.covered: [left, right]}
    verdict: pass
    expect: {undivided_surface: 5.76 m², curve: 3, installation: "middle of a free-standing row"}
  rear covered:
    change: {section.covered: [rear]}
    verdict: pass
    expect: {undivided_surface: 5.76 m², curve: 3, installation: "against a wall"}
  rear and one side covered:
    change: {section.covered: [rear, right]}
    verdict: pass
    expect: {undivided_surface: 5.32 m², curve: 4, installation: "end of a row against a wall"}
  rear and both sides covered:
    change: {section.covered: [rear, left, right]}
    verdict: pass
    expect: {undivided_surface: 4.88 m², curve: 5, installation: "middle of a row against a wall"}
  built in:
    change: {section.covered: [top, rear, left, right]}
    verdict: pass
    expect: {undivided_surface: 4.53 m², curve: 4, installation: "built in, with only its front exposed"}
  top and rear covered:
    change: {section.covered: [top, rear]}
    verdict: pass
    expect: {undivided_surface: 5.41 m², curve: 1, installation: "none of those in the figure"}
  top and both sides covered:
    change: {section.covered: [top, left, right]}
    verdict: pass
    expect: {undivided_surface: 5.41 m², curve: 1, installation: "none of those in the figure"}
  front and rear covered:
    change: {section.covered: [front, rear]}
    verdict: pass
    expect: {undivided_surface: 4.88 m², curve: 1, installation: "none of those in the figure"}
  every face covered:
    change: {section.covered: [top, front, rear, left, right]}
    verdict: pass
    expect: {undivided_surface: 3.65 m², curve: 1, installation: "none of those in the figure"}
  a row of three:
    says: Sides that sections share count as covered.
    change:
      sections:
        - {name: a, height: 2000 mm, width: 600 mm, depth: 600 mm, covered: [], partitions: 0,
           power_loss: 200 W, max_air_temperature: 70 °C}
        - {name: b, height: 2000 mm, width: 800 mm, depth: 600 mm, covered: [], partitions: 0,
           power_loss: 200 W, max_air_temperature: 70 °C}
        - {name: c, height: 2000 mm, width: 600 mm, depth: 600 mm, covered: [], partitions: 0,
           power_loss: 200 W, max_air_temperature: 70 °C}
    verdict: pass
    expect:
      sections[a].effective_surface: 4.344 m²
      sections[a].curve: 2
      sections[b].effective_surface: 4.752 m²
      sections[b].curve: 3
      sections[c].effective_surface: 4.344 m²
      sections[c].curve: 2

  # A curve that the design names.
  the same curve as the legend:
    change: {section: {covered: [rear], curve: 3}}
    verdict: pass
    expect: {curve: 3, curve_matches_legend: met, has_safe_curve: true}
  a hotter curve than the legend:
    change: {section: {covered: [rear], curve: 2}}
    verdict: pass
    expect: {curve: 2}
  a cooler curve than the legend:
    change: {section: {covered: [rear], curve: 4}}
    verdict: pass
    violated: [spare_credit]
    expect: {curve: 4}
  a cooler curve on a free-standing section:
    change: {section.curve: 2}
    verdict: pass
    violated: [spare_credit]
  a cooler curve on a built-in section:
    from: built in
    change: {section.curve: 5}
    verdict: pass
    violated: [spare_credit]
    expect: {is_in_legend: true}
  a curve where the legend has none:
    from: top and rear covered
    change: {section.curve: 3}
    verdict: pass
    violated: [spare_credit]
    expect: {curve: 3, curve_matches_legend: not_relevant}
  the hottest curve where the legend has none:
    from: top and rear covered
    change: {section.curve: 1}
    verdict: pass
    expect: {curve_outside_legend: met}
  a curve for a small enclosure:
    from: small
    change: {section.curve: 3}
    verdict: pass
    violated: [curve_is_used]
  a curve for a ventilated section:
    from: ventilated
    change: {section.curve: 3}
    verdict: pass
    violated: [curve_is_used]

  # A part takes the curve of its own real faces.
  covered ends do not cool the middle:
    from: a board
    change: {section: {width: 4000 mm, covered: [rear, left, right], power_loss: 880 W}}
    verdict: fail
    violated: [top_temperature]
    expect:
      hottest: 2
      parts[1].curve: 4
      parts[2].curve: 3
      parts[3].curve: 4
  the parts of a built-in section:
    from: built in
    change: {section.width: 2400 mm}
    verdict: pass
    expect:
      curve: 4
      parts[1].curve: 1
  a curve that is cooler only for the middle part:
    from: covered ends do not cool the middle
    change: {section: {curve: 4, power_loss: 600 W}}
    verdict: pass
    violated: [spare_credit]
    expect:
      curve_is_cooler: true
      has_safe_curve: false
      parts[2].curve: 4
