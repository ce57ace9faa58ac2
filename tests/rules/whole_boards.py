"""Whole boards with their real wiring, a model of them, and ways to describe them in part.

The model is written from Annexes G and I of IEC TR 60890:2022 and shares nothing with the packs.
Lengths are in m, currents in A, losses in W, temperatures in °C.
"""

import random
from collections import Counter
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise
from math import ceil

from tests import reference
from tests.rules.test_printed_conductors import BARS, CABLES, cells


def _pairs(text):
    numbers = [float(word) for word in text.split()]
    return dict(zip(numbers[::2], numbers[1::2], strict=True))


# Table I.1: mm², then mΩ/m at 20 °C.
R20 = _pairs("""
    0.5 36     0.75 24.5   1 18.1      1.5 12.1    2.5 7.41    4 4.61      6 3.08
    10 1.83    16 1.15     25 0.727    35 0.524    50 0.387    70 0.268    95 0.193
    120 0.153  150 0.124   185 0.0991  240 0.0754  300 0.0601
""")
# GOST 35224-2024, Table E.2: a bar's area in mm², then k3 for one bar a phase and for two.
BAR_DATA = {
    (12, 2): (23.5, 1.00, 1.01), (15, 2): (29.5, 1.00, 1.01), (15, 3): (44.5, 1.01, 1.02),
    (20, 2): (39.5, 1.01, 1.01), (20, 3): (59.5, 1.01, 1.02), (20, 5): (99.1, 1.02, 1.04),
    (20, 10): (199, 1.03, 1.07), (25, 5): (124, 1.02, 1.05), (30, 5): (149, 1.03, 1.06),
    (30, 10): (299, 1.05, 1.11), (40, 5): (199, 1.03, 1.07), (40, 10): (399, 1.07, 1.15),
    (50, 5): (249, 1.04, 1.09), (50, 10): (499, 1.08, 1.18), (60, 5): (299, 1.05, 1.10),
    (60, 10): (599, 1.10, 1.21), (80, 5): (399, 1.07, 1.13), (80, 10): (799, 1.13, 1.27),
    (100, 5): (499, 1.10, 1.17), (100, 10): (999, 1.17, 1.33), (120, 10): (1200, 1.21, 1.41),
}  # fmt: skip
# Tables I.2 and I.4, by the air around the conductor.
K1 = _pairs("20 1.12  25 1.06  30 1  35 0.94  40 0.87  45 0.79  50 0.71  55 0.61  60 0.5")
K4 = _pairs("30 1.82  35 1.69  40 1.54  45 1.35  50 1.18  55 1  60 0.77")
TABLE_AIR, HOTTEST_AIR = 55, 60
# IEC 60364-5-52, Table B.52.17, second-hand: by the three-phase circuits in one trunking.
# Table I.1 is for two of them, which are six cables.
K2 = {2: 0.8, 3: 0.7, 4: 0.65, 5: 0.6, 6: 0.57, 7: 0.54, 8: 0.52, 9: 0.5}
AT_70_DEGREES = 1 + 0.004 * (70 - 20)


def _read(table, air):
    air = max(air, min(table))
    low, high = next(rows for rows in pairwise(table) if air <= rows[1])
    return table[low] + (table[high] - table[low]) * (air - low) / (high - low)


@dataclass(frozen=True)
class Size:
    """A cell of Table I.1, which has a laying, or of Table I.3, which has a bar."""

    area: float
    ohms_a_metre: float
    table_current: float
    laying: str | None = None
    bar: tuple[int, int, int] | None = None

    def permitted(self, air):
        factors = K4 if self.bar else K1
        return self.table_current * _read(factors, air) / factors[TABLE_AIR]


@cache
def cable_sizes(laying):
    return [
        Size(float(area), R20[float(area)] / 1000 * AT_70_DEGREES, current, laying)
        for (area,), column, current, _ in cells(CABLES, 1, ["trunking", "touching", "spaced"])
        if column == laying
    ]


@cache
def bar_sizes(supply):
    sizes = []
    for keys, (bars, kind), current, _ in cells(
        BARS, 2, [(1, "ac"), (1, "dc"), (2, "ac"), (2, "dc")]
    ):
        shape = tuple(map(int, keys))
        area = BAR_DATA[shape][0] * bars
        k3 = BAR_DATA[shape][bars] if kind == "ac" else 1
        if kind == supply:
            sizes.append(Size(area, k3 / (56 * area) * AT_70_DEGREES, current, bar=(*shape, bars)))
    return sizes


