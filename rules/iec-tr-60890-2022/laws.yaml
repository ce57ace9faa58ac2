# What must hold between two designs that differ by one known change. `rules probe` tries to break
# each law. No verdict depends on this file.

laws:
  cooler_room:
    says: A cooler room never worsens the verdict.
    change: {site.ambient: = site.ambient - 5 K, site.ambient_peak: = site.ambient - 5 K}
    when: site.ambient >= 10 °C
    verdict: never worse
  sunlight:
    says: Sunlight never improves the verdict.
    change: {site.sun: = true}
    verdict: never better
  silence:
    except:
      entry_plate:
        says: Without a word on the plate, the design's statement on eddy currents covers it.
        clause: 4, Annex J
        fields: [enclosure.gland_plate]
      sun_by_colour:
        says: Without the maker's figures, the table goes by the colour.
        clause: Table C.1
        fields: [enclosure.solar_absorption, enclosure.solar_rise, sections.solar_rise]
      closed_row:
        says: In a row with no openings and no fan, the maker's figure for the sun can only be for its closed sections.
        clause: C.4
        fields: [sections.ventilation, sections.fan]
        when: site.sun and given(enclosure.solar_rise)

for sections:
  laws:
    hotter_air:
      says: More loss never cools the air.
      change: [{power_loss: more}, {hot_unit.power_loss: more}, {devices.loss: more}, {devices.fixed_loss: more}]
      values: {air_top: never lower}
      except:
        closed_first: &closed_first
          says: Beside a fan, or where it is very slender, a section is calculated closed for as long as it passes so.
          clause: K.1, Table 9
          when: given(fan) or (given(ventilation) and is_slender)
          differs: has_openings
    equipment_and_limits:
      adds_to: more_equipment
      except:
        no_limit_above: &no_limit_above
          says: A section whose devices all stand below mid-height is asked for a limit at the top. A higher device's limit serves too.
          clause: 5.3.5, 5.4
          when: not given(lump_loss)
          differs: has_top_limit
    higher_limit:
      says: A higher limit never worsens the verdict.
      change:
        - {max_air_temperature: more}
        - {devices.max_air_temperature: more}
      verdict: never worse
    lower_device:
      says: Mounting a device lower never worsens the verdict.
      change: {devices.height: less}
      when: not has_hot_unit
      verdict: never worse
      except:
        no_limit_above: *no_limit_above
        uneven_losses: &uneven_losses
          says: The method asks for losses that are spread evenly. A loss that is known to lie at the floor counts against that.
          clause: "4"
          differs: sum(total_loss for devices where level <= 0.25)
          when: any(violated(losses_not_at_the_floor) for devices)
        named_curve:
          says: Below mid-height, a named curve with a hotter top than ours is a credit to verify.
          clause: Figure 4, 5.3.5
          differs: curve_is_cooler

    covered_face:
      says: Covering a face never cools the top, and never improves the verdict.
      change: {covered: added}
      verdict: never better
      values: {air_top: never lower}
      except:
        curves:
          says: >-
            Each arrangement has a curve of its own, and a cooler curve can outweigh a small face. The
            number is the standard's for the arrangement that the design really has.
          clause: Figure 4, Table 7
          differs: legend_curve
          when: not is_divided
        curves_of_parts:
          says: The same holds for the end of a divided section, and for the arrangement behind it.
          clause: Figure 4, Table 7
          differs: sum(own_curve for parts)
        curves_without_the_gap:
          says: The same holds for the arrangement with the rear covered, which decides whether a wall gap needs verifying.
          clause: Figure 4, Table 7, Annex H
          when: given(wall_gap)
          differs: without_credit.legend_curve
        closed_first: *closed_first
        very_small:
          says: Under 0.08 m² the enclosure constant stays at 4, a little below what the equation gives just above.
          clause: Table 10
          when: undivided_surface < 0.08 m²
        large_openings: &large_openings
          says: From about 990 cm² of inlet, the fitted k rises a little with the surface.
          clause: Table 8
          when: any(is_ventilated and inlet_area > 980 cm² for parts)
        surface_step: &surface_step
          says: At 1.25 m² the method changes its k, d, c and profile, and drops the openings. Either side may be the hotter.
          clause: Table 1
          differs: count(is_large for parts)
          when: not is_divided
          remark: surface_step
        surface_step_of_parts: &surface_step_of_parts
          <<: *surface_step
          says: The same holds for a part of a divided section, within the bound of the whole.
          differs: count(not is_large for parts)
          when: is_divided and relevant(box_count)
        small_part: &small_part
          <<: *surface_step_of_parts
          says: The same holds where a part that crosses 1.25 m² changes how many boxes are calculated.
          differs: box_count
        smaller_surface:
          says: Covering a face can take a section under 11.5 m², where it is divided into fewer parts or none.
          clause: 5.3.1
          differs: part_count
    more_partitions:
      says: More partitions never cool the air, and never improve the verdict.
      change: {partitions: more}
      verdict: never better
      values: {air_top: never lower}
      except:
        closed_first: *closed_first
        small_openings:
          says: A partition under half open makes the section count as closed, which can calculate cooler than small openings.
          clause: B.2, Table 8
          differs: count(is_ventilated for parts)
    nearly_the_same_size:
      says: One more millimetre moves the rise by little.
      change: [{width: = width + 1 mm}, {height: = height + 1 mm}, {depth: = depth + 1 mm}]
      when: min(width, height, depth) >= 100 mm
      values: {rise_top: within 2 %}
      except:
        division:
          says: The rise jumps where the number of parts changes, since each part has its own f and its own share of the openings.
          clause: 5.3.1
          differs: part_count
          remark: division_step
        small_whole:
          says: A divided section is calculated whole too once it is above 1.25 m², and the whole may be the hotter.
          clause: 5.3.1, Table 1
          when: is_divided
          differs: undivided_surface > 1.25 m²
          remark: whole_step
        surface_step: *surface_step
        surface_step_of_parts: *surface_step_of_parts
        closed_first: *closed_first
        small_part: *small_part
        wide_row:
          says: A gap under 200 mm stops counting where a floor-standing row passes 2 m.
          clause: Annex H
          differs: rear_face
        unit_on_top:
          says: A hot unit at the very top is left out of the section's loss, and one just below it is not.
          clause: B.3
          differs: unit_is_on_top
    wall_gap_helps:
      says: A gap behind a covered rear never takes a pass away.
      change: [{wall_gap: = 250 mm}]
      when: is_assembly and covered has "rear" and (not given(wall_gap) or wall_gap <= 250 mm)
      verdict: keeps a pass
      except:
        surface_step: *surface_step
        surface_step_of_parts: *surface_step_of_parts
        small_part: *small_part
        larger_surface:
          says: An exposed rear can take a section over 11.5 m², where its parts may calculate hotter than the whole.
          clause: 5.3.1
          differs: part_count
        large_openings: *large_openings
        narrow_rear:
          says: An exposed rear has a hotter curve, which can outweigh the little surface that a narrow one adds.
          clause: Figure 4, Table 7
          when: 0.4 * width * height < 0.05 * undivided_surface
        too_large_whole:
          says: An exposed rear can take a long, low section over the 11.5 m² up to which it can be calculated whole.
          clause: 5.3.1
          when: any(violated(whole_size) for parts)
    openings_cool:
      says: Openings never worsen the verdict.
      change: [{ventilation: added}, {ventilation.outlet: more}]
      # Each test holds for any value, but not for a missing one. So a pair that lacks such a fact is passed over.
      when: >-
        starts(enclosure.ip, "IP") and (not given(ventilation)
        or ((ventilation.filter or not ventilation.filter) and (partitions == 0 or partition_perforation >= 0 %)))
      verdict: never worse
      except:
        small_openings:
          says: The fitted equations can make small openings hotter than none, and smaller ones cooler than larger.
          clause: Table 8, Table 9
          when: any(violated(openings_help) or violated(hottest_at_the_top) or (is_ventilated and not relevant(if_closed)) for parts)
        closed_row:
          says: Once a row has openings, the maker's figure for the sun is for the sections that have them.
          clause: C.4
          when: site.sun and given(enclosure.solar_rise)
          differs: is_open_to_the_air
        impossible_inlet: &impossible_inlet
          says: An inlet that is larger than the walls is a slip, which needs verifying.
          clause: "5.1"
          differs: violated(openings_fit)
        tested_with_openings: &tested_with_openings
          says: A tested factor is taken to be for the section as described. With openings or a fan, it does not hold for the closed one.
          clause: Table 4, Table 5
          when: given(tested_d)
    fan_cools:
      says: A fan never takes a pass away.
      change: {fan: added}
      verdict: keeps a pass
      except:
        tested_with_openings: *tested_with_openings
    more_airflow:
      says: More airflow never worsens the verdict.
      change: {fan.airflow: more}
      verdict: never worse
      except:
        closed_row:
          says: Once a fan moves any air, the maker's figure for the sun is for the sections that are open.
          clause: C.4
          when: site.sun and given(enclosure.solar_rise)
          differs: is_open_to_the_air

    named_curves:
      says: Naming a curve never turns a design into a pass.
      change: {curve: added}
      when: not has_hot_unit
      verdict: gains no pass
      except:
        larger_surface:
          says: A section that passes with its rear covered can fail in parts by its wall gap. A cooler curve then only undoes that.
          clause: 5.3.1
          when: given(wall_gap) and is_divided and verdict(without_credit) == "pass"
    tested_factors:
      says: A tested factor far above the table's is never passed over.
      change: {tested_d: = 4.9}
      when: rise_top > 0 K and (not given(tested_d) or tested_d <= 4.9)
      values: {rise_top: higher}
    makers_figures:
      says: The maker's figures never lift the table's bound on a conductor that it lists.
      change:
        - {cables.loss_per_metre: = metre_loss, cables.rated_current: = assigned_current}
        - {busbars.loss_per_metre: = metre_loss, busbars.rated_current: = assigned_current}
      when: >-
        all(applied_loading == 1 for cables) and all(applied_loading == 1 for busbars)
        and all(material == "copper" and listed(cable_resistance(cross_section)) for cables)
        and all(material == "copper" and listed(bar.area(height, thickness, bars)) for busbars)
        and (not is_ac or supply.frequency <= 60 Hz)
      values: {sum(permitted_current for cables): same, sum(permitted_current for busbars): same}
      except:
        closed_first: *closed_first
    better_conductors:
      says: Spacing the cables never worsens the verdict.
      change: {cables.laying: = "spaced"}
      verdict: never worse
    narrower_unit:
      says: A narrower hot unit never improves the verdict.
      change: {hot_unit.width: = hot_unit.width - 10 mm}
      when: hot_unit.width <= 1.5 m and unit.effective_surface <= 11.5 m²
      verdict: never better
      except:
        surface_step:
          says: The unit's own calculation jumps at 1.25 m². A hot unit needs further verification on either side.
          clause: Table 1, B.3
          differs: unit.is_large
        room_beside:
          says: A unit as wide as its section leaves no room beside it, so a device at its height is then inside it.
          clause: B.3
          when: has_hot_unit and hot_unit.width >= width
          differs: count(is_in_unit for devices)
        flat_unit:
          says: A unit that is too flat for the method is refused, and a narrower one is less flat.
          clause: Figure 4, Table 7
          when: unit.f < 0.3

    silence:
      except:
        undescribed_unit:
          says: Without a hot unit, the design vouches that its losses are even.
          clause: "4"
          fields: [hot_unit]
        other_limits:
          says: A limit that is not stated cannot be kept. The section's or the devices' then judges every watt.
          clause: "5.4"
          fields: [max_air_temperature, devices.max_air_temperature]
        standard_figures:
          says: Without a figure of the design's own, the standard's applies, though the design's may be the stricter.
          clause: Table 4, Figure 4
          fields: [tested_d, curve, readings, readings.k, readings.c]
        small_openings:
          says: The fitted equations can make small openings hotter than none.
          clause: Table 8, Table 9
          fields: [ventilation]
          when: any(violated(openings_help) or violated(hottest_at_the_top) or (is_ventilated and not relevant(if_closed)) for parts)
        uneven_losses: {<<: *uneven_losses, fields: [devices.height]}
        impossible_inlet: {<<: *impossible_inlet, fields: [ventilation]}
        tested_with_openings: {<<: *tested_with_openings, fields: [ventilation, fan]}
        openings_beside_a_fan:
          says: Beside a fan, openings count for nothing if they would need verifying, or if the section passes closed.
          clause: K.1, K.2
          fields: [fan]
          when: given(ventilation) and given(fan) and not has_openings
        place_by_height:
          says: Without a word on it, a device's height decides whether it is in the hot unit.
          clause: B.3
          fields: [devices.in_hot_unit]
        said_to_be_outside:
          says: A device that is said to be outside the hot unit is so, unless its height shows that there is no room.
          clause: B.3
          fields: [devices.height]
          when: has_hot_unit and any(given(in_hot_unit) and not in_hot_unit for devices)
          differs: count(is_in_unit for devices)
        no_limit_above: {<<: *no_limit_above, fields: [devices.height]}
        free_flow:
          says: Without a word on it, the partitions' perforation decides whether the fan's air is held back.
          clause: K.2
          fields: [fan.flow_restricted]
        wall_behind:
          says: Without a gap or a mounting, `covered` says how the rear stands.
          clause: Table 3, Annex H
          fields: [wall_gap, enclosure.mounting]
