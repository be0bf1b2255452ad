#!/usr/bin/env python3
"""Writes special.tsv: the error and gamma functions at random complex points, with mpmath.

python3 cases/special.py
"""

import random
from pathlib import Path

import mpmath as mp

mp.mp.dps = 60
random.seed(1)
FUNCTIONS = {
    "erf": mp.erf,
    "erfc": mp.erfc,
    "erfcx": lambda z: mp.exp(z * z) * mp.erfc(z),
    "gamma": mp.gamma,
    "loggamma": mp.loggamma,
}


def part() -> float:
    return round(random.choice([-1, 1]) * random.choice([0.01, 1, 4, 12]) * random.random(), 5)


with open(Path(__file__).parent / "special.tsv", "w") as out:
    print("function", "x", "y", "re", "im", sep="\t", file=out)
    for name, function in FUNCTIONS.items():
        for _ in range(100):
            x, y = part(), part()
            value = complex(function(mp.mpc(x, y)))
            print(name, x, y, value.real, value.imag, sep="\t", file=out)
