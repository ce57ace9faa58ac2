"""The parser keeps only the last value of a repeated option, so a repeat is refused first."""

from collections import Counter
from typing import Any

from typer.core import TyperGroup, TyperOption

from rulesengine.documents.problems import InputError, Problem


class RefusingRepeats(TyperGroup):
    """The outermost group of commands. It refuses repeated options on behalf of all of them."""

    # The classes of contexts and commands have no public name in every typer that we support.
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        if problems := _repeats(self, ctx, args):
            raise InputError(problems)
        return super().parse_args(ctx, args)


def _repeats(command: Any, outer: Any, arguments: list[str]) -> list[Problem]:
    # Resilient, because the real parse reports every other mistake.
    context = command.context_class(command, parent=outer, resilient_parsing=True)
    _, rest, met = command.make_parser(context).parse_args(list(arguments))
    problems = [
        Problem(
            f"this option is given {count} times, but takes one value",
            field=max(option.opts, key=len),
            mend="Give it once.",
        )
        for option, count in Counter(met).items()
        if count > 1 and _keeps_only_the_last(option)
    ]
    if rest and isinstance(command, TyperGroup) and rest[0] in command.commands:
        problems += _repeats(command.commands[rest[0]], context, rest[1:])
    return problems


def _keeps_only_the_last(option: object) -> bool:
    if not isinstance(option, TyperOption) or option.multiple or option.count:
        return False
    # A plain flag says the same each time. One with an opposite may not.
    return not option.is_flag or bool(option.secondary_opts)
