"""What a maker's record says of a part. A figure that could be mistaken is named, and not read."""

import re
from collections.abc import Iterator
from fnmatch import fnmatchcase

from rulesengine.documents.messages import say
from rulesengine.documents.problems import Problem, ReadingError
from rulesengine.documents.tree import Scalar
from rulesengine.documents.wording import quoted, some_of, words_of
from rulesengine.importing.catalogues.maker_records import Record, Stated
from rulesengine.importing.catalogues.parts import Part
from rulesengine.importing.catalogues.terms import Case, CatalogueTerms, Format, Sources
from rulesengine.packs.input_values import read_value
from rulesengine.quantities.numbers import read_number

# `de_DE@Schütz;en_US@Contactor;`
_LANGUAGE = re.compile(r"(?:^|;)[ /]*([a-z?]{2}_[A-Z?]{2})@")
_ANY_PART = Case({}, (), (), (), {}, (), (), False, "", "")

_COLUMNS = '`columns: {{{key}: "{name} [{unit}]"}}`'


class PartReader:
    """Turns the records of one maker's format into parts.

    `mapped` is what the design says under `columns`, and `main_key` what it says under `per`.
    """

    def __init__(
        self, terms: CatalogueTerms, format: Format, mapped: Sources, main_key: str = ""
    ) -> None:
        self.terms, self.format, self.main_key = terms, format, main_key
        self.mapped = {key: names for key, names in mapped.items() if key != terms.key}
        self.number_names = [*mapped.get(terms.key, format.numbers)]

    def numbers(self, record: Record) -> list[str]:
        return [each.text for name in self.number_names for each in record.values.get(name, ())]

    def case_of(self, record: Record) -> Case:
        return next((case for case in self.format.cases if self.holds(case, record)), _ANY_PART)

    def part(self, record: Record) -> Part:
        part, case = Part(self.numbers(record), record.place), self.case_of(record)
        answered = {name for names in self.mapped.values() for name in names}
        if not self.is_settled(case, record, answered):
            part.is_incomplete = case.incomplete
            if case.says:
                part.remarks.append(Problem(case.says, record.place, mend=case.remedy))
        for key, names in self.sources(case, answered).items():
            if self.terms.of_list.is_number(key):
                self.read_figure(part, key, record, names)
            elif name := next((name for name in names if self.stated(record, name)), ""):
                text, _, place = self.stated(record, name)[0]
                part.cells[key], part.sources[key] = Scalar(text, place), name
        if part.cells.keys().isdisjoint(self.terms.of_list.alternatives):
            unread = (each for each in self.format.unread if self.holds(each, record))
            part.remarks += (Problem(e.says, record.place, mend=e.remedy) for e in unread)
        part.unread = self.unread_figures(record, part)
        return part

    def is_settled(self, case: Case, record: Record, answered: set[str]) -> bool:
        """Whether the case has doubts, and the design settles them under `columns` or `per`."""
        if not case.doubts:
            return False
        doubted = [name for name in case.doubts if self.stated(record, name)]
        return answered.issuperset(doubted) or bool(self.main_key and not case.incomplete)

    def unread_figures(self, record: Record, part: Part) -> list[str]:
        """The names of the record's figures that gave the part no field."""
        figures = (name for each in self.format.cases for n in each.fields.values() for name in n)
        return [n for n in figures if n in record.values and n not in part.sources.values()]

    def sources(self, case: Case, answered: set[str]) -> Sources:
        """By field, the attributes or features to read it from, each with its usual unit.

        The design may settle a doubt, but may not take a figure known to be partial for the whole.
        """
        own = self.usual_sources(case)
        units = {name: unit for names in own.values() for name, unit in names.items()}
        units |= {n: unit for names in self.mapped.values() for n, unit in names.items() if unit}
        fixed = {*case.withholds}
        if case.incomplete:
            fixed.update(*case.fields.values())
        chosen = {
            key: [name for name in names if name in fixed or name not in answered]
            for key, names in own.items()
        }
        for key, names in self.mapped.items():
            if not names or not fixed.issuperset(names):
                chosen[key] = [name for name in names if name not in fixed]
        return {key: {n: units.get(n, "") for n in names} for key, names in chosen.items()}

    def usual_sources(self, case: Case) -> Sources:
        """The pack's sources, with the main figure under the field that `per` has chosen."""
        own, main = self.format.fields | case.fields, self.terms.of_list.alternatives
        return {self.main_key if self.main_key and key in main else key: own[key] for key in own}

    def read_figure(self, part: Part, key: str, record: Record, names: dict[str, str]) -> None:
        """Gives the part the figure for `key`, or a remark on why it has none."""
        is_cautious = key in self.terms.highest
        found: dict[float, tuple[Scalar, str]] = {}
        for name, unit in names.items():
            for stated in self.stated(record, name):
                try:
                    value, text = self.figure(key, name, stated, unit)
                except ReadingError as error:
                    cause = say(
                        "`{key}` is not read from {name}: {cause}",
                        key=key,
                        name=quoted(name),
                        cause=error.cause,
                    )
                    hint = (
                        error.hint
                        if isinstance(error, _NoUnit)
                        else say("Type its `{key}`.", key=key)
                    )
                    part.remarks.append(Problem(cause, stated.place, mend=hint))
                    part.is_incomplete |= is_cautious
                    return
                found[value] = Scalar(text, stated.place), name
        if len(found) > 1:
            figures = some_of([quoted(str(each.text)) for each, _ in found.values()])
            cause = say("`{key}` is given as {figures}, so none is taken", key=key, figures=figures)
            if is_cautious:
                cause = say(
                    "`{key}` is given as {figures}, so the highest is taken",
                    key=key,
                    figures=figures,
                )
            part.remarks.append(Problem(cause, part.place))
        if len(found) == 1 or (found and is_cautious):
            part.cells[key], part.sources[key] = found[max(found)]

    def figure(self, key: str, name: str, stated: Stated, usual_unit: str) -> tuple[float, str]:
        """A stated figure in base units, and as text with its unit."""
        node, mark = self.terms.of_list.inputs[key], self.format.decimal_mark
        # Where the format fixes one mark, the other is read as it would be anywhere.
        number = read_number(stated.text, mark if mark in stated.text else "")
        if number.other_reading is not None:
            raise ReadingError(say("{stated} can be read two ways", stated=quoted(stated.text)))
        unit = number.rest
        if node.unit.text and not unit:
            unit = self.format.units.get(stated.unit, stated.unit) or usual_unit
            if not unit:
                line = _COLUMNS.format(key=key, name=name, unit=node.unit.text)
                hint = say(
                    "If bare numbers there are in {unit}, give the catalogue {line}.",
                    unit=node.unit.text,
                    line=line,
                )
                raise _NoUnit(say("{stated} has no unit", stated=quoted(stated.text)), hint)
        digits = f"{number.value:.12g}"
        # A fourth decimal cannot be taken for a group of thousands.
        if digits[-4:-3] == ".":
            digits += "0"
        text = f"{digits} {unit}".strip()
        return read_value(node, text)[0], text

    def stated(self, record: Record, name: str) -> list[Stated]:
        """The record's values under `name`, but for blanks and the 0 that means "not stated"."""
        found = (s._replace(text=self.translated(s.text)) for s in record.values.get(name, ()))
        return [
            s for s in found if s.text.casefold() not in self.terms.blanks and not _is_zero(s.text)
        ]

    def translated(self, text: str) -> str:
        """Of a text in several languages, the one in the format's preferred language."""
        texts = dict(_translations(text)) if self.format.languages else {}
        language = next((each for each in (*self.format.languages, *texts) if texts.get(each)), "")
        return texts.get(language, "") if texts else text

    def holds(self, case: Case, record: Record) -> bool:
        """Whether the record meets any of the case's conditions, or the case has none."""
        if not (case.values or case.has or case.lacks or case.described_as):
            return True
        return (
            _has_values_of(case, record)
            or any(self.stated(record, name) for name in case.has)
            or any(name not in record.values for name in case.lacks)
            or self.is_described_as(case.described_as, record)
        )

    def is_described_as(self, endings: tuple[str, ...], record: Record) -> bool:
        """Whether a word in the record's texts has one of these endings."""
        texts = (
            each.text
            for names in self.format.fields.values()
            for name in names
            for each in record.values.get(name, ())
        )
        return any(word.endswith(endings) for text in texts for word in _words(text))


