"""Fourier, Hankel and Laplace integrals, with an error estimate that holds.

>>> import defourier
>>> r = defourier.cos(lambda x: 1 / (1 + x**2), [1, 5], rel_tol=1e-12)
>>> r.value.round(8)
array([0.57786367, 0.01058394])

f is a function of a NumPy array, a formula such as ``"exp(-x)"``, or a table ``(x, y)``.
The work is done in Java, which is started at the first call.
"""

from defourier._jvm import JavaError
from defourier._options import Options
from defourier._result import AccuracyWarning, DecimalComplex, IntegrationError, Result
from defourier._transforms import (
    Prepared,
    besselj,
    cos,
    exp,
    kramers_kronig,
    laplace,
    prepare,
    sin,
    sphericalj,
)

__all__ = [
    "AccuracyWarning",
    "DecimalComplex",
    "IntegrationError",
    "JavaError",
    "Options",
    "Prepared",
    "Result",
    "besselj",
    "cos",
    "exp",
    "kramers_kronig",
    "laplace",
    "prepare",
    "sin",
    "sphericalj",
]
