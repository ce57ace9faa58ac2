# The route by the enclosure maker's stated dissipation. It is taken where the calculation of the air
# gives no pass. Whichever route is taken, the maker's figure is a limit.

for sections:
  values:
    dissipation_limit:
      says: The lowest limit of the section and its devices.
      label: Lowest limit
      clause: "10.10.4.2"
      basis: derived
      reason: &rise >-
        A stated dissipation holds for one rise of the air. Where the equipment allows less, we lower
        it by the steeper of IEC TR 60890's two laws, and we never raise it. This is an inference,
        and not from the standard's text.
      unit: °C
      when: is_assembly and given(stated_dissipation)
      cases:
        with_the_sections:
          when: given(max_air_temperature) or not given(devices)
          formula: min(max_air_temperature, min(max_air_temperature for devices where is_judged))
        devices_only: {formula: min(max_air_temperature for devices)}
    dissipation_rise:
      says: The rise that the equipment allows, up to the one for which the dissipation is stated.
      label: Rise allowed
      clause: "10.10.4.2"
      basis: derived
      reason: *rise
      unit: K
      when: is_assembly and given(stated_dissipation)
      formula: min(stated_dissipation.rise, max(0 K, dissipation_limit - unloaded_air))
    usable_dissipation:
      says: What the enclosure can give off at that rise, by its maker's figure.
      label: Maker's capacity
      clause: "10.10.4.2"
      basis: derived
      reason: *rise
      unit: W
      when: is_assembly and given(stated_dissipation)
      formula: stated_dissipation.power * (dissipation_rise / stated_dissipation.rise) ^ (1 / 0.715)
    offers_its_dissipation:
      says: The section can be verified by its stated dissipation.
      label: Usable stated dissipation
      clause: "10.10.4.2"
      basis: derived
      reason: &route >-
        The route for one compartment up to 630 A is from published summaries, and not from the
        standard's text. We hold it to the conditions of 10.10.4.3.1, which they describe as alike.
      formula: >-
        is_assembly and given(stated_dissipation) and not violated(single_compartment)
        and not violated(supply_within_630) and usable_dissipation > 0 W
    makers_rise:
      says: The rise of the air at the top, from the maker's figure.
      label: Rise by the maker's figure
      clause: "10.10.4.2"
      basis: derived
      reason: *rise
      unit: K
      when: violated(verified_by_the_air)
      formula: stated_dissipation.rise * (power_loss / stated_dissipation.power) ^ 0.715
    makers_air:
      says: The air temperature at the top, from the maker's figure.
      label: Air by the maker's figure
      clause: "10.10.4.2"
      basis: derived
      reason: *rise
      unit: °C
      when: violated(verified_by_the_air)
      formula: unloaded_air + makers_rise
    possible_dissipation:
      says: The most that an enclosure of its size could give off from its six faces, at the stated rise.
      label: Most that its walls could give off
      clause: "10.10.4.2"
      basis: derived
      reason: &possible >-
        This cross-check is not from the standard's text. We allow 10 W/(m²·K), where painted steel gives
        off about 5.5. Below IP5X we allow a draught of 0.7 m/s too, in up to 1000 cm² of inlet.
      unit: W
      when: violated(verified_by_the_air)
      formula: 10 W/(m²·K) * 2 * (height * width + height * depth + width * depth) * stated_dissipation.rise
    possible_draught:
      says: The most that a draught through its openings could carry off, at the stated rise.
      label: Most that a draught could carry off
      clause: "10.10.4.2"
      basis: derived
      reason: *possible
      unit: W
      when: violated(verified_by_the_air) and given(ventilation) and stated_dissipation.power > possible_dissipation
      cases:
        dust_protected: {when: 'starts(enclosure.ip, "IP5") or starts(enclosure.ip, "IP6")', formula: 0 W}
        open: {formula: "1160 J/(m³·K) * 0.7 m/s * min(ventilation.inlet, 1000 cm²) * stated_dissipation.rise"}
  results: [usable_dissipation]
  summary: [usable_dissipation]

  rules:
    single_compartment:
      says: The route by stated dissipation is for an assembly of one compartment, with no fan.
      clause: "10.10.4.2"
      basis: derived
      reason: *route
      when: is_assembly and given(stated_dissipation)
      require: is_first and is_last and partitions == 0 and not has_hot_unit and not given(fan)
      otherwise: &by_the_air
        effect: reroute
        says: The assembly has more than one compartment or a fan, so the stated dissipation cannot verify it.
        remedy: The verification rests on the calculated air, by 10.10.4.3. The maker's figure is kept as a further limit.
    supply_within_630:
      says: The route by stated dissipation is for at most 630 A.
      clause: "10.10.4.2"
      basis: derived
      reason: *route
      when: is_assembly and given(stated_dissipation)
      require: max(supply.current, conductor_current) <= 630 A
      otherwise:
        <<: *by_the_air
        says: The assembly carries more than 630 A, so the stated dissipation cannot verify it.
    within_stated_dissipation:
      says: The loss is at most what the enclosure's maker says that it can give off.
      clause: "10.10.4.2"
      basis: derived
      reason: >-
        Comparing the loss with the maker's figure is from published summaries, and not from the
        standard's text.
      when: is_assembly and given(stated_dissipation)
      require: power_loss <= usable_dissipation
      otherwise:
        effect: fail
        says: The loss of {power_loss} is above the {usable_dissipation} that the enclosure can give off.
        remedy: Lower the losses, or choose an enclosure that gives off more.
    dissipation_is_possible:
      says: A stated dissipation that verifies the assembly is one that an enclosure of its size could have.
      clause: "10.10.4.2"
      basis: derived
      reason: *possible
      when: violated(verified_by_the_air)
      require: stated_dissipation.power <= sum(possible_dissipation, possible_draught)
      otherwise:
        effect: verify
        says: The stated dissipation of {stated_dissipation.power} is more than an enclosure of this size can give off.
        remedy: Check the figure, its rise, and that it is for this enclosure with these openings and no fan.

