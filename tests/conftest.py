import gc
import json
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from rulesengine.cli import main

# At Python's own pace, the collector spends a third of the time walking packs that are in use.
gc.set_threshold(1_000_000)

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=100,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_runtest_logfinish():
    """Between tests nearly all that is young is garbage, so little is walked twice."""
    young, collections, _ = gc.get_count()
    if collections or young > 50_000:
        gc.collect(1)


class Run(NamedTuple):
    code: int
    out: str
    err: str

    def json(self):
        return json.loads(self.out)


@pytest.fixture
def run(capsys):
    """Runs the command line in this process."""

    def run(*arguments):
        with pytest.raises(SystemExit) as exited:
            main([str(argument) for argument in arguments])
        return Run(exited.value.code, *capsys.readouterr())

    return run


@pytest.fixture
def saved(tmp_path):
    """Writes a design, given as data or as text, and returns its path."""

    def saved(design, name="design.yaml"):
        text = (
            design if isinstance(design, str) else json.dumps(design, ensure_ascii=False, indent=1)
        )
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return saved


@pytest.fixture(scope="session")
def office(tmp_path_factory):
    """Keys, certificates and the reports that were signed with them, each made once."""
    from tests.audit.handled_files import Office

    return Office(tmp_path_factory.mktemp("office"))
