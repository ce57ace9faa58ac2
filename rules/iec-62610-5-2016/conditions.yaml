# When the method may be used at all.

rules:
  indoors:
    says: The cabinet stands indoors.
    clause: "5.1"
    require: cabinet.indoor
    gates: method
    otherwise:
      effect: refuse
      remedy: Use a method for outdoor enclosures, which allows for sun and weather.
  rise_level:
    says: The temperature rise is the typical 10 K or the extended 20 K.
    clause: 5.2.4, 3.14, 3.15
    require: temperature_rise == 10 K or temperature_rise == 20 K
    gates: [surface_rise, air_velocity, method]
    otherwise:
      effect: refuse
      remedy: Choose the highest of the two levels that the equipment tolerates.
  stands_alone:
    says: The cabinet stands alone.
    clause: "3.13"
    basis: interpreted
    reason: >-
      The standard assumes it, and warns that a neighbour or a wall takes surface away, but gives no
      figure. We keep its number and ask for further verification.
    require: cabinet.standalone
    gates: method
    otherwise:
      effect: verify
      remedy: Show by test or simulation that the cabinet stays cool enough with those faces covered.
