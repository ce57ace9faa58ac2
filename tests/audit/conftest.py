import pytest

from rulesengine.audit import ledger
from rulesengine.audit.records import save_record
from rulesengine.audit.signing import sign
from rulesengine.audit.verification import verify
from tests.audit.support import allowed, new_key, record_of, with_todays_packs
from tests.support import design


@pytest.fixture(autouse=True)
def _isolated(monkeypatch):
    """Today's packs count as released too, and no test meets the developer's own agent."""
    monkeypatch.setattr(ledger, "released", with_todays_packs)
    monkeypatch.delenv("SSH_AUTH_SOCK", raising=False)


@pytest.fixture(scope="session")
def checker(tmp_path_factory):
    return new_key(tmp_path_factory.mktemp("keys") / "checker")


@pytest.fixture(scope="session")
def approver(tmp_path_factory):
    return new_key(tmp_path_factory.mktemp("keys") / "approver", "ecdsa")


@pytest.fixture(scope="session")
def signers(checker, approver):
    return allowed("checker@example.com", checker) + allowed("approver@example.com", approver)


@pytest.fixture(scope="session")
def record():
    return record_of(design(name="Example 1", project={"drawing": "E-1", "customer": "Щит"}))


@pytest.fixture(scope="session")
def signed(record, checker):
    verification = verify(record, trusted=[source.digest for source in record.sources])
    return sign(verification, checker, "Отдел проверки", "Checker")


@pytest.fixture
def stored(tmp_path):
    def stored(record, name="record.json"):
        save_record(record, tmp_path / name)
        return tmp_path / name

    return stored


@pytest.fixture
def sign_as(run, checker):
    def sign_as(path, *options, key=checker, name="Design office", role="Checker"):
        return run("sign", path, "--key", key, "--name", name, "--role", role, *options)

    return sign_as
