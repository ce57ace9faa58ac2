# Whether the design bears out what the method assumes. The checks on a draught are in openings.yaml.

from: two thirds of the loss at the floor

examples:
  two thirds of the loss at the floor:
    says: U1 stands at a quarter of the height and relies on the cooler air there. U2 stands just higher.
    from: a board
    change:
      section.power_loss: 40 W
      section.devices:
        - {tag: U1, fixed_loss: 119.5 W, height: 500 mm, max_air_temperature: 50 °C}
        - {tag: U3, fixed_loss: 40.5 W, height: 100 mm}
        - {tag: U2, fixed_loss: 40 W, height: 502 mm}
    verdict: pass
    expect: {losses_not_at_the_floor: met}
  more of the loss at the floor:
    change: {"section.devices[U3].fixed_loss": 41 W}
    verdict: conditional
    violated: [losses_not_at_the_floor]
  a low device with half of the loss:
    change: {"section.devices[U1].fixed_loss": 120.5 W}
    verdict: pass
    expect: {losses_not_at_the_floor: not_relevant}
  a low device that just stands the air at the top:
    says: The limit of U1 is the air at the top.
    change: {"section.devices[U1].max_air_temperature": 53.17855238118 °C}
    verdict: pass
    expect: {losses_not_at_the_floor: not_relevant}
