"""`rulesengine sign`"""

import os
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rulesengine.cli import common
from rulesengine.cli.app import app
from rulesengine.cli.commands.verify import (
    NOT_VERIFIED,
    RecordFile,
    RevokedOption,
    TrustedRulesOption,
    TrustOption,
    TrustRootOption,
)
from rulesengine.cli.common import Format, FormatOption
from rulesengine.documents.problems import Place, Problem, refusal
from rulesengine.evaluation.verdicts import EXIT_CODES, Verdict

if TYPE_CHECKING:
    from pyhanko.sign.signers import SimpleSigner

    from rulesengine.api.signing import Signed
    from rulesengine.audit.verification import Verification

PASSPHRASE_VARIABLE = "RULESENGINE_PASSPHRASE"


@app.command(
    epilog="Exit codes: 0 signed; 1 not verified, or fail; 2 bad input; 3 not applicable; "
    "4 incomplete; 5 conditional, with evidence lacking."
)
def sign(
    file: RecordFile,
    *,
    key: Annotated[
        Path | None,
        typer.Option(
            "--key", metavar="FILE", help="An SSH private key, or a public key that an agent holds."
        ),
    ] = None,
    certificate: Annotated[
        Path | None,
        typer.Option(
            "--certificate",
            metavar="FILE.p12",
            help="Sign a PDF with this certificate, in place of a key. Its passphrase is asked "
            f"for, or read from {PASSPHRASE_VARIABLE}.",
        ),
    ] = None,
    timestamp: Annotated[
        str | None,
        typer.Option(
            "--timestamp", metavar="URL", help="An RFC 3161 time stamp service, for a certificate."
        ),
    ] = None,
    name: Annotated[str, typer.Option("--name", metavar="TEXT", help="Your name.")],
    role: Annotated[
        str, typer.Option("--role", metavar="TEXT", help="Such as Checker or Approver.")
    ],
    trust: TrustOption = None,
    rules: TrustedRulesOption = None,
    allowed_signers: Annotated[
        Path | None,
        typer.Option(
            "--allowed-signers",
            metavar="FILE",
            help="Sign only if this file accepts every key. A report then says Signed.",
        ),
    ] = None,
    revoked: RevokedOption = None,
    trust_root: TrustRootOption = None,
    format: FormatOption = Format.TEXT,
) -> None:
    """Verify a record or a report, then sign it. The signature covers a report's pages too."""
    from rulesengine.api.signing import sign_with_certificate, sign_with_key
    from rulesengine.api.verifying import read_trust, verify_file
    from rulesengine.audit import signing
    from rulesengine.audit.report_file import load_report_file

    if (key is None) == (certificate is None):
        hint = "Give either `--key FILE` or `--certificate FILE.p12`."
        raise refusal("a signature is made with one key or one certificate", hint=hint)
    if timestamp is not None and not certificate:
        raise refusal("`--timestamp` is for a certificate", hint="Add `--certificate FILE.p12`.")
    report_file = load_report_file(file)
    if certificate and report_file.kind != "pdf":
        hint = "Make one with `rulesengine report FILE -o OUT.pdf`, and sign that."
        raise refusal("a certificate signs only a PDF", Place(str(file)), hint=hint)
    trusted = read_trust(rules or (), trust or (), allowed_signers, revoked, trust_root or ())
    trusted = replace(trusted, needs_signature=False)
    found = verify_file(report_file, trusted)
    signed = None
    if not (objection := signing.objection(found)):
        if key:
            signed = sign_with_key(report_file, found, trusted, _expanded(key), name, role)
        elif certificate:
            claims = signing.claims_for(found.record, name, role)
            signer = _signer_in(_expanded(certificate))
            signed = sign_with_certificate(report_file, found, trusted, signer, claims, timestamp)
    _print(found, signed, objection, format)
    if objection:
        raise _refused(found.verdict, objection, file)


def _expanded(path: Path) -> Path:
    """The path with `~` expanded, which Windows shells leave to the program.

    `Path.expanduser` would raise on an unknown user.
    """
    return Path(os.path.expanduser(path))  # noqa: PTH111


def _signer_in(path: Path) -> "SimpleSigner":
    from getpass import getpass

    from rulesengine.audit.certificate_signing import load_signer
    from rulesengine.documents.files import read_bytes

    data, passphrase = read_bytes(path), os.environ.get(PASSPHRASE_VARIABLE, "")
    signer = load_signer(data, str(path), passphrase)
    if not signer and not passphrase and sys.stdin and sys.stdin.isatty():
        passphrase = getpass(f"Passphrase for {path}: ")
        signer = load_signer(data, str(path), passphrase)
    if not signer:
        cause = "the passphrase does not open this file" if passphrase else "it has a passphrase"
        hint = f"Type the passphrase when you are asked, or set `{PASSPHRASE_VARIABLE}` to it."
        raise refusal(cause, Place(str(path)), hint=hint)
    return signer


def _print(found: "Verification", signed: "Signed | None", objection: str, format: Format) -> None:
    from rulesengine.render.terminal.console import console
    from rulesengine.render.terminal.verification import print_signed, print_verification

    if format is Format.JSON:
        common.print_json(
            {
                "format": 1,
                "signed": signed is not None,
                "signature": signed and signed.signature._asdict(),
                "objection": objection or None,
                "verification": found.to_dict(),
            }
        )
    elif signed:
        notes = list(_notes(signed, is_report=found.pages is not None))
        print_signed(console(), found, signed.signature, notes)
    elif not found.ok:
        print_verification(console(), found)


def _notes(signed: "Signed", is_report: bool) -> Iterator[str]:
    from rulesengine.render.terminal.verification import SAME_KEY

    if any(each.same_key for each in signed.verification.all_signatures):
        yield SAME_KEY
    if signed.keeps_pages:
        yield (
            "The pages stay as they were, to keep the earlier signatures good. "
            "A PDF reader lists yours in its panel of signatures."
        )
    elif is_report and any(each.status != "verified" for each in signed.verification.signatures):
        yield "Its pages say Draft. Sign it again with --allowed-signers FILE, and they say Signed."


def _refused(verdict: Verdict | None, objection: str, file: Path) -> typer.Exit:
    hint = "Only `pass`, or `conditional` with evidence for every obligation, is signed."
    if verdict is Verdict.CONDITIONAL:
        hint = "Give it under `further_verification` in the design, and make a new record."
    cause = f"the record may not be signed: {objection}"
    common.print_problems([Problem(cause, Place(str(file)), mend=hint if verdict else "")])
    return typer.Exit(EXIT_CODES[verdict] if verdict else NOT_VERIFIED)
