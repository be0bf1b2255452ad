#!/usr/bin/env python3
"""Writes plane.tsv: special functions over the plane, on its axes and beside them, with mpmath.

python3 cases/plane.py [POINTS] > cases/plane.tsv
"""

import cmath
import math
import random
import sys

import mpmath as mp

mp.mp.dps = 60
random.seed(1)
WITH_ORDER = {
    "besselj": mp.besselj,
    "bessely": mp.bessely,
    "besseli": mp.besseli,
    "besselk": mp.besselk,
    "besselie": lambda nu, z: mp.besseli(nu, z) * mp.exp(-abs(mp.re(z))),
    "besselke": lambda nu, z: mp.besselk(nu, z) * mp.exp(z),
    "sphericalj": lambda n, z: mp.sqrt(mp.pi / 2) * mp.besselj(n + 0.5, z) / mp.sqrt(z),
}
PLAIN = {
    "airyai": mp.airyai,
    "airybi": mp.airybi,
    "si": mp.si,
    "ci": mp.ci,
    "ei": mp.ei,
    "expint": mp.e1,
    "expinte": lambda z: mp.exp(z) * mp.e1(z),
    "dawson": lambda z: mp.sqrt(mp.pi) / 2 * mp.exp(-z * z) * mp.erfi(z),
}


def order() -> float:
    size = random.choice([1, 3, 12, 60, 300]) * random.random()
    size = random.choice([round(size), round(2 * size) / 2, round(size, 3)])
    return float(size if random.random() < 0.8 else -size)


def point() -> complex:
    size = 10 ** random.choice([random.uniform(-8, 4), random.uniform(-0.3, 2)])
    axis = random.choice([1, 1j, -1, -1j])
    angle = random.choice([0, random.uniform(-1, 1) * 10 ** random.uniform(-9, 0)])
    z = size * axis * cmath.exp(1j * random.choice([angle, random.uniform(0, math.pi / 2)]))
    return complex(float(f"{z.real:.4g}"), float(f"{z.imag:.4g}"))


def main(points: int) -> None:
    print("function", "order", "x", "y", "re", "im", sep="\t")
    for name, function in (WITH_ORDER | PLAIN).items():
        rows = 0
        while rows < points:
            orders, z = [order()] if name in WITH_ORDER else [], point()
            try:
                value = function(*map(mp.mpf, orders), mp.mpc(z) if z.imag else mp.mpf(z.real))
            except (ValueError, mp.libmp.NoConvergence):
                continue
            if 1e-290 < abs(value) < 1e290:
                parts = z.real, z.imag, mp.nstr(value.real, 40), mp.nstr(value.imag, 40)
                print(name, *(orders or [""]), *parts, sep="\t")
                rows += 1


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 120)
