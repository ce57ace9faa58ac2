"""A result as HTML tables, for a notebook. It has no style of its own, and takes the notebook's."""

from collections.abc import Iterator, Mapping, Sequence
from html import escape

from rulesengine.documents.wording import some_of
from rulesengine.render import wording
from rulesengine.render.phrases import capital, result_words, words
from rulesengine.results.evaluation import Evaluation
from rulesengine.results.summary import Summary, headline_values

_ROWS_SHOWN = 50
_FINDING_COLUMNS = ("effect", "item", "says", "clause", "remedy")


def result_html(evaluation: Evaluation, findings: Sequence[Mapping[str, str]]) -> str:
    verdict, pack = evaluation.verdict, evaluation.pack
    about = f"{wording.standard_title(pack)}. {wording.MEANINGS[verdict]}"
    heading = f"<b>{wording.verdict_text(verdict).upper()}</b> {escape(evaluation.facts.name)}"
    notes = [wording.changes_text(pack)]
    if Summary(evaluation).is_provisional:
        notes.append("* Provisional: it rests on a rule that could not be decided.")
    if evaluation.estimates:
        notes.append("≈ It rests on an estimated loss.")
    if evaluation.missing:
        notes.append(f"Missing: {some_of(list(evaluation.missing), _ROWS_SHOWN)}")
    decided = (each for each in findings if each["effect"] != "unknown")
    rows = [[each[column] for column in _FINDING_COLUMNS] for each in decided]
    parts = (
        f"<p>{heading}<br>{escape(about)}</p>",
        *_result_tables(evaluation),
        *(f"<p>{escape(note)}</p>" for note in notes if note),
        _table(["Effect", "Where", "What is wrong", "Clause", "Remedy"], rows),
    )
    # MathJax would take the text between two dollar signs for a formula.
    return f'<div class="tex2jax_ignore mathjax_ignore">{"".join(parts)}</div>'


def _result_tables(evaluation: Evaluation) -> Iterator[str]:
    design = evaluation.design
    own = ([node.heading, result_words(design, node)] for node in headline_values(design))
    yield _table(["Result", "Value"], [row for row in own if row[1]])
    for items in filter(None, (design.inner(listing.inner) for listing in design.scope.lists)):
        nodes = [n for n in headline_values(items[0]) if any(result_words(e, n) for e in items)]
        rows = [
            [item.name, wording.verdict_text(evaluation.verdicts[item.id])]
            + [result_words(item, node) for node in nodes]
            for item in items
        ]
        headings = [capital(words(items[0].scope.item)), "Verdict", *(n.heading for n in nodes)]
        yield _table(headings, rows)


def _table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    def line(tag: str, cells: Sequence[str]) -> str:
        return f"<tr>{''.join(f'<{tag}>{escape(cell)}</{tag}>' for cell in cells)}</tr>"

    if not rows:
        return ""
    body = "".join(line("td", row) for row in rows[:_ROWS_SHOWN])
    if rest := rows[_ROWS_SHOWN:]:
        body += line("td", [wording.and_more(len(rest))])
    return f"<table><thead>{line('th', headings)}</thead><tbody>{body}</tbody></table>"
