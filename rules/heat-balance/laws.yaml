# What must hold between two designs that differ by one known change. No verdict depends on this file.

laws:
  hotter_day:
    says: A hotter day never improves the verdict.
    change: {site.ambient_peak: more}
    verdict: never better
  colder_night:
    says: A colder night never improves the verdict.
    change: {site.ambient_min: less}
    verdict: never better
  sunlight:
    says: Sunlight never improves the verdict.
    change: {site.sun: = true}
    verdict: never better
  silence:
    except:
      sun_by_colour:
        says: Without the maker's figures, the table goes by the colour.
        clause: Balance
        fields: [enclosure.solar_absorption, enclosure.solar_rise, sections.solar_rise]
      closed_row:
        says: In a row with no openings and no fan, the maker's figure for the sun can only be for its closed sections.
        clause: Balance
        fields: [sections.ventilation, sections.fan]
        when: site.sun and given(enclosure.solar_rise)
      general_figure:
        says: Without its maker's figure, a single wall has the general one, though the maker's may be the stricter.
        clause: Walls
        fields: [enclosure.heat_transfer]
      no_winter:
        says: A design that says nothing of the cold is not checked for it.
        clause: Heater
        fields: [site.ambient_min, sections.min_air_temperature, sections.heater]
        differs: count(needs_warmth for sections)

for sections:
  laws:
    more_cooling:
      says: More loss never cools the air or shrinks the cooling, and earns the heater nothing.
      change: [{power_loss: more}, {hot_unit.power_loss: more}, {devices.loss: more}]
      values:
        {air_mean: never lower, cooling_required: never lower, airflow_required: never lower,
         heater_required: same}
    larger_equipment:
      says: Larger cooling equipment never worsens the verdict or warms the air, and does not change what is needed.
      change: [{cooler.capacity: more}, {exchanger.capacity: more}, {fan.airflow: more}]
      verdict: never worse
      values: {air_mean: never higher, cooling_required: same}
      except:
        running_fan:
          says: A fan that starts to run opens its section, which decides whose figure for the sun it takes.
          clause: Balance
          fields: [fan.airflow]
          differs: solar_gain
    enough_cooling:
      says: A cooling unit of the size shown brings the air to its limit, and leaves no excess.
      change: {cooler.capacity: = cooling_required}
      when: given(cooler) and cooler.capacity >= cooling_required
      values: {air_mean: same}
    higher_limit:
      says: A higher limit never worsens the verdict, and never asks for more cooling.
      change: [{max_air_temperature: more}, {devices.max_air_temperature: more}]
      verdict: never worse
      values: {cooling_required: never higher}
    bare_metal:
      says: Taking the paint off never cools the uncooled air.
      change: {enclosure.coating: = "none"}
      values: {air_uncooled: never lower}
    thinner_air:
      says: A higher site never needs less airflow.
      change: {site.altitude: more}
      verdict: never better
      values: {airflow_required: never lower}
    in_the_wind:
      says: Standing outdoors never needs a smaller heater.
      change: {site.outdoors: = true}
      values: {heater_required: never lower}

    silence:
      except:
        undescribed_unit:
          says: A hot unit that is not described cannot be counted. The design vouches that its losses are complete.
          clause: Balance
          fields: [hot_unit]
        other_limits:
          says: A limit that is not stated cannot be kept.
          clause: Limit
          fields: [max_air_temperature, devices.max_air_temperature]
        unnamed_heater:
          says: A heater that is not named cannot be counted as a loss.
          clause: Heater
          fields: [heater]
          when: given(heater) and heater_adds_loss
        questions_of_a_fan:
          says: A named fan enters the mean air, so its altitude and its path are asked for even where it is not needed.
          clause: Filter fan
          fields: [fan]
          when: given(fan) and (not given(site.altitude) or partitions > 0)
        free_flow:
          says: Without a word on it, the partitions' perforation decides whether the fan's air is held back.
          clause: Filter fan
          fields: [fan.flow_restricted]
        wall_behind:
          says: Without a gap or a mounting, `covered` says how the rear stands.
          clause: Walls
          fields: [wall_gap, enclosure.mounting]