def permitted_sizes(sizes, current, air=TABLE_AIR):
    """Those that may carry the current, the one that loses most first."""
    enough = [size for size in sizes if size.permitted(air) >= current * (1 - 1e-9)]
    return sorted(enough, key=lambda size: -size.ohms_a_metre)


def lossiest_size(current, supply, air=TABLE_AIR):
    """A spaced cable or a thin wire, or bars above the cables' range."""
    thin = [size for size in cable_sizes("trunking") if size.area < 1.5]
    found = permitted_sizes(thin + cable_sizes("spaced"), current, air)
    found = found or permitted_sizes(bar_sizes(supply), current, air)
    return found[0] if found else None


@dataclass(frozen=True)
class Wiring:
    size: Size
    conductors: int
    length: float
    bundle: str | None = None


@dataclass(frozen=True)
class Device:
    tag: str
    kind: str
    role: str
    label: str
    rated_current: float
    current: float
    poles: int
    loss: float
    quantity: int = 1
    wiring: Wiring | None = None

    @property
    def is_electronic(self):
        return self.kind in ("drive", "power_supply")


@dataclass(frozen=True)
class Board:
    name: str
    supply: str
    supply_current: int
    height: float
    width: float
    depth: float
    covered: tuple[str, ...]
    partitions: int
    inlet: int
    loading: float
    limit: float
    ambient: float
    devices: tuple[Device, ...]
    # The wiring is then given by its lengths alone, and is still to be built.
    is_sized: bool = False

    def loading_of(self, device):
        return 1 if device.role == "incoming" else self.loading

    def loss(self, conductors_at_full_load=False):
        total = 0
        for device in self.devices:
            load = self.loading_of(device) * device.current / device.rated_current
            # G.5: an electronic device's loss does not follow the square of its current.
            total += device.quantity * device.loss * (1 if device.is_electronic else load**2)
            current = device.current * (1 if conductors_at_full_load else self.loading_of(device))
            wiring = device.wiring
            total += current**2 * wiring.size.ohms_a_metre * wiring.length * wiring.conductors
        return total

    def rise(self, loss):
        shape = (self.height, self.width, self.depth, self.covered)
        found = reference.section(*shape, loss, self.partitions, self.inlet)
        return found and found["rise_top"]

    @property
    def air(self):
        return self.ambient + self.rise(self.loss())

    @property
    def is_too_hot(self):
        return self.air > self.limit

    def least_area(self, device):
        """No thinner than the size whose loss was counted, and thicker where the air needs it."""
        air = max(self.air, TABLE_AIR)
        if size := lossiest_size(device.current, self.supply, air):
            return size.area
        # 1600 A in warm air is beyond the table's largest bars, so two sets share it.
        return 2 * lossiest_size(device.current / 2, self.supply, air).area

    def overloads_a_conductor(self, air):
        """G.3: a conductor is judged by its circuit's rated current, whatever the loading."""
        cables = Counter()
        for device in self.devices:
            cables[device.wiring.bundle] += device.wiring.conductors
        for device in self.devices:
            bundle = device.wiring.bundle
            grouping = K2[max(2, ceil(cables[bundle] / 3))] / K2[2] if bundle else 1
            if device.current > device.wiring.size.permitted(air) * grouping * (1 + 1e-9):
                return True
        return False

    def doubt_in(self, air):
        if air > HOTTEST_AIR:
            return "air beyond the tables"
        if not self.is_sized and self.overloads_a_conductor(air):
            return "overloaded conductor"
        return None

    @property
    def obligation(self):
        """Why a board within its limit still needs verifying, if it does."""
        if doubt := self.doubt_in(self.air):
            return doubt
        at_full_load = self.ambient + self.rise(self.loss(conductors_at_full_load=True))
        if at_full_load > self.limit or self.doubt_in(at_full_load):
            return "leans on the loading"
        return None

    @property
    def verdict(self):
        return "fail" if self.is_too_hot else "conditional" if self.obligation else "pass"

    def sized(self, length=None):
        """The board that `wiring_length` describes, at one length or at each device's own."""
        devices = []
        for device in self.devices:
            size = lossiest_size(device.current, self.supply)
            wiring = Wiring(size, device.poles * device.quantity, length or device.wiring.length)
            devices.append(replace(device, wiring=wiring))
        return replace(self, devices=tuple(devices), is_sized=True)

    @property
    def is_roomy(self):
        """It passes even with the worst wiring that could be assumed for it."""
        return self.verdict == self.sized(self.height).verdict == "pass"


