# Every pack ever released, by id and version: the digests of the packs that it extends, then its
# own. Records are verified against this list, so a released entry never changes or goes.
# `python -m rulesengine.audit.ledger` adds new versions.
iec-tr-60890:2022:
  '1':
  - sha256:c0ef58492530fafbacbcc199898620c57e8efc79ddc083ef13a35d5b66adb3ca
iec-62610-5:2016:
  '1':
  - sha256:ad3ab536c2ac988c4944d77c03f68483d2fee327c13e86963d0499b45c0a98e9
gost-35224:2024:
  '1':
  - sha256:c0ef58492530fafbacbcc199898620c57e8efc79ddc083ef13a35d5b66adb3ca
  - sha256:65d4301b44e2fbe91994ef8ae64b9088cae80a97797dfb1ccf398cf813fb0ef8
iec-tr-60890:2014:
  '1':
  - sha256:c0ef58492530fafbacbcc199898620c57e8efc79ddc083ef13a35d5b66adb3ca
  - sha256:21f2aac86007bc95a05015dd87954a5ac96032461d089006f51e154dd022da08
