"""The work that every engine is given: single sections of all three kinds, with every verdict."""

from tests.support import design

# Plain numbers, as the peers take them: m, cm², W, A, Hz, °C, %.
CLOSED = {
    **{"ambient": 35, "peak": 40, "sun": False, "kind": "ac", "current": 630, "frequency": 50},
    **{"material": "steel", "coating": "both_sides", "wall": "single", "ip": "IP31"},
    **{"even": True, "circulation": True, "complete": True, "eddy": True},
    **{"height": 2.2, "width": 1.0, "depth": 0.5, "covered": [], "partitions": 0},
    **{"perforation": 60, "inlet": 0, "outlet": 0, "filter": False, "power": 300, "limit": 55},
}
VENTILATED = CLOSED | {
    "covered": ["rear"],
    "partitions": 2,
    "inlet": 400,
    "outlet": 480,
    "power": 500,
}
SMALL = CLOSED | {"height": 0.5, "width": 0.4, "depth": 0.2, "covered": ["rear"], "power": 25}
TIMED = [CLOSED, VENTILATED, SMALL]
# These only show that the peers do the whole gate.
CHECKED = [
    kind | change
    for kind in TIMED
    for change in (
        *({}, {"ambient": 9, "peak": 9}, {"peak": 41}, {"current": 2000}, {"frequency": 400}),
        *({"kind": "dc", "current": 3300}, {"eddy": False}, {"even": False}, {"complete": False}),
        *(
            {"circulation": False},
            {"coating": "none"},
            {"material": "cast_iron"},
            {"wall": "air_gap"},
        ),
        *({"partitions": 6}, {"ip": "IP54"}, {"perforation": 20}, {"inlet": 8, "outlet": 20}),
        *(
            {"inlet": 300, "outlet": 300},
            {"inlet": 300, "outlet": 9},
            {"inlet": 1100, "outlet": 1300},
        ),
        *({"filter": True}, {"power": 2000}, {"covered": ["left", "right", "rear", "top"]}),
        *({"covered": ["left"]}, {"width": 0.15}, {"height": 0.3, "width": 1.4, "depth": 1.0}),
    )
]
RESULTS = (
    "effective_surface",
    "k",
    "d",
    "c",
    "rise_mid",
    "rise_top",
    "air_top",
    "margin",
    "power_capacity",
)


def as_design(case):
    """The same case as a user types it."""
    openings = {
        "inlet": f"{case['inlet']} cm²",
        "outlet": f"{case['outlet']} cm²",
        "filter": case["filter"],
    }
    return design(
        {
            **{key: f"{case[key]} m" for key in ("height", "width", "depth")},
            "covered": case["covered"],
            "partitions": case["partitions"],
            "partition_perforation": f"{case['perforation']} %",
            "ventilation": openings if case["inlet"] else None,
            "power_loss": f"{case['power']} W",
            "max_air_temperature": f"{case['limit']} °C",
        },
        site={
            "ambient": f"{case['ambient']} °C",
            "ambient_peak": f"{case['peak']} °C",
            "sun": case["sun"],
        },
        supply={
            "kind": case["kind"],
            "current": f"{case['current']} A",
            "frequency": f"{case['frequency']} Hz",
        },
        enclosure={key: case[key] for key in ("material", "coating", "wall", "ip")},
        statements={
            "even_losses": case["even"],
            "free_circulation": case["circulation"],
            "loss_data_complete": case["complete"],
            "eddy_losses_negligible": case["eddy"],
        },
    )


def large_design(sections, devices):
    """A row of ventilated sections that share the devices between them."""
    base = as_design(VENTILATED | {"power": 0})
    [section] = base["sections"]
    base["sections"] = [
        section
        | {
            "name": f"S{n + 1}",
            "devices": [
                {
                    **{"tag": f"Q{i + 1}", "loss_per_pole": f"{1 + i % 40 / 10} W", "poles": 3},
                    **{"rated_current": "63 A", "current": f"{20 + i % 37} A"},
                    **{"height": f"{200 + i % 19 * 100} mm", "max_air_temperature": "60 °C"},
                }
                for i in range(n, devices, sections)
            ],
        }
        for n in range(sections)
    ]
    return base
