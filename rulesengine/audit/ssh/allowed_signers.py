"""Whose keys are whose: the file that `man ssh-keygen` describes under ALLOWED SIGNERS."""

import re
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from fnmatch import fnmatchcase
from typing import NamedTuple

from rulesengine.audit.ssh.keys import Key, key_in
from rulesengine.audit.ssh.sshsig import NAMESPACE
from rulesengine.documents.problems import InputError, Place, ReadingError, refusal
from rulesengine.documents.wording import listed, printable, quoted

_FORM = "Write a line for each signer: an address, a space, and the text of the `.pub` file."
_LINE = re.compile(r'(?:([^\s"]*)"([^"]*)"|([^\s"]+)(?!\S))\s*(.*)')
_OPTIONS = re.compile(r'((?:[^\s"]|"(?:\\"|[^"])*+")*+)(.*)')
_OPTION = re.compile(r'([^=,]*)(?:="((?:\\"|[^"])*+)")?(?:,(?=.)|$)')
_KEY_TYPE = re.compile(r"(?:ssh|ecdsa|sk)-\S+(?:\s|$)")
_TIME = re.compile(r"(\d{4})(\d\d)(\d\d)(?:(\d\d)(\d\d)(\d\d)?)?(Z|UTC)?", re.I | re.A)
_WITH_VALUES = ("namespaces", "valid-after", "valid-before")
_PRINCIPAL_CHARACTERS = 200


class Line(NamedTuple):
    number: int
    # Principals, which may hold `*` and `?`, or start with `!`.
    patterns: tuple[str, ...]
    key: Key
    is_authority: bool
    namespaces: tuple[str, ...]
    valid_after: float
    valid_before: float

    @property
    def is_limited(self) -> bool:
        is_dated = self.valid_after > 0 or self.valid_before < float("inf")
        return is_dated or not matches(NAMESPACE, self.namespaces)

    def principals_of(self, key: Key, time: float) -> list[str]:
        """The principals to whom this line gives `key` at `time`."""
        in_force = self.valid_after <= time <= self.valid_before
        if not in_force or not matches(NAMESPACE, self.namespaces):
            return []
        named: Sequence[str] = ()
        if not self.is_authority and key == self.key:
            named = [each for each in self.patterns if not each.startswith("!")]
        elif self.is_authority and (issued := key.certificate):
            is_valid = issued.is_for_user and issued.valid_after <= time < issued.valid_before
            named = issued.principals if is_valid and issued.authority == self.key else ()
        return [each for each in named if _is_plain(each) and matches(each, self.patterns)]


class AllowedSigners(NamedTuple):
    lines: tuple[Line, ...]

    def principals_of(self, key: Key, time: float) -> tuple[str, ...]:
        found = (each for line in self.lines for each in line.principals_of(key, time))
        return tuple(dict.fromkeys(found))

    def gives(self, key: Key, identity: str, time: float) -> bool:
        """Whether the key's holder may go by `identity`. People write an address in any case."""
        identity = identity.casefold()
        return any(
            matches(identity, [each.casefold() for each in line.patterns])
            and (not line.is_authority or identity in map(str.casefold, own))
            for line in self.lines
            if (own := line.principals_of(key, time))
        )

    def covers(self, address: str) -> bool:
        """Whether any line gives this address to a key, or bars it, perhaps by a pattern."""
        patterns = (
            each.casefold().removeprefix("!") for line in self.lines for each in line.patterns
        )
        return matches(address.casefold(), list(patterns))

    def lists(self, identity: str) -> bool:
        named = (each.casefold() for line in self.lines for each in line.patterns)
        return identity.casefold() in named


def matches(text: str, patterns: Sequence[str]) -> bool:
    """Whether a pattern matches, and none that starts with `!`: PATTERNS in `man ssh_config`.

    >>> matches("anna@x.org", ["*@x.org"]), matches("anna@x.org", ["*@x.org", "!anna@*"])
    (True, False)
    """
    matching = [
        each
        for each in patterns
        if fnmatchcase(_by_byte(text), _by_byte(each).removeprefix("!").replace("[", "[[]"))
    ]
    return bool(matching) and not any(each.startswith("!") for each in matching)


