"""Compiles a whole pack to one Python function over plain floats."""

from collections.abc import Callable, Iterator
from typing import Any, TypeAlias

from rulesengine.evaluation.direct import DirectTranslator
from rulesengine.evaluation.expressions import frame_of, slot_of
from rulesengine.evaluation.frames import Finding
from rulesengine.evaluation.source import SourceWriter, matters
from rulesengine.evaluation.supposing import Recalculation, Supposing
from rulesengine.evaluation.three_valued import InFull, parameters
from rulesengine.language import syntax
from rulesengine.language.types import FLAG
from rulesengine.packs import frames, nodes
from rulesengine.packs.frames import Frame
from rulesengine.packs.nodes import Condition, Effect, Node, Reuse, Rule, Scope, Supposition, Value
from rulesengine.packs.pack import Pack

# Takes the root frame of some facts, which it leaves unchanged.
Program: TypeAlias = Callable[[Frame], tuple[Frame, list[Finding]]]
Computed: TypeAlias = Value | Condition | Reuse | Supposition


def compile_program(pack: Pack) -> Program:
    return ProgramWriter(pack, lambda node: True).program()


class ProgramWriter(SourceWriter):
    """Writes the function that evaluates the wanted nodes of a pack, each after its needs.

    Frames start out as `Scope.blank`, so a node that is not relevant costs only its `when`.
    """

    def __init__(self, pack: Pack, is_wanted: Callable[[Node], bool]) -> None:
        translator = DirectTranslator()
        super().__init__(translator)
        self.pack = pack
        self.locals = translator.locals
        self.pending: dict[Scope, list[Computed]] = {scope: [] for scope in pack.root.descendants()}
        self.done: set[Node] = set()
        # For each list that is being passed over, what all its items had before this pass.
        self.done_before: dict[Scope, set[Node]] = {}
        for node in pack.order:
            if isinstance(node, Computed) and is_wanted(node):
                self.pending[node.scope].append(node)
            else:
                self.done.add(node)

    def program(self) -> Program:
        root = self.pack.root
        with self.block("def run(facts):"):
            self.line(f"findings = []; refused = False; {frame_of(root)} = facts[:]")
            self.copy_items(root)
            self.bind_references(root)
            self.advance(root)
            self.line(f"return {frame_of(root)}, findings")
        return self.function()

    def recalculation(self, node: Supposition) -> Recalculation:
        with self.block(f"def run(refused, {', '.join(map(frame_of, node.scope.lineage()))}):"):
            self.line("findings = []")
            self.advance(node.scope)
            self.line("return findings")
        return self.function()

    def recalculation_for(self, node: Supposition) -> Callable[[], Recalculation]:
        """What compiles the supposition's own function, once a design needs it."""
        pack = self.pack
        return lambda: ProgramWriter(pack, node.recomputed.__contains__).recalculation(node)

    def function(self) -> Callable[..., Any]:
        assert not any(self.pending.values())
        return self.translator.function("run", "\n".join(self.lines))

    def copy_items(self, scope: Scope) -> None:
        for inner in scope.children:
            if not isinstance(inner.holder, nodes.Listing):
                continue
            held, item = slot_of(inner.holder), frame_of(inner)
            self.line(f"if {held}.__class__ is Absent: {self.finding(inner.holder)}")
            with self.block(f"elif {held}:"):
                self.line(f"v = {held}; {held} = []")
                with self.block(f"for {item} in v:"):
                    self.line(f"{held}.append({item} := {item}[:])")
                    self.copy_items(inner)

    def bind_references(self, scope: Scope) -> None:
        """Writes code that replaces each reference's name by the frame of the item so named.

        The design's reader has made sure that there is just one.
        """
        for listing in scope.lists:
            if listing.inner.is_referred_to:
                self.line(f"n{listing.inner.index} = by_name({slot_of(listing)})")
        for node in scope.references:
            assert node.refers_to
            held, named = slot_of(node), f"n{node.refers_to.inner.index}"
            self.line(f"if {held}.__class__ is not Absent: {held} = {named}[{held}]")
        for listing in scope.lists:
            if any(each.references for each in listing.inner.descendants()):
                with self.block(self.entering(listing.inner)):
                    self.bind_references(listing.inner)

    def is_ready(self, node: Node) -> bool:
        return self.done.issuperset(node.needs) and all(
            need in self.done_before.get(scope, self.done) for scope, need in node.needs_in_all
        )

    def advance(self, scope: Scope) -> None:
        """Writes all that is ready, passing over inner items as often as their needs require."""
        waiting = self.pending[scope]
        count = -1
        while count < len(self.done):
            count = len(self.done)
            for node in waiting:
                if self.is_ready(node):
                    self.write(node)
                    self.done.add(node)
            waiting[:] = [node for node in waiting if node not in self.done]
            for inner in scope.children:
                if any(map(self.is_ready, self.waiting_within(inner))):
                    self.done_before[inner] = set(self.done)
                    with self.block(self.entering(inner)):
                        self.advance(inner)
                    del self.done_before[inner]
        for left_behind in scope.nodes.values():
            self.locals.pop(left_behind, None)

    def waiting_within(self, scope: Scope) -> Iterator[Node]:
        return (node for each in scope.descendants() for node in self.pending[each])

    @staticmethod
    def entering(scope: Scope) -> str:
        assert scope.holder
        if isinstance(scope.holder, Reuse) and not scope.holder.repeated:
            return f"if ({frame_of(scope)} := {slot_of(scope.holder)}).__class__ is not Absent:"
        return f"for {frame_of(scope)} in {slot_of(scope.holder)}:"

    def write(self, node: Computed) -> None:
        self.translator.temporaries = 0
        if isinstance(node, Supposition):
            self.write_supposition(node)
            return
        always_set = isinstance(node, Value) and node.when is None
        variable = f"v{node.scope.index}_{node.slot}" if always_set else "v"
        self.write_attempt(node, variable)
        if always_set:
            self.locals[node] = variable

    def write_attempt(self, node: Value | Condition | Reuse, variable: str) -> None:
        with self.block("try:"):
            self.write_directly(node, variable)
        with self.block("except OutOfTheOrdinary:"):
            self.write_in_full(node, variable, self.constant(InFull(node)))

    def write_in_full(self, node: Node, variable: str, in_full: str) -> None:
        self.line(f"{variable} = {in_full}.settle({parameters(node)})")
        if _refuses(node):
            self.line("refused = refused or v is False")

    def write_supposition(self, node: Supposition) -> None:
        supposing = self.constant(Supposing(node, self.recalculation_for(node)))
        self.line(f"try: v = True if {self.source(node.when or syntax.Word(True))} else False")
        with self.block("except OutOfTheOrdinary:"):
            self.line(f"v = {self.constant(InFull(node))}.settle({parameters(node)})")
        self.line(f"if v is True: {slot_of(node)} = {supposing}({parameters(node)})")

    def write_directly(self, node: Value | Condition | Reuse, variable: str) -> None:
        if node.when:
            with self.block(f"if {self.source(node.when)}:"):
                self.write_applying(node, variable)
        else:
            self.write_applying(node, variable)

    def write_applying(self, node: Value | Condition | Reuse, variable: str) -> None:
        if isinstance(node, Condition):
            self.line(f"if {self.source(node.require)}: {slot_of(node)} = True")
            refusal = "; refused = True" if _refuses(node) else ""
            self.line(f"else: {slot_of(node)} = False; {self.finding(node)}{refusal}")
        elif isinstance(node, Reuse):
            count = self.source(node.count) if node.count else "None"
            prefix = f"{frame_of(node.scope)}[{frames.PREFIX}]"
            self.line(f"{slot_of(node)} = v = items({self.constant(node)}, {count}, {prefix})")
            self.line("if v.__class__ is Absent: in_full()")
        else:
            if any(map(_refuses, node.gated_by)):
                self.line("if refused: in_full()")
            self.write_cases(node, variable)

    def write_cases(self, node: Value, variable: str) -> None:
        conditions = [self.source(case.when) for case in node.cases if case.when]
        if not conditions:
            self.write_formula(node, 0, variable)
            return
        # Each later condition is needed in any event: to choose a case, or to find an overlap.
        names = [conditions[0], *(f"c{index}" for index in range(1, len(conditions)))]
        for name, condition in zip(names[1:], conditions[1:], strict=True):
            self.line(f"{name} = {condition}")
        for index, name in enumerate(names):
            with self.block(f"{'elif' if index else 'if'} {name}:"):
                if later := names[index + 1 :]:
                    self.line(f"if {' or '.join(later)}: in_full()")
                self.write_formula(node, index, variable)
        with self.block("else:"):
            if len(node.cases) > len(names):
                self.write_formula(node, len(names), variable)
            else:
                self.line("in_full()")

    def write_formula(self, node: Value, index: int, variable: str) -> None:
        formula = node.cases[index].formula
        source = self.source(formula)
        if node.type == FLAG:
            source = f"True if {source} else False"
        self.line(f"{slot_of(node)} = {variable} = {source}")
        if node.type != FLAG and not isinstance(formula, syntax.Number | syntax.Word):
            if any(isinstance(part, syntax.Arithmetic) for part in syntax.walk(formula)):
                # `x - x` is zero only for a finite number.
                self.line(f"if {variable} - {variable}: in_full()")
            elif matters(node):
                self.line(f"if {variable}.__class__ is Absent: in_full()")
        if not node.has_one_way:
            self.line(f"{slot_of(node, 1)} = {index}")


def _refuses(node: Node) -> bool:
    return isinstance(node, Rule) and node.effect is Effect.REFUSE
