"""Records and keys for tests, and the edits that a record must not survive."""

import hashlib
import json
import shutil
import subprocess
from functools import cache

import pytest

from rulesengine.audit import ledger, openssh
from rulesengine.audit.records import Signature, checksums_of, make_record, parse_record
from rulesengine.designs.loading import open_design
from rulesengine.results.evaluation import evaluate
from tests.support import design

# Clause 4 leaves an AC supply above 1600 A to be verified further.
HEAVY = {"supply": {"current": "2000 A"}, "statements": {"eddy_losses_negligible": True}}
HOUSE_HEADER = "id: house\ntitle: House rules\nversion: 1\ncompany: Example Ltd\n"
HOUSE_RULES = """
    rules:
      cool_site:
        clause: HR 1
        says: We build for sites of at most 40 °C.
        require: site.ambient <= 40 °C
        otherwise: {effect: fail, remedy: Ask the chief engineer.}
"""


def record_of(source=None, standard=None, rules=None):
    opened = open_design(source or design())
    return make_record(evaluate(opened.facts(opened.pack(standard, rules))))


def data_of(record):
    return json.loads(record.to_json())


def from_data(data):
    return parse_record(json.dumps(data), "record.json")


def sha256(data, **options):
    text = json.dumps(data, separators=(",", ":"), **options)
    return f"sha256:{hashlib.sha256(text.encode()).hexdigest()}"


def resealed(data):
    """The record with every digest and checksum made to fit again."""
    for pack, named in zip(data["packs"], data["result"]["provenance"]["packs"], strict=True):
        pack["digest"] = named["digest"] = sha256(pack["files"], sort_keys=True)
    data["checksums"] = checksums_of(data)
    return redigested(data)


def redigested(data):
    data["digest"] = sha256({k: v for k, v in data.items() if k not in ("digest", "signatures")})
    return from_data(data)


def holder_of(data, path):
    for key in path[:-1]:
        data = data[key]
    return data


def edited(record, path, value):
    data = data_of(record)
    holder_of(data, path)[path[-1]] = value
    return data


def places(verification):
    return [problem.place for problem in verification.problems]


def new_key(path, kind="ed25519", passphrase=""):
    if not shutil.which("ssh-keygen"):
        pytest.skip("ssh-keygen is not installed")
    command = ["ssh-keygen", "-q", "-t", kind, "-N", passphrase, "-C", "test", "-f", path]
    subprocess.run(command, check=True)
    return path


def by_hand(record, key, name="Design office", time="2020-06-01T12:00:00Z"):
    """Signed as any holder of a key could, with none of the checks of `sign`."""
    claims = Signature(name, "Checker", time, record.digest, "")
    return record.with_signature(claims._replace(signature=openssh.sign(claims.statement, key)))


def certified(key, authority, *options, principals="member@example.com"):
    """The certificate, which signs in place of its key."""
    named = ["-n", principals] if principals else []
    command = ["-q", "-s", authority, "-I", key.name, *named, *options, f"{key}.pub"]
    subprocess.run(["ssh-keygen", *command], check=True)
    return key.with_name(f"{key.name}-cert.pub")


def allowed(principal, key, options=""):
    return f"{principal} {options} {key.with_suffix('.pub').read_text(encoding='utf-8')}"


@cache
def _real_ledger():
    return ledger.read_ledger(ledger.FILE)


def with_todays_packs():
    """Every released version, and today's packs as they stand even if they are not yet listed."""
    real, today = _real_ledger(), ledger.installed()
    return {pack: real.get(pack, {}) | today.get(pack, {}) for pack in real | today}
