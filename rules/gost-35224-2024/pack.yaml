format: 1
id: gost-35224:2024
title: GOST 35224-2024
version: "3"
extends: iec-tr-60890:2022
says: The interstate adoption of IEC TR 60890:2022, with its own numbering and a few changes.
scope: >-
  The named standard verifies the air temperature inside the enclosure, and no more.
  GOST IEC 61439-1, 10.10 adds conditions of its own to a design verification; they are not checked
  unless the design names IEC 61439-1 as a supplement, and then only as the IEC has them.
topics: [numbering, differences, verification, misprints]
