"""The one call into typst. Another build of it, such as a browser's, replaces only this module."""

from typing import NamedTuple

# poppler takes this valid default for a syntax error. Spaces keep every offset in place.
_MARKED, _SUSPECTS = b"/MarkInfo<</Marked true", b"/Suspects false"
# Typst keeps all that it has laid out until so many later runs have not used it.
_RUNS_REMEMBERED = 10


class Job(NamedTuple):
    """All that makes a PDF. The source reads no file: `inputs` holds the data and attachments."""

    source: bytes
    inputs: dict[str, str]
    # One of several runs for a long report. It has no tags, and its memory is freed at once.
    is_one_of_many: bool = False


class TypesettingError(RuntimeError):
    @property
    def is_about_archiving(self) -> bool:
        return "PDF/A" in str(self)


def typesetter() -> str:
    """The typesetter's name and version. One such name must give one PDF, byte for byte."""
    import typst

    return f"typst {typst.__version__}"  # type: ignore[attr-defined]


def typeset(job: Job, archival: bool) -> bytes:
    import typst

    try:
        pdf = typst.compile(
            job.source,
            format="pdf",
            ignore_system_fonts=True,
            sys_inputs=job.inputs,
            pdf_standards=["a-3b"] if archival else [],
            pdf_tags=not job.is_one_of_many,
        )
    except typst.TypstError as error:
        raise TypesettingError(str(error)) from error
    if job.is_one_of_many:
        # Empty runs make typst free its memory.
        for _run in range(_RUNS_REMEMBERED + 1):
            typst.compile(
                b"", format="pdf", ignore_system_fonts=True, sys_inputs={}, pdf_standards=[]
            )
    before, found, after = pdf.rpartition(_MARKED + _SUSPECTS)
    return before + _MARKED.ljust(len(found)) + after if found else pdf
