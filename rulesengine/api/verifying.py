"""Verifies a record or a report, by what its reader trusts."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from rulesengine.audit import verification
from rulesengine.audit.certificates import check_certificates, read_roots
from rulesengine.audit.differences import Finding
from rulesengine.audit.records import Record
from rulesengine.audit.report_file import ReportFile
from rulesengine.audit.ssh.allowed_signers import AllowedSigners, read_allowed_signers
from rulesengine.audit.ssh.revocations import Revocations, read_revocations
from rulesengine.audit.verification import Verification
from rulesengine.documents.files import read_bytes, read_text
from rulesengine.documents.problems import refusal
from rulesengine.documents.wording import quoted
from rulesengine.packs.sources import PackSource, read_source


@dataclass(frozen=True)
class Trust:
    """What a reader accepts. Released rules are always accepted."""

    house_rules: tuple[PackSource, ...] = ()
    pack_digests: tuple[str, ...] = ()
    allowed_signers: AllowedSigners | None = None
    revoked: Revocations | None = None
    # The certificates of the authorities that signers' certificates must come from.
    roots: tuple[Any, ...] = ()
    # Ask those authorities whether a certificate is revoked.
    online: bool = False
    # A file fails unless one of its signers is accepted.
    needs_signature: bool = False


def read_trust(
    rules: Iterable[Path] = (),
    digests: Iterable[str] = (),
    allowed_signers: Path | None = None,
    revoked: Path | None = None,
    trust_roots: Iterable[Path] = (),
    online: bool = False,
) -> Trust:
    """Reads the options of `verify`. With signers or roots, a file needs a signature by one."""
    house_rules, pack_digests = tuple(map(read_source, rules)), tuple(map(_digest, digests))
    signers = None
    if allowed_signers:
        signers = read_allowed_signers(read_text(allowed_signers), str(allowed_signers))
    barred = read_revocations(read_bytes(revoked), str(revoked)) if revoked else None
    roots = tuple(each for path in trust_roots for each in read_roots(read_bytes(path), str(path)))
    if online and not roots:
        raise refusal("`--online` is for certificates", hint="Add `--trust-root FILE`.")
    needs_signature = signers is not None or bool(roots)
    return Trust(house_rules, pack_digests, signers, barred, roots, online, needs_signature)


def verify_file(file: ReportFile, trust: Trust, second_gate: bool = True) -> Verification:
    """Verifies the record, every signature, and the pages if there are any."""
    found = verify_signed_record(file, trust, second_gate)
    if file.kind == "json":
        return found
    from rulesengine.render.document.page_check import check_pages

    return replace(found, pages=check_pages(file, found, trust.house_rules))


def verify_signed_record(file: ReportFile, trust: Trust, second_gate: bool = True) -> Verification:
    """Verifies the record and every signature, but not the pages."""
    found = verify_record(file.record, replace(trust, needs_signature=False), second_gate)
    certificates = check_certificates(file.data, file.certificate_fields, trust.roots, trust.online)
    numbered = enumerate(certificates, len(found.signatures) + 1)
    problems = [Finding(f"signatures[{n}]", each.remark) for n, each in numbered if each.failed]
    found = replace(found, certificates=certificates, problems=(*found.problems, *problems))
    return _with_signature_required(found) if trust.needs_signature else found


def verify_record(record: Record, trust: Trust, second_gate: bool = True) -> Verification:
    found = verification.verify(
        record,
        trusted=[*trust.pack_digests, *(each.digest for each in trust.house_rules)],
        allowed_signers=trust.allowed_signers if record.signatures else None,
        revoked=trust.revoked,
        second_gate=second_gate,
    )
    return _with_signature_required(found) if trust.needs_signature else found


def _with_signature_required(found: Verification) -> Verification:
    if any(each.status != "unchecked" for each in found.all_signatures):
        return found
    if not found.all_signatures:
        problem = Finding("signatures", "the record is not signed")
    elif found.signatures:
        cause = "it is signed with an SSH key, and not with a certificate"
        problem = Finding("signatures", cause, "Add `--allowed-signers FILE`.")
    else:
        cause = "it is signed with a certificate, and not with an SSH key"
        problem = Finding("signatures", cause, "Add `--trust-root FILE`.")
    return replace(found, problems=(*found.problems, problem))


def _digest(text: str) -> str:
    """A pack's digest as typed after `--trust`, in the form that records have.

    >>> _digest(" " + "AB" * 32) == "sha256:" + "ab" * 32
    True
    """
    if not (found := re.fullmatch("(?:sha256:)?([0-9a-f]{64})", text.strip().lower())):
        hint = "Give the whole digest that `verify` shows, or a folder with `--rules`."
        raise refusal(f"{quoted(text)} is not a pack's digest", field="--trust", hint=hint)
    return f"sha256:{found[1]}"
