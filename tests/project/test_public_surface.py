"""What programs depend on. Each name in `public_surface.yaml` is released: add, and never remove."""

import inspect
import json
import shutil
from operator import attrgetter
from pathlib import Path

import pytest
import typer.main
import yaml

import rulesengine
from rulesengine.cli.app import app
from rulesengine.cli.commands import register
from rulesengine.web import api
from tests.support import EXAMPLES, ROOT

PINNED = yaml.safe_load(Path(__file__).with_name("public_surface.yaml").read_text(encoding="utf-8"))
# The keys of these are ids and paths, not names of ours.
BY_ID = ("results", "steps", "verdicts", "sources", ".set", ".editions")


def python_names():
    public = {name: getattr(rulesengine, name) for name in rulesengine.__all__}
    error = rulesengine.InputError([])
    own = {
        name: set(dir(each)) - set(dir(each.__mro__[1]))
        for name, each in public.items()
        if inspect.isclass(each)
    }
    own |= {"Verdict": set(rulesengine.Verdict.__members__), "InputError": set(vars(error))}
    return {
        *public,
        *(f"{name}.{part}" for name, parts in own.items() for part in parts if part[0] != "_"),
    }


def usages(command=None, name=""):
    if command is None:
        register()
        command = typer.main.get_command(app)
    found = {name}
    for parameter in command.params:
        flags = [flag for flag in parameter.opts if flag.startswith("-")]
        choices = getattr(parameter.type, "choices", ())
        found |= {f"{name} {flag}" for flag in flags}
        found |= {" ".join((name, *flags[:1], str(choice))) for choice in choices}
    for key, inner in getattr(command, "commands", {}).items():
        found |= usages(inner, f"{name} {key}")
    return {usage.strip() for usage in found} - {""}


def routes():
    return {f"{method} {route.path}" for route in api.router.routes for method in route.methods}


def key_paths(data, path=""):
    if isinstance(data, list):
        return {found for item in data for found in key_paths(item, path)} or {path}
    if not isinstance(data, dict):
        return {path}
    by_id = path.endswith(BY_ID)
    inner = (
        key_paths(value, f"{path}.{'*' if by_id else key}".lstrip("."))
        for key, value in data.items()
    )
    return set().union(*inner) or {path}


@pytest.fixture
def printed(run, tmp_path, monkeypatch):
    """The JSON that a command gives, in a folder with the examples and two records."""
    monkeypatch.chdir(shutil.copytree(EXAMPLES, tmp_path / "work"))
    shutil.copytree(ROOT / "tests" / "audit" / "data", ".", dirs_exist_ok=True)
    shutil.copytree(Path(__file__).with_name("format_1"), ".", dirs_exist_ok=True)
    shutil.copytree(Path(__file__).with_name("packs_2"), "packs_2")

    def printed(command):
        if "new.html" in command:
            run("check", "main-board.yaml", "--report", "new.html")
        if "new.json" in command:
            run("check", "main-board.yaml", "--record", "new.json")
        if command.endswith(".jsonl"):
            run(*command.split())
            return list(map(json.loads, Path(command.split()[-1]).read_bytes().splitlines()))
        return run(*command.split(), "--format", "json").json()

    return printed


def test_the_python_api_keeps_its_names_and_gains_none_unnoticed():
    assert python_names() == set(PINNED["python"])


@pytest.mark.parametrize("name", PINNED["parameters"])
def test_a_function_keeps_its_parameters(name):
    parameters = inspect.signature(attrgetter(name)(rulesengine)).parameters.values()
    bare = inspect.Signature([each.replace(annotation=each.empty) for each in parameters])
    assert str(bare) == PINNED["parameters"][name]


def test_the_commands_keep_their_flags_and_gain_none_unnoticed():
    assert usages() == set(PINNED["commands"])


def test_the_api_keeps_its_routes_and_gains_none_unnoticed():
    assert routes() == set(PINNED["routes"])


@pytest.mark.parametrize("command", PINNED["json"])
def test_json_keeps_its_keys(command, printed):
    paths = key_paths(printed(command))
    held = {path[:end] for path in paths for end, sign in enumerate(f"{path}.") if sign == "."}
    assert set(PINNED["json"][command]) <= held
