"""Designs that reach every part of the default pack, valid or not as the method goes."""

import copy

from hypothesis import strategies as st

from tests.support import design


def mostly(usual, *others):
    return st.sampled_from([usual] * (5 * len(others)) + list(others))


def amount(unit, *numbers):
    return st.sampled_from(numbers).map(lambda number: f"{number} {unit}")


def sometimes(strategy):
    return st.one_of(st.none(), st.none(), strategy)


def record(**fields):
    return st.fixed_dictionaries(fields).map(
        lambda d: {k: v for k, v in d.items() if v is not None}
    )


DEVICE = record(
    loss=amount("W", 0, 20, 90),
    rated_current=amount("A", 100),
    current=sometimes(amount("A", 50, 110)),
    fixed_loss=sometimes(amount("W", 3)),
    height=sometimes(amount("mm", 0, 100, 400)),
    max_air_temperature=sometimes(amount("°C", 40, 70)),
)
CABLE = record(
    cross_section=amount("mm²", 1, 35, 240),
    conductors=st.just(3),
    length=amount("m", 2),
    current=amount("A", 5, 90),
    laying=st.sampled_from(["trunking", "spaced"]),
)
BUSBAR = record(
    height=amount("mm", 20, 60),
    thickness=amount("mm", 5, 10),
    bars=st.sampled_from([1, 2]),
    phases=st.just(3),
    length=amount("m", 1),
    current=amount("A", 100, 400),
)
HOT_UNIT = record(
    height=amount("mm", 200),
    width=amount("mm", 140),
    depth=amount("mm", 200),
    top=amount("mm", 300, 500),
    power_loss=amount("W", 5, 60),
    max_air_temperature=amount("°C", 80),
)
SECTION = record(
    height=amount("mm", 500, 2000, 2200),
    width=amount("mm", 150, 600, 1500, 2900, 4600),
    depth=amount("mm", 200, 600),
    covered=st.lists(st.sampled_from(["top", "front", "rear", "left", "right"]), unique=True),
    wall_gap=sometimes(amount("mm", 50, 200)),
    partitions=mostly(0, 2, 5, 6),
    partition_perforation=mostly("50 %", "20 %"),
    ventilation=sometimes(
        record(
            inlet=amount("cm²", 8, 100, 1000, 1500),
            outlet=amount("cm²", 10, 110, 1800),
            filter=mostly(False, True),
        )
    ),
    fan=sometimes(record(airflow=amount("m³/h", 20, 900))),
    max_air_temperature=mostly("70 °C", "55 °C", "35 °C"),
    power_loss=amount("W", 0, 40, 300, 1500),
    hot_unit=sometimes(sometimes(HOT_UNIT)),
    devices=sometimes(st.lists(DEVICE, max_size=2)),
    cables=sometimes(st.lists(CABLE, max_size=1)),
    busbars=sometimes(st.lists(BUSBAR, max_size=1)),
)
DESIGNS = st.builds(
    design,
    site=record(
        ambient=mostly("35 °C", "38 °C", "9 °C"),
        sun=mostly(False, True),
        altitude=mostly("700 m", "3500 m"),
    ),
    supply=record(
        kind=mostly("ac", "dc"),
        current=amount("A", 200, 630, 1600, 2000),
        frequency=mostly("50 Hz", "60 Hz", "400 Hz"),
    ),
    enclosure=record(
        material=mostly("steel", "insulating", "cast_iron"),
        coating=mostly("both_sides", "none"),
        ip=mostly("IP31", "IP54"),
        colour=st.just("white"),
        mounting=st.sampled_from(["wall", "floor"]),
    ),
    statements=record(even_losses=mostly(True, False), eddy_losses_negligible=mostly(True, False)),
    sections=st.lists(SECTION, min_size=1, max_size=2),
)


def leaves(data, path=()):
    """The path of each fact. A list of choices is one fact."""
    if isinstance(data, dict):
        parts = data.items()
    elif isinstance(data, list) and data and isinstance(data[0], dict):
        parts = enumerate(data)
    else:
        return [path]
    return [leaf for key, value in parts for leaf in leaves(value, (*path, key))]


def changed(data, path, change):
    """A copy with the fact at `path` passed through `change`. None removes it."""
    data = holder = copy.deepcopy(data)
    for key in path[:-1]:
        holder = holder[key]
    holder[path[-1]] = change(holder[path[-1]])
    return data


@st.composite
def partial_designs(draw):
    data = draw(DESIGNS)
    for path in draw(st.lists(st.sampled_from(leaves(data)), max_size=3)):
        data = changed(data, path, lambda _: None)
    return data
