# Each row of the tables of typical losses. A drive loses three quarters of its reference.

from: estimates allowed

examples:
  every breaker:
    change:
      section.devices:
        - {tag: D1, kind: mcb, rating: C10 1P}
        - {tag: D2, kind: mcb, rating: C16 1P}
        - {tag: D3, kind: mcb, rating: C25 1P}
        - {tag: D4, kind: mcb, rating: C32 1P}
        - {tag: D5, kind: mcb, rating: C40 1P}
        - {tag: D6, kind: mcb, rating: C50 1P}
        - {tag: D7, kind: mcb, rating: C63 1P}
        - {tag: D8, kind: mcb, rating: C100 1P}
        - {tag: D9, kind: mcb, rating: C125 1P}
    verdict: conditional
    violated: [makers_loss_known]
    expect:
      devices[D1].total_loss: 3 W
      devices[D2].total_loss: 3.5 W
      devices[D3].total_loss: 4.5 W
      devices[D4].total_loss: 6 W
      devices[D5].total_loss: 7.5 W
      devices[D6].total_loss: 9 W
      devices[D7].total_loss: 13 W
      devices[D8].total_loss: 15 W
      devices[D9].total_loss: 20 W
  every drive by its motor:
    change:
      section.devices:
        - {tag: D1, kind: drive, rating: 0.12 kW}
        - {tag: D2, kind: drive, rating: 0.18 kW}
        - {tag: D3, kind: drive, rating: 0.25 kW}
        - {tag: D4, kind: drive, rating: 0.37 kW}
        - {tag: D5, kind: drive, rating: 0.55 kW}
        - {tag: D6, kind: drive, rating: 0.75 kW}
        - {tag: D7, kind: drive, rating: 1.1 kW}
        - {tag: D8, kind: drive, rating: 1.5 kW}
        - {tag: D9, kind: drive, rating: 2.2 kW}
        - {tag: D10, kind: drive, rating: 3 kW}
        - {tag: D11, kind: drive, rating: 4 kW}
        - {tag: D12, kind: drive, rating: 5.5 kW}
        - {tag: D13, kind: drive, rating: 7.5 kW}
        - {tag: D14, kind: drive, rating: 11 kW}
        - {tag: D15, kind: drive, rating: 15 kW}
        - {tag: D16, kind: drive, rating: 18.5 kW}
        - {tag: D17, kind: drive, rating: 22 kW}
        - {tag: D18, kind: drive, rating: 30 kW}
        - {tag: D19, kind: drive, rating: 37 kW}
        - {tag: D20, kind: drive, rating: 45 kW}
        - {tag: D21, kind: drive, rating: 55 kW}
        - {tag: D22, kind: drive, rating: 75 kW}
        - {tag: D23, kind: drive, rating: 90 kW}
        - {tag: D24, kind: drive, rating: 110 kW}
        - {tag: D25, kind: drive, rating: 132 kW}
        - {tag: D26, kind: drive, rating: 160 kW}
        - {tag: D27, kind: drive, rating: 200 kW}
        - {tag: D28, kind: drive, rating: 250 kW}
        - {tag: D29, kind: drive, rating: 315 kW}
        - {tag: D30, kind: drive, rating: 355 kW}
        - {tag: D31, kind: drive, rating: 400 kW}
        - {tag: D32, kind: drive, rating: 500 kW}
        - {tag: D33, kind: drive, rating: 560 kW}
        - {tag: D34, kind: drive, rating: 630 kW}
        - {tag: D35, kind: drive, rating: 710 kW}
        - {tag: D36, kind: drive, rating: 800 kW}
        - {tag: D37, kind: drive, rating: 900 kW}
        - {tag: D38, kind: drive, rating: 1000 kW}
    verdict: fail
    violated: [top_temperature, makers_loss_known]
    expect:
      devices[D1].total_loss: 75 W
      devices[D2].total_loss: 78 W
      devices[D3].total_loss: 81.75 W
      devices[D4].total_loss: 87.75 W
      devices[D5].total_loss: 96.75 W
      devices[D6].total_loss: 106.5 W
      devices[D7].total_loss: 122.25 W
      devices[D8].total_loss: 141 W
      devices[D9].total_loss: 177.75 W
      devices[D10].total_loss: 224.25 W
      devices[D11].total_loss: 280.5 W
      devices[D12].total_loss: 357.75 W
      devices[D13].total_loss: 435.75 W
      devices[D14].total_loss: 585.75 W
      devices[D15].total_loss: 757.5 W
      devices[D16].total_loss: 907.5 W
      devices[D17].total_loss: 1057.5 W
      devices[D18].total_loss: 1395 W
      devices[D19].total_loss: 1687.5 W
      devices[D20].total_loss: 2025 W
      devices[D21].total_loss: 2430 W
      devices[D22].total_loss: 3262.5 W
      devices[D23].total_loss: 3877.5 W
      devices[D24].total_loss: 4162.5 W
      devices[D25].total_loss: 4987.5 W
      devices[D26].total_loss: 6015 W
      devices[D27].total_loss: 7500 W
      devices[D28].total_loss: 9300 W
      devices[D29].total_loss: 11700 W
      devices[D30].total_loss: 13125 W
      devices[D31].total_loss: 14850 W
      devices[D32].total_loss: 18525 W
      devices[D33].total_loss: 20700 W
      devices[D34].total_loss: 23325 W
      devices[D35].total_loss: 26250 W
      devices[D36].total_loss: 29550 W
      devices[D37].total_loss: 33225 W
      devices[D38].total_loss: 36975 W
  every drive by its output:
    change:
      section.devices:
        - {tag: D1, kind: drive, rating: 0.278 kVA}
        - {tag: D2, kind: drive, rating: 0.381 kVA}
        - {tag: D3, kind: drive, rating: 0.500 kVA}
        - {tag: D4, kind: drive, rating: 0.697 kVA}
        - {tag: D5, kind: drive, rating: 0.977 kVA}
        - {tag: D6, kind: drive, rating: 1.29 kVA}
        - {tag: D7, kind: drive, rating: 1.71 kVA}
        - {tag: D8, kind: drive, rating: 2.29 kVA}
        - {tag: D9, kind: drive, rating: 3.3 kVA}
        - {tag: D10, kind: drive, rating: 4.44 kVA}
        - {tag: D11, kind: drive, rating: 5.85 kVA}
        - {tag: D12, kind: drive, rating: 7.94 kVA}
        - {tag: D13, kind: drive, rating: 9.95 kVA}
        - {tag: D14, kind: drive, rating: 14.4 kVA}
        - {tag: D15, kind: drive, rating: 19.5 kVA}
        - {tag: D16, kind: drive, rating: 23.9 kVA}
        - {tag: D17, kind: drive, rating: 28.3 kVA}
        - {tag: D18, kind: drive, rating: 38.2 kVA}
        - {tag: D19, kind: drive, rating: 47 kVA}
        - {tag: D20, kind: drive, rating: 56.9 kVA}
        - {tag: D21, kind: drive, rating: 68.4 kVA}
        - {tag: D22, kind: drive, rating: 92.8 kVA}
        - {tag: D23, kind: drive, rating: 111 kVA}
        - {tag: D24, kind: drive, rating: 135 kVA}
        - {tag: D25, kind: drive, rating: 162 kVA}
        - {tag: D26, kind: drive, rating: 196 kVA}
        - {tag: D27, kind: drive, rating: 245 kVA}
        - {tag: D28, kind: drive, rating: 302 kVA}
        - {tag: D29, kind: drive, rating: 381 kVA}
        - {tag: D30, kind: drive, rating: 429 kVA}
        - {tag: D31, kind: drive, rating: 483 kVA}
        - {tag: D32, kind: drive, rating: 604 kVA}
        - {tag: D33, kind: drive, rating: 677 kVA}
        - {tag: D34, kind: drive, rating: 761 kVA}
        - {tag: D35, kind: drive, rating: 858 kVA}
        - {tag: D36, kind: drive, rating: 967 kVA}
        - {tag: D37, kind: drive, rating: 1088 kVA}
        - {tag: D38, kind: drive, rating: 1209 kVA}
    verdict: fail
    violated: [top_temperature, makers_loss_known]
    expect:
      devices[D1].total_loss: 75 W
      devices[D2].total_loss: 78 W
      devices[D3].total_loss: 81.75 W
      devices[D4].total_loss: 87.75 W
      devices[D5].total_loss: 96.75 W
      devices[D6].total_loss: 106.5 W
      devices[D7].total_loss: 122.25 W
      devices[D8].total_loss: 141 W
      devices[D9].total_loss: 177.75 W
      devices[D10].total_loss: 224.25 W
      devices[D11].total_loss: 280.5 W
      devices[D12].total_loss: 357.75 W
      devices[D13].total_loss: 435.75 W
      devices[D14].total_loss: 585.75 W
      devices[D15].total_loss: 757.5 W
      devices[D16].total_loss: 907.5 W
      devices[D17].total_loss: 1057.5 W
      devices[D18].total_loss: 1395 W
      devices[D19].total_loss: 1687.5 W
      devices[D20].total_loss: 2025 W
      devices[D21].total_loss: 2430 W
      devices[D22].total_loss: 3262.5 W
      devices[D23].total_loss: 3877.5 W
      devices[D24].total_loss: 4162.5 W
      devices[D25].total_loss: 4987.5 W
      devices[D26].total_loss: 6015 W
      devices[D27].total_loss: 7500 W
      devices[D28].total_loss: 9300 W
      devices[D29].total_loss: 11700 W
      devices[D30].total_loss: 13125 W
      devices[D31].total_loss: 14850 W
      devices[D32].total_loss: 18525 W
      devices[D33].total_loss: 20700 W
      devices[D34].total_loss: 23325 W
      devices[D35].total_loss: 26250 W
      devices[D36].total_loss: 29550 W
      devices[D37].total_loss: 33225 W
      devices[D38].total_loss: 36975 W
