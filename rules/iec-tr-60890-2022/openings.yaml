# Whether a part counts as ventilated, and with what inlet. Once a rule has made it count as closed,
# the later ones are not relevant and their inputs are not asked for.

for sections:
  values:
    # Beside a fan, only if that makes the fan needless.
    has_openings:
      says: The section relies on natural ventilation.
      basis: helper
      formula: >-
        given(ventilation) and not (verdict(closed) in ["pass", "conditional"] and is_slender)
        and (not given(fan) or openings_suffice)
    is_slender:
      says: It has openings, and a height/base factor above 16.
      basis: helper
      when: given(ventilation)
      formula: any(is_large and f > 16 for parts)

  rules:
    dust_protection:
      says: Openings count only below IP5X.
      clause: 5.1, Annex E
      basis: interpreted
      reason: The clause leaves out openings that have filters for IP5X and above. We leave out any openings with that rating.
      when: has_openings
      require: not (starts(enclosure.ip, "IP5") or starts(enclosure.ip, "IP6"))
      otherwise:
        effect: reroute
        says: The enclosure is {enclosure.ip}, so its openings do not count.
        remedy: The section is calculated as closed, because such filters all but stop the draught.
    within_the_equation:
      says: Above a height/base factor of 16, openings count only where the section is too hot without them.
      clause: Table 9, Table 7
      basis: interpreted
      reason: &beyond_the_chart >-
        The table sets no greatest f, so we take the 16 of closed enclosures. Far above that, its equation
        would understate the air temperature low in the enclosure.
      when: given(ventilation) and not given(fan) and is_slender
      require: has_openings
      otherwise:
        effect: reroute
        says: The section is too slender for the equation for ventilated enclosures.
        remedy: Its openings are not counted. It is calculated as closed, and keeps its limits that way.

