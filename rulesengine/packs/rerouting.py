"""Lets a supplement's `reroute` rule change the calculation beneath it, wherever it is violated.

The change is written into each node's conditions, so the trace shows it like any other.
"""

from dataclasses import replace

from rulesengine.language import syntax
from rulesengine.language.syntax import Expression
from rulesengine.packs.names import name_for
from rulesengine.packs.nodes import Case, Reuse, Rule, Supposition, Value


def set_aside(node: Value | Rule | Reuse | Supposition, rule: Rule) -> None:
    """Makes the node not relevant wherever the rule is violated."""
    node.when = _unless_violated(rule, node.when)
    node.needs[rule] = None


def substitute(value: Value, setting: Case, rule: Rule) -> None:
    """Gives the value the formula of `setting` wherever the rule is violated."""
    own = [
        replace(case, when=_unless_violated(rule, case.when)) if case.when else case
        for case in value.cases
    ]
    rerouted = replace(setting, name=rule.written, says="by another route", when=_violated(rule))
    value.cases = [rerouted, *own]
    value.needs[rule] = None


def _violated(rule: Rule) -> Expression:
    return syntax.Call("violated", (name_for(rule),))


def _unless_violated(rule: Rule, condition: Expression | None) -> Expression:
    kept = syntax.Unary("not", _violated(rule))
    return syntax.Logic("and", (kept, condition)) if condition else kept
