# What must hold of the losses, under every method that uses them. No verdict depends on this file.

laws:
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

    silence_on_losses:
      adds_to: silence
      except:
        unlisted_losses:
          says: A loss that is not listed cannot be counted. The design vouches that its losses are complete.
          clause: "4"
          fields:
            [power_loss, devices, cables, busbars, devices.quantity, devices.loss, devices.loss_per_pole,
             devices.fixed_loss, wiring_allowance, heater]
        only_a_fixed_loss:
          says: A device with nothing but a fixed loss is taken to have no other. The design vouches that its losses are complete.
          clause: 4, G.5
          fields:
            [devices.kind, devices.rating, devices.output_power, devices.apparent_power, devices.efficiency,
             devices.rated_current, devices.poles]
          differs: count(follows_current for devices)
        estimate_instead:
          says: A drive that gives neither its output nor its efficiency is estimated, where that is allowed. It is never a pass.
          clause: G.5
          fields: [devices.output_power, devices.apparent_power, devices.efficiency]
          differs: count(is_estimated for devices)
        by_its_label:
          says: Without a rated current or a kind, the current in a device's rating is the one at which its loss is stated.
          clause: G.2
          fields: [devices.rated_current, devices.kind]
          when: any(given(rating) for devices)
        as_switchgear:
          says: A device with a rated current and no kind is taken for switchgear, whose loss follows the current.
          clause: G.2, G.5
          fields: [devices.kind, devices.rating]
          differs: count(is_electronic for devices)
        sections_loading:
          says: What gives no loading, role or circuit of its own takes the loading that the design states for its section.
          clause: G.2
          fields: [devices.loading, devices.role, cables.circuit, busbars.circuit]
          when: loading != 1 or given(assumed_loading) or any(given(own_loading) for devices)
        plain_circuit:
          says: Under an assumed loading, an outgoing device is one circuit with no motor, unless its facts show otherwise.
          clause: G.2
          fields: [devices.kind, devices.rating, devices.poles]
          when: given(assumed_loading)
        circuits_current:
          says: A conductor with no current of its own carries that of the circuit which it names.
          clause: G.3, G.4
          fields: [cables.current, busbars.current]
          when: any(given(circuit) for cables) or any(given(circuit) for busbars)
        one_pole:
          says: An estimate is for the poles in the rating, or else for one, with a remark. It is never a pass.
          clause: G.2
          fields: [devices.poles, devices.rating]
          when: any(is_estimated for devices)
        unknown_overload:
          says: Under a loading above 1, a loss that is not known to follow the current stays as stated, and needs verifying.
          clause: G.2, G.5
          fields: [devices.rating, devices.rated_current, devices.poles]
          differs: count(violated(overload_known) for devices)
        full_load:
          says: With no current and no loading, a device is at its rated current, and carries no more than the supply. Anything more has to be stated.
          clause: G.2
          fields: [loading, devices.current, devices.loss_law]
        standard_conductors:
          says: Without the maker's figures a conductor is the tables' copper at 70 °C, and the trace shows that.
          clause: Annex I
          fields:
            [cables.material, cables.loss_per_metre, cables.rated_current, busbars.material,
             busbars.loss_per_metre, busbars.rated_current, busbars.conductor_temperature]
