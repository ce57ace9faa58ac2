"""Runs the clients in docs/server.md against `rulesengine serve`."""

import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT
from tests.web.servers import TOKEN

GUIDE = (ROOT / "docs" / "server.md").read_text(encoding="utf-8")
ADDRESS = "http://127.0.0.1:8000"
ENVIRONMENT = os.environ | {"RULESENGINE_TOKEN": "", "no_proxy": "127.0.0.1", "PYTHONUTF8": "1"}


def blocks(info):
    return re.findall(rf"```{info}\n(.*?)```", GUIDE, re.DOTALL)


@pytest.fixture
def serve():
    servers = []

    def serve(**environment):
        command = [sys.executable, "-m", "rulesengine", "serve", "--port", "0"]
        server = subprocess.Popen(
            command,
            cwd=ROOT,
            env=ENVIRONMENT | environment,
            stdout=subprocess.PIPE,
            encoding="utf-8",
        )
        servers.append(server)
        return re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]

    yield serve
    for server in servers:
        server.terminate()
        server.communicate()


@pytest.fixture
def folder(tmp_path):
    for name, text in re.findall(r'```\w+ title="(.+?)"\n(.*?)```', GUIDE, re.DOTALL):
        (tmp_path / name).write_text(text, encoding="utf-8")
    return tmp_path


def output_of(command, folder, **environment):
    options = {"cwd": folder, "env": ENVIRONMENT | environment, "encoding": "utf-8"}
    return subprocess.check_output(command, **options)


@pytest.mark.parametrize("token", ["", TOKEN])
def test_the_python_client_prints_what_the_guide_says(serve, folder, token):
    client = (folder / "precheck.py").read_text(encoding="utf-8")
    client = client.replace(ADDRESS, serve(RULESENGINE_TOKEN=token))
    assert [output_of([sys.executable, "-c", client], folder, RULESENGINE_TOKEN=token)] == blocks(
        "text"
    )


@pytest.mark.skipif(not shutil.which("curl"), reason="curl is not on PATH")
def test_the_curl_commands_succeed(serve, folder):
    address = serve()
    lines = [line for block in blocks("sh") for line in block.splitlines()]
    commands = [shlex.split(line.replace(ADDRESS, address)) for line in lines if line[:4] == "curl"]
    printed = "".join(output_of([*command, "--fail", "--silent"], folder) for command in commands)
    assert '"verdict":"pass"' in printed
    assert '"status":"found"' in printed
    assert '"ok":true' in printed
    assert (folder / "board.pdf").read_bytes().startswith(b"%PDF")
