"""Verifies temperature rise in low-voltage switchgear by calculation, citing every number.

The names in `__all__` are the public API. Every module of the package is private.
"""

from rulesengine.api.answers import Comparison, Solution, Suggestion, Verification
from rulesengine.api.functions import check, check_many, compare, solve, suggest, verify
from rulesengine.api.result import Finding, Result
from rulesengine.documents.problems import InputError, Problem
from rulesengine.evaluation.verdicts import Verdict
from rulesengine.results.evaluation import Quantity
from rulesengine.version import __version__

__all__ = [
    "Comparison",
    "Finding",
    "InputError",
    "Problem",
    "Quantity",
    "Result",
    "Solution",
    "Suggestion",
    "Verdict",
    "Verification",
    "__version__",
    "check",
    "check_many",
    "compare",
    "solve",
    "suggest",
    "verify",
]
