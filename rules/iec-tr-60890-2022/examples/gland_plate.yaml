# How conductors enter the enclosure, by Annex J.

from: 630 A

examples:
  separate holes above 200 A:
    change: {enclosure.gland_plate: separate_holes}
    verdict: conditional
    violated: [gland_plate]
  separate holes at 200 A:
    change: {enclosure.gland_plate: separate_holes, supply.current: 200 A}
    verdict: pass
  one common opening:
    change: {enclosure.gland_plate: common_opening}
    verdict: pass
    expect: {gland_plate: met}
  slotted plate at 600 A:
    change: {enclosure.gland_plate: slotted, supply.current: 600 A}
    verdict: pass
    expect: {slotted_plate: met}
  slotted plate above 600 A:
    change: {enclosure.gland_plate: slotted, supply.current: 601 A}
    verdict: pass
    violated: [slotted_plate]
