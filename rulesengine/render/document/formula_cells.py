"""A step's formula, its numbers and the units that it assumes, as the content of a cell."""

from rulesengine.render.document.model import BREAK, Cell, Span, plain, typeset
from rulesengine.render.maths.formulas import equation_of, substitution_of
from rulesengine.render.maths.notation import NOTHING, linear, row, sign
from rulesengine.render.phrases import SHORT, said
from rulesengine.render.translations import _
from rulesengine.results.evaluation import evaluation_of
from rulesengine.results.items import Step

# A formula and its numbers share a line if they are shorter than this.
_ONE_LINE = 84
# And so do a formula and its remarks, which are in smaller type.
_WITH_REMARKS = 96


def formula_cell(entry: Step, shows_constant: bool = True) -> Cell:
    """A step's formula, with the units that it assumes and the case that it is for."""
    equation = equation_of(entry)
    case = said(entry.data.get("case", ""))
    if equation is None or (equation.formula.kind == "number" and not shows_constant):
        return plain(case, "quiet")
    remarks = plain(case and f"({case})", "small")
    if equation.units != NOTHING:
        if remarks:
            remarks.append(Span(" "))
        remarks.append(typeset(equation.units, "small"))
    formula = typeset(equation.formula)
    return [formula, Span("\u2003"), *remarks] if remarks else [formula]


def working_cell(entry: Step) -> Cell:
    """The formula with its numbers; for an input, where it came from."""
    step = entry.data
    if step["kind"] == "input":
        if step.get("default"):
            return plain(_("default"), "quiet")
        return plain(_("given"), "quiet") if "typed" in step else []
    if step.get("status") == "withheld":
        return plain(_("not calculated, because a condition is not met"), "quiet")
    if entry.value is not None and entry.number is None:
        return plain(said(step.get("case", "")), "quiet")
    entry = evaluation_of(entry.item).relevant.step(entry.key)
    cell, numbers = formula_cell(entry, shows_constant=False), substitution_of(entry, SHORT)
    if not cell or not numbers or not numbers.parts or linear(numbers) == cell[0].text:
        return cell
    side = typeset(row(sign("="), numbers), "quiet")
    if sum(len(span.text) for span in (*cell, side)) < _ONE_LINE:
        return [cell[0], Span(" "), side, *cell[1:]]
    if sum(len(span.text) for span in cell) < _WITH_REMARKS:
        return [*cell, BREAK, side]
    return [cell[0], BREAK, side, *cell[1:]]
