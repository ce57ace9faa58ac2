# What this edition shares with that of 2022 is held to the same examples. Where one of those rests
# on the 2022 equations or annexes, its namesake here has this edition's answer.

rerun:
  [surfaces, division, devices, conductors, circuits, estimates, typical_losses, labels, wiring, conductor_sizes,
   cautious, incomers, bundles, cross_checks]
except: [a busbar, two bars a phase, a busbar on DC, the air that the heat at the floor gives,
         a device that just stands that air, a device that just stands the air at its height]

examples:
  wider than 3 m:
    verdict: pass
    expect: {part_count: 3, effective_surface: 4.66155 m², rise_top: 9.810777 K, hottest: 2}
  two unlike ends:
    verdict: pass
    expect: {effective_surface: 6.142 m², rise_top: 10.9231 K, hottest: 2}
  on a wall with its rear not named as covered:
    verdict: pass
    violated: [rear_on_its_wall]
    expect: {rear_face: covered, undivided_surface: 5.76 m²}
  on a wall with its rear covered:
    verdict: pass
    expect: {rear_on_its_wall: met}
  an inlet larger than the walls:
    verdict: not_applicable
    violated: [openings_fit, inlet_for_k, inlet_for_c]

  a loading factor acts squared:
    verdict: pass
    violated: []
    expect: {total_loss: 20.5888 W}
  a lump sum beside devices:
    verdict: pass
    violated: []
    expect: {power_loss: 110.48 W}

  a cable:
    verdict: pass
    expect: {metre_loss: 9.264 W/m, power_loss: 255.584 W}
  an overloaded cable:
    verdict: conditional
    violated: [cable_load]
    expect: {air_top: 53.60021 °C, permitted_current: 217.5461 A}
  a cable in air beyond the table:
    verdict: conditional
    violated: [cable_rating_known]
  a busbar above 60 Hz:
    verdict: not_applicable
    violated: [frequency, busbar_rating_known]
    missing: [loss_per_metre]
  an overloaded busbar:
    verdict: conditional
    violated: [busbar_load]
    expect: {air_top: 52.18613 °C, permitted_current: 704.832 A}
  a supply's loss does not fall with the square:
    verdict: pass
    violated: []
    expect: {power_loss: 91 W}
  a loading hides no overloaded device:
    verdict: conditional
    violated: [within_rating, rated_circuits]
  an unlisted cable in air as hot as it may get:
    change: {section.power_loss: 545.57204793753 W}
    verdict: conditional
    violated: [cable_above_its_air, conductor_loss_stated]
    expect: {air_top: 70 °C}
  an unlisted bar in air as hot as it may get:
    change: {section.power_loss: 545.57204793753 W}
    verdict: conditional
    violated: [bar_above_its_air, conductor_loss_stated]
    expect: {air_top: 70 °C}
  wiring in air above 55 °C:
    verdict: pass
    expect:
      air_top: 58.36276 °C
      devices[D1].warm_air_rating: 125.1821 A
      devices[D2].warm_air_rating: 496.8574 A
