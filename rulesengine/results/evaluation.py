"""One design, evaluated. Only the verdict is worked out at once; the rest waits until asked for."""

import threading
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from rulesengine.designs.facts import Facts
from rulesengine.documents import limits
from rulesengine.documents.messages import from_pack, say
from rulesengine.documents.problems import InputError, Place, Problem, refusal
from rulesengine.evaluation import frames
from rulesengine.evaluation.program import Program, compile_program
from rulesengine.evaluation.verdicts import Verdict, consequence, verdict_of, worst
from rulesengine.language.absent import Absent
from rulesengine.packs.frames import PREFIX, Frame
from rulesengine.packs.nodes import Check, Effect, Field, Input, Node, Rule, Scope, Value
from rulesengine.packs.pack import Pack
from rulesengine.results.findings import Finding, remedies_for
from rulesengine.results.items import Item, Step
from rulesengine.results.trace.step_values import Steps, json_value, present
from rulesengine.results.trace.tracer import Findings, trace
from rulesengine.results.unused_facts import unused_facts

if TYPE_CHECKING:
    from rulesengine.results.figures import Figures
    from rulesengine.results.relevant.trace import RelevantTrace


class Quantity(NamedTuple):
    """A result. A provisional one rests on a rule that could not be decided."""

    value: Any
    unit: str
    provisional: bool = False


class Obligation(NamedTuple):
    """A violated `verify` rule: the id of its step, and any evidence that the design records."""

    step: str
    rule: Rule
    evidence: str


_new_tuple = tuple.__new__
_COMPILING = threading.Lock()


def program_of(pack: Pack) -> Program:
    """The pack's compiled program. It is compiled on first use."""
    if pack.program is None:
        with _COMPILING:
            pack.program = pack.program or compile_program(pack)
    program: Program = pack.program
    return program


def evaluate(facts: Facts, second_gate: bool = False) -> "Evaluation":
    """Evaluates a design.

    Raises `InputError` with every problem of the facts, their mutual conflicts included.
    """
    root, findings = program_of(facts.pack)(facts.root)
    conflicts = _conflicts(facts, findings) if findings else []
    if conflicts or facts.problems:
        raise InputError(sorted((*facts.problems, *conflicts), key=lambda problem: problem.place))
    evaluation = Evaluation(facts, root, findings)
    if len(facts.item_places) > limits.ALL_DERIVED_ITEMS // limits.DERIVED_ITEMS:
        _check_size(evaluation.design, Place(facts.document.place.file))
    if second_gate:
        from rulesengine.evaluation.second_gate import confirm

        evaluation.second_gate = confirm(facts.pack, root)
    return evaluation


def _check_size(design: Item, place: Place) -> None:
    """Refuses a design that asks for so many derived items that its trace would fill the memory."""
    for scope in design.scope.descendants():
        if scope.parent and getattr(scope.holder, "repeated", False):
            most = max(limits.ALL_DERIVED_ITEMS, len(design.every(scope.parent)))
            if len(design.every(scope)) > most:
                cause = say(
                    "the design needs more than {most} `{path}`",
                    most=limits.ALL_DERIVED_ITEMS,
                    path=scope.path,
                )
                raise refusal(cause, place, hint=say("Split it up."))


def _conflicts(facts: Facts, findings: list[frames.Finding]) -> list[Problem]:
    """A problem for each of the pack's checks that the facts violate."""
    problems = []
    for node, frame, top in findings:
        if isinstance(node, Check) and frame[node.slot] is False:
            about = node.scope.nodes.get(node.about)
            path = frame[PREFIX] + about.key if isinstance(about, Field) else frame[PREFIX][:-1]
            item_place = facts.item_places.get(frame[PREFIX], facts.item_places[top[PREFIX]])
            place = facts.given[path].place if path in facts.given else item_place
            problems.append(Problem(from_pack(node.says), place, path, from_pack(node.remedy)))
    return problems


