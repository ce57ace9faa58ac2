# What must hold of the losses, under every method that uses them. No verdict depends on this file.

laws:
  more_current:
    says: A higher supply current never improves the verdict.
    change: {supply.current: more}
    verdict: never better
  estimates_never_pass:
    says: Allowing estimates never turns a design into a pass.
    change: {estimates: = true}
    verdict: gains no pass
  estimates_only_fill_gaps:
    says: Allowing estimates never takes a pass away.
    change: {estimates: = true}
    verdict: keeps a pass

for sections:
  laws:
    bare_losses:
      says: A loading leaves alone a loss that is not known to follow a current.
      change: {loading: less}
      when: >-
        not given(cables) and not given(busbars) and all(not given(rated_current) and not given(poles)
        and not given(stated_law) and not given(rating) for devices)
      values: {power_loss: same}
    incomer_keeps_its_load:
      says: A section's loading below 1 leaves its incomer and its main bars as they are.
      change: {loading: = loading * 0.6}
      when: loading <= 1 and any(given(role) for devices)
      values:
        sum(total_loss for devices where given(role) and role == "incoming"): same
        sum(total_loss for busbars where not given(circuit)): same
    makers_figure_wins:
      says: Allowing estimates leaves the loss of a device that has its maker's figure.
      change: {estimates: = true}
      values: {sum(total_loss for devices where given(loss) or given(loss_per_pole)): same}
    more_poles:
      says: More poles never lower a device's loss.
      change: {devices.poles: more}
      when: not given(assumed_loading)
      values: {power_loss: never lower}
    circuit_ratings:
      says: A loading below 1 never hides an overloaded conductor.
      change: {loading: = loading * 0.6}
      when: loading <= 1
      values:
        count(assigned_current > permitted_current and not violated(cable_load) for cables where has_rating): never higher
        count(assigned_current > permitted_current and not violated(busbar_load) for busbars where has_rating): never higher

    more_loss:
      says: More loss never improves the verdict.
      change:
        - {power_loss: more}
        - {hot_unit.power_loss: more}
        - {devices.loss: more}
        - {devices.fixed_loss: more}
        - {devices.quantity: more}
        - {devices.current: more}
        - {cables.length: more}
        - {cables.current: more}
        - {busbars.length: more}
        - {busbars.current: more}
        - {loading: more}
        - {devices.loading: more}
        - {devices.output_power: more}
        - {devices.apparent_power: more}
        - {devices.efficiency: less}
        - {wiring_allowance: more}
        - {wiring_length: more}
        - {devices.wiring_length: more}
      verdict: never better
      values: {power_loss: never lower}
      except:
        next_size: &next_size
          says: A higher current can need the next size of conductor, which loses less.
          clause: Table I.1, Table I.3
          differs: sum(main_bar.resistance, sum(wire.resistance for devices))
        more_circuits: &more_circuits
          says: The assumed loading falls in steps as outgoing circuits are added, which can outweigh their own loss.
          clause: G.2
          when: given(assumed_loading)
          differs: outgoing_count
        larger_incomer: &larger_incomer
          says: An incomer that is calculated for too little needs verifying, and one that is calculated for more does not.
          clause: G.1, G.2
          differs: sum(worst_loading - applied_loading for devices where is_incoming) + count(violated(incomers_suffice) for devices)
        listed_wiring: &listed_wiring
          says: Once a device's listed conductors are enough, they take the place of the wiring that was assumed or sized.
          clause: G.3
          differs: count(is_wired and has_listed_wiring for devices)
        listed_bars: &listed_bars
          says: Listed busbars take the place of the main bars that were assumed.
          clause: G.4
          differs: lacks_main_bars
        further_question: &further_question
          says: A section that needs verifying for its cautious reading anyway is also asked about its other gaps, while it has some.
          clause: G.1
          when: >-
            violated(allowance_suffices) or violated(main_bars_listed)
            or any(violated(incomer_carries_its_load) or violated(poles_as_labelled) for devices)
          differs: >-
            violated(wiring_known) or violated(main_bars_known)
            or any(violated(role_known) or violated(law_known) or violated(current_known) or violated(poles_known) for devices)
        not_the_incomer: &not_the_incomer
          says: A device with no role is taken for an incomer only if it is rated for the supply, or is one of at most two that are largest.
          clause: G.1
          differs: sum(position for devices where is_incoming or may_be_incomer)
    more_equipment:
      says: One more device or conductor never improves the verdict.
      change: [{devices: added}, {cables: added}, {busbars: added}]
      when: given(lump_loss) or given(devices)
      verdict: never better
      except:
        {more_circuits: *more_circuits, larger_incomer: *larger_incomer, listed_wiring: *listed_wiring,
         listed_bars: *listed_bars, further_question: *further_question,
         not_the_incomer: {<<: *not_the_incomer, differs: "sum(largest_rating, smallest_rating)"}}
    part_load:
      says: A lower loading never worsens the verdict.
      change: [{loading: less}, {devices.loading: less}]
      verdict: never worse
      except:
        {next_size: *next_size, more_circuits: *more_circuits, larger_incomer: *larger_incomer, further_question: *further_question}
    supply_and_sections:
      adds_to: more_current
      except: {next_size: *next_size, not_the_incomer: *not_the_incomer}
    stated_wiring:
      says: Wiring that is as long as the cautious reading assumes never gains a pass by being stated.
      change: {wiring_length: = height}
      when: not given(wiring_length) or wiring_length == height
      verdict: gains no pass
    bundled_cables:
      says: A name for a cable's bundle changes no loss.
      change: {cables.bundle: = "left"}
      values: {power_loss: same}

    silence_on_losses:
      adds_to: silence
      except:
        unlisted_losses:
          says: A loss that is not listed cannot be counted. The design vouches that its losses are complete.
          clause: "4"
          fields:
            [power_loss, devices, cables, busbars, devices.quantity, devices.loss, devices.loss_per_pole,
             devices.fixed_loss, wiring_allowance, heater, main_bars]
        bare_loss:
          says: A device that shows no sign of a circuit is taken to have no loss but the one that it states, and no wiring.
          clause: 4, G.5
          fields:
            [devices.kind, devices.rating, devices.role, devices.output_power, devices.apparent_power,
             devices.efficiency, devices.rated_current, devices.current, devices.poles, devices.wiring_length]
          differs: count(follows_current for devices) + count(is_wired for devices)
        half_stated:
          says: An output or an efficiency is asked for its other half. With neither, an estimate stands in, which needs verifying.
          clause: G.5
          fields: [devices.output_power, devices.apparent_power, devices.efficiency]
          when: any(is_converter and not (given(efficiency) and (given(output_power) or given(apparent_power))) for devices)
          differs: count(is_estimated for devices)
        as_switchgear:
          says: A device with a rated current, and nothing else that says what it is, is taken for switchgear.
          clause: G.2, G.5
          fields: [devices.kind, devices.rating]
          differs: count(may_be_electronic for devices) - count(takes_loading for devices)
        contradiction:
          says: Two stated facts that contradict each other need verifying. Without one of them, nothing is contradicted.
          clause: G.1, G.2
          differs: violated(incomers_suffice) or any(violated(within_rating) or violated(rating_is_possible) for devices)
        two_figures:
          says: Of two figures for a device's poles or its rated current, the worse can count only while both are stated.
          clause: G.2
          differs: >-
            count((given(poles) and has_doubtful_poles)
            or (given(rated_current) and given(rating) and rating_current > 0 A and rating_current != rated_current) for devices)
        larger_incomer: *larger_incomer
        listed_bars: {<<: *listed_bars, fields: [busbars.circuit, busbars.current, devices.role]}
        further_question: *further_question
        next_size: {<<: *next_size, fields: [devices.rated_current, devices.current, devices.rating, devices.kind]}
        motors_apart:
          says: The assumed loading goes by the number of circuits, and counts those that are known to feed motors apart.
          clause: G.2
          fields: [devices.kind, devices.rating, devices.poles]
          when: given(assumed_loading)
          differs: outgoing_count - sum(motor_count)
        counted_in_general:
          says: A lump sum, an allowance and conductors that name no circuit are taken to stand for wiring that is not described.
          clause: "5.2"
          fields: [wiring_length, devices.wiring_length, cables.circuit, busbars.circuit]
          when: has_wiring_gap or lacks_main_bars
          differs: sum(unplaced_wiring_loss, sum(total_loss for busbars where not given(circuit)))
        not_the_incomer: {<<: *not_the_incomer, fields: [devices.role, devices.rated_current, devices.rating]}
        listed_wiring: {<<: *listed_wiring, fields: [cables.current, busbars.current, devices.poles, devices.rating, devices.rated_current]}
        unnamed_circuit:
          says: A conductor takes the section's loading, unless it names its device.
          clause: G.3, G.4
          fields: [cables.circuit, busbars.circuit, devices.role]
          differs: >-
            count(given(circuit) and circuit.worst_loading > loading for cables)
            + count(given(circuit) and circuit.worst_loading > loading for busbars)
        main_bar_by_roles:
          says: A bar that names no device takes the section's loading too, unless roles show it to be a main bar.
          clause: G.4
          fields: [devices.role]
          differs: count(not given(circuit) and applied_loading > loading for busbars)
        unknown_law:
          says: A loading above 1 cannot be worked into a loss that is not known to follow a current. That needs verifying.
          clause: G.2, G.5
          differs: count(violated(overload_known) for devices)
        many_poles:
          says: The cautious reading takes three poles. More have to be stated.
          clause: G.3
          fields: [devices.poles, devices.rating]
          when: any(relevant(loaded_poles) and (loaded_poles > 3 or (loaded_poles > 2 and not is_ac)) for devices)
        longer_wiring:
          says: Wiring can be longer than the section is high, or than the section's average, and then has to be stated.
          clause: G.3
          fields: [wiring_length, devices.wiring_length]
          when: any(relevant(wire_length) and (wire_length > section.height or given(own_wiring_length)) for devices)
        overload:
          says: With no current and no loading, a device is at its rated current. Anything more has to be stated.
          clause: G.2
          fields: [loading, devices.loading, devices.current, devices.loss_law]
        above_its_source:
          says: A device that carries more than the supply, or a conductor more than its circuit, has to say so.
          clause: G.2, G.3
          fields: [devices.rated_current, devices.rating, cables.current, busbars.current]
          differs: >-
            count(has_current and circuit_rating > supply.current for devices)
            + count(given(circuit) and circuit.has_current and assigned_current > circuit.circuit_rating for cables)
            + count(given(circuit) and circuit.has_current and assigned_current > circuit.circuit_rating for busbars)
        standard_conductors:
          says: Without the maker's figures a conductor is the tables' copper at 70 °C, and the trace shows that.
          clause: Annex I
          fields:
            [cables.material, cables.loss_per_metre, cables.rated_current, busbars.material,
             busbars.loss_per_metre, busbars.rated_current, busbars.conductor_temperature]
