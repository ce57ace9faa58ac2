# Cooling equipment earns nothing, and a heater is never taken to be off or on unasked.

from: example 1

examples:
  a cooling unit is set aside:
    change: {section: {max_air_temperature: 45 °C, cooler: {capacity: 1500 W}}}
    verdict: fail
    violated: [no_cooler, top_temperature]
  an exchanger is set aside:
    change: {section: {exchanger: {capacity: 0.005 W/K}}}
    verdict: pass
    violated: [no_exchanger]
  equipment of no capacity:
    change:
      section:
        {cooler: {capacity: 0 W}, exchanger: {capacity: 0 W/K}, heater: {power: 0 W, thermostat: false}}
    verdict: pass
  a heater on a thermostat:
    change: {section: {heater: {power: 150 W, thermostat: true}}}
    verdict: pass
    expect: {power_loss: 300 W}
  a heater with no word on its control:
    change: {section: {heater: {power: 150 W}}}
    verdict: incomplete
    missing: [heater.thermostat]
  a heater that runs in summer:
    change: {section: {heater: {power: 0.005 W, thermostat: false}}}
    verdict: not_applicable
    violated: [heater_accounted_for]
    expect: {air_top: withheld}
  a heater among the losses:
    change: {section: {heater: {power: 150 W, thermostat: false, counted: true}}}
    verdict: pass
  a heater that is the whole loss:
    change: {section: {heater: {power: 300 W, thermostat: false, counted: true}}}
    verdict: pass
  a heater that cannot be among the losses:
    change: {section: {heater: {power: 301 W, thermostat: false, counted: true}}}
    verdict: bad_input
    violated: [heater_among_losses]