values:
  takes_the_makers_route:
    says: The stated dissipation can verify the assembly, and the calculation of the air does not.
    label: Route by the maker's figure
    clause: "10.10.4.1"
    basis: derived
    reason: &alternatives >-
      We read the two methods as alternatives. That is from parts of a national adoption, and not from
      the standard's text.
    formula: >-
      any(offers_its_dissipation and power_loss <= usable_dissipation for sections)
      and verdict(by_the_air) != "pass"

suppose:
  by_the_air:
    says: The same assembly with its air calculated, in the cautious reading.
    label: by the calculated air
    clause: "10.10.4.3.1"
    basis: derived
    reason: *alternatives
    when: any(offers_its_dissipation for sections)
    new_findings_only: true
    with:
      takes_the_makers_route: "false"
      sections.is_cautious: "true"
      sections.devices.applied_loading: worst_loading
      sections.devices.is_electronic: may_be_electronic
      sections.devices.counted_poles: worst_poles

rules:
  verified_by_the_air:
    says: The calculated air verifies an assembly whose stated dissipation could do so too.
    clause: 10.10.4.1, 10.10.4.2
    basis: derived
    reason: *alternatives
    when: any(offers_its_dissipation for sections)
    require: not takes_the_makers_route
    otherwise:
      effect: reroute
      says: The calculation of the air gives no pass, but the loss is within the enclosure's stated dissipation.
      remedy: The assembly is verified by its maker's figure, and the air temperature shown follows from that.
      with:
        sections.air_top: makers_air
        sections.devices.rise: makers_rise
        sections.power_capacity: usable_dissipation
        sections.has_openings: "false"
        sections.takes_named_curve: "false"
      # The calculation of the air, and the conditions that only it has.
      without:
        [ambient_range, coating, listed_material, wall_construction, sections.parts, sections.divisible,
         sections.hottest, sections.effective_surface, sections.k, sections.d, sections.c, sections.rise_mid,
         sections.rise_top, sections.air_mid, sections.natural_capacity, sections.is_slender, sections.closed,
         sections.within_the_equation, sections.openings_fit,
         sections.is_near_the_step, sections.across_the_step, sections.divided_otherwise, sections.whole_step,
         sections.wall_gap_credit, sections.rear_on_its_wall, sections.curve_is_used,
         sections.curve_matches_legend, sections.curve_outside_legend]
