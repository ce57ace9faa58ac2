"""The only module that touches durable-rules.

It calls the Rete engine directly: the package's `Host` would start timer threads, and raise where
no rule matches. The engine is not thread-safe, so one lock guards it.
"""

import json
import re
import threading
from decimal import Decimal
from functools import cache
from typing import Any

_LOCK = threading.Lock()
# The engine walks a rule on fixed stacks of 64, and reads at most 256 characters of a number.
_MOST_PATHS = 48
_SMALLEST, _LARGEST = 1e-150, 1e150
_HANDLES: dict[str, int] = {}
_EXPONENTIAL = re.compile(r"\d(?:\.\d+)?e[+-]\d+|(?<=[:-])(?:Infinity|NaN)")
_encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


class Unsupported(Exception):
    """The engine cannot take this rule or this number."""


@cache
def _engine() -> Any:
    try:
        import durable_rules_engine
    except ImportError:
        return None
    return durable_rules_engine


def is_installed() -> bool:
    return _engine() is not None


def _json(data: Any) -> str:
    """JSON with no exponents, which the engine rejects. Its texts are all plain names."""
    return _EXPONENTIAL.sub(_in_full, _encode(data))


def _in_full(number: re.Match[str]) -> str:
    if not _SMALLEST < float(number[0]) < _LARGEST:
        raise Unsupported
    text = f"{Decimal(number[0]):f}"
    return text if "." in text else f"{text}.0"


def _size(test: dict[str, Any]) -> tuple[int, int]:
    """How many ways the test can match, and the most comparisons on one way."""
    ways, length = (0, 0) if "$or" in test else (1, 0)
    for part_ways, part_length in map(_size, test.get("$or") or test.get("$and") or ()):
        if "$or" in test:
            ways, length = ways + part_ways, max(length, part_length)
        else:
            ways, length = ways * part_ways, length + part_length
    return ways, length or 1


def is_too_large(test: dict[str, Any]) -> bool:
    return max(_size(test)) > _MOST_PATHS


class Decider:
    """One rule, compiled as a ruleset of its own, because an event is spent on its first match."""

    def __init__(self, test: dict[str, Any]) -> None:
        if is_too_large(test):
            raise Unsupported
        definition = _json({"rule": {"all": [{"m": test}]}})
        with _LOCK:
            if definition not in _HANDLES:
                _HANDLES[definition] = _engine().create_ruleset(f"r{len(_HANDLES)}", definition)
            self.handle = _HANDLES[definition]

    def fires(self, message: dict[str, Any]) -> bool:
        engine, text = _engine(), _json({"operands": True, **message})
        with _LOCK:
            unhandled, state = engine.assert_event(self.handle, text)
            if unhandled:
                return False
            fired = engine.start_action_for_state(self.handle, state) is not None
            while fired and engine.complete_and_start_action(self.handle, state):
                pass
        return fired
