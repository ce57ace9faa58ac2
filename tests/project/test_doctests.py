"""The examples in the source's docstrings give what they show."""

import doctest
from importlib import import_module
from pathlib import Path

import pytest

import rulesengine

SOURCE = Path(rulesengine.__file__).parent
WITH_EXAMPLES = [path for path in sorted(SOURCE.rglob("*.py")) if ">>> " in path.read_text("utf-8")]


@pytest.mark.parametrize("path", WITH_EXAMPLES, ids=lambda path: path.stem)
def test_the_examples_hold(path):
    name = ".".join(path.relative_to(SOURCE.parent).with_suffix("").parts)
    failed, tried = doctest.testmod(import_module(name.removesuffix(".__init__")))
    assert tried and not failed
