format: 1
id: iec-61439-1:2011
title: IEC 61439-1:2011
version: "2"
says: The conditions for verifying temperature rise by calculation, from second-hand sources.
supplement: true
applies_to: [iec-tr-60890:2022, iec-tr-60890:2014, gost-35224:2024]
scope: >-
  This design names the supplement, so the conditions of IEC 61439-1:2011, 10.10.4 that are listed
  here are checked too. They are derived from published summaries and not from the standard's text:
  whoever signs must compare them with that text. Its other design verifications, such as
  short-circuit strength, are not covered.
topics: [inputs, assembly, loss_data, devices, loading, conductors, airways, one_compartment]

# A broken condition closes the way by calculation, but makes no temperature wrong. So its effect is
# `verify`: the numbers stand, and there is no pass.
