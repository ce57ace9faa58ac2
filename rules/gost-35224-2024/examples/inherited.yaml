rerun: [annex_a,conditions,conductor_tables,conductors,devices,division,fan,gland_plate,hot_unit,limits,openings,rise,sun,surfaces,wall_gap]
