"""IEC TR 60890:2022 for Annex A's Example 1, written out apart from the product."""

import math

# Table 3: the top counts 1.4 times, and each free wall 0.9 times.
SURFACE = 1.0 * 0.5 * 1.4 + 2 * 2.2 * (1.0 + 0.5) * 0.9
F = 2.2**1.35 / (1.0 * 0.5)
K_CLOSED = 0.58 * SURFACE**-0.795
C_CLOSED = -0.0017 * F**2 + 0.055 * F + 1.182


def closed_rise(loss):
    return K_CLOSED * C_CLOSED * loss**0.804


def closed_rise_of(loss, height, width, depth):
    """Of another section that stands free, with a surface above 1.25 m²."""
    surface = width * depth * 1.4 + 2 * height * (width + depth) * 0.9
    f = height**1.35 / (width * depth)
    return 0.58 * surface**-0.795 * (-0.0017 * f**2 + 0.055 * f + 1.182) * loss**0.804


def closed_loss(rise):
    return (rise / (K_CLOSED * C_CLOSED)) ** (1 / 0.804)


def rise_with_inlet(loss, inlet):
    if inlet < 10:
        return closed_rise(loss)
    area = math.log(SURFACE)
    k = (0.0283 * area - 0.1039) * math.log(inlet) - (0.1952 * area - 0.7656)
    c = 0.01 * (7.6 * F + 69) * inlet ** (0.00051 * F**2 - 0.0135 * F + 0.14931)
    return k * c * loss**0.715


def loss_with_inlet(rise, inlet):
    return (rise / rise_with_inlet(1, inlet)) ** (1 / 0.715)


def least_inlet(loss, rise):
    """By brute force, to 0.01 cm²."""
    return next(n / 100 for n in range(1000, 100001) if rise_with_inlet(loss, n / 100) <= rise)


def least_airflow(loss, rise):
    return (loss - closed_loss(rise)) / (1160 * rise) * 3600
