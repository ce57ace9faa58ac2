# The cable table, from the redline version of IEC TR 60890:2022, in air at 35 °C: × 0.94 / 0.61.
# The busbar table and the factors are held to the examples of 2022.

rerun: [conductor_tables]

examples:
  every cable in trunking:
    verdict: conditional
    violated: [cable_rating_known, conductor_loss_stated]
    expect:
      cables[0.5].permitted_current: 5.70164 A
      cables[0.75].permitted_current: 7.39672 A
      cables[1].permitted_current: 8.9377 A
      cables[1.5].permitted_current: 11.7115 A
      cables[2.5].permitted_current: 15.4098 A
      cables[4].permitted_current: 21.5738 A
      cables[6].permitted_current: 27.7377 A
      cables[10].permitted_current: 36.9836 A
      cables[16].permitted_current: 50.8525 A
      cables[25].permitted_current: 66.2623 A
      cables[35].permitted_current: 83.2131 A
      cables[50].permitted_current: 100.164 A
      cables[70].permitted_current: 127.902 A
      cables[95].permitted_current: 155.639 A
      cables[120].permitted_current: 180.295 A
      cables[0.5].metre_loss: 0.3888 W/m
      cables[0.75].metre_loss: 0.2646 W/m
      cables[1].metre_loss: 0.19548 W/m
      cables[1.5].metre_loss: 0.13068 W/m
      cables[2.5].metre_loss: 0.080028 W/m
      cables[4].metre_loss: 0.049788 W/m
      cables[6].metre_loss: 0.033264 W/m
      cables[10].metre_loss: 0.019764 W/m
      cables[16].metre_loss: 0.01242 W/m
      cables[25].metre_loss: 0.0078516 W/m
      cables[35].metre_loss: 0.0056592 W/m
      cables[50].metre_loss: 0.0041796 W/m
      cables[70].metre_loss: 0.0028944 W/m
      cables[95].metre_loss: 0.0020844 W/m
      cables[120].metre_loss: 0.0016524 W/m
      cables[150].metre_loss: 0.0013392 W/m
      cables[185].metre_loss: 0.00107028 W/m
      cables[240].metre_loss: 0.00081432 W/m
      cables[300].metre_loss: 0.00064908 W/m
  every cable touching:
    verdict: pass
    violated: [conductor_loss_stated]
    expect:
      cables[1.5].permitted_current: 14.7934 A
      cables[2.5].permitted_current: 20.0328 A
      cables[4].permitted_current: 27.7377 A
      cables[6].permitted_current: 36.9836 A
      cables[10].permitted_current: 50.8525 A
      cables[16].permitted_current: 69.3443 A
      cables[25].permitted_current: 94 A
      cables[35].permitted_current: 117.115 A
      cables[50].permitted_current: 143.311 A
      cables[70].permitted_current: 184.918 A
      cables[95].permitted_current: 226.525 A
      cables[120].permitted_current: 263.508 A
      cables[150].permitted_current: 305.115 A
      cables[185].permitted_current: 349.803 A
      cables[240].permitted_current: 414.525 A
      cables[300].permitted_current: 479.246 A
  a cable in air above 55 °C:
    verdict: pass
    violated: [conductor_loss_stated]
    expect: {air_top: 58.8286 °C, permitted_current: 179.28 A}
  a busbar in air above 55 °C:
    verdict: pass
    violated: [conductor_loss_stated]
    expect: {air_top: 58.8286 °C, permitted_current: 527.287 A}
  bars at 90 °C in air above 55 °C:
    verdict: conditional
    violated: [bar_temperature]
    expect: {permitted_current: 984.931 A}