# The generator.

SUPPLIES = (63, 80, 100, 125, 160, 250, 400, 630, 800, 1000, 1250, 1600)
RATINGS = (2, 4, 6, 10, 16, 20, 25, 32, 40, 50, 63, 100, 125, 160, 250, 400, 630)
# kW, A and W.
DRIVES = ((0.75, 2.5, 45), (2.2, 6, 90), (4, 10, 150), (7.5, 17, 250), (15, 32, 450))
# The label, A and W.
POWER_SUPPLIES = (("24 V 5 A", 5, 14), ("24 V DC 10 A", 10, 22), ("480 W", 20, 38))
# The largest supply that it is built for, then its height, width and depth.
ENCLOSURES = (
    (100, 0.4, 0.3, 0.2), (125, 0.5, 0.4, 0.2), (160, 0.6, 0.4, 0.25), (250, 0.8, 0.6, 0.25),
    (400, 1.0, 0.8, 0.3), (630, 1.2, 0.8, 0.4), (800, 1.8, 0.6, 0.4), (1600, 2.0, 0.8, 0.6),
    (1600, 2.0, 1.2, 0.6), (1600, 2.2, 1.0, 0.8),
)  # fmt: skip
COVERED = ((), ("rear",), ("rear",), ("rear", "left"), ("rear", "left", "right"))
# The loss as a share of the capacity. A wrong pass is likeliest just above 1.
FILLS = ((0.3, 0.7), (0.7, 1), (0.9, 1), (1, 1.05), (1, 1.2), (1.2, 1.6))


def _breaker(rng, tag, role, rating, poles):
    is_miniature = role == "outgoing" and rating <= 63
    kind = "mcb" if is_miniature else "acb" if rating > 1000 else "mccb"
    label = f"{rng.choice('BC')}{rating} {poles}P" if is_miniature else f"{rating} A {poles}P"
    loss = round(min(poles, 3) * (1 + 0.06 * rating) * rng.uniform(0.6, 1.3), 1)
    return Device(tag, kind, role, label, rating, rating, poles, loss)


def _devices(rng, supply, current, loading):
    # Some incomers are a size up, and set to the supply's current.
    frame = rng.choice([current] * 3 + [size for size in SUPPLIES if size > current][:1])
    poles = rng.choice((3, 3, 4)) if supply == "ac" else 2
    devices = [replace(_breaker(rng, "Q0", "incoming", frame, poles), current=current)]
    spare = current * rng.uniform(0.7, 1.1)
    for number in range(1, 9):
        ratings = [each for each in RATINGS if each < current and each * loading <= spare]
        if not ratings:
            break
        rating = rng.choice(ratings[-5:] if rng.random() < 0.6 else ratings)
        if supply == "dc":
            poles = rng.choice((1, 2, 2))
        else:
            poles = rng.choice((1, 1, 2, 3, 3, 4) if rating <= 63 else (3, 3, 4))
        # Single-phase circuits are spread over the three phases.
        draw = rating * loading / (3 if supply == "ac" and poles < 3 else 1)
        quantity = max(1, min(rng.choice((1, 1, 1, 3, 6)), int(spare / draw)))
        # A bar that names several devices could feed each or all, so it would state too little.
        quantity = 1 if rating > 400 else quantity
        breaker = _breaker(rng, f"Q{number}", "outgoing", rating, poles)
        devices.append(replace(breaker, quantity=quantity))
        spare -= draw * quantity
    if supply == "ac" and rng.random() < 0.35:
        power, amperes, loss = rng.choice(DRIVES)
        devices.append(Device("T1", "drive", "outgoing", f"{power} kW", amperes, amperes, 3, loss))
    if rng.random() < 0.35:
        label, amperes, loss = rng.choice(POWER_SUPPLIES)
        devices.append(Device("G1", "power_supply", "auxiliary", label, amperes, amperes, 2, loss))
    return devices


