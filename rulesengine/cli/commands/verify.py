"""`rulesengine verify`, and the options of every command that replays a record."""

from pathlib import Path
from typing import Annotated

import typer

from rulesengine.api import functions
from rulesengine.cli import common
from rulesengine.cli.app import app
from rulesengine.cli.common import Format, FormatOption
from rulesengine.render.translations import speaking

NOT_VERIFIED = 1
PAGES_NOT_CHECKED = 6

RecordFile = Annotated[
    Path,
    typer.Argument(metavar="RECORD", help="A record, or a PDF or HTML report, which carries one."),
]
TrustOption = Annotated[
    list[str] | None,
    typer.Option("--trust", metavar="DIGEST", help="Trust the record's pack that has this digest."),
]
TrustedRulesOption = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="DIR", help="Trust the record's pack that equals this folder."),
]
AllowedSignersOption = Annotated[
    Path | None,
    typer.Option(
        "--allowed-signers",
        metavar="FILE",
        help="Require signatures, each by a key in this OpenSSH allowed signers file.",
    ),
]
RevokedOption = Annotated[
    Path | None,
    typer.Option(
        "--revoked",
        metavar="FILE",
        help="Refuse signatures by these keys: public keys, one a line, or an OpenSSH KRL.",
    ),
]
TrustRootOption = Annotated[
    list[Path] | None,
    typer.Option(
        "--trust-root",
        metavar="CERT.pem",
        help="Accept only certificates that come from this authority. Repeat it for several.",
    ),
]


@app.command(
    epilog="Exit codes: 0 verified, whatever the verdict; 1 not verified; 2 bad input; "
    "6 a report's record is genuine, but its pages could not be checked."
)
def verify(
    file: RecordFile,
    allowed_signers: AllowedSignersOption = None,
    revoked: RevokedOption = None,
    trust_root: TrustRootOption = None,
    online: Annotated[
        bool,
        typer.Option("--online", help="Ask each certificate's issuer whether it is revoked."),
    ] = False,
    trust: TrustOption = None,
    rules: TrustedRulesOption = None,
    format: FormatOption = Format.TEXT,
    language: common.LanguageOption = None,
) -> None:
    """Recompute a record, and check its rules, its signatures and a report's pages."""
    from rulesengine.render.terminal.console import console
    from rulesengine.render.terminal.verification import print_verification

    with speaking(language if language and format is Format.TEXT else "en"):
        verification = functions.verify(
            file,
            allowed_signers=allowed_signers,
            revoked=revoked,
            trust_roots=trust_root or (),
            online=online,
            rules=rules,
            trust=trust or (),
        )._detail
        if format is Format.JSON:
            common.print_json(verification.to_dict())
        else:
            print_verification(console(), verification)
    if verification.is_record_only:
        raise typer.Exit(PAGES_NOT_CHECKED)
    raise typer.Exit(0 if verification.ok else NOT_VERIFIED)
