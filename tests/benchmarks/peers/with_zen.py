"""GoRules ZEN: one decision graph of expression nodes, created once.

Expressions are ZEN's lightest node; decision tables would only slow it. Its language has no ln or
exp, and a JavaScript node costs more than the rest together, so ln is found from a small power.
"""

import json

import zen

E = "2.718281828459045"


def ln(x):
    return f"(({x}) ^ 0.00001 - ({x}) ^ (-0.00001)) * 50000"


GEOMETRY = {
    "top": "'top' in covered",
    "front": "'front' in covered",
    "rear": "'rear' in covered",
    "sides": "('left' in covered ? 1 : 0) + ('right' in covered ? 1 : 0)",
    "effective_surface": "width * depth * ($.top ? 0.7 : 1.4) + width * height * (($.front ? 0.5 : 0.9)"
    " + ($.rear ? 0.5 : 0.9)) + depth * height * (1.8 - 0.4 * $.sides)",
    "divided": "width > 1.5 or $.effective_surface > 11.5",
    "large": "$.effective_surface > 1.25",
    "f": "height ^ 1.35 / (width * depth)",
    "g": "height / width",
    "enters": "inlet >= 10 and $.large and not (startsWith(ip, 'IP5') or startsWith(ip, 'IP6'))",
    "blocked": "$.enters and partitions > 0 and perforation < 50",
    "short_outlet": "outlet < 1.1 * inlet",
    "s": "min([$.short_outlet ? 0.9 * outlet : inlet, 1000])",
    "ventilated": "$.enters and not $.blocked and $.s >= 10",
}
REFUSE = {
    "ambient_range": "ambient >= 10 and ambient <= 50",
    "ambient_swing": "peak - ambient <= 5",
    "eddy_losses": "eddy or not (kind == 'ac' and current > 200)",
    "statements": "even and complete and circulation",
    "coated": "material == 'insulating' or coating == 'both_sides' or (coating == 'anodised' and material == 'aluminium')",
    "wall_construction": "wall in ['single', 'layered']",
    "partition_count": "partitions <= 5",
    "within_curves": "$.ventilated or ($.large ? $.f >= 0.3 : $.g <= 3)",
}
VERIFY = {
    "supply": "kind == 'ac' ? (current <= 1600 and frequency <= 60) : current <= 3200",
    "listed_material": "material != 'cast_iron'",
    "no_sun": "not sun",
}
CALCULATION = {
    "applies": " and ".join(f"$.{name}" for name in REFUSE),
    "curve": "($.top and $.rear and $.sides == 2 and not $.front) ? 1.125 : (($.top or $.front) ? 1.182"
    " : ($.rear ? [1.146, 1.125, 1.087] : [1.182, 1.164, 1.146])[$.sides])",
    "ln_ae": f"$.ventilated ? {ln('$.effective_surface')} : 0",
    "k": f"$.ventilated ? (0.0283 * $.ln_ae - 0.1039) * {ln('$.s')} - (0.1952 * $.ln_ae - 0.7656)"
    " : ($.large ? 0.58 * $.effective_surface ^ (-0.795)"
    " : ($.effective_surface < 0.08 ? 4 : 0.626 * $.effective_surface ^ (-0.737)))",
    "d": "($.applies and $.large) ? ($.ventilated ? [1, 1.05, 1.1, 1.15, 1.2, 1.25]"
    " : [1, 1.05, 1.15, 1.3, 1.45, 1.55])[partitions] : 1",
    "capped": "min([$.f, 16])",
    "c": "$.ventilated ? 0.01 * (7.6 * $.f + 69) * $.s ^ (0.00051 * $.f * $.f - 0.0135 * $.f + 0.14931)"
    " : ($.large ? -0.0017 * $.capped * $.capped + 0.055 * $.capped + $.curve"
    f" : ($.g > 0.8147 ? 0.324055 * (1 - {E} ^ (-1.8827 * $.g + 0.38579)) + 0.93643 : 0.19354 * $.g + 1))",
    "x": "$.ventilated ? 0.715 : 0.804",
    "rise_mid": "$.k * $.d * power ^ $.x",
    "rise_top": "$.c * $.rise_mid",
    "air_top": "ambient + $.rise_top",
    "margin": "limit - $.air_top",
    "power_capacity": "(max([0, limit - ambient]) / ($.c * $.k * $.d)) ^ (1 / $.x)",
    "leans": "($.applies and $.ventilated and ($.short_outlet or filtered or $.f > 16)) ? ($.f < 0.3"
    " or 0.58 * $.effective_surface ^ (-0.795) * [1, 1.05, 1.15, 1.3, 1.45, 1.55][partitions]"
    " * power ^ 0.804 * (-0.0017 * $.capped * $.capped + 0.055 * $.capped + $.curve)"
    " > limit - ambient) : false",
    "verdict": "(not $.applies or ($.f > 16 and $.c > 4)) ? 'not_applicable'"
    " : ($.margin < 0 ? 'fail' : ((not $.leans and "
    + " and ".join(f"$.{name}" for name in VERIFY)
    + ") ? 'pass' : 'conditional'))",
}
EXPRESSIONS = GEOMETRY | REFUSE | VERIFY | CALCULATION
_NODES = [
    {"id": "in", "name": "in", "type": "inputNode"},
    {
        **{"id": "method", "name": "method", "type": "expressionNode"},
        "content": {
            "expressions": [
                {"id": key, "key": key, "value": text} for key, text in EXPRESSIONS.items()
            ]
        },
    },
    {"id": "out", "name": "out", "type": "outputNode"},
]
_EDGES = [{"id": a, "sourceId": a, "targetId": b} for a, b in (("in", "method"), ("method", "out"))]
DECISION = zen.ZenEngine().create_decision(json.dumps({"nodes": _NODES, "edges": _EDGES}))


def prepare(case):
    # `filter` is the name of a ZEN function.
    return {("filtered" if key == "filter" else key): value for key, value in case.items()}


def check(case):
    found = DECISION.evaluate(case)["result"]
    return found["verdict"], found


def check_with_trace(case):
    return DECISION.evaluate(case, {"trace": True})
