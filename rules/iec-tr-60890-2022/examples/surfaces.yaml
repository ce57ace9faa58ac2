# The faces that give off heat, and the curve that each arrangement takes.

from: example 1

examples:
  one side covered:
    change: {section.covered: [left]}
    verdict: pass
    expect: {undivided_surface: 6.2 m², curve: 2}
  both sides covered:
    change: {section.covered: [left, right]}
    verdict: pass
    expect: {undivided_surface: 5.76 m², curve: 3}
  rear covered:
    change: {section.covered: [rear]}
    verdict: pass
    expect: {undivided_surface: 5.76 m², curve: 3}
  rear and one side covered:
    change: {section.covered: [rear, right]}
    verdict: pass
    expect: {undivided_surface: 5.32 m², curve: 4}
  rear and both sides covered:
    change: {section.covered: [rear, left, right]}
    verdict: pass
    expect: {undivided_surface: 4.88 m², curve: 5}
  built in:
    change: {section.covered: [top, rear, left, right]}
    verdict: pass
    expect: {undivided_surface: 4.53 m², curve: 4}
  top and rear covered:
    change: {section.covered: [top, rear]}
    verdict: pass
    expect: {undivided_surface: 5.41 m², curve: 1}
  top and both sides covered:
    change: {section.covered: [top, left, right]}
    verdict: pass
    expect: {undivided_surface: 5.41 m², curve: 1}
  front and rear covered:
    change: {section.covered: [front, rear]}
    verdict: pass
    expect: {undivided_surface: 4.88 m², curve: 1}
  every face covered:
    change: {section.covered: [top, front, rear, left, right]}
    verdict: pass
    expect: {undivided_surface: 3.65 m², curve: 1}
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
    expect: {curve: 3, curve_matches_legend: met}
  a hotter curve than the legend:
    change: {section: {covered: [rear], curve: 2}}
    verdict: pass
    expect: {curve: 2}
  a cooler curve than the legend:
    change: {section: {covered: [rear], curve: 4}}
    verdict: conditional
    violated: [curve_matches_legend]
    expect: {curve: 4}
  a cooler curve on a free-standing section:
    change: {section.curve: 2}
    verdict: conditional
    violated: [curve_matches_legend]
  a cooler curve on a built-in section:
    from: built in
    change: {section.curve: 5}
    verdict: conditional
    violated: [curve_matches_legend]
  a curve where the legend has none:
    from: top and rear covered
    change: {section.curve: 3}
    verdict: pass
    violated: [curve_outside_legend]
    expect: {curve: 3, curve_matches_legend: not_relevant}
  the hottest curve where the legend has none:
    from: top and rear covered
    change: {section.curve: 1}
    verdict: pass
    expect: {curve_outside_legend: met}
