# The company's reserves. A `clause` here is a place in its own design rules.

for sections.devices:
  rules:
    device_reserve:
      says: A device carries at most 80 % of its rated current.
      clause: DR-1
      when: follows_current
      require: load <= 80 %
      otherwise:
        effect: fail
        remedy: Choose a larger device. One with no `current` counts as fully loaded.

for sections:
  rules:
    air_reserve:
      says: The air stays at least 5 K below every limit.
      clause: DR-2
      when: is_judged_by_temperature
      require: margin >= 5 K
      otherwise:
        effect: fail
        remedy: Lower the losses, enlarge the section, or ventilate it.
    air_reserve_known:
      says: The section has a calculated air temperature, so its reserve can be judged.
      clause: DR-2
      when: is_assembly
      require: is_judged_by_temperature
      otherwise:
        effect: verify
        remedy: For a section that relies on a fan, show the 5 K by test, or size the fan for limits 5 K lower.
