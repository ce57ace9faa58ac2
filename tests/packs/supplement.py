"""A supplement that tests ship beside the real packs."""

import textwrap

from rulesengine.audit import ledger
from rulesengine.packs import library
from tests.support import write_pack

ID, TITLE = "wiring-code:2030", "Wiring Code 2030"
HEADER = f"""
id: {ID}
title: {TITLE}
version: "1"
says: Conditions on devices.
supplement: true
applies_to: [iec-tr-60890:2022, gost-35224:2024]
scope: The wiring code's conditions on devices are checked too.
"""
BODY = """
clauses:
  "7.1": Loading
  "7.2": Comparison
  Table 9: Shares
inputs:
  statements.code_compared: {says: The signer has read the code., type: flag, vouched: true}
rules:
  compared:
    says: The conditions were compared with the code.
    clause: "7.2"
    basis: stated
    require: statements.code_compared
    otherwise: {effect: verify, says: They are not compared., remedy: Compare them.}
for sections.devices:
  inputs:
    duty: {says: The share of its rating., unit: "%", min: 0 %, default: 100 %}
  rules:
    duty_limit:
      says: A device carries at most 80 %.
      clause: 7.1, Table 9
      basis: derived
      reason: It is quoted by a guide.
      require: duty <= 80 %
      otherwise: {effect: fail, says: The device is too small., remedy: Choose a larger one.}
  laws:
    more_duty: {says: More duty is never better., change: {duty: more}, verdict: never better}
presentation:
  sheets:
    - for: sections
      blocks:
        - kind: list
          title: Duties by the code
          columns: [Duty]
          rows: [{for: devices, cells: {Duty: duty}}]
"""
EXAMPLES = """
examples:
  light:
    design: DESIGN
    verdict: pass
  heavy:
    from: light
    change: {section.device.duty: 80.5 %, statements.code_compared: false}
    verdict: fail
    violated: [duty_limit, compared]
"""


def ship(monkeypatch, folder, body=BODY, header=HEADER):
    """Installs it, and lists it as released."""
    write_pack(folder, body, textwrap.dedent(header))
    folders = {**library._folders(), "wiring-code-2030": folder}
    source, shipped = library.read_source(folder), library._shipped_source
    monkeypatch.setattr(library, "_folders", lambda: folders)
    monkeypatch.setattr(
        library,
        "_shipped_source",
        lambda name: source if folders[name] == folder else shipped(name),
    )
    released = ledger.released()
    versions = released.get(ID, {}) | ledger.installed()[ID]
    listed = released | ledger.installed() | {ID: versions}
    monkeypatch.setattr(ledger, "released", lambda: listed)
