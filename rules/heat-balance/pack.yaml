format: 1
id: heat-balance
title: Heat balance
version: "2"
says: A filter fan, an exchanger, a cooling unit and a heater, sized as vendors of climate control do.
scope: >-
  This is vendors' practice and no standard, so it verifies nothing and is never better than
  conditional. It gives the mean temperature of the air inside, not that at the top, which is higher.
borrows: iec-tr-60890:2022
borrowed_topics: [labels, circuits, loading, estimates, devices, conductors, wiring, losses, cautious, loss_laws]
topics: [borrowed, conditions, walls, cooling, heating]

gates:
  method: [heat_load]

for sections:
  results:
    [power_loss, effective_surface, air_limit, governed_by, air_uncooled, air_mean, cooling_required,
     exchanger_required, airflow_required, heater_required, dew_point]
  summary:
    [power_loss, air_mean, air_limit, cooling_required, exchanger_required, airflow_required,
     heater_required, dew_point]
