# Every pack ever released, by id and version: the digests of the packs that it extends, then its
# own. Records are verified against this list, so a released entry never changes or goes.
# `python -m rulesengine.audit.ledger` adds new versions.
iec-tr-60890:2022:
  '1':
  - sha256:e959fd5ba1f634766474ad08997202a66166430904bced79dc3fcf2906986b1d
iec-62610-5:2016:
  '1':
  - sha256:0be22372fe307eace852161751b4488d040d0d16d7d3c1238998bcea7aa75780
gost-35224:2024:
  '1':
  - sha256:e959fd5ba1f634766474ad08997202a66166430904bced79dc3fcf2906986b1d
  - sha256:92164cd2c91d0d509ea82e83bf66800ba298d32adb07119dd14e1a37d2193217
iec-tr-60890:2014:
  '1':
  - sha256:e959fd5ba1f634766474ad08997202a66166430904bced79dc3fcf2906986b1d
  - sha256:544193c3f8c49bd7607913691d9a6bc20da4031f4e254d8afe0473ab3fb543c8
