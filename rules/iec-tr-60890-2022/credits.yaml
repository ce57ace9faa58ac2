# Some readings make a section cooler but need further verification. If it passes with all of them
# withdrawn at once, the verdict leans on none. Trying them one by one would pass a section that
# needs any one of two.

for sections:
  values:
    takes_credit:
      says: The temperatures take credit for something that needs further verification.
      basis: helper
      formula: gap_counts or curve_is_cooler or openings_are_in_doubt or loading_is_credited
    openings_are_in_doubt:
      says: The openings count, but with a filter, a small outlet or a very slender enclosure.
      basis: helper
      formula: has_openings and doubtful_parts != 0
    doubtful_parts:
      says: The number of parts whose openings count, but need further verification.
      label: Parts with openings to verify
      basis: helper
      unit: 1
      when: has_openings
      formula: count(is_ventilated and (ventilation.filter or outlet < 1.1 * inlet or f > 16) for parts)
    has_sound_openings:
      says: The section has openings that need no further verification.
      basis: helper
      when: takes_credit or assumed_wiring_is_credited
      formula: has_openings and not openings_are_in_doubt
    passes_without_credit:
      says: The section also passes with no such credit, in the cautious reading too.
      label: Pass without credit
      clause: "6.1"
      basis: interpreted
      reason: &leaning We ask for further verification only where the verdict leans on the credit.
      formula: >-
        (verdict(without_credit) == "pass" and verdict(cautious_without_credit) in ["pass", "not_relevant"])
        or (verdict(without_credit) == "not_relevant" and verdict(cautious_without_credit) == "pass")

  suppose:
    without_credit:
      says: The same section with no credit for a wall gap, a cooler curve, doubtful openings or lightly loaded conductors.
      clause: "6.1"
      basis: interpreted
      reason: *leaning
      when: is_judged_by_temperature and takes_credit
      with: &no_credit
        gap_counts: "false"
        takes_named_curve: has_safe_curve
        has_openings: has_sound_openings
        loading_is_credited: "false"
        fan_needed: "false"
    cautious_without_credit:
      says: The cautious reading of the same section, with no such credit.
      label: cautious reading without credit
      clause: "6.1"
      basis: interpreted
      reason: *leaning
      when: is_judged_by_temperature and has_gaps and (takes_credit or assumed_wiring_is_credited)
      new_findings_only: true
      with:
        <<: *no_credit
        assumed_wiring_is_credited: "false"
        is_cautious: "true"
        devices.applied_loading: worst_loading
        devices.is_electronic: may_be_electronic
        devices.counted_poles: worst_poles

  rules:
    spare_credit:
      says: The margin shown needs no further verification of a wall gap, a curve or openings.
      clause: "6.1"
      basis: interpreted
      reason: *leaning
      when: passes_without_credit and (gap_counts or curve_is_cooler or openings_are_in_doubt)
      require: margin <= without_credit.margin
      otherwise:
        effect: advise
        says: The margin shown rests on something that would need verifying. Without it the section still passes, by {without_credit.margin}.
        remedy:
          - says: That margin is with the rear covered.
            when: gap_counts
          - says: That margin is with our own curve.
            when: curve_is_cooler
          - says: That margin is with the openings closed.
            when: openings_are_in_doubt
          - says: That margin is with the conductors at their rated currents.
            when: loading_is_credited
          - Nothing needs to be done unless you rely on the larger margin.
