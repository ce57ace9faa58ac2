# A cabinet of IEC 62610-5:2016, Table 2, with fans on its top. The heat load is ours.
name: Server cabinet
standard: iec-62610-5:2016
cabinet:
  width: 600 mm
  depth: 600 mm
  height: 2000 mm
  indoor: true
  standalone: true
  sealed: false
  fans: cabinet
  airflow: 1000 m³/h
temperature_rise: 10 K
heat_load: 3000 W
