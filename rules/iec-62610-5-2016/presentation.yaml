# How reports lay out this pack's values.

presentation:
  title: Cooling capacity of a cabinet, by calculation

  headline:
    Heat load: heat_load
    Temperature rise: temperature_rise

  facts:
    Width: cabinet.width
    Depth: cabinet.depth
    Height: cabinet.height
    Indoors: cabinet.indoor
    Stands alone: cabinet.standalone
    Sealed: cabinet.sealed
    Fans: cabinet.fans
    Airflow of the fans: cabinet.airflow
    Air velocity, as read: cabinet.air_velocity

  row:
    width: cabinet.width
    height: cabinet.height
    depth: cabinet.depth
    shows: [cooling_capacity]

  sheets:
    - blocks:
        - kind: working
          title: Kind of cabinet
          values:
            Type: cabinet_type
            Cooling method: cooling_method

        - kind: working
          title: Heat given off by the faces
          values:
            Area of the top Ap: top_area
            Area of the faces A: surface_area
            Rise of the faces ΔTs: surface_rise
            Heat given off Qs: surface_dissipation

        - kind: working
          title: Heat carried out by the air
          values:
            Air velocity u: air_velocity
            Heat carried out Qv: ventilation_dissipation

        - kind: working
          title: Result
          values:
            Cooling capacity Q: cooling_capacity
            Heat load: heat_load
            Spare capacity: spare_capacity

        - kind: list
          title: Where the heat goes, largest first
          columns: [Heat]
          largest_first: Heat
          rows:
            - {label: Through the faces, cells: {Heat: surface_dissipation}}
            - {label: With the air, cells: {Heat: ventilation_dissipation}}
          total: {Cooling capacity: cooling_capacity}
