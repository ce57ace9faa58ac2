"""The same function with pint quantities at run time. Constants and inputs are made beforehand."""

from math import exp, log

import pint

from tests.benchmarks.peers.plain import CURVES, D_CLOSED, D_VENTILATED, OUT_OF_LIMITS

Q = pint.UnitRegistry().Quantity
UNITS = {
    **dict.fromkeys(("ambient", "peak", "limit"), "degC"),
    **dict.fromkeys(("height", "width", "depth"), "m"),
    **{"current": "A", "frequency": "Hz", "inlet": "cm**2", "outlet": "cm**2", "power": "W"},
}
COLDEST, WARMEST, SWING, KELVIN = (
    Q(10, "degC"),
    Q(50, "degC"),
    Q(5, "delta_degC"),
    Q(1, "delta_degC"),
)
EDDY, MOST_AC, MOST_DC, MOST_HZ = Q(200, "A"), Q(1600, "A"), Q(3200, "A"), Q(60, "Hz")
SMALL, LEAST_INLET, MOST_INLET = Q(1.25, "m**2"), Q(10, "cm**2"), Q(1000, "cm**2")
WIDEST, LARGEST, WATT = Q(1.5, "m"), Q(11.5, "m**2"), Q(1, "W")
M, M2, CM2 = WIDEST.units, SMALL.units, LEAST_INLET.units


def prepare(case):
    return case | {name: Q(case[name], unit) for name, unit in UNITS.items()}


def check(case):
    ambient, current, material = case["ambient"], case["current"], case["material"]
    ac, coating, partitions = case["kind"] == "ac", case["coating"], case["partitions"]
    coated = coating == "both_sides" or (coating == "anodised" and material == "aluminium")
    conditions = (
        COLDEST <= ambient <= WARMEST,
        case["peak"] - ambient <= SWING,
        case["eddy"] or not (ac and current > EDDY),
        case["even"] and case["complete"] and case["circulation"],
        coated or material == "insulating",
        case["wall"] in ("single", "layered") and partitions <= 5,
    )
    verify = (current > MOST_AC or case["frequency"] > MOST_HZ) if ac else current > MOST_DC
    verify = verify or material == "cast_iron" or case["sun"]

    h, w, depth = case["height"], case["width"], case["depth"]
    top, front, rear, left, right = (
        face in case["covered"] for face in ("top", "front", "rear", "left", "right")
    )
    area = (
        w * depth * (0.7 if top else 1.4)
        + w * h * (1.8 - 0.4 * (front + rear))
        + depth * h * (1.8 - 0.4 * (left + right))
    )
    if w > WIDEST or area > LARGEST:
        raise NotImplementedError("the benchmark has no divided section")
    inlet, outlet, large = case["inlet"], case["outlet"], area > SMALL
    ventilated = large and inlet >= LEAST_INLET and case["ip"][2] not in "56"
    if ventilated and partitions and case["perforation"] < 50:
        ventilated = False
    if ventilated and outlet < 1.1 * inlet:
        inlet = 0.9 * outlet
        ventilated = inlet >= LEAST_INLET
    ae, f, g = area.m_as(M2), h.m_as(M) ** 1.35 / (w * depth).m_as(M2), float(h / w)
    drawn = ventilated or (f >= 0.3 if large else g <= 3)
    if not (drawn and all(conditions)):
        return "not_applicable", {}

    if ventilated:
        if f > 16 and (closed := check(case | {"inlet": 0 * inlet}))[0] not in OUT_OF_LIMITS:
            return closed
        s = min(inlet, MOST_INLET).m_as(CM2)
        k = (0.0283 * log(ae) - 0.1039) * log(s) - (0.1952 * log(ae) - 0.7656)
        c, d = (
            0.01 * (7.6 * f + 69) * s ** (0.00051 * f**2 - 0.0135 * f + 0.14931),
            D_VENTILATED[partitions],
        )
        if f > 16 and c > 4:
            return "not_applicable", {}
        if case["filter"] or inlet is not case["inlet"] or f > 16:
            verify = verify or check(case | {"inlet": 0 * inlet})[0] in OUT_OF_LIMITS
    elif large:
        curve = (
            1.125
            if top and rear and left and right and not front
            else 1.182
            if top or front
            else CURVES[rear][left + right]
        )
        k, d, c = (
            0.58 * ae**-0.795,
            D_CLOSED[partitions],
            -0.0017 * min(f, 16) ** 2 + 0.055 * min(f, 16) + curve,
        )
    else:
        k, d = 4 if ae < 0.08 else 0.626 * ae**-0.737, 1
        c = 0.324055 * (1 - exp(-1.8827 * g + 0.38579)) + 0.93643 if g > 0.8147 else 0.19354 * g + 1
    x = 0.715 if ventilated else 0.804
    mid = k * d * float(case["power"] / WATT) ** x * KELVIN
    air = ambient + c * mid
    capacity = max(0, float((case["limit"] - ambient) / (c * k * d * KELVIN))) ** (1 / x) * WATT
    found = {"effective_surface": area, "rise_mid": mid, "rise_top": c * mid, "air_top": air}
    found |= {"margin": case["limit"] - air, "power_capacity": capacity}
    verdict = "fail" if air > case["limit"] else "conditional" if verify else "pass"
    return verdict, {"k": k, "d": d, "c": c} | {
        name: each.magnitude for name, each in found.items()
    }