def _wired(rng, devices, supply, height):
    # A board wired as thinly and as far as it may be leaves the cautious reading nothing to spare.
    is_tight = rng.random() < 0.4
    trunkings = [rng.choice(("left", "right")) for _ in range(6)]
    for device in devices:
        # The neutral of a four-pole circuit may or may not be loaded.
        conductors = device.quantity * (rng.choice((3, 4)) if device.poles == 4 else device.poles)
        # Annex I has no figure for more than six cables that touch.
        layings = ["spaced"] if is_tight or conductors > 6 else ["spaced", "touching"]
        if trunkings and device.quantity == 1 and (device.current <= 6 or not is_tight):
            layings += ["trunking"] * 2
        families = [cable_sizes(laying) for laying in layings]
        if device.current >= 160 and device.quantity == 1:
            families.append(bar_sizes(supply))
        choices = [permitted_sizes(family, device.current) for family in families]
        if not any(choices):
            choices = [permitted_sizes(bar_sizes(supply), device.current)]
        size = rng.choice(rng.choice([each for each in choices if each])[: 1 if is_tight else 3])
        length = height if is_tight else round(height * rng.uniform(0.3, 1), 2)
        bundle = f"tray {device.tag}" if size.laying == "touching" else None
        if size.laying == "trunking":
            bundle = trunkings.pop()
        yield replace(device, wiring=Wiring(size, conductors, length, bundle))


def generate(seed):
    """A board whose ambient, an ordinary one, puts its loss at a chosen share of its capacity."""
    rng = random.Random(seed)
    supply, current = rng.choice(("ac", "ac", "ac", "dc")), rng.choice(SUPPLIES)
    fill = rng.uniform(*rng.choice(FILLS))
    while True:
        _, height, width, depth = rng.choice([row for row in ENCLOSURES if row[0] >= current][:4])
        loading = rng.choice((1, 1, 0.9, 0.8, 0.7, 0.6, 0.5))
        devices = _devices(rng, supply, current, loading)
        board = Board(
            name=f"board {seed}",
            supply=supply,
            supply_current=current,
            height=height,
            width=width,
            depth=depth,
            covered=rng.choice(COVERED),
            partitions=rng.choice((0, 0, 1, 2)) if height > 1 else 0,
            inlet=rng.choice((0, 0, 150, 400, 700)) if height >= 1 else 0,
            loading=loading,
            limit=rng.choice((50, 55, 55, 55, 60, 70, 70)),
            ambient=0,
            devices=tuple(_wired(rng, devices, supply, height)),
        )
        rise = board.rise(board.loss() / fill)
        if rise and 15 <= board.limit - rise <= 45:
            return replace(board, ambient=round(board.limit - rise, 1))


# Descriptions.


def _conductor(device):
    wiring, size = device.wiring, device.wiring.size
    item = {"tag": f"W{device.tag}", "circuit": device.tag, "length": f"{wiring.length} m"}
    if size.bar:
        height, thickness, bars = size.bar
        item |= {"height": f"{height} mm", "thickness": f"{thickness} mm", "bars": bars}
        return item | {"phases": wiring.conductors}
    item |= {"cross_section": f"{size.area:g} mm²", "laying": size.laying}
    item |= {"conductors": wiring.conductors}
    return item | ({"bundle": wiring.bundle} if wiring.bundle else {})


def _device(device):
    item = {"tag": device.tag, "kind": device.kind, "role": device.role, "rating": device.label}
    item |= {"rated_current": f"{device.rated_current} A", "poles": device.poles}
    item |= {"loss": f"{device.loss} W", "quantity": device.quantity}
    if device.current != device.rated_current:
        item["current"] = f"{device.current} A"
    return item


