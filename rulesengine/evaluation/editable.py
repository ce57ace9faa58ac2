"""A compiled pack whose formulas can be changed without compiling all of it again."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

from rulesengine.evaluation.program import Computed, ProgramWriter
from rulesengine.evaluation.supposing import Recalculation
from rulesengine.evaluation.three_valued import InFull
from rulesengine.packs.nodes import Condition, Node, Reuse, Supposition, Value
from rulesengine.packs.pack import Pack


class EditableProgram:
    """A pack's program that evaluates each edited node by the formula that it has now.

    Edited nodes go through three-valued logic. Create it before any formula is changed.
    """

    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.edited: dict[Node, InFull] = {}
        self.program = pack.program = _Writer(pack, lambda node: True, self.edited).program()

    @contextmanager
    def following(self, nodes: Iterable[Node]) -> Iterator[None]:
        """Within this context, the pack is evaluated by the formulas that `nodes` have now."""
        changed = [node for node in nodes if isinstance(node, Computed)]
        self.edited.update({node: InFull(node) for node in changed})
        if any(isinstance(node, Supposition) for node in changed):
            # Its settings are not part of any one node's code, so the pack is compiled anew.
            self.pack.program = None
        self.pack.compiled.clear()
        try:
            yield
        finally:
            self.edited.clear()
            self.pack.program = self.program
            self.pack.compiled.clear()


class _Writer(ProgramWriter):
    def __init__(
        self, pack: Pack, is_wanted: Callable[[Node], bool], edited: dict[Node, InFull]
    ) -> None:
        super().__init__(pack, is_wanted)
        self.edited = edited
        self.edited_name = self.constant(edited)

    def write_attempt(self, node: Value | Condition | Reuse, variable: str) -> None:
        edited, key = self.edited_name, self.constant(node)
        with self.block(f"if {key} in {edited}:"):
            self.write_in_full(node, variable, f"{edited}[{key}]")
        with self.block("else:"):
            super().write_attempt(node, variable)

    def recalculation_for(self, node: Supposition) -> Callable[[], Recalculation]:
        # Compiled at once: on first use it would keep whichever edit was then in force.
        compiled = _Writer(self.pack, node.recomputed.__contains__, self.edited).recalculation(node)
        return lambda: compiled