def read_allowed_signers(text: str, file: str = "") -> AllowedSigners:
    """Reads the file's text. Raises `InputError` for every wrong line, whoever it is about."""
    if text.lstrip().startswith("-----BEGIN "):
        raise refusal("this is a key, not a list of allowed signers", Place(file), hint=_FORM)
    lines, problems = [], []
    for number, line in content_lines(text):
        try:
            lines.append(_line(number, line))
        except ReadingError as error:
            problems.append(error.at(Place(file, number)))
    if problems:
        raise InputError(problems[:20])
    return AllowedSigners(tuple(lines))


def content_lines(text: str) -> Iterator[tuple[int, str]]:
    r"""Each line that is neither blank nor a comment, with its number.

    >>> list(content_lines("# signers\n\n anna "))
    [(3, 'anna')]
    """
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if line and not line.startswith("#"):
            yield number, line


def _by_byte(text: str) -> str:
    """The text with one character for each UTF-8 byte, since OpenSSH's `?` stands for one byte."""
    return text.encode("utf-8", "replace").decode("latin-1")


def _is_plain(principal: str) -> bool:
    fits = 0 < len(principal) <= _PRINCIPAL_CHARACTERS and principal == principal.strip()
    return fits and principal.isprintable() and printable(principal) == principal


def _line(number: int, text: str) -> Line:
    if key_in(text.split()):
        raise ReadingError("this is a key, not a list of allowed signers", _FORM)
    if not (found := _LINE.fullmatch(text)):
        raise ReadingError("a quotation mark is not closed")
    patterns, rest = "".join(filter(None, found.groups()[:3])).split(","), found[4]
    options: dict[str, str] = {}
    if not _KEY_TYPE.match(rest) and not key_in(rest.split()):
        [(written, rest), *_] = _OPTIONS.findall(rest)
        if rest.startswith('"'):
            raise ReadingError("a quotation mark is not closed")
        options = _options(written) if rest else {}
    if not (key := key_in(rest.split())):
        if _KEY_TYPE.match(rest.lstrip()):
            hint = "Copy the whole key again, on one line."
            raise ReadingError("the key is damaged or cut short", hint)
        raise ReadingError("the line has no key", _FORM)
    after = _time(options["valid-after"]) if "valid-after" in options else 0
    before = _time(options["valid-before"]) if "valid-before" in options else float("inf")
    if before <= after:
        raise ReadingError("`valid-before` is not later than `valid-after`")
    namespaces = tuple(options.get("namespaces", "*").split(","))
    is_authority = "cert-authority" in options
    return Line(number, tuple(patterns), key, is_authority, namespaces, after, before)


def _options(text: str) -> dict[str, str]:
    """The options of a line, by name.

    >>> _options('cert-authority,valid-before="20301231"')
    {'cert-authority': '', 'valid-before': '20301231'}
    """
    options: dict[str, str] = {}
    while text:
        if not (found := _OPTION.match(text)):
            hint = 'Write options as in `cert-authority,valid-before="20301231"`.'
            raise ReadingError(f"the option {quoted(text)} cannot be read", hint)
        name, value, text = found[1].lower(), found[2], text[found.end() :]
        if name != "cert-authority" and name not in _WITH_VALUES:
            known = listed(f"`{each}`" for each in ("cert-authority", *_WITH_VALUES))
            hint = f'Put a name with spaces in quotes, as in `"Anna Berg"`. An option is {known}.'
            raise ReadingError(f"{quoted(found[1])} is neither an option nor a type of key", hint)
        if (value is None) == (name in _WITH_VALUES):
            raise ReadingError(f"`{name}` takes {'no value' if value else 'a value in quotes'}")
        if value is not None and name in options:
            raise ReadingError(f"`{name}` is given twice")
        options[name] = (value or "").replace('\\"', '"')
    return options


def _time(text: str) -> float:
    """An option's time, in seconds since 1970. It is local time, unless it ends in `Z`.

    >>> _time("19700102Z")
    86400.0
    """
    try:
        if found := _TIME.fullmatch(text):
            year, month, day, hour, minute, second = (int(each or 0) for each in found.groups()[:6])
            time = datetime(year, month, day, hour, minute, second, tzinfo=UTC)
            # Windows knows no local time at the calendar's ends, where hours do not matter.
            zone = None if not found[7] and 1970 < year < 3000 else UTC
            if (seconds := time.replace(tzinfo=zone).timestamp()) > 0:
                return seconds
    except ValueError:
        pass
    hint = "Write YYYYMMDD or YYYYMMDDHHMM[SS], with Z at the end for UTC."
    raise ReadingError(f"{quoted(text)} is not a time", hint)