def describe(board):
    """The design that states every fact of the board."""
    section = {
        "name": "a",
        **{side: f"{getattr(board, side)} m" for side in ("height", "width", "depth")},
        "covered": list(board.covered),
        "partitions": board.partitions,
        "max_air_temperature": f"{board.limit} °C",
        "loading": board.loading,
        "devices": [_device(device) for device in board.devices],
    }
    if board.inlet:
        outlet = f"{board.inlet * 1.2:g} cm²"
        section["ventilation"] = {"inlet": f"{board.inlet} cm²", "outlet": outlet, "filter": False}
        section["partition_perforation"] = "60 %"
    if board.is_sized:
        usual = board.devices[-1].wiring.length
        section["wiring_length"] = f"{usual} m"
        for item, device in zip(section["devices"], board.devices, strict=True):
            if device.wiring.length != usual:
                item["wiring_length"] = f"{device.wiring.length} m"
    else:
        section["cables"] = [_conductor(each) for each in board.devices if not each.wiring.size.bar]
        section["busbars"] = [_conductor(each) for each in board.devices if each.wiring.size.bar]
    supply = {"kind": board.supply, "current": f"{board.supply_current} A"}
    vouched = ("even_losses", "free_circulation", "loss_data_complete", "eddy_losses_negligible")
    return {
        "name": board.name,
        "site": {
            "ambient": f"{board.ambient} °C",
            "ambient_peak": f"{board.ambient + 4:.1f} °C",
            "sun": False,
        },
        "supply": supply | ({"frequency": "50 Hz"} if board.supply == "ac" else {}),
        "enclosure": {"material": "steel", "coating": "both_sides", "wall": "single", "ip": "IP31"},
        "statements": dict.fromkeys(vouched, True),
        "sections": [section],
    }


# Each of these takes facts out of a section's description.


def _conductors(section):
    return section["cables"] + section["busbars"]


def _keep_conductors(section, is_kept):
    for key in ("cables", "busbars"):
        section[key] = [item for item in section[key] if is_kept(item)]


def _drop(items, key):
    for item in items:
        item.pop(key, None)


def no_wiring(section):
    _keep_conductors(section, lambda item: False)


def one_pilot_wire(section):
    no_wiring(section)
    wire = {"tag": "pilot", "cross_section": "1.5 mm²", "laying": "touching", "conductors": 1}
    section["cables"] = [wire | {"length": "1 m", "current": "1 A"}]


def an_allowance(section):
    no_wiring(section)
    section["wiring_allowance"] = "30 %"


def a_token_lump_sum(section):
    no_wiring(section)
    section["power_loss"] = "5 W"


def too_few_conductors(section):
    for item in _conductors(section):
        item["phases" if "phases" in item else "conductors"] = 1


def only_the_incomers_wiring(section):
    _keep_conductors(section, lambda item: item.get("circuit") == "Q0")


def only_the_outgoing_wiring(section):
    _keep_conductors(section, lambda item: item.get("circuit") != "Q0")


def only_the_incomers_length(section):
    real = next(item for item in _conductors(section) if item["tag"] == "WQ0")
    section["devices"][0]["wiring_length"] = real["length"]
    no_wiring(section)


def no_circuit_names(section):
    devices = {device["tag"]: device for device in section["devices"]}
    for item in _conductors(section):
        if device := devices.get(item.pop("circuit", None)):
            item["current"] = device.get("current", device["rated_current"])


def no_bundles(section):
    _drop(section["cables"], "bundle")


def no_roles(section):
    _drop(section["devices"], "role")


def no_kinds(section):
    _drop(section["devices"], "kind")


def no_poles(section):
    _drop(section["devices"], "poles")
    for device in section["devices"]:
        if device["rating"].endswith("P"):
            device["rating"] = device["rating"].rpartition(" ")[0]


def only_labels(section):
    _drop(section["devices"], "rated_current")


def no_labels(section):
    _drop(section["devices"], "rating")


WIRING_GAPS = (
    no_wiring,
    one_pilot_wire,
    an_allowance,
    a_token_lump_sum,
    too_few_conductors,
    only_the_incomers_wiring,
    only_the_outgoing_wiring,
    only_the_incomers_length,
)
# In the order in which they can be applied: the first reads the currents that a later one drops.
OTHER_GAPS = (no_circuit_names, no_bundles, no_roles, no_kinds, no_poles, only_labels, no_labels)


def describe_without(board, gaps):
    data = describe(board)
    for gap in gaps:
        gap(data["sections"][0])
    return data


def mixed_gaps(board, count):
    """Combinations of at most one gap in the wiring with several others."""
    rng = random.Random(board.name)
    for _ in range(count):
        gaps = rng.sample(WIRING_GAPS, rng.random() < 0.8)
        others = rng.sample(OTHER_GAPS, rng.randint(2 - len(gaps), 4))
        yield (*gaps, *sorted(others, key=OTHER_GAPS.index))
