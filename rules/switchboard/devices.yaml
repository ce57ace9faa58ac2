# Whether what is stated of a device is plausible.

for sections.devices:
  checks:
    one_loss_figure:
      says: the loss is given both for the whole device and a pole
      about: loss_per_pole
      require: not (given(loss) and given(loss_per_pole))
      remedy: Keep one of `loss` and `loss_per_pole`.
    mounted_inside:
      says: the device is mounted higher than the section is tall
      about: height
      when: given(height)
      require: height <= section.height
      remedy: Give its height above the bottom of the section.
    height_in_its_unit:
      says: the device is mounted less than 10 mm high, so this may be in metres
      about: height
      when: given(height) and height > 0 mm
      require: height >= 10 mm
      remedy: Check the unit. Write 0 mm for a device on the floor.

  rules:
    loss_stated:
      says: A device has some loss.
      clause: G.2
      basis: interpreted
      reason: &zero The standard does not speak of a zero, but it is more often a gap in the data than a figure.
      when: quantity > 0
      require: total_loss > 0 W and (not follows_current or load_loss > 0 W)
      otherwise:
        effect: advise
        says: The device's loss comes to 0 W.
        remedy: Some makers print 0 W for "not stated", so ask for the figure. Check its current too.
    full_load_within_supply:
      says: A device above 200 A that gives no current is rated for no more than the supply.
      clause: "4"
      basis: interpreted
      reason: We judge the conditions on current by the supply and the stated currents, since most devices are rated for more than they carry.
      when: has_current and not given(current) and circuit_rating > 200 A
      require: circuit_rating <= supply.current
      otherwise:
        effect: advise
        says: The device's loss is that at {circuit_rating}, but the conditions on current take it to carry no more than the supply.
        remedy: Give its `current`. If that is above the supply's, as behind a transformer, further conditions may apply.
    quantity_stated:
      says: A listed device is there at least once.
      clause: G.1
      basis: interpreted
      reason: *zero
      require: quantity > 0
      otherwise:
        effect: advise
        says: The device is listed with a quantity of 0.
        remedy: None of its loss is counted. Give its quantity, or take it off the list.
    within_rating:
      says: A device carries no more than the current at which its loss is stated.
      clause: G.2
      basis: interpreted
      reason: The standard adjusts a loss to the current in service, and is silent on overload.
      when: follows_current
      require: >-
        load <= 1 and (not given(current) or not given(rated_current) or current <= rated_current)
        and (not given(current) or not given(rating) or rating_current == 0 A or current <= rating_current)
      otherwise:
        effect: verify
        clause: "7"
        says: The device carries more than the current at which its loss is stated.
        remedy: Check both currents, and show from the maker's data that the device may carry this much.
