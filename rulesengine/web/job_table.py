"""Every job by its path. The server's routes and the standalone file's worker both run these.

A job is called with the standards and the body. Its keyword-only parameters are the query's:
text, `bool` or a `Literal`. An underscore at the end of a name is not in the query. Each of the
page's own jobs also takes the page's `language`.
"""

import gc
from collections.abc import Callable
from inspect import Parameter, signature
from typing import NamedTuple

from rulesengine.documents.problems import InputError
from rulesengine.render.messages import translated
from rulesengine.render.translations import Language, speaking
from rulesengine.web import jobs as api
from rulesengine.web.replies import Reply
from rulesengine.web.settings import Settings
from rulesengine.web.standards import Standards
from rulesengine.web.workbench import jobs as workbench
from rulesengine.web.workbench import sign_off

_PAGE_LANGUAGE = Parameter(
    "page_language", Parameter.KEYWORD_ONLY, default="en", annotation=Language
)


class Job(NamedTuple):
    run: Callable[..., Reply]
    # It may take long however small the body: a search, a document, a workbook.
    is_slow: bool = False
    # Its body holds a record or a catalogue, and so may be larger than a design.
    takes_record: bool = False

    @property
    def parameters(self) -> dict[str, Parameter]:
        """The job's parameters, by their names in the query."""
        every = signature(self.run).parameters.values()
        own = {each.name.rstrip("_"): each for each in every if each.kind is each.KEYWORD_ONLY}
        is_for_page = self.run.__module__ != api.__name__
        return own | {"language": _PAGE_LANGUAGE} if is_for_page else own

    def answer(self, standards: Standards, body: bytes, **options: object) -> Reply:
        language = str(options.pop(_PAGE_LANGUAGE.name, "en"))
        with speaking(language, standards.sources if language != "en" else ()):
            try:
                return self.run(standards, body, **options)
            except InputError as error:
                raise InputError(map(translated, error.problems)) from None

    def limit(self, settings: Settings) -> int:
        return settings.record_bytes if self.takes_record else settings.body_bytes


def collect_garbage_less_often() -> None:
    """Makes Python look for garbage less often, in a process that only runs jobs.

    A job makes many objects, and keeps them until it ends.
    """
    gc.set_threshold(100_000)


JOBS = {
    "/v1/check": Job(api.check),
    "/v1/solve": Job(api.solve, is_slow=True),
    "/v1/compare": Job(api.compare),
    "/v1/record": Job(api.record),
    "/v1/report": Job(api.report, is_slow=True, takes_record=True),
    "/v1/verify": Job(api.verify, is_slow=True, takes_record=True),
    "/workbench/verdict": Job(workbench.verdict),
    "/workbench/view": Job(workbench.view),
    "/workbench/unused": Job(workbench.unused, is_slow=True),
    "/workbench/step": Job(workbench.step),
    "/workbench/mends": Job(workbench.suggestions, is_slow=True),
    "/workbench/open": Job(workbench.open_file),
    "/workbench/open-report": Job(workbench.open_report, is_slow=True, takes_record=True),
    "/workbench/parts": Job(workbench.parts, is_slow=True, takes_record=True),
    "/workbench/save": Job(workbench.save_file),
    "/workbench/schedule": Job(workbench.schedule, is_slow=True),
    "/workbench/import": Job(workbench.import_file, is_slow=True, takes_record=True),
    "/workbench/tables": Job(workbench.tables, is_slow=True),
    "/workbench/audit": Job(sign_off.audit, is_slow=True, takes_record=True),
    "/workbench/statement": Job(sign_off.statement, is_slow=True, takes_record=True),
    "/workbench/issue": Job(sign_off.issue, is_slow=True, takes_record=True),
    "/workbench/seal": Job(sign_off.seal, is_slow=True, takes_record=True),
    "/workbench/revisions": Job(sign_off.revisions, is_slow=True, takes_record=True),
    "/workbench/signers": Job(sign_off.signers),
    "/workbench/revoked": Job(sign_off.revoked),
}
