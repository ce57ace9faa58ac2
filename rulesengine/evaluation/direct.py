"""Translates an expression for the usual case, in which every operand that it tests is known.

The source is plain Python. Testing an `Absent`, or anything else out of the ordinary, raises, and
the program then settles that one node in three-valued logic.
"""

from rulesengine.evaluation.expressions import OF_NOTHING, Translator, frame_of
from rulesengine.language import syntax
from rulesengine.language.syntax import Expression
from rulesengine.packs.nodes import Binding, Node

_NUMERIC = {"ln": "log", "exp": "exponential", "sqrt": "root"}


class DirectTranslator(Translator):
    def __init__(self) -> None:
        super().__init__()
        # Nodes whose current value is also in a local variable, which is quicker to read.
        self.locals: dict[Node, str] = {}

    def reference(self, binding: Binding) -> str:
        first, *rest = binding.steps
        if first not in self.locals:
            return super().reference(binding)
        return self.locals[first] + "".join(f"[{node.slot}]" for node in rest)

    def negation(self, operand: str) -> str:
        return f"(not {operand})"

    def logic(self, operator: str, operands: list[str]) -> str:
        # Each operand has its own brackets, and Python's parser is slow on more.
        return f"({f' {operator} '.join(operands)})" if len(operands) > 1 else operands[0]

    def power(self, base: str, exponent: str) -> str:
        return f"pow({base}, {exponent})"

    def texts(self, operator: str, left: Expression, right: Expression) -> str:
        if not (isinstance(left, syntax.Name) and isinstance(right, syntax.Word | syntax.Options)):
            return super().texts(operator, left, right)
        subject, literal = self.source(left), self.source(right)
        test = f"{subject} {'in' if operator == 'in' else '=='} {literal}"
        test = f"{literal} in {subject}" if operator == "has" else test
        # An absent subject matches nothing, so it is looked for only after a miss.
        test = f"({test} or {subject}.__class__ is Absent and {subject})"
        return self.negation(test) if operator == "!=" else test

    def call(self, tree: syntax.Call) -> str:
        function = tree.function
        if tree.table:
            keys = self.arguments(tree)
            exact = f"{self.constant(tree.table.listed.get)}(({keys}))"
            return f"({exact} or {self.constant(tree.table.look_up)}({keys}))"
        if function in _NUMERIC:
            return f"{_NUMERIC[function]}({self.arguments(tree)})"
        if function == "violated":
            held = self.temporary()
            return f"(({held} := {self.arguments(tree)}) is not NOT_RELEVANT and not {held})"
        if function == "relevant":
            held = self.temporary()
            known = f"({held}.__class__ is not Absent or {held})"
            return f"(({held} := {self.arguments(tree)}) is not NOT_RELEVANT and {known})"
        if function not in ("min", "max"):
            return super().call(tree)
        best = self.source(tree.arguments[0])
        for argument in tree.arguments[1:]:
            one, other = self.temporary(), self.temporary()
            best = (
                f"({other} if ({one} := {best}) is ({other} := {self.source(argument)})"
                f" or {one} is NOT_RELEVANT or {other} is not NOT_RELEVANT"
                f" and {other} {'<' if function == 'min' else '>'} {one} else {one})"
            )
        return best

    def aggregate(self, tree: syntax.Aggregate) -> str:
        """The source for an aggregate over no item or one. More items go to three-valued logic."""
        function, nothing = tree.function, OF_NOTHING.get(tree.function, "NOT_RELEVANT")
        item, items = frame_of(tree.collection.target.node.inner), self.items(tree)
        if tree.matching:
            # The list may be the current item's own, whose variables must not be rebound.
            return f"(in_full() if {items} else {nothing})"
        single, value = f"len({items}) == 1 and ({item} := {items}[0])", self.source(tree.body)
        if function.startswith("item_with"):
            value = f"({item} if {value} is not NOT_RELEVANT else in_full())"
        elif function in ("any", "all"):
            value = f"(not not {value})"
        elif function == "count":
            value = f"(1.0 if {value} else 0.0)"
        elif function == "sum":
            held = self.temporary()
            value = f"({held} if ({held} := {value}) is not NOT_RELEVANT else 0.0)"
        if tree.where:
            value = f"({value} if {self.source(tree.where)} else {nothing})"
        return f"({value} if {single} else in_full() if {items} else {nothing})"
