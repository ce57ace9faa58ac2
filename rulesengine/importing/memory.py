"""The answers that an earlier import was given, for a sheet with the same headers."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace

from rulesengine.documents.messages import say
from rulesengine.documents.problems import InputError, Problem
from rulesengine.documents.tree import Mapping
from rulesengine.documents.wording import listed, quoted
from rulesengine.importing.answers import NONE, Answers, read_answers
from rulesengine.importing.plan import SheetPlan
from rulesengine.importing.trail import earlier_uploads, text_in, texts_in, uploads_in


def recall_answers(sheet: SheetPlan, document: Mapping, uses: Collection[str]) -> None:
    """Gives a sheet in the dialog its answers.

    They are what the user says now, or else what the design or the browser has kept.
    """
    if sheet.source.by_sheet is None:
        return
    kept = sheet.source.remembered.get(sheet.signature, Answers())
    earlier, name = earlier_uploads(document, sheet.signature), sheet.table.sheet.strip()
    for entry in sorted(earlier, key=lambda each: text_in(each, "sheet") == name):
        if "answers" in entry.entries:
            with suppress(InputError):
                kept = read_answers(entry.entries["answers"])
    if f"{name} {sheet.signature}" in texts_in([*uploads_in(document).values()], "sheets_left_out"):
        kept, sheet.gives = Answers(gives=NONE), NONE
    given = sheet.source.by_sheet.get(sheet.table.sheet)
    given = given or (sheet.answers if sheet.answers.columns or sheet.answers.ignore else None)
    # Two sheets with the same headers may differ in their use, so that is recalled last.
    use = (given and given.gives) or sheet.gives or ("" if sheet.table.hidden else kept.gives)
    kept = kept if kept.gives == use else Answers()
    left_out = NONE if use == NONE else ""
    sheet.answers, sheet.gives = given or replace(kept, gives=left_out), use if use in uses else ""
    # Nobody may have looked at these in this file, so the design says so for good.
    still = _in_words(sheet.answers)
    if recalled := [each for each in _in_words(kept) if each in still]:
        cause = say("as remembered from an earlier file, {names}", names=listed(recalled, "and"))
        hint = say("Check that this holds for this file too.")
        sheet.warnings.append(Problem(cause, sheet.table.place(), mend=hint))


def _in_words(answers: Answers) -> list[str]:
    """Each answer as a phrase for a warning."""
    return [
        *(
            say("the column for `{key}` is {name}", key=key, name=quoted(each))
            for key, each in answers.columns.items()
        ),
        *(say("the column {name} is dismissed", name=quoted(each)) for each in answers.ignore),
        *(
            say("{name} is left out", name=quoted(each))
            for each in (*answers.leave_out, *answers.skip)
        ),
        *(say("{name} is counted as it stands", name=quoted(each)) for each in answers.count),
        *(
            say("the column {name} is counted too", name=quoted(e))
            for e in (*answers.add, *answers.multiply)
        ),
        *(
            say("the column {name} gives further parts", name=quoted(each))
            for each in answers.accessories
        ),
        *([say("nested counts are `{nested}`", nested=answers.nested)] if answers.nested else []),
    ]
