"""A progress bar on standard error, for work that takes a while."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rulesengine.render.terminal.console import console


@contextmanager
def progress(things: str, estimate: bool = True) -> Iterator[Callable[[int, int], None]]:
    """Gives a function that takes how many `things` are done, and their total.

    The bar shows the time left, or without `estimate` the time taken. A log or a pipe sees nothing.
    """
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich import progress as bars

    clock = bars.TimeRemainingColumn() if estimate else bars.TimeElapsedColumn()
    columns = (bars.BarColumn(), bars.MofNCompleteColumn(), things, clock)
    with bars.Progress(*columns, console=console(stderr=True), transient=True) as bar:
        task = bar.add_task("", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
