"""A logo, which is untrusted. Its content says what kind it is, never its name."""

import io
from typing import Literal, NamedTuple

from rulesengine.documents import limits
from rulesengine.documents.letterheads.svg import check_svg
from rulesengine.documents.problems import Place, ReadingError, refusal

DAMAGED = "the logo is damaged, or of a kind that a report cannot show"
SAVE_AGAIN = "Open it in a drawing program, and save it as PNG."


class Logo(NamedTuple):
    format: Literal["png", "jpg", "svg"]
    data: bytes
    # Only for errors.
    file: str = ""

    @property
    def media_type(self) -> str:
        return {"png": "image/png", "jpg": "image/jpeg", "svg": "image/svg+xml"}[self.format]


def logo_of(data: bytes, file: str = "") -> Logo:
    try:
        return Logo(_checked_format(data), data, file)
    except ReadingError as error:
        raise refusal(error.cause, Place(file), hint=error.hint) from None


def _checked_format(data: bytes) -> Literal["png", "jpg", "svg"]:
    if len(data) > limits.LOGO_BYTES:
        cause = f"the logo is larger than {limits.LOGO_BYTES // 2**20} MiB"
        raise ReadingError(cause, "Save it smaller: 1000 pixels across are plenty.")
    if data.startswith(b"\x89PNG\r\n\x1a\n"):
        _check_pixels(data, b"IEND")
        return "png"
    if data.startswith(b"\xff\xd8\xff"):
        _check_pixels(data, b"\xff\xd9")
        return "jpg"
    if not data.removeprefix(b"\xef\xbb\xbf").lstrip().startswith(b"<"):
        raise ReadingError("this is not a PNG, JPEG or SVG picture", SAVE_AGAIN)
    check_svg(data)
    return "svg"


def _check_pixels(data: bytes, ending: bytes) -> None:
    import imagesize

    sides = imagesize.get(io.BytesIO(data), exif_rotation=False)
    if min(sides) < 1 or ending not in data:
        raise ReadingError(DAMAGED, SAVE_AGAIN)
    if max(sides) > limits.LOGO_PIXELS:
        cause = (
            f"the logo has {sides[0]} × {sides[1]} pixels, "
            f"and may have at most {limits.LOGO_PIXELS} each way"
        )
        raise ReadingError(cause, "Save it smaller: 1000 pixels across are plenty.")
