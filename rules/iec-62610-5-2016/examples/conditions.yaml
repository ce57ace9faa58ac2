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
  in a row:
    change: {cabinet.standalone: false}
    verdict: conditional
    violated: [stands_alone]
    expect: {cooling_capacity: 3556.4 W}
