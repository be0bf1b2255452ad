#!/usr/bin/env python3
"""Writes the reference values of formulas, with mpmath at 60 digits.

    python3 cases/formulas.py

functions.tsv has each function of the language at real and complex points, branch cuts included.
integrands.tsv has the f of every case of half-line.tsv and ranges.tsv at three points.
"""

import csv
import re
from pathlib import Path

import mpmath as mp

mp.mp.dps = 60
HERE = Path(__file__).parent

NAMES = """exp expm1 log log1p log10 sqrt cbrt sign sin cos tan asin acos atan sinh cosh tanh asinh
    erf erfc gamma re im cot sec csc coth sech csch acosh atanh sinc floor ceil arg conj
    loggamma""".split()
FUNCTIONS = {name: getattr(mp, name) for name in NAMES} | {
    "abs": abs,
    "erfcx": lambda z: mp.exp(z * z) * mp.erfc(z),
    "log2": lambda z: mp.log(z, 2),
}
OTHERS = {"min": min, "max": max, "step": lambda x: mp.mpf(x > 0), "pi": mp.pi, "i": mp.j}

REAL = [1e-20, 0.3, 2.5, 25.5, -1e-9, -0.6, -3.5]
COMPLEX = [1e-9 + 2e-9j, 0.3 - 0.4j, 0.9 + 0.5j, -1.5 + 2j, -4.2 - 0.01j, 7 + 6j, 0.1 - 12j]
IMAGINARY = [0.5j, 3j, -3j, 1.25j]
# At a power of two a*x is exact, so a zero of sin(a*x) nearby costs no accuracy.
POINTS = [1 / 64, 0.83, 8]


def cell(value: mp.mpc) -> str:
    """Rounds to doubles, and spells a complex value as re,im."""
    z = complex(value)
    return f"{z.real!r},{z.imag!r}" if z.imag else repr(z.real)


def evaluate(formula: str, x: str) -> str:
    """Reads each number as the double that a program would see."""
    source = re.sub(r"(?<![a-z\d])[\d.]+(e[-+]?\d+)?", r"mpf(\g<0>)", formula).replace("^", "**")
    value = eval(source, FUNCTIONS | OTHERS | {"mpf": mp.mpf, "x": mp.mpf(x)})
    if mp.im(value) and not re.search(r"\bi\b", formula):
        return "NaN"
    return cell(value).replace("inf", "Infinity")


with open(HERE / "functions.tsv", "w") as out:
    print("function", "z", "value", sep="\t", file=out)
    for name, function in FUNCTIONS.items():
        for z in REAL + COMPLEX + IMAGINARY:
            print(name, cell(z), cell(function(mp.mpmathify(z))), sep="\t", file=out)

with open(HERE / "integrands.tsv", "w") as out:
    print("id", *POINTS, sep="\t", file=out)
    for table in "half-line.tsv", "ranges.tsv":
        with open(HERE / table) as rows:
            for row in csv.DictReader(rows, delimiter="\t"):
                print(row["id"], *(evaluate(row["f"], x) for x in POINTS), sep="\t", file=out)
