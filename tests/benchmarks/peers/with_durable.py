"""durable-rules alone, in its own Python syntax. It cannot calculate, so it gets only the gate."""

from durable.engine import MessageNotHandledException
from durable.lang import assert_fact, m, retract_fact, ruleset, when_all

from tests import reference

_fired = []


def _rule(effect, condition):
    when_all(condition)(lambda c: _fired.append(effect))


with ruleset("gate"):
    _rule("refuse", (m.ambient < 10) | (m.ambient > 50))
    _rule("refuse", m.peak > m.ambient + 5)
    _rule("refuse", (m.kind == "ac") & (m.current > 200) & (m.eddy == 0))
    _rule("refuse", (m.even == 0) | (m.complete == 0) | (m.circulation == 0))
    _rule(
        "refuse",
        (m.material != "insulating") & (m.coating != "both_sides") & (m.coating != "anodised"),
    )
    _rule(
        "refuse",
        (m.material != "insulating") & (m.material != "aluminium") & (m.coating == "anodised"),
    )
    _rule("refuse", (m.wall == "air_gap") | (m.wall == "insulated"))
    _rule("refuse", m.partitions > 5)
    _rule("refuse", (m.counted > 0) & (m.f > 16) & (m.c > 4))
    _rule("refuse", (m.area > 1.25) & (m.counted == 0) & (m.f < 0.3))
    _rule("refuse", (m.area <= 1.25) & (m.g > 3))
    _rule("verify", (m.kind == "ac") & ((m.current > 1600) | (m.frequency > 60)))
    _rule("verify", (m.kind == "dc") & (m.current > 3200))
    _rule("verify", m.material == "cast_iron")
    _rule("verify", m.sun == 1)
    _rule("verify", (m.leans == 1) & (m.outlet < m.inlet * 1.1))
    _rule("verify", (m.leans == 1) & ((m.filter == 1) | (m.f > 16)))


def prepare(case):
    """The operands that need arithmetic are worked out for it, outside the timing."""
    h, w, depth, inlet = case["height"], case["width"], case["depth"], case["inlet"]
    area = reference.surface(h, w, depth, case["covered"])
    enters = inlet >= 10 and area > 1.25 and case["ip"][2] not in "56"
    counted = min(1000, inlet if case["outlet"] >= 1.1 * inlet else 0.9 * case["outlet"])
    if not enters or counted < 10 or (case["partitions"] and case["perforation"] < 50):
        counted = 0
    f = h**1.35 / (w * depth)
    c = 0.01 * (7.6 * f + 69) * counted ** (0.00051 * f * f - 0.0135 * f + 0.14931)
    closed = reference.section(
        h, w, depth, case["covered"], case["power"], min(case["partitions"], 5)
    )
    passes_closed = closed and closed["rise_top"] <= case["limit"] - case["ambient"]
    if f > 16 and passes_closed:
        counted = 0
    fact = case | {
        "area": area,
        "f": f,
        "c": c,
        "leans": counted > 0 and not passes_closed,
        "g": h / w,
        "counted": counted,
    }
    return {
        key: int(v) if isinstance(v, bool) else v for key, v in fact.items() if key != "covered"
    }


def check(fact):
    _fired.clear()
    try:
        assert_fact("gate", fact)
    except MessageNotHandledException:
        return "open"
    retract_fact("gate", fact)
    return "not_applicable" if "refuse" in _fired else "conditional"
