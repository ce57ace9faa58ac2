"""IEC TR 60890:2022, Clause 5, written out by hand from the standard. It shares nothing with the pack.

Lengths are in m, openings in cm², losses in W.
"""

from math import exp, log

D_CLOSED = (1.00, 1.05, 1.15, 1.30, 1.45, 1.55)
D_VENTILATED = (1.00, 1.05, 1.10, 1.15, 1.20, 1.25)
CURVES = {1: 1.182, 2: 1.164, 3: 1.146, 4: 1.125, 5: 1.087}


def curve_for(covered):
    sides = ("left" in covered) + ("right" in covered)
    if "front" in covered:
        return 1
    if "top" in covered:
        return 4 if sides == 2 and "rear" in covered else 1
    return ((1, 2, 3), (3, 4, 5))["rear" in covered][sides]


def surface(height, width, depth, covered, cut=()):
    def b(face):
        return 0 if face in cut else 0.5 if face in covered else 0.9

    top = width * depth * (0.7 if "top" in covered else 1.4)
    return (
        top + width * height * (b("front") + b("rear")) + depth * height * (b("left") + b("right"))
    )


def box(height, width, depth, area, power, partitions=0, curve=1, inlet=0):
    f, g, x = height**1.35 / (width * depth), height / width, 0.804
    if area <= 1.25:
        k, d = 4 if area < 0.08 else 0.626 * area**-0.737, 1
        c = 0.324055 * (1 - exp(-1.8827 * g + 0.38579)) + 0.93643 if g > 0.8147 else 0.19354 * g + 1
        applies = g <= 3 + 1e-9
    elif inlet >= 10:
        k = (2.83e-2 * log(area) - 10.39e-2) * log(inlet) - (19.52e-2 * log(area) - 76.56e-2)
        c = 0.01 * (7.6 * f + 69) * inlet ** (5.1e-4 * f * f - 1.35e-2 * f + 14.931e-2)
        d, x, applies = D_VENTILATED[partitions], 0.715, inlet <= 1000 and (f <= 16 or c <= 4)
    else:
        k, d = 0.58 * area**-0.795, D_CLOSED[partitions]
        c = -0.0017 * min(f, 16) ** 2 + 0.055 * min(f, 16) + CURVES[curve]
        applies = f >= 0.3
    mid = k * d * power**x
    found = {
        "effective_surface": area,
        "k": k,
        "d": d,
        "c": c,
        "rise_mid": mid,
        "rise_top": c * mid,
    }
    return found if applies else None


def part(height, width, depth, covered, power, partitions, inlet, count, index):
    """One of `count` equal parts. A cut face gives off nothing, and does not count as covered."""
    cut = tuple(face for face, end in (("left", 0), ("right", count - 1)) if index != end)
    area = surface(height, width / count, depth, covered, cut)
    curve = curve_for([face for face in covered if face not in cut])
    return area, (
        height,
        width / count,
        depth,
        area,
        power / count,
        partitions,
        curve,
        inlet / count,
    )


def section(height, width, depth, covered, power, partitions=0, inlet=0):
    """The hottest part, found by trying one part, then two, and so on. None if refused."""
    given = (height, width, depth, covered, power, partitions, inlet)
    whole_area, whole = part(*given, 1, 0)
    for count in range(1, 200):
        areas, parts = zip(*(part(*given, count, index) for index in range(count)), strict=True)
        if width / count <= 1.5 + 1e-9 and max(areas) <= 11.5 + 1e-9:
            boxes = [box(*each) for each in parts]
            if min(areas) <= 1.25 < whole_area:
                boxes.append(box(*whole) if whole_area <= 11.5 else None)
            return None if None in boxes else max(boxes, key=lambda each: each["rise_top"])
    return None
