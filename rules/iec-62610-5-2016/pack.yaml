format: 1
id: iec-62610-5:2016
title: IEC 62610-5:2016
version: "3"
says: The cooling capacity of an indoor cabinet for electronic equipment.
scope: >-
  This estimates the heat that an empty, air-cooled indoor cabinet of the IEC 60297 or IEC 60917
  series can give off, by the named standard, and no more. It says nothing of the temperature of any
  component, or of heat exchangers.
topics: [inputs, conditions, classification, capacity]

gates:
  method: [surface_dissipation, ventilation_dissipation, cooling_capacity]

results:
  [cabinet_type, cooling_method, surface_dissipation, ventilation_dissipation, cooling_capacity,
   spare_capacity]
summary: [cabinet_type, surface_dissipation, ventilation_dissipation, cooling_capacity, spare_capacity]
