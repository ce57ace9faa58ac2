# The standard's laws hold here too. One that gives only `except` adds exceptions to its namesake.

laws:
  unchecked_conditions:
    says: Withdrawing the signer's word never gives a pass, and moves no temperature.
    change: {statements.assessment_conditions_checked: = false}
    verdict: gains no pass
    values: {sum(rise_top for sections): same}

for sections:
  laws:
    larger_device:
      says: A higher thermal current never worsens the verdict, and moves no temperature.
      change: [{devices.thermal_current: more}, {devices.thermal_current: = 2 * free_air_current}]
      verdict: never worse
      values: {air_top: same}
    diversity_is_no_rating:
      says: A loading below 1 never hides a device above 80 %, or lowers the current that a conductor is sized for.
      change: [{loading: = loading * 0.6}, {devices.loading: = applied_loading * 0.6}]
      when: loading <= 1 and all(applied_loading <= 1 for devices)
      values:
        count(violated(device_within_80) for devices): same
        sum(sizing_current for cables): same
        sum(sizing_current for busbars): same
    too_little_dissipation:
      says: A stated dissipation gives no pass to a section whose loss is above it.
      change: {stated_dissipation: added}
      when: not given(stated_dissipation) or power_loss > usable_dissipation
      verdict: never better
    more_dissipation:
      says: A higher dissipation, or the same at a lower rise, never worsens the verdict.
      change: [{stated_dissipation.power: more}, {stated_dissipation.rise: less}]
      verdict: never worse
      except:
        impossible_figure:
          says: A figure that no enclosure of this size could have needs verifying.
          clause: "10.10.4.2"
          differs: violated(dissipation_is_possible)

    supply_and_loading:
      adds_to: more_current
      except:
        spread_supply:
          says: A loading that only spreads the supply's current is not taken as it is typed. On a larger supply it is a diversity factor.
          clause: "10.10.4"
          differs: relevant(loaded_share)
    stated_wiring:
      except: &itemised
        itemised:
          says: Conductors that are not described cannot be held to 125 %, so describing them ends that obligation.
          clause: 10.10.4.3.1 f)
          differs: violated(wiring_itemised)
    part_load:
      except:
        further_question_on_loading: &further_question
          says: A section that needs verifying for its loading anyway is also asked about its other gaps, while it has some.
          clause: "10.10.4"
          when: violated(loading_is_verified)
          differs: >-
            violated(wiring_known) or violated(main_bars_known)
            or any(violated(role_known) or violated(law_known) or violated(current_known) or violated(poles_known) for devices)
    more_loss: &described_further {except: {<<: *itemised, further_question_on_loading: *further_question}}
    more_equipment: *described_further
    route_and_loss:
      adds_to: hotter_air
      except: &other_method
        other_method:
          says: The two methods are alternatives, and each gives its own air temperature.
          clause: "10.10.4.1"
          differs: violated(verified_by_the_air)
    route_and_partitions: {adds_to: more_partitions, except: *other_method}
    route_and_fan: {adds_to: fan_cools, except: *other_method}
    route_and_ratings: {adds_to: makers_figures, except: *other_method}
    openings_cool:
      except:
        unsound_openings: &unsound_openings
          says: Openings bring conditions on outlets and partitions, which a closed section does not have.
          clause: 10.10.4.3.1 g), 10.10.4.3.1 i)
          when: violated(outlets_exceed_inlets) or violated(partitions_half_open)
    silence:
      except:
        unsound_openings: {<<: *unsound_openings, fields: [ventilation]}
        further_question_on_loading: *further_question
        other_route:
          says: Without the maker's dissipation, the verification is by the calculated air alone, which the standard allows.
          clause: "10.10.4.2"
          fields: [stated_dissipation]

for sections.devices:
  laws:
    silence:
      except:
        lower_figure:
          says: Where a device's Ith is below its In, or it has two rated currents, the stricter cannot count unless it is stated.
          clause: 10.10.4.3.1 c)
          fields: [thermal_current, rated_current, rating]
          when: >-
            (given(thermal_current) and given(rated_current) and thermal_current < rated_current)
            or (given(thermal_current) and has_label_current and thermal_current < rating_current)
            or (given(rated_current) and has_label_current and rated_current != rating_current)
        frame_current:
          says: A device that is not said to be a breaker or a fuse is held to the Ith that it states.
          clause: 10.10.4.3.1 c)
          fields: [kind, rating]
          when: given(thermal_current)
          differs: is_protective
        electronics:
          says: A device that gives nothing but a fixed loss is thereby stated to carry no circuit.
          clause: 10.10.4.3.1 c)
          differs: carries_circuit
