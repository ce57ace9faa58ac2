"""Signing, verifying and comparing in the page: under `serve`, and from disk with no network."""

import base64
import json
import subprocess

import pytest
from axe_playwright_python.sync_playwright import Axe
from cryptography.hazmat.primitives import serialization
from pypdf import PdfReader

from rulesengine.audit.records import save_record
from rulesengine.audit.report_file import load_report_file
from tests.audit.handled_files import OUTCOMES
from tests.audit.support import allowed, by_hand, certified, new_key, record_of
from tests.support import design
from tests.web.standalone import opened
from tests.web.workbench import Workbench, expect

PASSPHRASE = "correct horse Щит"
ANNA = {"Your name": "Anna O'Brien", "Your email address": "o'brien@example.com"}
SIGN = "Sign and download the PDF"
_DROP = """([name, content]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(atob(content), (c) => c.charCodeAt(0))], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


class Desk(Workbench):
    def __init__(self, page):
        super().__init__(page)
        self.dialog = page.get_by_role("dialog").last
        self.headline = page.locator("#verified .banner strong")
        self.signatures = page.locator("#audited .signatures .tag")

    def type(self, values):
        for label, text in values.items():
            self.field(label, self.dialog).fill(text)

    def press(self, name):
        self.button(name, self.dialog).click()

    def take(self, button, folder):
        with self.page.expect_download() as download:
            self.press(button)
        download.value.save_as(path := folder / download.value.suggested_filename)
        return path

    def make_key(self, folder):
        self.type(ANNA | {"Passphrase": PASSPHRASE, "Passphrase again": PASSPHRASE})
        return self.take("Make the key and save a copy", folder)

    def drop(self, path):
        self.page.evaluate(_DROP, [path.name, base64.b64encode(path.read_bytes()).decode()])
        shown = self.page.locator("#verified .banner:not([data-kind=waiting])")
        expect(shown).to_contain_text(path.name)

    def allow(self, signers):
        self.button("Verify a record").click()
        self.button("Allowed signers").click()
        self.upload("Replace the list from a file", "signers.txt", signers.encode("utf-16"))
        expect(self.dialog.get_by_role("listitem")).to_have_count(signers.count("\n"))
        self.press("Close")

    def refuses(self, text):
        expect(self.dialog.get_by_role("alert").filter(visible=True)).to_contain_text(text)

    def is_accessible(self, within="dialog[open]"):
        found = Axe().run(self.page, within).response["violations"]
        assert [each for each in found if each["impact"] in ("serious", "critical")] == []


@pytest.fixture(scope="module", params=["serve", "file"])
def started(request, browser):
    if request.param == "file":
        with opened(browser, request.getfixturevalue("standalone_file")) as bench:
            yield Desk(bench.page).settle()
        return
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        page, errors = context.new_page(), []
        page.on("pageerror", lambda error: errors.append(str(error)))
        yield Desk(page).visit(request.getfixturevalue("address"))
        assert errors == []


@pytest.fixture
def desk(started):
    """The tests share one page, because the engine takes seconds to start."""
    started.page.evaluate("document.querySelectorAll('dialog').forEach((each) => each.remove())")
    started.page.evaluate("localStorage.clear()")
    started.button("Design").click()
    return started


@pytest.fixture(scope="module")
def record():
    return record_of(design(name="Board 7"))


def stored(record, path):
    path.write_text(record.to_json(), "utf-8")
    return path


def first_page(pdf):
    return " ".join(PdfReader(pdf).pages[0].extract_text().split())


def test_from_no_key_to_a_signed_pdf(desk, run, tmp_path):
    desk.open(design(name="Board 7"))
    desk.page.evaluate(
        """() => {
            window.sent = [];
            const [fetch, post] = [window.fetch, Worker.prototype.postMessage];
            window.fetch = (...given) => (sent.push(given[0], given[1].body), fetch(...given));
            Worker.prototype.postMessage = function (job) {
                sent.push(job.query, job.body);
                post.call(this, job);
            };
        }"""
    )
    # Eight actions: this button, four fields, a button, the role and a button.
    desk.button("Sign").click()
    key_file = desk.make_key(tmp_path)
    desk.type({"Your role": "Checker"})
    desk.is_accessible()
    pdf = desk.take(SIGN, tmp_path)
    assert "Signed" in first_page(pdf)
    assert "Draft" not in first_page(pdf)
    desk.is_accessible()

    line = desk.field("Your public line").input_value()
    (signers := tmp_path / "signers").write_text(f"{line}\n", "utf-8")
    [signature] = load_report_file(pdf).record.signatures
    (tmp_path / "sig").write_bytes(signature.signature.encode())
    command = ["ssh-keygen", "-Y", "verify", "-f", "signers", "-s", "sig"]
    command += ["-n", "rulesengine-record", "-I", "o'brien@example.com"]
    subprocess.run(command, input=signature.statement.encode(), cwd=tmp_path, check=True)
    for file in (
        desk.take(each, tmp_path) for each in ("Download the signed record", "Download as HTML")
    ):
        found = run("verify", file, "--allowed-signers", signers, "--format", "json").json()
        assert (found["ok"], found["signatures"][0]["name"]) == (True, "Anna O'Brien"), found
        assert found["pages"] is None or found["pages"]["shown_by"] == "seal"
    assert "sealed them" in " ".join(run("verify", pdf, "--allowed-signers", signers).out.split())

    # Another program opens the key file, and only with the passphrase.
    with pytest.raises(TypeError, match="encrypted"):
        serialization.load_pem_private_key(key_file.read_bytes(), None)
    key = serialization.load_pem_private_key(key_file.read_bytes(), PASSPHRASE.encode())
    assert base64.b64decode(line.split()[2])[-32:] == key.public_key().public_bytes_raw()
    sent = desk.page.evaluate("new Blob(sent).text()")
    kept = desk.page.evaluate("JSON.stringify([localStorage, sessionStorage])")
    assert line in sent
    assert "".join(key_file.read_text("utf-8").splitlines()[3])[:40] not in sent
    for secret in (PASSPHRASE, base64.b64encode(key.private_bytes_raw()).decode()[:40]):
        assert secret not in sent + kept

    desk.press("Close")
    desk.enter({"Ambient": "30"})
    later = desk.download("Download PDF")
    assert "Draft: not signed" in first_page(later)
    assert not load_report_file(later).record.signatures

    desk.drop(pdf)
    expect(desk.headline).to_have_text("Verified")
    expect(desk.signatures).to_contain_text(["Signed with the key of o'brien@example.com"])
    desk.is_accessible("#audit")
    (changed := tmp_path / "changed.pdf").write_bytes(pdf.read_bytes() + b"%more\n")
    desk.drop(changed)
    expect(desk.headline).to_have_text("Not verified")
    expect(desk.button("Countersign")).to_have_count(0)


def test_a_key_comes_back_from_its_file_and_countersigns(desk, record, run, tmp_path):
    desk.button("Verify a record").click()
    desk.button("My key").click()
    desk.type(ANNA | {"Passphrase": PASSPHRASE, "Passphrase again": "something other"})
    desk.press("Make the key and save a copy")
    desk.refuses("differ")
    desk.is_accessible()
    key_file = desk.make_key(tmp_path)
    line = desk.field("Your public line").input_value()
    desk.is_accessible()
    for name in ("Remove the key from this browser", "Remove it", "Close"):
        desk.press(name)

    colleague = new_key(tmp_path / "colleague")
    save_record(by_hand(record, colleague), signed := tmp_path / "board.json")
    run("report", signed, "-o", report := tmp_path / "board.html")
    desk.drop(report)
    expect(desk.headline).to_have_text("Signers not checked")
    expect(desk.page.locator("#audited .signatures [data-kind=pass]")).to_have_count(0)
    desk.button("Countersign").click()
    desk.press("Allowed signers")
    theirs = allowed("max@example.com", colleague)
    desk.type({"A colleague’s public line": theirs[:50]})
    desk.press("Add")
    desk.refuses("line 1: The key is damaged or cut short")
    desk.type({"A colleague’s public line": theirs.replace(" AAAA", "\nAAAA")})
    desk.press("Add")
    expect(desk.button("Remove max@example.com")).to_be_visible()
    desk.is_accessible()
    desk.press("Close")

    desk.upload("I have a key file", "key.pem", theirs)
    desk.refuses("not a key file")
    desk.upload("I have a key file", "key.pem", key_file.read_bytes().replace(b"\n", b"\r\n"))
    desk.type({"Your role": "Approver", "Passphrase": "wrong"})
    desk.press(SIGN)
    desk.refuses("does not open the key")
    desk.type({"Passphrase": PASSPHRASE})
    pdf = desk.take(SIGN, tmp_path)
    desk.press("Close")
    expect(desk.signatures).to_contain_text(
        ["key of max@example.com", "key of o'brien@example.com"]
    )
    assert "Draft" not in first_page(pdf)
    (signers := tmp_path / "signers").write_text(f"{theirs}{line}\n", "utf-8")
    found = run("verify", pdf, "--allowed-signers", signers, "--format", "json").json()
    assert [each["status"] for each in found["signatures"]] == ["verified", "verified"]

    desk.button("Countersign").click()
    desk.type({"Passphrase": PASSPHRASE})
    desk.press(SIGN)
    desk.refuses("already signed")


def test_a_pdf_of_the_command_line_verifies_or_is_made_anew(desk, record, run, tmp_path):
    save_record(by_hand(record, key := new_key(tmp_path / "key")), signed := tmp_path / "a.json")
    (signers := tmp_path / "signers").write_text(allowed("max@example.com", key), "utf-8")
    run("report", signed, "-o", pdf := tmp_path / "a.pdf", "--allowed-signers", signers)
    desk.allow(signers.read_text("utf-8"))
    desk.drop(pdf)
    expect(desk.signatures).to_contain_text(["Signed with the key of max@example.com"])
    if desk.page.url.startswith("file:"):
        expect(desk.headline).to_have_text("Pages not checked")
        expect(desk.button("Countersign")).to_have_count(0)
        assert "Draft" not in first_page(desk.download("Make a new PDF"))
    expect(desk.headline).to_have_text("Verified")
    expect(desk.button("Countersign")).to_be_visible()


def test_the_standalone_file_gives_each_handled_file_its_outcome(browser, standalone_file, office):
    with opened(browser, standalone_file) as bench:
        desk = Desk(bench.page).settle()
        desk.allow(office.signers.read_text("utf-8"))
        found = {}
        for name in OUTCOMES:
            desk.drop(office.file(name))
            found[name] = desk.headline.inner_text()
        assert found == {name: each.standalone for name, each in OUTCOMES.items()}
        desk.drop(office.file("sealed_then_certified.pdf"))
        expect(desk.signatures).to_contain_text(["key of checker@", "Certificate not checked"])
        expect(desk.page.locator("#audited")).to_contain_text("cannot check a certificate")
        expect(desk.button("Countersign")).to_have_count(0)
        desk.drop(office.file("same_key_twice.pdf"))
        expect(desk.signatures).to_contain_text(["Same key", "Same key"])


def test_each_type_of_key_is_really_checked(desk, record, tmp_path):
    keys = [new_key(tmp_path / kind, kind) for kind in ("ed25519", "ecdsa", "rsa")]
    member = new_key(tmp_path / "member")
    signed = record
    for key in (*keys, certified(member, keys[2], "-z", "7")):
        signed = by_hand(signed, key)
    renamed = record
    for each in signed.signatures:
        renamed = renamed.with_signature(each._replace(name="The director"))
    desk.drop(stored(renamed, tmp_path / "renamed.record.json"))
    expect(desk.headline).to_have_text("Not verified")
    expect(desk.signatures).to_contain_text(["Invalid"] * 4)

    signers = "".join(allowed(f"{key.name}@example.com", key) for key in keys)
    desk.allow(signers)
    desk.drop(stored(signed, tmp_path / "signed.record.json"))
    expect(desk.headline).to_have_text("Not verified")
    expect(desk.signatures).to_contain_text(["Does not count"] * 3 + ["Not accepted"])
    desk.allow(signers + allowed("*@example.com", keys[2], "cert-authority"))
    expect(desk.headline).to_have_text("Verified")
    expect(desk.signatures).to_contain_text(["ed25519@", "ecdsa@", "rsa@", "member@"])

    subprocess.run(["ssh-keygen", "-qkf", "krl", "member-cert.pub"], cwd=tmp_path, check=True)
    desk.button("Allowed signers").click()
    desk.upload("Load revoked keys", "lost.krl", (tmp_path / "krl").read_bytes())
    expect(desk.dialog).to_contain_text("Revoked keys: lost.krl")
    desk.press("Close")
    expect(desk.headline).to_have_text("Not verified")
    expect(desk.page.locator("#audited .signatures")).to_contain_text("is revoked")
    # A list that is remembered demands no signature.
    desk.drop(stored(record, tmp_path / "unsigned.record.json"))
    expect(desk.headline).to_have_text("Verified")


def test_the_signed_report_may_be_the_short_one(desk, tmp_path):
    desk.open(design()).button("Sign").click()
    desk.make_key(tmp_path)
    desk.type({"Your role": "Designer"})
    desk.dialog.get_by_role("checkbox").check()
    assert (
        json.loads(load_report_file(desk.take(SIGN, tmp_path)).render_options)["detail"] == "short"
    )


def test_a_design_that_fails_is_not_offered_for_signing(desk):
    desk.open(design({"power_loss": "900 W"})).button("Sign").click()
    expect(desk.dialog).to_contain_text("This cannot be signed: its verdict is fail")
    expect(desk.dialog.locator("form")).to_have_count(0)


def test_two_revisions_stand_side_by_side(desk, record, tmp_path):
    desk.open(design({"power_loss": "600 W"}, name="Board 7")).button("Verify a record").click()
    desk.button("Compare revisions").click()
    desk.upload("Choose the earlier file", "a.json", record.to_json())
    desk.press("Use the design in the form")
    rows = desk.dialog.get_by_role("row")
    expect(rows.nth(1).get_by_role("cell")).to_contain_text(["Pass", "Fail"])
    expect(rows.filter(has_text="Power loss").first).to_contain_text("300 W600 W")
    # 18.2349 K × 2^0.804 = 31.84 K
    expect(rows.filter(has_text="18.23 K")).to_contain_text("31.84 K+13.6 K")
    desk.is_accessible()
    desk.upload("Choose the later file", "b.yaml", json.dumps(design(name="Board 7")))
    expect(desk.dialog).to_contain_text("No input, rule or number differs")
    desk.upload("Choose the later file", "c.json", record.to_json().replace("300 W", "200 W"))
    desk.refuses("does not verify")
    expect(rows).to_have_count(0)


def test_a_browser_that_cannot_check_never_says_verified(
    browser, standalone_file, record, tmp_path
):
    old = "crypto.subtle.importKey = crypto.subtle.generateKey = async () => { throw new DOMException('', 'NotSupportedError') }"
    with opened(browser, standalone_file, old) as bench:
        desk = Desk(bench.page).settle()
        desk.drop(stored(by_hand(record, new_key(tmp_path / "key")), tmp_path / "a.json"))
        expect(desk.headline).to_have_text("Not verified")
        expect(desk.signatures).to_contain_text(["Cannot be checked"])
        desk.button("My key").click()
        expect(desk.dialog).to_contain_text("This browser cannot sign")


@pytest.mark.parametrize(
    "job", ["audit?parcel=true", "statement", "issue?format=json", "revisions"]
)
@pytest.mark.parametrize(
    "notes", ["", "[]", '{"signers": []}', '{"signature": "x", "revoked": "é"}']
)
def test_a_wrong_parcel_is_refused(client, record, job, notes):
    reply = client.post(f"/workbench/{job}", content=f"{notes}\n{record.to_json()}")
    assert reply.status_code == 422


def test_a_signature_does_not_pass_to_an_edited_design(client, record, tmp_path):
    [signature] = by_hand(record, key := new_key(tmp_path / "key")).signatures
    edited = record_of(design({"power_loss": "310 W"}, name="Board 7"))
    for target, digest, status in (
        (record, record.digest, 200),
        (edited, record.digest, 422),
        (edited, edited.digest, 422),
    ):
        notes = signature._asdict() | {"digest": digest, "signers": allowed("a", key)}
        body = f"{json.dumps(notes)}\n{target.to_json()}"
        assert client.post("/workbench/issue?format=html", content=body).status_code == status
