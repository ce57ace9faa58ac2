# Whether the design bears out what the method assumes. The checks on a draught are in openings.yaml.

from: a device over the heat at the floor

examples:
  a device over the heat at the floor:
    says: >-
      U1 stands at a quarter of the height, and U2 just higher. Of 250 W, the 150 W of U3 alone would
      give 18.7851 K × 0.6 ^ 0.804 at the top.
    from: a board
    change:
      section.power_loss: 50 W
      section.devices:
        - {tag: U1, fixed_loss: 10 W, height: 500 mm, max_air_temperature: 47.6 °C}
        - {tag: U2, fixed_loss: 40 W, height: 502 mm, max_air_temperature: 48.3 °C}
        - {tag: U3, fixed_loss: 150 W, height: 100 mm}
    verdict: pass
    expect: {floor_loss: 160 W, "devices[U1].loss_at_the_floor": 150 W, "devices[U2].loss_at_the_floor": 160 W}
  the air that the heat at the floor gives:
    verdict: pass
    expect: {"devices[U1].air_over_the_floor": 47.4580 °C, "devices[U2].air_over_the_floor": 48.1215 °C}
  a device that just stands that air:
    change: {"section.devices[U1].max_air_temperature": 47.4579570678 °C}
    verdict: pass
  a device that just stands the air at its height:
    change: {"section.devices[U1].max_air_temperature": 45.8770721399 °C}
    verdict: conditional
    violated: [losses_not_at_the_floor]
  a device that does not stand that air:
    change: {"section.devices[U1].max_air_temperature": 47 °C}
    verdict: conditional
    violated: [losses_not_at_the_floor]
  two such devices warm each other:
    change: {"section.devices[U1]": {quantity: 2, fixed_loss: 5 W, max_air_temperature: 48.3 °C}}
    verdict: pass
    expect: {"devices[U1].loss_at_the_floor": 155 W}
  a low device that stands the air at the top:
    change: {"section.devices[U1].max_air_temperature": 54 °C}
    verdict: pass
    expect: {"devices[U1].losses_not_at_the_floor": not_relevant}

survivors:
  sections.devices.loss_at_the_floor/beside_its_own:
    1 -> 0.99: It only keeps the division defined for a quantity of 0, which has no loss.
