# Every pack ever released, by id and version: the digests of the packs that it extends, then its
# own. Records are verified against this list, so a released entry never changes or goes.
# `python -m rulesengine.audit.ledger` adds new versions.
iec-tr-60890:2022:
  '1':
  - sha256:06df2c23d28ef6eaeeb84ccaa7ccab0568e0668cb5971f44e42be3adc0e3f6c4
iec-62610-5:2016:
  '1':
  - sha256:b8039e205edae2384ef19008ed39dc8136d578a47bb426b9957e08a0e55b2712
gost-35224:2024:
  '1':
  - sha256:06df2c23d28ef6eaeeb84ccaa7ccab0568e0668cb5971f44e42be3adc0e3f6c4
  - sha256:48e48470cf9fb878d887dd0950a559af33b3642dd3729ed63cae2c43f64ee88b
iec-tr-60890:2014:
  '1':
  - sha256:06df2c23d28ef6eaeeb84ccaa7ccab0568e0668cb5971f44e42be3adc0e3f6c4
  - sha256:a4c4379be2462736d28368bb9b8cd6214e6e02a9cbe0c24e227b390ef902bac3
