#!/usr/bin/env python3
"""Writes the transforms of interpolated tables, with mpmath at 80 digits.

    python3 cases/tables.py

table-rows.tsv has the rows of three tables. table-transforms.tsv has the integral of each of their
interpolants against cos and sin, over all the rows.
"""

import math
from pathlib import Path

import mpmath as mp

Numbers = list[mp.mpf]

mp.mp.dps = 80
HERE = Path(__file__).parent

GRIDS = {
    "even": [0.25 * (k + 1) for k in range(17)],
    "uneven": [100 + k + 0.49 * math.sin(k * k) for k in range(14)],
    "decades": [10 ** (k / 2 - 4 + 0.1 * math.cos(k)) for k in range(15)],
}
OMEGAS = [0, 1e-9, 0.003, 0.7, 2.5, 11, 16.1, 47, 1e3, 123456.7, 1e9, 1e14]


def rows(xs: list[float]) -> list[tuple[float, float]]:
    return [(x, (1.3 + math.sin(1.1 * k)) / (1 + 0.3 * k * k)) for k, x in enumerate(xs)]


def linear(x: Numbers, y: Numbers) -> list[Numbers]:
    return [[y[j], (y[j + 1] - y[j]) / (x[j + 1] - x[j])] for j in range(len(x) - 1)]


def spline(x: Numbers, y: Numbers) -> list[Numbers]:
    """Solves for the second derivatives, with no knot at the second row from each end."""
    n = len(x)
    h = [x[j + 1] - x[j] for j in range(n - 1)]
    d = [c[1] for c in linear(x, y)]
    a, b = mp.zeros(n), mp.zeros(n, 1)
    for j in range(1, n - 1):
        a[j, j - 1], a[j, j], a[j, j + 1] = h[j - 1], 2 * (h[j - 1] + h[j]), h[j]
        b[j] = 6 * (d[j] - d[j - 1])
    for row, j in (0, 1), (n - 1, n - 2):
        a[row, j - 1], a[row, j], a[row, j + 1] = h[j], -h[j - 1] - h[j], h[j - 1]
    m = mp.lu_solve(a, b)
    return [
        [y[j], d[j] - h[j] * (2 * m[j] + m[j + 1]) / 6, m[j] / 2, (m[j + 1] - m[j]) / (6 * h[j])]
        for j in range(n - 1)
    ]


def pchip(x: Numbers, y: Numbers) -> list[Numbers]:
    h = [x[j + 1] - x[j] for j in range(len(x) - 1)]
    d = [c[1] for c in linear(x, y)]

    def inner(j: int) -> mp.mpf:
        u, v = 2 * h[j] + h[j - 1], h[j] + 2 * h[j - 1]
        return (u + v) / (u / d[j - 1] + v / d[j]) if d[j - 1] * d[j] > 0 else 0

    def end(j: int, k: int) -> mp.mpf:
        s = ((2 * h[j] + h[k]) * d[j] - h[j] * d[k]) / (h[j] + h[k])
        return 0 if s * d[j] <= 0 else 3 * d[j] if d[j] * d[k] <= 0 and s / d[j] > 3 else s

    s = [end(0, 1)] + [inner(j) for j in range(1, len(h))] + [end(-1, -2)]
    return [
        [y[j], s[j], (3 * d[j] - 2 * s[j] - s[j + 1]) / w, (s[j] + s[j + 1] - 2 * d[j]) / w**2]
        for j, w in enumerate(h)
    ]


def of_polynomial(c: Numbers, a: mp.mpf, b: mp.mpf, w: mp.mpf) -> mp.mpc:
    """Integrates a polynomial in x - a against exp(iwx), by parts."""
    if w == 0:
        return sum(v * (b - a) ** (k + 1) / (k + 1) for k, v in enumerate(c))
    total, factor = 0, 1 / (1j * w)
    while c:
        total += factor * (mp.polyval(c[::-1], b - a) * mp.expj(w * b) - c[0] * mp.expj(w * a))
        c, factor = [k * v for k, v in enumerate(c)][1:], factor * 1j / w
    return total


def of_logarithmic(c: Numbers, a: mp.mpf, b: mp.mpf, w: mp.mpf) -> mp.mpc:
    """Integrates exp of a polynomial in ln(x/a). Over many waves, it leaves the axis."""

    def f(x: mp.mpc) -> mp.mpc:
        return mp.exp(mp.polyval(c[::-1], mp.log(x / a)))

    def upwards(x: mp.mpf) -> mp.mpc:
        along = mp.quad(lambda t: f(x + 1j * t / w) * mp.exp(-t), [0, 2, 10, 40, 120])
        return 1j / w * mp.expj(w * x) * along

    with mp.workdps(40):
        if w * (b - a) > 100:
            return upwards(a) - upwards(b)
        cuts = mp.linspace(a, b, 3 + int(w * (b - a) / 5))
        return mp.quad(lambda x: f(x) * mp.expj(w * x), cuts, method="gauss-legendre")


def main() -> None:
    points, transforms = ["grid\tx\ty"], ["grid\tinterpolation\tomega\tcos\tsin"]
    for grid, xs in GRIDS.items():
        points += [f"{grid}\t{x!r}\t{y!r}" for x, y in rows(xs)]
        x, y = ([mp.mpf(v) for v in column] for column in zip(*rows(xs), strict=True))
        curves = {
            "linear": (of_polynomial, linear(x, y)),
            "cubic": (of_polynomial, spline(x, y)),
            "pchip": (of_polynomial, pchip(x, y)),
            "log": (of_logarithmic, spline([mp.log(v) for v in x], [mp.log(v) for v in y])),
        }
        for name, (integrate, pieces) in curves.items():
            for w in OMEGAS:
                z = sum(integrate(c, x[j], x[j + 1], mp.mpf(w)) for j, c in enumerate(pieces))
                transforms.append(
                    f"{grid}\t{name}\t{w!r}\t{mp.nstr(z.real, 20)}\t{mp.nstr(z.imag, 20)}"
                )
    (HERE / "table-rows.tsv").write_text("\n".join(points) + "\n")
    (HERE / "table-transforms.tsv").write_text("\n".join(transforms) + "\n")


main()
