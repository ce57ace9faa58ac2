# Every pack ever released, by id and version: the digests of the packs that it extends, then its
# own. Records are verified against this list, so a released entry never changes or goes.
# `python -m rulesengine.audit.ledger` adds new versions.
iec-tr-60890:2022:
  '1':
  - sha256:6124d6acb13027653edf6dadde1138a906ca77e3eb05794acb846aa012b11f2d
iec-62610-5:2016:
  '1':
  - sha256:b8039e205edae2384ef19008ed39dc8136d578a47bb426b9957e08a0e55b2712
gost-35224:2024:
  '1':
  - sha256:6124d6acb13027653edf6dadde1138a906ca77e3eb05794acb846aa012b11f2d
  - sha256:48e48470cf9fb878d887dd0950a559af33b3642dd3729ed63cae2c43f64ee88b
iec-tr-60890:2014:
  '1':
  - sha256:6124d6acb13027653edf6dadde1138a906ca77e3eb05794acb846aa012b11f2d
  - sha256:a4c4379be2462736d28368bb9b8cd6214e6e02a9cbe0c24e227b390ef902bac3
