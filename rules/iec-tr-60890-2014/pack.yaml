format: 1
id: iec-tr-60890:2014
title: IEC TR 60890:2014
version: "3"
extends: iec-tr-60890:2022
says: The second edition, which has charts in place of equations and no guidance annexes.
scope: >-
  The named standard verifies the air temperature inside the enclosure, and no more. Its
  charts are read from a public digitisation of the first edition's. It does not apply where the
  temperature rise is already verified to the IEC 61439 series. IEC 61439-1, 10.10.4 adds conditions
  of its own to a design verification; they are not checked unless the design names it as a supplement.
topics: [numbering, inputs, conditions, losses, surfaces, openings, chart_tables, charts, readings, limits, credits]
