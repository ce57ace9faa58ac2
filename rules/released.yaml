# Every pack ever released, by id and version: the digests of the packs that it extends, then its
# own. Records are verified against this list, so a released entry never changes or goes.
# `python -m rulesengine.audit.ledger` adds new versions.
iec-tr-60890:2022:
  '1':
  - sha256:18d65d324e7b115ea1ee97010125e0c4edecf85153ae4b1218ac3e6c5f5c755d
iec-62610-5:2016:
  '1':
  - sha256:b8039e205edae2384ef19008ed39dc8136d578a47bb426b9957e08a0e55b2712
gost-35224:2024:
  '1':
  - sha256:18d65d324e7b115ea1ee97010125e0c4edecf85153ae4b1218ac3e6c5f5c755d
  - sha256:48e48470cf9fb878d887dd0950a559af33b3642dd3729ed63cae2c43f64ee88b
iec-tr-60890:2014:
  '1':
  - sha256:18d65d324e7b115ea1ee97010125e0c4edecf85153ae4b1218ac3e6c5f5c755d
  - sha256:b03fc03fac5f1d69c7b606aaa2bf9fec149824f4c77b73c0a18a7285509dfcbf
