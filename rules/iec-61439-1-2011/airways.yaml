# Openings and partitions. These hold even where IEC TR 60890 calculates the section as closed.

for sections:
  rules:
    outlets_exceed_inlets:
      says: The outlets are at least 1.1 times the inlets, whether or not the result leans on them.
      clause: 10.10.4.3.1 g)
      basis: derived
      reason: >-
        The ratio of 1.1 is from published summaries, and not from the standard's text. They name no
        allowance for smaller outlets.
      when: given(ventilation)
      require: ventilation.outlet >= 1.1 * ventilation.inlet
      otherwise:
        effect: verify
        says: The outlets are less than 1.1 times the inlets.
        remedy: Enlarge the outlets or reduce the inlets, or verify by test.
    three_partitions:
      says: A section has at most three horizontal partitions.
      clause: 10.10.4.3.1 h)
      basis: derived
      reason: >-
        The limit of three partitions is from published summaries, and not from the standard's text.
      require: partitions <= 3
      otherwise:
        effect: verify
        says: The section has {partitions} horizontal partitions, and three are allowed.
        remedy: Use fewer partitions, or verify by test.
    partitions_half_open:
      says: In a section with openings, each horizontal partition is at least half open.
      clause: 10.10.4.3.1 i)
      basis: derived
      reason: >-
        The share of 50 % is from one published summary, and not from the standard's text.
      when: given(ventilation) and partitions > 0
      require: partition_perforation >= 50 %
      otherwise:
        effect: verify
        says: A horizontal partition is only {partition_perforation} open, and half is needed.
        remedy: Open up the partitions, or verify by test.
