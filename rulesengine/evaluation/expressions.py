"""Turns a checked expression into Python source.

The source holds only slot numbers, float literals and names chosen here. A pack's own text reaches
it as data, through `constant`, so a pack cannot write code.
"""

from collections.abc import Callable
from typing import Any

from rulesengine.evaluation.bytecode import compiled
from rulesengine.evaluation.runtime import NAMESPACE
from rulesengine.language import syntax
from rulesengine.language.absent import TOLERANCE
from rulesengine.language.syntax import Expression
from rulesengine.packs.nodes import Binding, Group, Input, Itself, Listing, Node, Scope

OF_NOTHING = {"sum": "0.0", "count": "0.0", "any": "False", "all": "True"}


def frame_of(scope: Scope) -> str:
    return f"f{scope.index}"


def slot_of(node: Node, offset: int = 0) -> str:
    return f"{frame_of(node.scope)}[{node.slot + offset}]"


class Translator:
    """Writes expressions as Python source in three-valued logic.

    Each scope's current frame is the variable `frame_of(scope)`.
    """

    def __init__(self) -> None:
        self.namespace = dict(NAMESPACE)
        self.temporaries = 0

    def constant(self, value: object) -> str:
        """The name by which the generated source can refer to `value`."""
        name = f"k{len(self.namespace)}"
        self.namespace[name] = value
        return name

    def temporary(self) -> str:
        self.temporaries += 1
        return f"t{self.temporaries}"

    def function(self, name: str, source: str) -> Callable[..., Any]:
        exec(compiled(source), self.namespace)
        function: Callable[..., Any] = self.namespace.pop(name)
        return function

    def source(self, tree: Expression) -> str:
        match tree:
            case syntax.Number() | syntax.Word() | syntax.Options():
                return self.literal(tree)
            case syntax.Name():
                return self.reference(tree.target)
            case syntax.Unary(operator="not"):
                return self.negation(self.source(tree.operand))
            case syntax.Unary():
                return f"(-{self.source(tree.operand)})"
            case syntax.Arithmetic():
                return self.arithmetic(tree)
            case syntax.Comparison():
                return self.comparison(tree)
            case syntax.Logic():
                return self.logic(tree.operator, [self.source(each) for each in tree.operands])
            case syntax.Call():
                return self.call(tree)
            case syntax.Aggregate():
                return self.aggregate(tree)
        raise TypeError(tree)

    def literal(self, tree: syntax.Number | syntax.Word | syntax.Options) -> str:
        if isinstance(tree, syntax.Number):
            return repr(tree.base_value)
        if isinstance(tree, syntax.Options):
            return self.constant(tree.values)
        return repr(tree.value) if isinstance(tree.value, bool) else self.constant(tree.value)

    def arithmetic(self, tree: syntax.Arithmetic) -> str:
        match tree:
            case syntax.Arithmetic(operator="^"):
                return self.power(self.source(tree.left), self.source(tree.right))
            case syntax.Arithmetic(
                operator="*" | "/", left=syntax.Arithmetic(), right=syntax.Number(base_value=1.0)
            ):
                # Empirical formulas name their units, which are mostly base units.
                return self.source(tree.left)
        return f"({self.source(tree.left)} {tree.operator} {self.source(tree.right)})"

    def comparison(self, tree: syntax.Comparison) -> str:
        if tree.of_items:
            test = f"same_item({', '.join(map(self.source, tree.operands))})"
            return test if tree.operators == ("==",) else self.negation(test)
        pairs = zip(tree.operators, tree.operands, tree.operands[1:], strict=False)
        compare = self.numbers if tree.numeric else self.texts
        return self.logic("and", [compare(*pair) for pair in pairs])

    def reference(self, binding: Binding) -> str:
        if isinstance(binding.node, Itself):
            return frame_of(binding.anchor)
        return frame_of(binding.anchor) + "".join(f"[{node.slot}]" for node in binding.steps)

    def power(self, base: str, exponent: str) -> str:
        return f"power({base}, {exponent})"

    def negation(self, operand: str) -> str:
        held = self.temporary()
        return f"(({held} := {operand}) is False or {held} is not True and merged(({held},)))"

    def logic(self, operator: str, operands: list[str]) -> str:
        """The source for `and` or `or`. It is unknown only if no known operand decides it."""
        if len(operands) == 1:
            return operands[0]
        held = [self.temporary() for _ in operands]
        test, sign = ("is not False", " & ") if operator == "and" else ("is True", " | ")
        tests = (f"({name} := {each}) {test}" for name, each in zip(held, operands, strict=True))
        return f"({f' {operator} '.join(tests)} {operator} {sign.join(held)})"

    def numbers(self, operator: str, left: Expression, right: Expression) -> str:
        """The source for a comparison of two numbers, with the tolerance allowed for."""
        if isinstance(left, syntax.Number):
            operator, left, right = syntax.MIRRORED[operator], right, left
        actual = self.source(left)
        if isinstance(right, syntax.Number):
            limit, slack = repr(right.base_value), repr(TOLERANCE * abs(right.base_value))
        else:
            held = self.temporary()
            limit, slack = f"({held} := {self.source(right)})", f"{TOLERANCE!r} * abs({held})"
        if operator in ("==", "!="):
            return f"(abs({actual} - {limit}) {'<=' if operator == '==' else '>'} {slack})"
        return f"({actual} {operator} {limit} {'+' if operator in ('<=', '>') else '-'} {slack})"

    def texts(self, operator: str, left: Expression, right: Expression) -> str:
        if operator == "has":
            left, right = right, left
        function = "among" if operator in ("in", "has") else "same"
        test = f"{function}({self.source(left)}, {self.source(right)})"
        return self.negation(test) if operator == "!=" else test

    def call(self, tree: syntax.Call) -> str:
        function, first = tree.function, tree.arguments[0]
        if function == "listed" and isinstance(first, syntax.Call):
            return f"{self.constant(first.table.lists)}({self.arguments(first)})"
        if function == "given" and isinstance(first, syntax.Name):
            return self.given(first.target)
        if function == "verdict" and isinstance(first, syntax.Name) and not tree.table:
            item = self.source(first).rpartition("[")[0]
            return f"{item}[{first.target.node.slot + 1}]"
        if tree.table:
            return f"{self.constant(tree.table.look_up)}({self.arguments(tree)})"
        if function == syntax.READ and isinstance(first, syntax.Name):
            return f"{self.constant(first.target.node.label_reader.figure)}({self.arguments(tree)})"
        if function in ("min", "max", "sum"):
            return f"{function}(({self.arguments(tree)},))"
        return f"{'size' if function == 'count' else function}({self.arguments(tree)})"

    def given(self, binding: Binding) -> str:
        tests = {Group: "{}", Listing: "({} != [])", Input: "({}.__class__ is not Absent)"}
        test = tests[type(binding.node)].format(self.reference(binding))
        if len(binding.steps) == 1:
            return test
        return f"({self.given(binding._replace(steps=binding.steps[:-1]))} and {test})"

    def arguments(self, tree: syntax.Call) -> str:
        return ", ".join(self.source(each) for each in tree.arguments)

    def aggregate(self, tree: syntax.Aggregate) -> str:
        item = frame_of(tree.collection.target.node.inner)
        collection, body = self.items(tree), self.source(tree.body)
        picks = tree.function.startswith("item_with")
        element, chosen = f"({body}, {item})" if picks else body, ""
        if tree.where:
            held = self.temporary()
            unknown = f"merged(({held},))"
            element = (
                f"{element} if {held} is True else {f'({unknown},) * 2' if picks else unknown}"
            )
            chosen = f" if ({held} := {self.source(tree.where)}) is not False"
        return (
            f"({collection} if {collection}.__class__ is Absent"
            f" else {tree.function}([{element} for {item} in {collection}{chosen}]) if {collection}"
            f" else {OF_NOTHING.get(tree.function, 'NOT_RELEVANT')})"
        )

    def items(self, tree: syntax.Aggregate) -> str:
        collection = self.source(tree.collection)
        if not tree.matching:
            return collection
        return f"{self.constant(tree.matching)}({collection}, {frame_of(tree.matching.scope)})"


def probe(trees: list[Expression], scopes: list[Scope]) -> Callable[[dict[Scope, Any]], list[Any]]:
    """Evaluates expressions on frames that are already filled, given a frame for each scope."""
    translator = Translator()
    lines, found = ["def probe(frames):"], []
    lines += [f" {frame_of(scope)} = frames[{translator.constant(scope)}]" for scope in scopes]
    for tree in trees:
        source = translator.source(tree)
        # Reading a name cannot fail, and a guard costs more to compile than all the rest.
        if not isinstance(tree, syntax.Name):
            held = translator.temporary()
            lines += [f" try: {held} = {source}", f" except MathError: {held} = UNDEFINED"]
            source = held
        found.append(source)
    return translator.function("probe", "\n".join([*lines, f" return [{', '.join(found)}]"]))
