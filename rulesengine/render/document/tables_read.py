"""What was read from each table, so that an auditor can reconcile it with the drawing."""

from rulesengine.render.document.model import Chapter, Column, Row, Table, plain
from rulesengine.render.phrases import capital
from rulesengine.render.table_trail import trails_of
from rulesengine.render.translations import _
from rulesengine.results.outline import Outline


def tables_chapter(outline: Outline) -> Chapter:
    rows = []
    for trail in trails_of(outline.evaluation.portable_facts):
        rows.append(Row([plain(trail.name, "strong")], "group"))
        lines = [(_("Gives"), capital(trail.brief)), *trail.details]
        rows += (Row([plain(label, "quiet"), plain(text)]) for label, text in lines)
    table = Table([Column("", 22), Column("", 78)], rows)
    return Chapter(_("Tables read"), [table] if rows else [], new_page=False)
