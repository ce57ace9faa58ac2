"""Bytes to text, as editors and spreadsheets save it."""

import codecs
import io
import re
from collections.abc import Callable
from contextlib import suppress
from typing import BinaryIO

from rulesengine.documents.messages import say
from rulesengine.documents.problems import InputError, Place, Problem, refusal
from rulesengine.documents.wording import quoted

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CHUNK = 2**16
_OPENING = 2**12
_WORDS = re.compile(rb"[A-Za-z\xc0-\xff]+")
# The Cyrillic units А, К, м and °С. Any other letter alone may as well be à, Ø or ×.
_CYRILLIC_UNIT = re.compile(rb"[0-9\[(,][ \xa0]?[\xc0\xca\xec](?![A-Za-z])|\xb0\xd1")
_SAME_IN_ALL_PAGES = re.compile(rb"[\x00-\x7f\xa0\xb0\xb2\xb5]*")
# Rare signs, or pairs of bytes that stand for one East Asian character.
_NONSENSE = re.compile(
    "[\ufffd„†‡ˆ‰ŠŒŽšœžŸ]|[¡¢¤¥¨¸¹¼-¾][À-ÿ]|[À-ÿ]{4}|[а-я][А-Я]+[а-я]+[А-Я]|[ЁЈЎЄ]№|[а-яА-Я][јѕЈЅ]"
)
_PAGES = (
    *("cp1252", "cp1251", "cp1250", "cp850", "cp866", "cp852", "koi8_r", "mac_roman"),
    *("gb18030", "cp949", "cp932", "cp950", "cp1254", "cp1253", "cp1257", "cp1255", "cp1256"),
    *("cp1258", "cp874", "cp857", "cp737", "cp775", "iso8859_2", "euc_jp"),
)
# The degree sign differs between pages, and may be all that marks a column as a temperature.
_DEGREES = re.compile(r"(?<![^\W\d])°[CFС](?!\w)")
_SAVE_AGAIN = say("Save it as UTF-8.")
# What programs write under these names: Windows adds signs, and puts the low byte first.
_WRITTEN_AS = {
    **{"shift_jis": "cp932", "big5": "cp950", "euc_kr": "cp949", "iso8859-1": "cp1252"},
    **{"gb2312": "gb18030", "gbk": "gb18030", "utf-16": "utf-16-le", "utf-32": "utf-32-le"},
}
# Python counts these as text encodings, but they are escapes, or differ between machines.
_NOT_FOR_FILES = re.compile(r".*escape|idna|punycode|utf-7|charmap|mbcs|oem")


def decode(data: bytes, file: str, warnings: list[Problem] | None = None) -> str:
    """The text with every line end as a line feed. A guessed code page goes to `warnings`."""
    text = data.decode(encoding_of(io.BytesIO(data), file, warnings))
    # Tools that join files double the mark, and DOS tools end a file with Ctrl-Z.
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def encoding_of(
    stream: BinaryIO,
    file: str,
    warnings: list[Problem] | None = None,
    known_words: Callable[[str], int] | None = None,
) -> str:
    """An encoding that reads the whole stream, found in constant memory.

    `known_words` counts what the caller knows in a text. The code page with the most is taken.

    >>> encoding_of(io.BytesIO("Потери, Вт".encode("cp1251")), "parts.csv")
    'cp1251'
    """
    marked = _marked_encoding(stream.read(64))
    fault = _first_fault(stream, marked or "utf-8")
    if fault is None:
        return marked or "utf-8"
    if marked:
        name = marked.removesuffix("-sig").upper()
        raise _damaged(
            say("the file begins as {name} text, but this line is not", name=name), file, fault
        )
    sample = _sample(stream)
    as_utf8 = sample.decode(errors="replace")
    if 2 * as_utf8.count("\ufffd") <= len(as_utf8) - len(as_utf8.encode("ascii", "ignore")):
        raise _damaged(say("the file is UTF-8 text, but this line is not"), file, fault)
    page = _code_page(sample)
    if known_words:
        page = _best_known(sample, page, known_words)
    if b"\0" in sample or _first_fault(stream, page) is not None:
        raise refusal(
            say("the file is not text in a known encoding"), Place(file), hint=_SAVE_AGAIN
        )
    if warnings is not None and not _SAME_IN_ALL_PAGES.fullmatch(sample):
        cause = say(
            "the file is not Unicode text, and is read as {value}",
            value=page.replace("cp12", "Windows-12"),
        )
        hint = say("If names look wrong, save it as UTF-8.")
        warnings.append(Problem(cause, Place(file), mend=hint))
    return page


