"""Compiles a whole pack to one Python function over plain floats."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeAlias

from rulesengine.evaluation.expressions import Translator, frame_of, slot_of
from rulesengine.language import syntax
from rulesengine.packs import model
from rulesengine.packs.model import Condition, Effect, Frame, Node, Pack, Reuse, Scope, Value

# A rule that is violated or unknown, or a result or collection that is absent; its frame; and the
# frame of the top-level item that it stands in, or else the root's.
Finding: TypeAlias = tuple[Node, Frame, Frame]
# Takes the root frame of some facts, which it leaves unchanged.
Program: TypeAlias = Callable[[Frame], tuple[Frame, list[Finding]]]


def compile_program(pack: Pack) -> Program:
    writer = _Writer(pack)
    return writer.translator.function("run", "\n".join(writer.lines))


class _Writer:
    def __init__(self, pack: Pack) -> None:
        self.translator = Translator()
        self.source = self.translator.source
        self.lines: list[str] = []
        self.depth = 0
        self.pending: dict[Scope, list[Node]] = {scope: [] for scope in pack.root.descendants()}
        self.done: set[Node] = set()
        for node in pack.order:
            if isinstance(node, Value | Condition | Reuse):
                self.pending[node.scope].append(node)
            else:
                self.done.add(node)
        with self.block("def run(facts):"):
            self.line("findings = []")
            self.line(f"{frame_of(pack.root)} = facts[:]")
            self.copy_items(pack.root)
            self.advance(pack.root)
            self.line(f"return {frame_of(pack.root)}, findings")
        assert not any(self.pending.values())

    def line(self, text: str) -> None:
        self.lines.append(" " * self.depth + text)

    @contextmanager
    def block(self, heading: str) -> Iterator[None]:
        self.line(heading)
        self.depth += 1
        yield
        self.depth -= 1

    def finding(self, node: Node) -> str:
        top = frame_of(node.scope.lineage()[-2:][0])
        return f"findings.append(({self.translator.constant(node)}, {frame_of(node.scope)}, {top}))"

    def copy_items(self, scope: Scope) -> None:
        for inner in scope.children:
            if not isinstance(inner.holder, model.Listing):
                continue
            held, item = slot_of(inner.holder), frame_of(inner)
            self.line(f"if {held}.__class__ is Absent: {self.finding(inner.holder)}")
            with self.block(f"elif {held}:"):
                self.line(f"v = {held}; {held} = []")
                with self.block(f"for {item} in v:"):
                    self.line(f"{held}.append({item} := {item}[:])")
                    self.copy_items(inner)

    def is_ready(self, node: Node) -> bool:
        return self.done.issuperset(node.needs)

    def advance(self, scope: Scope) -> None:
        """Writes all that is ready, passing over inner items as often as their needs require."""
        waiting = self.pending[scope]
        while True:
            count = len(self.done)
            for node in waiting:
                if self.is_ready(node):
                    self.write(node)
                    self.done.add(node)
            waiting[:] = [node for node in waiting if node not in self.done]
            for inner in scope.children:
                if any(map(self.is_ready, self.waiting_within(inner))):
                    with self.block(self.entering(inner)):
                        self.advance(inner)
            if len(self.done) == count:
                return

    def waiting_within(self, scope: Scope) -> Iterator[Node]:
        return (node for each in scope.descendants() for node in self.pending[each])

    @staticmethod
    def entering(scope: Scope) -> str:
        assert scope.holder
        if isinstance(scope.holder, Reuse) and not scope.holder.repeated:
            return f"if ({frame_of(scope)} := {slot_of(scope.holder)}).__class__ is not Absent:"
        return f"for {frame_of(scope)} in {slot_of(scope.holder)}:"

    def write(self, node: Node) -> None:
        self.translator.temporaries = 0
        if isinstance(node, Condition):
            self.write_condition(node)
            return
        assert isinstance(node, Value | Reuse)
        calculate = self.write_value if isinstance(node, Value) else self.write_reuse
        if node.when is None:
            calculate(node)  # type: ignore[arg-type]
        else:
            self.assign("w", node.when)
            with self.block("if w is True:"):
                calculate(node)  # type: ignore[arg-type]
            self.line("elif w is False: v = NOT_RELEVANT")
            self.line("else: v = merged((w,))")
        self.line(f"{slot_of(node)} = v")
        if node in node.scope.results or (isinstance(node, Reuse) and _decides(node.inner)):
            self.line(f"if v.__class__ is Absent and v is not NOT_RELEVANT: {self.finding(node)}")

    def assign(self, variable: str, tree: syntax.Expression) -> None:
        """Division by zero, the root of a negative number and overflow leave a value undefined."""
        statement = f"{variable} = {self.source(tree)}"
        if not any(_may_fail(part) for part in syntax.walk(tree)):
            self.line(statement)
            return
        self.line(f"try: {statement}")
        self.line(f"except MathError: {variable} = UNDEFINED")

    def write_condition(self, node: Condition) -> None:
        if node.when is None:
            self.assign("v", node.require)
        else:
            self.assign("w", node.when)
            self.line(f"if w is False: {slot_of(node)} = NOT_RELEVANT")
            self.line("else:")
            self.depth += 1
            self.assign("v", node.require)
            # A requirement that holds is met whether or not the rule applies.
            self.line("if w is not True and v is not True: v = merged((w,))")
        with self.block("if v is not True:"):
            self.line("if v is not False: v = merged((v,))")
            self.line(self.finding(node))
        self.line(f"{slot_of(node)} = v")
        self.depth -= node.when is not None

    def write_reuse(self, node: Reuse) -> None:
        prefix = f"{frame_of(node.scope)}[{model.PREFIX}]"
        if node.count:
            self.assign("v", node.count)
            self.line(f"v = items({self.translator.constant(node)}, v, {prefix})")
            return
        rest = [node.name, 1.0, True, True] + [None] * (node.inner.size - model.FRAME_HEAD)
        constant = self.translator.constant
        self.line(f"v = [{prefix} + {constant(node.name + '.')}, *{constant(rest)}]")

    def write_value(self, node: Value) -> None:
        refusing = [rule for rule in node.gated_by if rule.effect is Effect.REFUSE]
        if not refusing:
            self.write_cases(node)
            return
        # No rule is violated while there are no findings, which is the usual case.
        refused = " or ".join(f"{slot_of(rule)} is False" for rule in refusing)
        self.line(f"if findings and ({refused}): v = WITHHELD")
        with self.block("else:"):
            self.write_cases(node)

    def write_cases(self, node: Value) -> None:
        conditions = [case.when for case in node.cases if case.when]
        names = [f"c{index}" for index in range(len(conditions))]
        for name, condition in zip(names, conditions, strict=True):
            self.assign(name, condition)
        for index, case in enumerate(node.cases):
            if not names:
                self.write_formula(node, index)
                return
            if case.when:
                test = " and ".join(
                    f"{name} is {'True' if other == index else 'not True'}"
                    for other, name in sorted(enumerate(names), key=lambda pair: pair[0] != index)
                )
            else:
                test = " and ".join(f"{name} is False" for name in names)
            with self.block(f"{'elif' if index else 'if'} {test}:"):
                self.write_formula(node, index)
        where = f"{self.translator.constant(node)}, {frame_of(node.scope)}"
        self.line(f"else: v = no_single_case({where}, ({', '.join(names)},))")

    def write_formula(self, node: Value, index: int) -> None:
        formula = node.cases[index].formula
        self.assign("v", formula)
        if any(isinstance(part, syntax.Arithmetic) for part in syntax.walk(formula)):
            # Multiplication overflows without raising.
            self.line("if v.__class__ is float and v - v != 0.0: v = UNDEFINED")
        self.line(f"{frame_of(node.scope)}[{node.slot + 1}] = {index}")


def _may_fail(tree: syntax.Expression) -> bool:
    if isinstance(tree, syntax.Arithmetic):
        return tree.operator in "/^"
    named = isinstance(tree, syntax.Call | syntax.Aggregate)
    return named and getattr(tree, "function", "") in ("ln", "exp", "sqrt", "ceil", "floor", "sum")


def _decides(scope: Scope) -> bool:
    """Whether leaving the scope's items unevaluated could hide a verdict."""
    return any(
        (isinstance(node, model.Rule) and node.effect is not Effect.ADVISE) or node in each.results
        for each in scope.descendants()
        for node in each.nodes.values()
    )
