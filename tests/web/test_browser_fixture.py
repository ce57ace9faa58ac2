import pytest

from tests.browser import find_browser


@pytest.mark.parametrize(("required", "outcome"), [("", pytest.skip), ("1", pytest.fail)])
def test_with_no_browser_tests_skip_with_a_reason_unless_one_is_required(
    monkeypatch, required, outcome
):
    monkeypatch.setattr("shutil.which", lambda name: None)
    monkeypatch.delenv("RULESENGINE_CHROMIUM", raising=False)
    monkeypatch.setenv("RULESENGINE_REQUIRE_BROWSER", required)
    with pytest.raises(
        (pytest.skip.Exception, pytest.fail.Exception), match="no Chromium"
    ) as raised:
        find_browser()
    assert raised.type is outcome.Exception