class Evaluation:
    """A design's verdict, and its results, findings and traces, which are made when first read."""

    second_gate = "not run"
    _results: dict[str, Quantity] | None = None

    def __init__(self, facts: Facts, root: Frame, found: list[frames.Finding]) -> None:
        self.facts = facts
        self.pack = facts.pack
        self._root = root
        self._found = found
        self.verdict = verdict_of(found)

    @cached_property
    def design(self) -> Item:
        return Item(self.pack.root, self._root, None, self)

    @cached_property
    def findings(self) -> list[Finding]:
        scopes = {node.scope for node, _, _ in self._found}
        items = {item.prefix: item for scope in scopes for item in self.design.every(scope)}
        return [
            Finding(node, items[frame[PREFIX]], consequence(node, frame))
            for node, frame, _ in self._found
        ]

    @cached_property
    def verdicts(self) -> dict[str, Verdict]:
        """The verdict of each item of an outermost list, by its id.

        Each includes the findings that concern the whole design.
        """
        own = dict.fromkeys(self.design.listed, Verdict.PASS)
        shared = Verdict.PASS
        for _, item, verdict in self.findings:
            if (top := item.outermost) in own:
                own[top] = worst((own[top], verdict))
            else:
                shared = worst((shared, verdict))
        return {item.id: worst((verdict, shared)) for item, verdict in own.items()}

    @cached_property
    def missing(self) -> dict[str, Field]:
        """The fields that something undecided is waiting for, by path and in the file's order."""
        paths = {path for finding in self.findings for path in finding.missing}
        if not paths:
            return {}
        return {
            path: node
            for item in self.design.walk()
            for node in item.scope.nodes.values()
            if isinstance(node, Field) and (path := item.prefix + node.key) in paths
        }

    def violations(self, *effects: Effect) -> list[Finding]:
        found = (each for each in self.findings if each.is_violation)
        return [
            each for each in found if isinstance(each.node, Rule) and each.node.effect in effects
        ]

    def met_anywhere(self, scope: Scope, rules: list[Rule]) -> list[Rule]:
        """Those of a scope's rules that at least one of its items meets."""
        items = frames.every_frame(scope, self._root)
        met = [rule for rule in rules for frame in items if frame[rule.slot] is True]
        return list(dict.fromkeys(met))

    @cached_property
    def obligations(self) -> list[Obligation]:
        evidence = self.facts.evidence
        obligations = []
        for rule, item, _ in self.violations(Effect.VERIFY):
            assert isinstance(rule, Rule)
            keys = (item.prefix + rule.name, item.outermost.prefix + rule.name, rule.name)
            found = next((evidence[key] for key in keys if key in evidence), "")
            obligations.append(Obligation(keys[0], rule, found))
        return obligations

    @cached_property
    def portable_facts(self) -> Facts:
        return self.facts.portable()

    @property
    def faults(self) -> list[Finding]:
        """Rules and results that cannot be computed although no fact is missing."""
        return [
            each for each in self.findings if each.verdict is Verdict.NOT_APPLICABLE and each.fault
        ]

    @cached_property
    def estimates(self) -> list[tuple[Item, Value]]:
        """The estimated values with their items.

        The largest first, since its true figure matters most.
        """
        found = [
            (item, node)
            for node in self.pack.root.estimating
            if frames.every_frame(node.scope, self._root)
            for item in self.design.every(node.scope)
            if node.estimate and not item.outcome(node) and item.compute(node.estimate) is True
        ]
        return sorted(found, key=lambda each: -each[0].value(each[1]))

    @cached_property
    def figures(self) -> "Figures":
        from rulesengine.results.figures import figures_of

        failing = {each.item.outermost.prefix for each in self.violations(Effect.FAIL)}
        return figures_of(self.pack, self._root, failing)

    @cached_property
    def steps(self) -> Steps:
        return self.trace()

    def write_steps_on_demand(self) -> None:
        """Makes `steps` write each step only when it is read.

        That suits a reader of only a few steps of a large design. Call it before any is read.
        """
        from rulesengine.results.trace.on_demand import StepsOnDemand

        self.steps = StepsOnDemand(self.facts, self._root, self._for_the_trace())

    @cached_property
    def relevant(self) -> "RelevantTrace":
        from rulesengine.results.relevant.trace import RelevantTrace

        return RelevantTrace(self)

    @cached_property
    def unused(self) -> dict[str, tuple[Input, Item]]:
        return unused_facts(self.design, self.steps)

    def trace(self) -> Steps:
        """A new copy of the full trace, which the caller may change. `steps` is the shared one."""
        return trace(self.facts, self._root, self._for_the_trace())

    def _for_the_trace(self) -> Findings:
        evidence = {each.step: each.evidence for each in self.obligations if each.evidence}
        additions = {
            each.key: present(evidence=evidence.get(each.key))
            | {"remedy": " ".join(remedies_for(each.node, each.item))}
            for each in self.findings
            if isinstance(each.node, Rule) and each.is_violation
        }
        estimates: dict[str, Node] = {e.prefix + node.name: node for e, node in self.estimates}
        return Findings(self.missing, additions, estimates)

    @cached_property
    def items(self) -> dict[str, Item]:
        """Every item, supposed copies included, by the prefix of its steps' ids."""
        return {item.prefix: item for item in self.design.walk(supposed=True)}

    def step(self, key: str) -> Step:
        """The step with this id.

        Raises `KeyError` if there is none. An item's name may hold dots, and a node's too.
        """
        end = len(key)
        while True:
            end = key.rfind(".", 0, end)
            item = self.items.get(key[: end + 1])
            if item and (node := item.scope.nodes.get(key[end + 1 :])):
                return Step(key, self.steps[key], node, item)
            if end < 0:
                raise KeyError(key)

    @property
    def has_undecided_rule(self) -> bool:
        """Whether a rule that gates a value is undecided. Only then can a step be provisional."""
        found = ((node, frame[node.slot]) for node, frame, _ in self._found)
        return any(isinstance(e, Rule) and e.gates and outcome is not False for e, outcome in found)

    def is_estimated(self, key: str) -> bool:
        return bool(self.estimates) and "estimated" in self.steps.get(key, ())

    @property
    def results(self) -> dict[str, Quantity]:
        # Not a cached_property, whose lock in Python 3.11 costs a tenth of the evaluation.
        if self._results is None:
            results: dict[str, Quantity] = {}
            _gather(self.pack.root, self._root, results)
            if self._found and self.has_undecided_rule:
                marked = [key for key in results if self.steps[key].get("provisional")]
                results |= {key: results[key]._replace(provisional=True) for key in marked}
            self._results = results
        return self._results


def evaluation_of(item: Item) -> Evaluation:
    """The evaluation that an item belongs to. An item of bare facts has none."""
    assert isinstance(item.evaluation, Evaluation)
    return item.evaluation


def _gather(scope: Scope, frame: Frame, results: dict[str, Quantity]) -> None:
    """Adds the known results of an item, and of those within it, to `results`."""
    prefix = frame[PREFIX]
    for node, slot, name, unit, converts in scope.result_layout:
        if type(value := frame[slot]) is not Absent:
            stated = json_value(node, value) if converts else value
            # Three times quicker than the named tuple's own constructor.
            results[prefix + name] = _new_tuple(Quantity, (stated, unit, False))
    for inner in scope.reporting:
        for item in frames.items_of(inner, frame):
            _gather(inner, item, results)
