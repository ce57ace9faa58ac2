# The five types of cabinet, and the cooling method of each.

values:
  cabinet_type:
    says: The type of cabinet, A to E.
    label: Type
    basis: stated
    cases:
      sealed_without_fans:
        when: cabinet.sealed and cabinet.fans == "none"
        clause: Table 1, 3.7
        formula: '"A"'
      sealed_with_fans:
        when: cabinet.sealed and cabinet.fans != "none"
        clause: Table 1, 3.8
        formula: '"B"'
      open_without_fans:
        when: not cabinet.sealed and cabinet.fans == "none"
        clause: Table 1, 3.9
        formula: '"C"'
      open_with_internal_fans:
        when: not cabinet.sealed and cabinet.fans == "internal"
        clause: Table 1, 3.10, 3.11
        formula: '"D"'
      open_with_cabinet_fans:
        when: not cabinet.sealed and cabinet.fans == "cabinet"
        clause: Table 1, 3.10, 3.12
        formula: '"E"'
  cooling_method:
    says: How the heat leaves the cabinet.
    label: Cooling
    term: Cooling method
    clause: 4, 5.2.1, Table 1
    basis: stated
    cases:
      types_a_and_b: {when: cabinet.sealed, formula: '"natural convection"'}
      types_c_and_d:
        when: not cabinet.sealed and cabinet.fans != "cabinet"
        formula: '"natural ventilation"'
      type_e: {when: not cabinet.sealed and cabinet.fans == "cabinet", formula: '"forced air"'}

rules:
  fans_ventilate:
    says: Fans on the cabinet count only where it has ventilation holes.
    clause: 3.8, 3.12
    basis: stated
    when: cabinet.fans == "cabinet"
    require: not cabinet.sealed
    otherwise:
      effect: reroute
      says: The cabinet has fans, but no ventilation holes.
      remedy: The fans only stir the air of a sealed cabinet, so their airflow counts for nothing.
