# The conductor that is taken for each current. Each was found by trying every conductor of Annex I,
# and keeping the one that loses most among those that may carry the current in air of 55 °C.

from: every size of cable

examples:
  every size of cable:
    says: The first three currents are the lower of the two editions'.
    from: a board
    change:
      section: {power_loss: ~, wiring_length: 0 m}
      section.devices:
        - {tag: 3.5, loss: 1 W, rated_current: 3.5 A}
        - {tag: 4.8, loss: 1 W, rated_current: 4.8 A}
        - {tag: 5.8, loss: 1 W, rated_current: 5.8 A}
        - {tag: 15, loss: 1 W, rated_current: 15 A}
        - {tag: 21, loss: 1 W, rated_current: 21 A}
        - {tag: 28, loss: 1 W, rated_current: 28 A}
        - {tag: 36, loss: 1 W, rated_current: 36 A}
        - {tag: 50, loss: 1 W, rated_current: 50 A}
        - {tag: 67, loss: 1 W, rated_current: 67 A}
        - {tag: 89, loss: 1 W, rated_current: 89 A}
        - {tag: 110, loss: 1 W, rated_current: 110 A}
        - {tag: 134, loss: 1 W, rated_current: 134 A}
        - {tag: 171, loss: 1 W, rated_current: 171 A}
        - {tag: 208, loss: 1 W, rated_current: 208 A}
        - {tag: 242, loss: 1 W, rated_current: 242 A}
        - {tag: 278, loss: 1 W, rated_current: 278 A}
        - {tag: 318, loss: 1 W, rated_current: 318 A}
        - {tag: 375, loss: 1 W, rated_current: 375 A}
        - {tag: 432, loss: 1 W, rated_current: 432 A}
    verdict: pass
    expect:
      devices[3.5].wire.copper_area: 0.5 mm²
      devices[4.8].wire.copper_area: 0.75 mm²
      devices[5.8].wire.copper_area: 1 mm²
      devices[15].wire.copper_area: 1.5 mm²
      devices[21].wire.copper_area: 2.5 mm²
      devices[28].wire.copper_area: 4 mm²
      devices[36].wire.copper_area: 6 mm²
      devices[50].wire.copper_area: 10 mm²
      devices[67].wire.copper_area: 16 mm²
      devices[89].wire.copper_area: 25 mm²
      devices[110].wire.copper_area: 35 mm²
      devices[134].wire.copper_area: 50 mm²
      devices[171].wire.copper_area: 70 mm²
      devices[208].wire.copper_area: 95 mm²
      devices[242].wire.copper_area: 120 mm²
      devices[278].wire.copper_area: 150 mm²
      devices[318].wire.copper_area: 185 mm²
      devices[375].wire.copper_area: 240 mm²
      devices[432].wire.copper_area: 300 mm²
  every size of bar for AC:
    says: The last needs two sets of bars.
    change:
      section.devices:
        - {tag: 437, loss: 1 W, rated_current: 437 A}
        - {tag: 447, loss: 1 W, rated_current: 447 A}
        - {tag: 543, loss: 1 W, rated_current: 543 A}
        - {tag: 575, loss: 1 W, rated_current: 575 A}
        - {tag: 702, loss: 1 W, rated_current: 702 A}
        - {tag: 748, loss: 1 W, rated_current: 748 A}
        - {tag: 839, loss: 1 W, rated_current: 839 A}
        - {tag: 943, loss: 1 W, rated_current: 943 A}
        - {tag: 982, loss: 1 W, rated_current: 982 A}
        - {tag: 1125, loss: 1 W, rated_current: 1125 A}
        - {tag: 1131, loss: 1 W, rated_current: 1131 A}
        - {tag: 1372, loss: 1 W, rated_current: 1372 A}
        - {tag: 1612, loss: 1 W, rated_current: 1612 A}
        - {tag: 1859, loss: 1 W, rated_current: 1859 A}
        - {tag: 1860, loss: 1 W, rated_current: 1860 A}
    verdict: pass
    violated: [full_load_within_supply]
    expect:
      devices[437].wire.copper_area: 298 mm²
      devices[447].wire.copper_area: 299 mm²
      devices[543].wire.copper_area: 398 mm²
      devices[575].wire.copper_area: 399 mm²
      devices[702].wire.copper_area: 499 mm²
      devices[748].wire.copper_area: 598 mm²
      devices[839].wire.copper_area: 798 mm²
      devices[943].wire.copper_area: 798 mm²
      devices[982].wire.copper_area: 998 mm²
      devices[1125].wire.copper_area: 998 mm²
      devices[1131].wire.copper_area: 1200 mm²
      devices[1372].wire.copper_area: 1598 mm²
      devices[1612].wire.copper_area: 1998 mm²
      devices[1859].wire.copper_area: 2400 mm²
      devices[1860].wire.copper_area: 1596 mm²
      devices[437].wire.resistance: 0.0635187 mΩ/m
  every size of bar for DC:
    change:
      supply: {kind: dc, frequency: ~}
      section.devices:
        - {tag: 439, loss: 1 W, rated_current: 439 A}
        - {tag: 452, loss: 1 W, rated_current: 452 A}
        - {tag: 541, loss: 1 W, rated_current: 541 A}
        - {tag: 551, loss: 1 W, rated_current: 551 A}
        - {tag: 585, loss: 1 W, rated_current: 585 A}
        - {tag: 663, loss: 1 W, rated_current: 663 A}
        - {tag: 722, loss: 1 W, rated_current: 722 A}
        - {tag: 774, loss: 1 W, rated_current: 774 A}
        - {tag: 878, loss: 1 W, rated_current: 878 A}
        - {tag: 995, loss: 1 W, rated_current: 995 A}
        - {tag: 1047, loss: 1 W, rated_current: 1047 A}
        - {tag: 1177, loss: 1 W, rated_current: 1177 A}
        - {tag: 1216, loss: 1 W, rated_current: 1216 A}
        - {tag: 1229, loss: 1 W, rated_current: 1229 A}
        - {tag: 1547, loss: 1 W, rated_current: 1547 A}
        - {tag: 1879, loss: 1 W, rated_current: 1879 A}
        - {tag: 2204, loss: 1 W, rated_current: 2204 A}
        - {tag: 2205, loss: 1 W, rated_current: 2205 A}
    verdict: pass
    violated: [full_load_within_supply]
    expect:
      devices[439].wire.copper_area: 298 mm²
      devices[452].wire.copper_area: 299 mm²
      devices[541].wire.copper_area: 398 mm²
      devices[551].wire.copper_area: 398 mm²
      devices[585].wire.copper_area: 399 mm²
      devices[663].wire.copper_area: 498 mm²
      devices[722].wire.copper_area: 499 mm²
      devices[774].wire.copper_area: 598 mm²
      devices[878].wire.copper_area: 798 mm²
      devices[995].wire.copper_area: 798 mm²
      devices[1047].wire.copper_area: 998 mm²
      devices[1177].wire.copper_area: 998 mm²
      devices[1216].wire.copper_area: 1198 mm²
      devices[1229].wire.copper_area: 1200 mm²
      devices[1547].wire.copper_area: 1598 mm²
      devices[1879].wire.copper_area: 1998 mm²
      devices[2204].wire.copper_area: 2400 mm²
      devices[2205].wire.copper_area: 1996 mm²
      devices[439].wire.resistance: 0.0599233 mΩ/m
      devices[439].loaded_poles: 2
  bars for wiring at 16 2/3 Hz:
    change:
      supply.frequency: 16 2/3 Hz
      section.devices: [{tag: Q1, loss: 1 W, rated_current: 439 A}]
    verdict: pass
    expect: {wire.copper_area: 298 mm²}
  bars for wiring above 16 2/3 Hz:
    from: bars for wiring at 16 2/3 Hz
    change: {supply.frequency: 16.7 Hz}
    verdict: pass
    expect: {wire.copper_area: 299 mm²}
