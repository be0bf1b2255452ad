#!/usr/bin/env python3
"""Writes nodes-phi1.tsv and nodes-phi2.tsv from the plain formulas, with mpmath at 400 digits.

A row holds phi', the node and the weight at one xi, each with the error that is allowed in it.
Rounding u to a double moves exp(u) by |u| units in the last place, so what is as small as exp(-|u|)
is allowed a relative error of 4 (1 + |u|) such units, and the rest 4. A weight also inherits the
error in the phase of its kernel.
"""

from collections.abc import Callable
from pathlib import Path

from mpmath import cos, diff, exp, findroot, log, mp, mpf, nstr, pi, sin, sinh, sqrt

Exponent = Callable[[mpf, mpf], mpf]

mp.dps = 400
UNIT = 4 * mpf(2) ** -52
# Each makes xi exact in binary. The two finest put nodes right next to 0.
STEPS = [mpf(1) / 2, mpf(3) / 32, mpf(1) / 64, mpf(2) ** -14, mpf(2) ** -30]
# Values of u at which to take a node; exp(-650) is close to underflow.
DEPTHS = [-650, -200, -30, -3, -1, 1, 3, 30, 200, 650]


def exponent1(xi: mpf, h: mpf) -> mpf:
    return 2 * pi * sinh(xi)


def exponent2(xi: mpf, h: mpf) -> mpf:
    beta, tau = mpf(1) / 4, pi / h
    alpha = beta / sqrt(1 + tau * log(1 + tau) / (4 * pi))
    return 2 * xi + alpha * (1 - exp(-xi)) + beta * (exp(xi) - 1)


def indices(exponent: Exponent, h: mpf) -> list[int]:
    found = {-2, -1, 0, 1, 2}
    if h > 1e-3:
        for depth in DEPTHS:
            xi = findroot(lambda t, u=depth: exponent(t, h) - u, (-20, 20), "bisect", tol=1e-12)
            found.add(int(xi / h) + (depth < 0))
    return sorted(found)


def row(exponent: Exponent, kernel: Callable[[mpf], mpf], h: mpf, j: int) -> str:
    def phi(t: mpf) -> mpf:
        return t / (1 - exp(-exponent(t, h)))

    xi = (j - mpf(1) / 2 if kernel is cos else j) * h
    beside = xi or mpf(10) ** -100
    node, slope = pi / h * phi(beside), diff(phi, beside)
    phase = node - pi / h * max(xi, 0)
    u = exponent(xi, h)
    pairs = [
        (slope, slope * (1 + max(-u, 0))),
        (node, node * (1 + max(-u, 0))),
        (pi * kernel(node) * slope, pi * (abs(kernel(node)) + phase) * slope * (1 + abs(u))),
    ]
    cells = ["COS" if kernel is cos else "SIN", repr(float(h)), str(j)]
    for value, scale in pairs:
        cells += [nstr(value, 20), nstr(UNIT * scale, 2)]
    return "\t".join(cells)


for name, exponent in [("phi1", exponent1), ("phi2", exponent2)]:
    rows = [row(exponent, k, h, j) for k in (cos, sin) for h in STEPS for j in indices(exponent, h)]
    header = "kernel h j derivative allowed node allowed weight allowed".replace(" ", "\t")
    Path(__file__).with_name(f"nodes-{name}.tsv").write_text("\n".join([header, *rows, ""]))
