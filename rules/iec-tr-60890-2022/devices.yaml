# The loss of each device.

for sections.devices:

  values:
    follows_current:
      says: Some of its loss follows the current. With nothing but a fixed loss, none does.
      basis: helper
      formula: >-
        given(loss) or given(loss_per_pole) or given(poles) or given(rated_current)
        or given(current) or not given(fixed_loss) or is_converter or (given(rating) and is_rated_by_label)
        or (given(kind) and not (kind in kind.may_be_constant))
        or (not given(kind) and relevant(rating.volt_amperes))
    goes_by_its_rating:
      says: Its rating stands in for a rated current.
      basis: helper
      when: given(current)
      cases:
        estimated: {when: is_estimated, formula: takes_loading}
        makers_loss: {formula: takes_loading and not given(rated_current) and given(rating) and is_rated_by_label}
    loss_law:
      says: How its loss follows the current.
      basis: helper
      cases:
        as_stated: {when: given(stated_law), formula: stated_law}
        not_stated:
          formula: '"square"'
    rated_loss:
      says: Its loss at the rated current.
      label: Loss at rated current
      symbol: Pn
      clause: G.2
      basis: stated
      unit: W
      when: follows_current
      cases:
        per_pole: {when: given(loss_per_pole), formula: loss_per_pole * counted_poles}
        by_efficiency:
          when: not given(loss_per_pole) and is_converter
          clause: G.5
          basis: interpreted
          reason: The clause wants the maker's loss. What a converter takes in and does not put out is that loss.
          formula: converted_power * (1 / efficiency - 1)
        estimated:
          when: not given(loss_per_pole) and not is_converter and is_estimated
          basis: derived
          reason: >-
            The loss is an estimate, which is neither the maker's figure nor from the standard's text.
          formula: typical_loss
        whole_device:
          says: the loss is that of the whole device, so no poles multiply it
          formula: loss
    load:
      says: Its current as a share of the rated current.
      label: Share of rated current
      clause: G.2
      basis: stated
      unit: 1
      when: follows_current
      cases:
        stated_current:
          when: given(current) and not is_converter and not is_electronic and not is_estimated and not goes_by_its_rating
          formula: applied_loading * current / rated_current
        share_of_its_rating:
          when: given(current) and goes_by_its_rating
          basis: interpreted
          reason: We take the rating on the label for the current at which the loss is stated.
          formula: applied_loading * current / nominal_current
        full_load: {when: takes_loading and not given(current), formula: applied_loading}
        as_stated:
          says: nothing says that its loss follows a current
          clause: G.5
          basis: interpreted
          reason: We do not lower a loss that nothing ties to a current.
          formula: "1"
    loss_current:
      says: The current at which its loss is calculated.
      label: Current for the loss
      clause: G.2
      basis: stated
      unit: A
      when: follows_current and given(rated_current) and not is_converter and not is_estimated
      formula: load * rated_current
    load_loss:
      says: Its loss at that current.
      label: Loss in service
      clause: G.2
      basis: stated
      unit: W
      when: follows_current
      cases:
        square_law:
          when: loss_law == "square"
          basis: interpreted
          reason: &square The clause leaves the law to the maker. Unless told otherwise, we take the square of the current.
          formula: rated_loss * load ^ 2
        linear_law: {when: loss_law == "linear", basis: interpreted, reason: "The clause leaves the law to the maker, and the design says that it is linear.", formula: rated_loss * load}
    total_loss:
      says: The loss of all devices on this line.
      basis: stated
      estimate: is_estimated
      unit: W
      cases:
        no_fixed_loss:
          when: not given(fixed_loss) and not relevant(typical_fixed_loss)
          clause: G.2
          formula: quantity * load_loss
        with_typical_coil:
          when: not given(fixed_loss) and relevant(typical_fixed_loss)
          clause: G.2
          basis: derived
          reason: The loss is an estimate, which is neither the maker's figure nor from the standard's text.
          formula: quantity * (load_loss + typical_fixed_loss)
        with_fixed_loss:
          when: given(fixed_loss) and relevant(load_loss)
          clause: G.2, G.5
          formula: quantity * (load_loss + fixed_loss)
        fixed_loss_only:
          clause: G.5
          formula: quantity * fixed_loss
