# This edition has no annexes to lean on. The obligations that we add to it still arise only where
# the verdict leans on the credit, and it has neither fans nor wall gaps to withdraw.

for sections:
  remove: [doubtful_parts]
  amend:
    takes_credit:
      formula: curve_is_cooler or openings_are_in_doubt or loading_is_credited
    openings_are_in_doubt:
      says: The openings count, but have a filter.
      formula: has_openings and any(is_ventilated for parts) and ventilation.filter
    passes_without_credit: {clause: "6"}
    without_credit:
      says: The same section with no credit for a cooler curve, filtered openings or part load.
      clause: "6"
    cautious_without_credit: {clause: "6"}
    spare_credit:
      says: The margin shown needs no further verification of a curve or openings.
      clause: "6"
      when: passes_without_credit and (curve_is_cooler or openings_are_in_doubt)
      otherwise:
        says: The margin shown rests on something that would need verifying. Without it the section still passes, by {without_credit.margin}.
        remedy:
          - {says: That margin is with our own curve., when: curve_is_cooler}
          - {says: That margin is with the openings closed., when: openings_are_in_doubt}
          - {says: That margin is with every circuit at its rated current., when: loading_is_credited}
          - Nothing needs to be done unless you rely on the larger margin.
