# When the method may be used at all.

rules:
  indoors:
    says: The cabinet stands indoors.
    clause: "5.1"
    basis: stated
    require: cabinet.indoor
    gates: method
    otherwise:
      effect: refuse
      says: The cabinet stands outdoors.
      remedy: Use a method for outdoor enclosures, which allows for sun and weather.
  rise_level:
    says: The temperature rise is the typical 10 K or the extended 20 K.
    clause: 5.2.4, 3.14, 3.15
    basis: stated
    require: temperature_rise == 10 K or temperature_rise == 20 K
    gates: [surface_rise, air_velocity, expected_velocity, recovered_velocity_suffices, method]
    otherwise:
      effect: refuse
      says: The temperature rise of {temperature_rise} is neither 10 K nor 20 K.
      remedy: Choose the highest of the two levels that the equipment tolerates.
  stands_alone:
    says: The cabinet stands alone.
    clause: "3.13"
    basis: interpreted
    reason: >-
      The standard assumes it, and warns that a neighbour or a wall takes surface away, but gives no
      figure. We keep its number, and ask for further verification unless fans alone carry off the load.
    when: not fans_suffice
    require: cabinet.standalone
    gates: [cooling_capacity]
    otherwise:
      effect: verify
      says: The cabinet does not stand alone, so some of its faces are covered.
      remedy: Show by test or simulation that the cabinet stays cool enough with those faces covered.
  faces_bear_out_capacity:
    says: The capacity shown is that of a cabinet which stands alone.
    clause: "3.13"
    basis: interpreted
    reason: The fans alone carry off the load, so covered faces overstate only the spare capacity.
    when: fans_suffice
    require: cabinet.standalone
    otherwise:
      effect: advise
      says: The cabinet does not stand alone, so its faces give off less than is shown.
      remedy: Count only on the heat that the fans carry off.
  openings_as_charted:
    says: A naturally ventilated cabinet has the openings that the chart of velocities assumes.
    clause: A.1
    basis: interpreted
    reason: >-
      The chart assumes an open bottom and a half-open top, and says nothing of smaller openings.
      Openings that are not described may be smaller. They matter only where the faces alone cannot
      give off the load.
    when: cooling_method == "natural ventilation" and leans_on_ventilation
    require: given(cabinet.open_as_charted) and cabinet.open_as_charted
    gates: [ventilation_dissipation]
    otherwise:
      effect: verify
      says: The capacity rests on a fully open bottom and a half-open top, which the design does not confirm.
      remedy: >-
        Smaller openings let less air through. Give the cabinet a fully open bottom and a half-open
        top and say so with `open_as_charted`, or confirm the capacity by test.
  openings_bear_out_capacity:
    says: The capacity shown is that of a cabinet with the openings that the chart assumes.
    clause: A.1
    basis: interpreted
    reason: The faces alone give off the load, so smaller openings overstate only the spare capacity.
    when: cooling_method == "natural ventilation" and given(cabinet.open_as_charted) and not leans_on_ventilation
    require: cabinet.open_as_charted
    otherwise:
      effect: advise
      says: The cabinet has smaller openings than the capacity shown assumes.
      remedy: With smaller openings, count only on the heat that the faces give off.
  openings_described:
    says: The design says whether a naturally ventilated cabinet is as open as the chart assumes.
    clause: A.1
    basis: interpreted
    reason: The annex only states the openings that it assumes. We ask the design to confirm them.
    when: cooling_method == "natural ventilation"
    require: given(cabinet.open_as_charted)
    otherwise:
      effect: advise
      says: The design does not say how open the cabinet is.
      remedy: The capacity assumes a fully open bottom and a half-open top. Confirm that with `open_as_charted`.
  mixed_air:
    says: The rise is judged at an air outlet, where the air is hottest. A sealed cabinet has none.
    clause: 5.2.3, 5.6
    basis: interpreted
    reason: The standard judges a sealed cabinet by its average, and warns that the top is hotter. We pass that on.
    require: not cabinet.sealed
    otherwise:
      effect: advise
      says: The cabinet is sealed, so it has no air outlet at which to judge the rise.
      remedy: The rise is an average, and the top may be hotter. Mount sensitive equipment low.
