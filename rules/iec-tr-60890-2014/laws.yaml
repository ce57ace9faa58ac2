# The laws are those of the 2022 edition, but for what this edition lacks or refuses.

amend:
  silence:
    except:
      entry_plate: {clause: "4"}
      sun_by_colour: ~
      closed_row: ~
      usual_conditions:
        says: What this edition does not ask about is taken to be as it assumes, in air at 35 °C.
        clause: "1"
        fields: [site.ambient, enclosure.wall]

for sections:
  remove: [fan_cools, more_airflow, narrower_unit]
  amend:
    hotter_air:
      except: ~
    lower_device:
      except:
        own_reading:
          says: Below mid-height, a reading of c above ours cools the air, and needs verifying.
          clause: 5.2.5
          when: given(readings.c)
          differs: any(level < 0.5 for devices)
    makers_figures:
      except: ~
    more_partitions:
      except: ~
    covered_face:
      except:
        closed_first: ~
        curves: {clause: Figure 4}
        curves_of_parts: {clause: Figure 4}
        curves_without_the_gap: ~
        large_openings: ~
        very_small: {clause: Figure 7}
    nearly_the_same_size:
      except: {closed_first: ~, wide_row: ~, unit_on_top: ~}
    wall_gap_helps:
      except:
        large_openings: ~
        narrow_rear: {clause: Figure 4}
    openings_cool:
      except:
        small_openings: &small_openings
          says: The charts can make small openings hotter than none.
          clause: Figure 5, Figure 6
          when: any(violated(openings_help) or (is_ventilated and not relevant(if_closed)) for parts)
        closed_row: ~
        beyond_the_charts:
          says: Openings that break this edition's conditions, or lie beyond our readings of its charts, are refused.
          clause: 4, Figure 5, Figure 6
          when: &refused >-
            any(violated(perforation) or violated(outlet_ratio) or violated(inlet_for_k) or violated(inlet_for_c)
            or violated(base_factor_drawn) for parts)
    silence:
      except:
        small_openings: *small_openings
        free_flow: ~
        place_by_height: ~
        said_to_be_outside: ~
        openings_beside_a_fan: ~
        doubtful_openings:
          fields: [ventilation]
          says: Openings that break this edition's conditions, or lie beyond our readings of its charts, are refused.
          clause: 4, Figure 5, Figure 6
          when: *refused
        wall_behind: {clause: Table 3}
        no_fan:
          says: This edition refuses a fan, so without it the section is calculated as it would run with none.
          clause: "1"
          fields: [fan]
