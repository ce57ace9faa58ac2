"""The floor: the gate and the calculation as one hand-written function, with no trace."""

from math import exp, log

D_CLOSED = (1.00, 1.05, 1.15, 1.30, 1.45, 1.55)
D_VENTILATED = (1.00, 1.05, 1.10, 1.15, 1.20, 1.25)
CURVES = ((1.182, 1.164, 1.146), (1.146, 1.125, 1.087))
# Doubtful openings need verifying only if this is what the section comes to without them.
OUT_OF_LIMITS = ("fail", "not_applicable")


def check(case):
    ambient, current, material = case["ambient"], case["current"], case["material"]
    ac, coating, partitions = case["kind"] == "ac", case["coating"], case["partitions"]
    coated = coating == "both_sides" or (coating == "anodised" and material == "aluminium")
    if not (
        10 <= ambient <= 50
        and case["peak"] - ambient <= 5
        and (case["eddy"] or not (ac and current > 200))
        and case["even"]
        and case["complete"]
        and case["circulation"]
        and (coated or material == "insulating")
        and case["wall"] in ("single", "layered")
        and partitions <= 5
    ):
        return "not_applicable", {}
    verify = (current > 1600 or case["frequency"] > 60) if ac else current > 3200
    verify = verify or material == "cast_iron" or case["sun"]

    h, w, depth, covered = case["height"], case["width"], case["depth"], case["covered"]
    top, front, rear = "top" in covered, "front" in covered, "rear" in covered
    sides = ("left" in covered) + ("right" in covered)
    area = (
        w * depth * (0.7 if top else 1.4)
        + w * h * ((0.5 if front else 0.9) + (0.5 if rear else 0.9))
        + depth * h * (1.8 - 0.4 * sides)
    )
    if w > 1.5 or area > 11.5:
        raise NotImplementedError("the benchmark has no divided section")

    inlet = case["inlet"]
    is_blocked = partitions and case["perforation"] < 50
    if inlet < 10 or area <= 1.25 or case["ip"][2] in "56" or is_blocked:
        inlet = 0
    elif case["outlet"] < 1.1 * inlet:
        inlet = 0.9 * case["outlet"] if 0.9 * case["outlet"] >= 10 else 0

    x = 0.804
    if area <= 1.25:
        g = h / w
        if g > 3:
            return "not_applicable", {}
        k, d = 4 if area < 0.08 else 0.626 * area**-0.737, 1
        c = 0.324055 * (1 - exp(-1.8827 * g + 0.38579)) + 0.93643 if g > 0.8147 else 0.19354 * g + 1
    elif inlet:
        f, is_short, inlet = h**1.35 / (w * depth), inlet != case["inlet"], min(inlet, 1000)
        if f > 16 and (closed := check(case | {"inlet": 0}))[0] not in OUT_OF_LIMITS:
            return closed
        k = (0.0283 * log(area) - 0.1039) * log(inlet) - (0.1952 * log(area) - 0.7656)
        c = 0.01 * (7.6 * f + 69) * inlet ** (0.00051 * f * f - 0.0135 * f + 0.14931)
        d, x = D_VENTILATED[partitions], 0.715
        if f > 16 and c > 4:
            return "not_applicable", {}
        if case["filter"] or is_short or f > 16:
            verify = verify or check(case | {"inlet": 0})[0] in OUT_OF_LIMITS
    else:
        f = min(h**1.35 / (w * depth), 16)
        if f < 0.3:
            return "not_applicable", {}
        built_in = top and rear and sides == 2 and not front
        constant = 1.125 if built_in else 1.182 if top or front else CURVES[rear][sides]
        k, d, c = 0.58 * area**-0.795, D_CLOSED[partitions], -0.0017 * f * f + 0.055 * f + constant

    mid = k * d * case["power"] ** x
    margin = case["limit"] - ambient - c * mid
    return "fail" if margin < 0 else "conditional" if verify else "pass", {
        "effective_surface": area,
        "k": k,
        "d": d,
        "c": c,
        "rise_mid": mid,
        "rise_top": c * mid,
        "air_top": ambient + c * mid,
        "margin": margin,
        "power_capacity": (max(0, case["limit"] - ambient) / (c * k * d)) ** (1 / x),
    }