def named_encoding(stream: BinaryIO, file: str, name: str) -> str:
    r"""The encoding that a user calls `name`, once it is known to fit the whole stream.

    >>> named_encoding(io.BytesIO(b"Gr\xf6\xdfe"), "parts.csv", "Windows-1252")
    'cp1252'
    """
    codec, start = _codec(name, file), stream.read(64)
    marked, hint = _marked_encoding(start), say("Name the file's own encoding, or none.")
    if marked and marked.split("-")[:2] == codec.split("-")[:2]:
        codec = marked
    elif start.startswith(tuple(mark for mark, _ in _MARKS)):
        begins = marked.removesuffix("-sig").upper()
        raise refusal(
            say("the file is {begins} text, not {name}", begins=begins, name=quoted(name)),
            Place(file),
            hint=hint,
        )
    elif not codec.startswith("utf") and _first_fault(stream, "utf-8") is None and _sample(stream):
        # Most code pages take any bytes, so a file saved again as UTF-8 would be garbled.
        raise refusal(
            say("the file is UTF-8 text, not {name}", name=quoted(name)), Place(file), hint=hint
        )
    if line := _first_fault(stream, codec):
        raise refusal(
            say("this line is not {name} text", name=quoted(name)), Place(file, line), hint=hint
        )
    return codec


def _codec(name: str, file: str) -> str:
    with suppress(LookupError, ValueError):
        # Python knows only some of the Windows pages by that word.
        codec = codecs.lookup(re.sub(r"(?i)windows[-_ ]?", "cp", name.strip())).name
        # This fails for a codec such as `hex`.
        "a".encode(codec)
        if not _NOT_FOR_FILES.fullmatch(codec):
            return _WRITTEN_AS.get(codec, codec)
    hint = say("Name one such as `utf-8`, `windows-1254`, `Big5` or `Shift_JIS`.")
    raise refusal(
        say("{name} is not a known text encoding", name=quoted(name)), Place(file), hint=hint
    )


def _best_known(sample: bytes, likely: str, known_words: Callable[[str], int]) -> str:
    """The code page under which the sample has most known words, or else `likely`."""
    scores = {}
    for page in (likely, *_PAGES):
        with suppress(UnicodeDecodeError):
            start = sample.decode(page)[:_OPENING]
            scores[page] = known_words(start) + bool(_DEGREES.search(start))
    best = max(scores, key=scores.__getitem__, default=likely)
    return best if scores.get(best) else likely


def _damaged(cause: str, file: str, line: int) -> InputError:
    return refusal(
        cause, Place(file, line), hint=say("Retype the line, and save the file as UTF-8.")
    )


def _marked_encoding(start: bytes) -> str:
    r"""The Unicode encoding that a file's first bytes show, or an empty string.

    >>> _marked_encoding(b"T\0a\0g\0"), _marked_encoding(b"Tag")
    ('utf-16-le', '')
    """
    for mark, name in _MARKS:
        if start.startswith(mark):
            return name
    # Without a mark, UTF-16 shows in the zero byte of each digit, space and Latin letter.
    even, odd = start[::2].count(0), start[1::2].count(0)
    if bool(even) != bool(odd) and even + odd >= 2:
        return "utf-16-le" if odd else "utf-16-be"
    return ""


def _first_fault(stream: BinaryIO, encoding: str) -> int | None:
    """The first line that is not in `encoding`."""
    stream.seek(0)
    decoder, line = codecs.getincrementaldecoder(encoding)(), 1
    try:
        while chunk := stream.read(_CHUNK):
            line += decoder.decode(chunk).count("\n")
        decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        return line + error.object.count(b"\n", 0, error.start)
    except UnicodeError:
        # The ISO 2022 decoders give no place for an escape that does not end.
        return line
    return None


def _sample(stream: BinaryIO) -> bytes:
    """The first lines that are not plain ASCII."""
    stream.seek(0)
    sample = b""
    while len(sample) < _CHUNK and (chunk := stream.read(_CHUNK) + stream.readline(_CHUNK)):
        if not chunk.isascii():
            sample += b"".join(line for line in chunk.splitlines(True) if not line.isascii())
    return sample


def _code_page(sample: bytes) -> str:
    """The likeliest code page of text that is not UTF-8.

    Accents stand among ASCII letters, and Cyrillic letters among their own kind. That holds even
    for a single `Вт` or `ö`, where statistics are no better than a toss. Those are used only
    where the likely page gives nonsense.

    >>> _code_page("Größe".encode("cp1252")), _code_page("Вт".encode("cp1251"))
    ('cp1252', 'cp1251')
    """
    words = [word for word in _WORDS.findall(sample) if len(word) > 1 and not word.isascii()]
    cyrillic = sum(min(word) >= 0xC0 for word in words)
    is_cyrillic = 2 * cyrillic + len(_CYRILLIC_UNIT.findall(sample)) > len(words)
    likely = "cp1251" if is_cyrillic else "cp1252"
    if not _NONSENSE.search(sample.decode(likely, "replace")):
        return likely

    import charset_normalizer

    pages = [likely, "cp1250", "cp850", "cp866", "mac_roman", "cp932", "gb18030", "cp949"]
    matches = charset_normalizer.from_bytes(sample, cp_isolation=pages)
    fitting = [page for match in matches for page in match.could_be_from_charset]
    return likely if likely in fitting or not fitting else fitting[0]
