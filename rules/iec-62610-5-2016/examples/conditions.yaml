from: type E
examples:
  outdoors:
    change: {cabinet.indoor: false}
    verdict: not_applicable
    violated: [indoors]
    expect: {cooling_capacity: withheld}
  a rise between the two levels:
    from: type C
    change: {temperature_rise: 15 K}
    verdict: not_applicable
    violated: [rise_level]
    expect: {cooling_capacity: withheld}
  in a row, where the fans carry off the load:
    change: {cabinet.standalone: false, heat_load: 3350 W}
    verdict: pass
    violated: [faces_bear_out_capacity]
    expect: {cooling_capacity: 3556.4 W}
  in a row, where the faces are needed too:
    change: {cabinet.standalone: false, heat_load: 3351 W}
    verdict: conditional
    violated: [stands_alone]
    expect: {cooling_capacity: 3556.4 W}
  in a row, with no fans:
    from: type C
    change: {cabinet.standalone: false}
    verdict: conditional
    violated: [stands_alone]
  smaller openings than the chart assumes:
    from: type C
    change: {cabinet.open_as_charted: false, heat_load: 207 W}
    verdict: conditional
    violated: [openings_as_charted]
  no word on the openings does no better:
    from: type C
    change: {cabinet.open_as_charted: ~, heat_load: 207 W}
    verdict: conditional
    violated: [openings_as_charted, openings_described]
  smaller openings, where the faces give off the load:
    from: type C
    change: {cabinet.open_as_charted: false, heat_load: 206.4 W}
    verdict: pass
    violated: [openings_bear_out_capacity]
  no word on the openings, where the faces give off the load:
    from: type C
    change: {cabinet.open_as_charted: ~}
    verdict: pass
    violated: [openings_described]
