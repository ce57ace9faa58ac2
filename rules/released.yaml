# Every pack ever released, by id and version: the digests of the packs that it extends, then its
# own. Records are verified against this list, so a released entry never changes or goes.
# `python -m rulesengine.audit.ledger` adds new versions.
iec-tr-60890:2022:
  '1':
  - sha256:e6a86d026a9f0b3dee8c898288974094ffd63b9d7c4a95b42d398f09b185b487
iec-62610-5:2016:
  '1':
  - sha256:481046f6bdfdee499fb13e010b21b5d028d301b3804fb6b3c8928b9e03b1cc1a
