# Format 1 house rules that change the standard. Once released, this file is never edited.
format: 1
id: kept-house-rules
title: Kept house rules
version: "1"
company: Example Ltd
applies_to: ["iec-tr-60890:2022"]
remove: [slotted_plate]
amend:
  ambient_range: {clause: DR-1, require: 10 °C <= site.ambient <= 40 °C}
for sections:
  replace:
    partition_count:
      says: A section has at most one partition.
      clause: DR-2
      require: partitions <= 1
      otherwise: {effect: fail, remedy: Remove one.}
