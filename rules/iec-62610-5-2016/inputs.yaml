# Everything that a design may state. `min` and `max` reject what is impossible, such as a wrong unit.

inputs:
  cabinet:
    says: The empty cabinet and where it stands.
    fields:
      width:
        says: The outside width.
        symbol: W
        clause: "5.3"
        basis: stated
        unit: mm
        min: 100 mm
        max: 5 m
        example: 600 mm
      depth:
        says: The outside depth.
        symbol: D
        clause: "5.3"
        basis: stated
        unit: mm
        min: 100 mm
        max: 5 m
        example: 600 mm
      height:
        says: The outside height.
        symbol: H
        clause: "5.3"
        basis: stated
        unit: mm
        min: 100 mm
        max: 5 m
        example: 2000 mm
      indoor:
        says: Whether it stands indoors.
        clause: "5.1"
        basis: stated
        type: flag
        example: "true"
      standalone:
        says: Whether it stands alone, clear of walls and of other cabinets.
        clause: "3.13"
        basis: stated
        type: flag
        example: "true"
      sealed:
        says: Whether it has no ventilation holes.
        clause: "4"
        basis: stated
        type: flag
        example: "false"
      fans:
        says: >-
          `internal` fans only stir the air inside. `cabinet` fans sit on the top, bottom or rear
          cover and drive air through the ventilation holes.
        clause: 3.11, 3.12
        basis: stated
        choices: [none, internal, cabinet]
        example: cabinet
      airflow:
        says: What the cabinet's fans deliver. Needed only with `cabinet` fans.
        symbol: F
        clause: "5.5"
        basis: stated
        unit: m³/h
        min: 0 m³/h
        max: 100000 m³/h
        example: 1000 m³/h
      open_as_charted:
        says: Whether the bottom is fully open and the top at least half open. It matters only where natural ventilation must carry heat.
        clause: A.1
        basis: stated
        type: flag
        vouched: true
        absent: the openings are not described
      air_velocity:
        says: >-
          Your reading of the standard's chart of air velocity against height. Needed only for
          natural ventilation below 1.2 m or above 2.2 m of height, and only if the load calls for it.
        clause: Figure 4
        basis: interpreted
        reason: The standard always reads the chart. The velocities that stand in for a reading, and their range, are ours.
        unit: m/s
        min: 0 m/s
        max: 1 m/s
        absent: the recovered velocities decide

  temperature_rise:
    says: >-
      The rise of the air that is allowed: 10 K (typical) or 20 K (extended). It is the average in a
      sealed cabinet, and the rise at the air outlet in any other.
    symbol: ΔT
    clause: 5.2.4
    basis: stated
    unit: K
    min: 0 K
    max: 200 K
    example: 10 K
  heat_load:
    says: The heat that the equipment inside gives off.
    clause: "3.13"
    basis: stated
    unit: W
    min: 0 W
    max: 1000 kW
    example: 3000 W
