"""The jobs that verify, sign and compare for the page. No private key ever comes here.

A parcel is a body of one line of JSON, with the reader's lists and the like, and then a file.
"""

import base64
from dataclasses import replace
from typing import Any, Literal

from rulesengine.api.verifying import Trust, verify_file, verify_record
from rulesengine.audit import seals, signing
from rulesengine.audit.records import Signature
from rulesengine.audit.report_file import read_report_file
from rulesengine.audit.ssh.allowed_signers import read_allowed_signers
from rulesengine.audit.ssh.revocations import read_revocations
from rulesengine.documents.decoding import decode
from rulesengine.documents.problems import refusal
from rulesengine.render.translations import _, language
from rulesengine.web import jobs
from rulesengine.web.bodies import strict_json
from rulesengine.web.replies import Reply, json_reply, text_reply
from rulesengine.web.standards import Standards
from rulesengine.web.workbench.auditing import audit_of
from rulesengine.web.workbench.revisions import side_by_side


class _Parcel:
    def __init__(self, body: bytes) -> None:
        line, _break, self.file = body.partition(b"\n")
        self.notes: dict[str, Any] = strict_json(line)
        is_group = isinstance(self.notes, dict)
        if not is_group or not all(isinstance(each, str) for each in self.notes.values()):
            raise refusal("the body must start with one line of JSON, an object of texts")

    def note(self, name: str) -> str:
        return str(self.notes.get(name, ""))

    def trust(self, standards: Standards) -> Trust:
        """What the reader trusts: the server's rules, and the lists in the parcel.

        Unlike `--allowed-signers`, a list that the page remembers demands no signature.
        """
        allowed = read_allowed_signers(self.note("signers"), _("allowed signers"))
        try:
            barred = base64.b64decode(self.note("revoked"), validate=True)
        except ValueError:
            raise refusal("this is not Base64", field="revoked") from None
        known = allowed if self.note("signers").strip() else None
        own = jobs.trust_of(standards)
        return replace(own, allowed_signers=known, revoked=read_revocations(barred))


def audit(standards: Standards, body: bytes, *, parcel: bool = False) -> Reply:
    given = _Parcel(body if parcel else b"{}\n" + body)
    return json_reply(audit_of(verify_file(read_report_file(given.file), given.trust(standards))))


def statement(_standards: Standards, body: bytes) -> Reply:
    """What the page is to sign."""
    given = _Parcel(body)
    record = read_report_file(given.file).record
    claims = signing.claims_for(record, given.note("name"), given.note("role"))
    return json_reply({"claims": claims._asdict(), "statement": claims.statement})


def seal(_standards: Standards, body: bytes, *, format: Literal["pdf", "html"]) -> Reply:
    """What the page is to sign to seal a report. With that signature, the sealed report."""
    from rulesengine.api.signing import sealed

    given = _Parcel(body)
    if not given.note("signature"):
        return json_reply({"statement": seals.statement(given.file)})
    return Reply(sealed(format, given.file, given.note("signature")), jobs.MEDIA_TYPES[format])


def issue(
    standards: Standards,
    body: bytes,
    *,
    format: Literal["pdf", "html", "json"],
    detail: Literal["full", "short"] | None = None,
    to_seal: bool = False,
) -> Reply:
    """The file's record or its report, with the parcel's signature if it brings one."""
    from rulesengine.api.signing import with_signature

    given = _Parcel(body)
    file, trust = read_report_file(given.file), given.trust(standards)
    if given.note("signature"):
        signature = Signature(*map(given.note, Signature._fields))
        found = with_signature(file, verify_file(file, trust), trust, signature)
    else:
        found = verify_record(file.record, trust)
    jobs.evaluation_of(found, _("the record does not verify, so nothing was made of it"))
    if format == "json":
        return text_reply(found.record.to_json(), "application/json")
    # A report stays in its own language, and a record's report takes the page's.
    spoken = language() if file.kind == "json" else None
    return jobs.report_reply(standards, file, found, format, detail, spoken, to_seal)


def revisions(standards: Standards, body: bytes) -> Reply:
    """Compares the parcel's two files. Its note `split` is the size of the first."""
    given = _Parcel(body)
    if not (size := given.note("split")).isdecimal() or len(size) > 12:
        raise refusal("this must be the size of the first file", field="split")
    sides = []
    for name, data in (("first", given.file[: int(size)]), ("second", given.file[int(size) :])):
        record = read_report_file(data, given.note(name)).record
        cause = _("{file} does not verify, so it is not compared").format(file=given.note(name))
        found = verify_record(record, jobs.trust_of(standards), second_gate=False)
        sides.append((record, jobs.evaluation_of(found, cause)))
    return json_reply(side_by_side(*sides))


def signers(_standards: Standards, body: bytes, *, name: str = "") -> Reply:
    text = decode(body, name)
    lines = [
        {"number": each.number, "who": ", ".join(each.patterns), "key": each.key.fingerprint}
        | {"isAuthority": each.is_authority, "isLimited": each.is_limited}
        for each in read_allowed_signers(text, name).lines
    ]
    return json_reply({"text": text, "lines": lines})


def revoked(_standards: Standards, body: bytes, *, name: str) -> Reply:
    read_revocations(body, name)
    return json_reply({"name": name, "content": base64.b64encode(body).decode()})
