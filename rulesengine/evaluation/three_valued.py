"""Evaluates a node in three-valued logic, where operands may be unknown, withheld or undefined.

The compiled program hands a node over to this whenever plain Python cannot settle it.
"""

from collections.abc import Callable
from typing import Any

from rulesengine.evaluation.expressions import Translator, frame_of, slot_of
from rulesengine.evaluation.source import SourceWriter, matters
from rulesengine.language.syntax import Expression
from rulesengine.packs.frames import PREFIX
from rulesengine.packs.nodes import Condition, Effect, Node, Reuse, Supposition, Value


def parameters(node: Node) -> str:
    return ", ".join(["findings", *map(frame_of, node.scope.lineage())])


class InFull:
    """A node's code in three-valued logic, which is compiled when first needed.

    `settle` fills the node's slot and returns its value.
    """

    def __init__(self, node: Value | Condition | Reuse | Supposition) -> None:
        self.node = node
        self.settle: Callable[..., Any] = self.compile_and_settle

    def compile_and_settle(self, *arguments: Any) -> Any:
        writer = _Writer(Translator())
        writer.write(self.node)
        self.settle = writer.translator.function("settle", "\n".join(writer.lines))
        return self.settle(*arguments)


class _Writer(SourceWriter):
    def write(self, node: Value | Condition | Reuse | Supposition) -> None:
        with self.block(f"def settle({parameters(node)}):"):
            if isinstance(node, Value):
                self.line(f"{slot_of(node, 1)} = None")
            if node.when:
                self.assign("w", node.when)
            else:
                self.line("w = True")
            self.line("if w is False: v = NOT_RELEVANT")
            if isinstance(node, Condition):
                self.write_condition(node)
            elif isinstance(node, Supposition):
                self.line("elif w is True: return w")
                self.line(f"else: v = merged((w,)); {slot_of(node, 1)} = 'incomplete'")
            else:
                self.line("elif w is not True: v = merged((w,))")
                self.write_calculation(node)
            self.line(f"{slot_of(node)} = v")
            self.line("return v")

    def assign(self, variable: str, tree: Expression) -> None:
        """Division by zero, the root of a negative number and overflow leave a value undefined."""
        self.line(f"try: {variable} = {self.source(tree)}")
        self.line(f"except MathError: {variable} = UNDEFINED")

    def write_condition(self, node: Condition) -> None:
        with self.block("else:"):
            self.assign("v", node.require)
            # A requirement that holds is met whether or not the rule applies.
            with self.block("if v is not True:"):
                self.line("if w is not True: v = merged((w,))")
                self.line("elif v is not False: v = merged((v,))")
                self.line(self.finding(node))

    def write_calculation(self, node: Value | Reuse) -> None:
        gates = node.gated_by if isinstance(node, Value) else ()
        refusals = [f"{slot_of(rule)} is False" for rule in gates if rule.effect is Effect.REFUSE]
        if refusals:
            self.line(f"elif {' or '.join(refusals)}: v = WITHHELD")
        with self.block("else:"):
            if isinstance(node, Value):
                self.write_cases(node)
            else:
                self.line("v = None")
                if node.count:
                    self.assign("v", node.count)
                self.line(f"v = items({self.constant(node)}, v, {frame_of(node.scope)}[{PREFIX}])")
        if matters(node):
            self.line(f"if v.__class__ is Absent and v is not NOT_RELEVANT: {self.finding(node)}")

    def write_cases(self, node: Value) -> None:
        conditions = [case.when for case in node.cases if case.when]
        for index, condition in enumerate(conditions):
            self.assign(f"c{index}", condition)
        held = "".join(f"c{index}, " for index in range(len(conditions)))
        self.line(f"v = case_taken({self.constant(node)}, {frame_of(node.scope)}, ({held}))")
        self.line("if v.__class__ is Absent: pass")
        for index, case in enumerate(node.cases):
            with self.block(f"elif v == {index}:"):
                self.line(f"{slot_of(node, 1)} = v")
                self.assign("v", case.formula)
        # Multiplication overflows without raising.
        self.line("if v.__class__ is float and v - v != 0.0: v = UNDEFINED")
