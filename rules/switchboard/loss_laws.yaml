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
          differs: sum(wire.copper_area for devices)
        more_circuits: &more_circuits
          says: The assumed loading falls in steps as outgoing circuits are added, which can outweigh their own loss.
          clause: G.2
          when: given(assumed_loading)
          differs: outgoing_count
        larger_incomer: &larger_incomer
          says: An incomer that is calculated for too little needs verifying, and one that is calculated for more does not.
          clause: G.1, G.2
          differs: violated(incomers_suffice) or any(violated(incomer_carries_its_load) for devices)
        listed_wiring: &listed_wiring
          says: Once a device's listed conductors are enough, they take the place of the wiring that was assumed or sized.
          clause: G.3
          differs: count(is_wired and has_listed_wiring for devices)
    more_equipment:
      says: One more device or conductor never improves the verdict.
      change: [{devices: added}, {cables: added}, {busbars: added}]
      when: given(lump_loss) or given(devices)
      verdict: never better
      except: {more_circuits: *more_circuits, larger_incomer: *larger_incomer, listed_wiring: *listed_wiring}
    part_load:
      says: A lower loading never worsens the verdict.
      change: [{loading: less}, {devices.loading: less}]
      verdict: never worse
      except: {next_size: *next_size, more_circuits: *more_circuits, larger_incomer: *larger_incomer}
    supply_and_sections:
      adds_to: more_current
      except:
        next_size: *next_size
        not_the_incomer:
          says: A device with no role that is rated for less than the supply is no longer taken for its incomer.
          clause: G.1
          differs: count(may_be_incomer for devices)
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
             devices.fixed_loss, wiring_allowance, heater]
        bare_loss:
          says: A device that shows no sign of a circuit is taken to have no loss but the one that it states, and no wiring.
          clause: 4, G.5
          fields:
            [devices.kind, devices.rating, devices.role, devices.output_power, devices.apparent_power,
             devices.efficiency, devices.rated_current, devices.current, devices.poles, devices.wiring_length]
          differs: count(follows_current for devices) + count(is_wired for devices)
        as_switchgear:
          says: A device with a rated current, and nothing else that says what it is, is taken for switchgear.
          clause: G.2, G.5
          fields: [devices.kind, devices.rating]
          differs: count(may_be_electronic for devices)
        contradiction:
          says: Two stated facts that contradict each other need verifying. Without one of them, nothing is contradicted.
          clause: G.1, G.2
          differs: >-
            violated(incomers_suffice) or any(violated(within_rating) or violated(rating_is_possible)
            or violated(poles_as_labelled) or violated(incomer_carries_its_load) for devices)
        many_poles:
          says: The cautious reading takes three poles. More have to be stated.
          clause: G.3
          fields: [devices.poles, devices.rating]
          when: any(relevant(loaded_poles) and (loaded_poles > 3 or (loaded_poles > 2 and not is_ac)) for devices)
        longer_wiring:
          says: Wiring can be longer than the section is high, or than the section's average, and then has to be stated.
          clause: G.3
          fields: [wiring_length, devices.wiring_length]
          when: any(is_sized and (wire_length > section.height or given(own_wiring_length)) for devices)
        overload:
          says: With no current and no loading, a device is at its rated current. Anything more has to be stated.
          clause: G.2
          fields: [loading, devices.current, devices.loss_law]
        standard_conductors:
          says: Without the maker's figures a conductor is the tables' copper at 70 °C, and the trace shows that.
          clause: Annex I
          fields:
            [cables.material, cables.loss_per_metre, cables.rated_current, busbars.material,
             busbars.loss_per_metre, busbars.rated_current, busbars.conductor_temperature]
