"""The standalone file in Firefox, which Playwright cannot drive as Debian builds it."""

import json
import os
import shutil
import socket
import subprocess
from contextlib import contextmanager

from pypdf import PdfReader

from tests.browser import unavailable
from tests.support import design

PATIENCE_S = 240
_DROP = """const dataTransfer = new DataTransfer();
dataTransfer.items.add(new File([arguments[0]], "board.json"));
document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));"""


@contextmanager
def firefox(folder):
    """With a new profile that goes through no network, and saves downloads in `folder`."""
    program = (
        shutil.which("firefox-esr")
        or shutil.which("firefox")
        or unavailable("no Firefox is on PATH")
    )
    from marionette_driver.marionette import Marionette

    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    settings = {
        "marionette.port": port,
        "browser.download.folderList": 2,
        "browser.download.dir": str(folder),
        "pdfjs.disabled": True,
        "network.dns.disabled": True,
        "network.captive-portal-service.enabled": False,
        "network.connectivity-service.enabled": False,
    }
    (profile := folder / "profile").mkdir()
    lines = (
        f"user_pref({json.dumps(key)}, {json.dumps(value)});\n" for key, value in settings.items()
    )
    (profile / "user.js").write_text("".join(lines), "utf-8")
    command = [program, "--headless", "--marionette", "--no-remote", "--profile", str(profile)]
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, env=os.environ | {"HOME": str(folder)}, **quiet) as process:
        try:
            client = Marionette("127.0.0.1", port=port, startup_timeout=PATIENCE_S)
            client.start_session()
            client.timeout.implicit = PATIENCE_S
            client.set_window_rect(width=1366, height=768)
            yield client
            client.delete_session()
        finally:
            process.terminate()


def test_it_gives_a_verdict_and_a_pdf_and_keeps_the_job(standalone_file, tmp_path):
    with firefox(tmp_path) as client:
        from marionette_driver import Wait

        def element(selector):
            return client.find_element("css selector", selector)

        client.navigate(standalone_file.as_uri())
        element("#start .example")
        client.execute_script(_DROP, [json.dumps(design(name="Board 7"))], sandbox=None)
        element("#verdict [data-kind=pass]")
        assert "18.2 K" in element("#results").text
        element("#pdf").click()
        pdf = tmp_path / "board.pdf"
        Wait(client, PATIENCE_S).until(
            lambda _: pdf.exists() and b"%%EOF" in pdf.read_bytes()[-20:]
        )
        client.refresh()
        element("#design:not([hidden])")
        element("#show-start").click()
        assert element(".jobs b").text == "Board 7"
    assert "18.2" in PdfReader(pdf).pages[0].extract_text()