class _NoUnit(ReadingError):
    """A figure has no unit. Its hint is shown, as the design can follow it.

    The hints of other errors would have the maker's file edited.
    """


def _has_values_of(case: Case, record: Record) -> bool:
    """Whether the record has the values that the case lists under `is`."""
    matches = [
        _is_among(stated.text, patterns)
        for name, patterns in case.values.items()
        for stated in record.values.get(name, ())
    ]
    # Of a part that says two things, neither can be relied on to make a case milder.
    return any(matches) if case.incomplete else bool(matches) and all(matches)


def _is_among(text: str, patterns: tuple[str, ...]) -> bool:
    return any(fnmatchcase(text.upper(), each.upper()) for each in patterns)


def _translations(text: str) -> Iterator[tuple[str, str]]:
    """Each language and its text, in a text as EPLAN writes it.

    >>> list(_translations("de_DE@Schütz;en_US@Contactor;"))
    [('de_DE', 'Schütz'), ('en_US', 'Contactor')]
    """
    _, *pieces = _LANGUAGE.split(text)
    for language, each in zip(pieces[::2], pieces[1::2], strict=True):
        yield language, each.strip("; ")


def _words(text: str) -> Iterator[str]:
    for _, each in [*_translations(text)] or [("", text)]:
        yield from words_of(each)


def _is_zero(text: str) -> bool:
    return bool(re.fullmatch(r"0+([.,]0*)? ?[^\W\d]{0,3}", text))