for sections.parts:
  values:
    inlet:
      says: The part's share of the inlets.
      label: Inlets
      clause: 5.3.1, A.2
      basis: stated
      unit: cm²
      when: has_openings
      formula: ventilation.inlet / divisor
    outlet:
      says: The part's share of the outlets.
      label: Outlets
      clause: 5.3.1, A.2
      basis: stated
      unit: cm²
      when: has_openings
      formula: ventilation.outlet / divisor
    air_enters:
      says: The openings let air into the part.
      basis: helper
      formula: has_openings and not (violated(dust_protection) or violated(ventilated_size) or violated(inlet_minimum))
    air_rises:
      says: The air can pass the partitions.
      basis: helper
      formula: air_enters and not violated(perforation)
    is_ventilated:
      says: The part is calculated as ventilated.
      label: Ventilated
      clause: 5.1, Table 1
      basis: stated
      formula: air_rises and not violated(outlet_minimum)
    usable_inlet:
      says: The inlet area, or 90 % of an outlet that is too small.
      basis: helper
      unit: cm²
      when: is_ventilated
      cases:
        actual_inlet: {when: outlet >= 1.1 * inlet, formula: inlet}
        limited_by_the_outlet: {formula: 0.9 * outlet}
    inlet_area:
      says: The inlet area that counts.
      symbol: S
      basis: stated
      unit: cm²
      when: is_ventilated
      cases:
        actual_inlet:
          when: outlet >= 1.1 * inlet and not violated(inlet_maximum)
          clause: 5.1, Table 2
          note: The keys of the charts call this area the outlet, but the tables and the example use the inlet.
          formula: inlet
        limited_by_the_outlet:
          when: outlet < 1.1 * inlet and not violated(inlet_maximum)
          clause: Annex E
          formula: 0.9 * outlet
        end_of_the_charts:
          clause: Figure 5, Figure 6
          basis: interpreted
          reason: The charts end at 1000 cm². A larger inlet cools no less, so we count that much.
          formula: 1000 cm²

  rules:
    ventilated_size:
      says: Openings count only where the effective cooling surface is above 1.25 m².
      clause: Table 1
      basis: stated
      note: The table allows a smaller enclosure to be calculated as closed, and gives no other way.
      when: has_openings and not violated(dust_protection)
      require: is_large
      otherwise:
        effect: reroute
        says: The effective cooling surface is at most 1.25 m², so the openings do not count.
        remedy: The enclosure is calculated as closed, because the method has no small ventilated kind.
    inlet_minimum:
      says: The inlets are at least 10 cm².
      clause: "5.1"
      basis: interpreted
      reason: The clause sets this for the sum of the inlets. In a divided section we ask it of each part, since each is calculated on its own.
      when: has_openings and not violated(dust_protection) and is_large
      require: inlet >= 10 cm²
      otherwise:
        effect: reroute
        says: The inlets are smaller than 10 cm².
        remedy: The section is calculated as closed. Enlarge the openings to make them count.
    perforation:
      says: Each horizontal partition is at least 50 % open.
      clause: "5.1"
      basis: stated
      note: Where a partition is less open, the annex on uneven losses has the section calculated as closed. It is our reading that this needs no further verification, since it takes no credit for the openings.
      when: air_enters and partitions > 0
      require: partition_perforation >= 50 %
      gates: method
      otherwise:
        effect: reroute
        clause: B.2
        says: A horizontal partition is only {partition_perforation} open, and 50 % is needed.
        remedy: The section is calculated as closed. Open up the partitions to make the openings count.
    outlet_minimum:
      says: Where the outlets limit the flow, 90 % of their area is at least 10 cm².
      clause: 5.1, Annex E
      basis: interpreted
      reason: The reduced area takes the inlet's place, so we hold it to the least inlet too.
      when: air_rises and outlet < 1.1 * inlet
      require: 0.9 * outlet >= 10 cm²
      otherwise:
        effect: reroute
        says: The outlets limit the flow, and 90 % of their area is less than 10 cm².
        remedy: The section is calculated as closed. Enlarge the outlets to make them count.
    outlet_ratio:
      says: Outlets are at least 10 % larger than inlets.
      clause: "5.1"
      basis: stated
      note: It is our reading that this need not be asked of a section that also passes with its openings closed.
      when: is_ventilated and not passes_without_credit
      require: outlet >= 1.1 * inlet
      gates: method
      otherwise:
        effect: verify
        clause: 6.1, Annex E
        says: The outlets are not 10 % larger than the inlets.
        remedy: Only 90 % of the outlet area counts as inlet. Enlarge the outlets, or verify further.
    no_filter:
      says: The openings have no filters.
      clause: "5.1"
      basis: interpreted
      reason: Below IP5X the clause both excludes filters and allows for their free area. So we count a filtered opening, and ask for further verification.
      when: is_ventilated and not passes_without_credit
      require: not ventilation.filter
      gates: method
      otherwise:
        effect: verify
        says: The openings have filters.
        remedy: Give the free area through the filters and confirm it by test, or remove them.
    too_slender:
      says: A ventilated enclosure has a height/base factor of at most 16.
      clause: Table 9, Table 7
      basis: interpreted
      reason: *beyond_the_chart
      when: is_ventilated and not passes_without_credit
      require: f <= 16
      gates: method
      otherwise:
        effect: verify
        says: The ventilated enclosure has a height/base factor of {f}, which is above 16.
        remedy: Confirm the result by test, or lower the losses until the section passes closed.
    inlet_maximum:
      says: The inlet area that counts is at most 1000 cm².
      clause: Figure 5, Figure 6
      basis: interpreted
      reason: The method holds for inlets up to 1000 cm². We do not refuse a larger one, but count only that much of it.
      when: is_ventilated
      require: usable_inlet <= 1000 cm²
      otherwise:
        effect: reroute
        says: The openings are larger than the 1000 cm² of inlet at which the charts end.
        remedy: Only 1000 cm² is counted, which errs on the safe side.
    openings_help:
      says: The openings give a lower rise than none would.
      clause: Table 8, Table 9
      basis: interpreted
      reason: The fitted equations can make small openings hotter than none. We then still report the rise with the openings, and add a remark.
      when: is_ventilated and relevant(if_closed)
      require: rise_top <= if_closed.rise_top
      otherwise:
        effect: advise
        says: The method gives a higher rise with these openings than with none.
        remedy: The standard's number is kept. Larger openings would cool the section.

  reuse:
    if_closed:
      says: For comparison only, the same part with no openings.
      clause: Table 1
      basis: interpreted
      reason: The standard asks for no such comparison. It changes no result, and is made where the height/base factor suits a closed enclosure.
      calculation: rise
      when: is_assembly and is_ventilated and 0.3 <= f <= 16
      with: {is_ventilated: "false"}
