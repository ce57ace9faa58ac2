"""Whatever is changed in a record, `verify` sees it and says where."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulesengine import InputError
from rulesengine.audit.verification import verify
from tests.audit.support import (
    data_of,
    edited,
    from_data,
    holder_of,
    places,
    redigested,
    resealed,
    sha256,
)

RISE = ("result", "steps", "sections[a].rise_top")
RULE = ("result", "steps", "ambient_range")
REMOVED = object()
ANY_VALUE = st.sampled_from(
    [None, True, 0, 1.5, "", "pass", "\ud800", "\x1b[2J", [], [1], {}, {"a": {}}]
)


def changes_of(value):
    if isinstance(value, bool):
        return st.sampled_from([not value, int(value)])
    if isinstance(value, int | float):
        return st.sampled_from([value + 1, value * (1 + 1e-12) + 1e-15, str(value)])
    if isinstance(value, str):
        signs = st.sampled_from(["", "0", "A", " ", "\n", "\ud800", "\0"])
        spots = st.integers(0, len(value))
        return st.builds(lambda at, sign: value[:at] + sign + value[at + 1 :], spots, signs)
    if isinstance(value, list):
        return st.just([*value, *value[:1]])
    return st.just({**value, "extra": "1"}) if isinstance(value, dict) else st.nothing()


def is_caught(data, **options):
    try:
        return not verify(from_data(data), **options).ok
    except InputError:
        return True


@pytest.mark.parametrize(
    "part",
    ["kind", "format", "digest", "signatures", "engine", "facts", "packs", "result", "checksums"],
)
@settings(max_examples=60)
@given(choices=st.data())
def test_any_one_change_to_a_signed_record_is_caught(signed, signers, part, choices):
    data = data_of(signed)
    original = sha256(data)
    holder, key = data, part
    while (
        isinstance(inner := holder[key], dict | list)
        and inner
        and choices.draw(st.integers(0, 7)) < 7
    ):
        keys = list(inner) if isinstance(inner, dict) else range(len(inner))
        holder, key = inner, choices.draw(st.sampled_from(keys))
    new = choices.draw(changes_of(holder[key]) | ANY_VALUE | st.just(REMOVED))
    if new is REMOVED:
        del holder[key]
    else:
        holder[key] = new
    assert is_caught(data, allowed_signers=signers) == (sha256(data) != original)
    if part in ("engine", "facts", "packs", "result", "checksums") and sha256(data) != original:
        content = {k: v for k, v in data.items() if k not in ("digest", "signatures")}
        data["digest"] = data["signatures"][0]["digest"] = sha256(content)
        assert is_caught(data, allowed_signers=signers)


def test_no_character_of_a_signature_can_be_changed(signed):
    text = signed.signatures[0].signature
    for at in range(0, len(text), 5):
        changed = text[:at] + ("A" if text[at] != "A" else "B") + text[at + 1 :]
        assert is_caught(edited(signed, ("signatures", 0, "signature"), changed)), at


@pytest.mark.parametrize(
    ("field", "value"),
    [("name", "Another"), ("role", "Approver"), ("time", "2020-01-01T00:00:00Z"), ("time", "now")],
)
def test_a_signers_claims_are_covered_even_with_no_allowed_signers(signed, field, value):
    verification = verify(from_data(edited(signed, ("signatures", 0, field), value)))
    assert places(verification) == ["signatures[1]"]


@pytest.mark.parametrize(
    ("path", "value", "place"),
    [
        (("facts", "sections", 0, "power_loss"), "299 W", "facts.sections[1].power_loss"),
        (("facts", "project", "drawing"), "E-2", "facts.project.drawing"),
        (("facts", "project", "approved"), "yes", "facts.project.approved"),
        (("result", "warnings"), [{"field": "", "cause": "x"}], "result.warnings"),
        (("result", "provenance", "second_gate"), "agreed", "result.provenance"),
        (("packs", 0, "version"), "7", "packs[1].version"),
    ],
)
def test_a_change_is_named_though_the_digest_was_recomputed(record, path, value, place):
    assert place in places(verify(redigested(edited(record, path, value))))


@pytest.mark.parametrize("engine", [None, "0.0.1+earlier"])
@pytest.mark.parametrize(
    ("path", "value", "place"),
    [
        (("facts", "site", "ambient"), "30 °C", "result.steps.site.ambient.value"),
        (("facts", "site", "ambient"), "warm", "facts.site.ambient"),
        (("facts", "name"), "Another board", "result.name"),
        (("result", "verdict"), "fail", None),
        (("result", "standard"), "iec-tr-60890:2014", None),
        (("result", "verdicts", "sections[a]"), "fail", None),
        (("result", "results", "sections[a].rise_top", "value"), 18.0, None),
        (("result", "results", "sections[a].rise_top", "unit"), "°C", None),
        (("result", "results", "sections[a].rise_top"), REMOVED, None),
        (("result", "obligations"), REMOVED, None),
        (("result", "missing"), ["site.sun"], "result.missing[1]"),
        ((*RISE, "value"), 18.0, None),
        ((*RISE, "clause"), "5.1", None),
        ((*RISE, "provisional"), True, None),
        (RISE, REMOVED, None),
        ((*RULE, "outcome"), "violated", None),
        ((*RULE, "effect"), "advise", None),
        ((*RULE, "evidence"), "Test report", None),
        (RULE, REMOVED, None),
        (("result", "steps", "invented"), {"kind": "rule", "outcome": "met"}, None),
        (("result", "steps", "site.sun", "value"), 0, None),
    ],
)
def test_a_change_is_named_though_every_hash_was_recomputed(record, engine, path, value, place):
    data = edited(record, path, value)
    if value is REMOVED:
        del holder_of(data, path)[path[-1]]
    data["engine"] = engine or data["engine"]
    verification = verify(resealed(data))
    assert (place or ".".join(path)) in places(verification)
    assert verification.verdict is None


@pytest.mark.parametrize(("error", "ok"), [(5e-10, True), (2e-9, False)])
def test_numbers_are_compared_at_1e_9(record, error, ok):
    data = data_of(record)
    data["result"]["steps"]["sections[a].rise_top"]["value"] *= 1 + error
    assert verify(resealed(data)).ok is ok


@pytest.mark.parametrize(
    ("key", "text", "ok"),
    [
        ("formula", "2 × Δt0.5", False),
        ("substituted", "1.44375 × 11.6302 K", False),
        ("substituted", "1.44375 + 12.6302 K", False),
        ("substituted", "1.44375 × 12.6303 K", True),
    ],
)
def test_the_same_engine_must_give_the_same_words_but_may_round_a_tie(record, key, text, ok):
    assert verify(resealed(edited(record, (*RISE, key), text))).ok is ok


def test_another_release_may_word_its_trace_otherwise(record):
    data = edited(record, (*RISE, "formula"), "c · Δt0.5")
    data["engine"] = "0.0.1+earlier"
    for step in data["result"]["steps"].values():
        step.pop("gated_by", None)
    del data["result"]["steps"]["empty_enclosure"]
    verification = verify(resealed(data))
    assert verification.ok
    assert [each.place for each in verification.reworded] == [".".join((*RISE, "formula"))]
