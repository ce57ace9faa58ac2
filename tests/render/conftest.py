import pytest

from rulesengine.audit import ledger
from tests.audit.support import with_todays_packs


@pytest.fixture(autouse=True)
def _isolated(monkeypatch):
    """Today's packs count as released too, and no test meets the developer's own agent."""
    monkeypatch.setattr(ledger, "released", with_todays_packs)
    monkeypatch.delenv("SSH_AUTH_SOCK", raising=False)
