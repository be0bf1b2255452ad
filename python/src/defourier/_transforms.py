"""The transforms."""

from __future__ import annotations

import math
import warnings
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypeGuard

import numpy as np
from numpy.typing import ArrayLike

from defourier import _options, _result
from defourier._callback import Callback
from defourier._jvm import InJava, java
from defourier._options import Exact, Options
from defourier._result import Result

if TYPE_CHECKING:
    from typing_extensions import Unpack

Points = ArrayLike | Exact | Sequence[Exact]
Table = tuple[ArrayLike, ArrayLike]
Integrand = Callable[[Any], Any] | str | Table
Kernel = Literal["cos", "sin", "exp", "besselj", "sphericalj"]


def cos(f: Integrand, omega: Points, **options: Unpack[Options]) -> Result:
    """Integrates f(x) cos(omega x), from 0 to infinity unless ``a`` and ``b`` say otherwise.

    Args:
        f: a function, a formula, or a table (x, y). A function is called with arrays if it takes
            them. It may be complex, and may return several values for each x.
        omega: one frequency, or an array of any shape. They share their samples of f.
        **options: see `Options`.

    Raises:
        IntegrationError: if the integral fails at any frequency.
        ValueError: if the request makes no sense.

    >>> round(cos(lambda x: np.exp(-x), 2).value, 10)
    0.2
    """
    return _under("cos", 0, omega, options).apply(f, options)


def sin(f: Integrand, omega: Points, **options: Unpack[Options]) -> Result:
    """Integrates f(x) sin(omega x), as `cos` does.

    >>> sin("exp(-k*x)", [1, 2], params={"k": 2}).value.round(10)
    array([0.2 , 0.25])
    >>> sin("1/x", "2*pi", digits=30).value
    Decimal('1.57079632679489661923132169164')
    """
    return _under("sin", 0, omega, options).apply(f, options)


def exp(f: Integrand, omega: Points, **options: Unpack[Options]) -> Result:
    """Integrates f(x) exp(i omega x), as `cos` does. For the whole line, pass ``a=-np.inf``.

    >>> print(f"{exp(lambda x: np.exp(-x), 2).value:.6f}")
    0.200000+0.400000j
    """
    return _under("exp", 0, omega, options).apply(f, options)


def besselj(f: Integrand, omega: Points, order: float = 0, **options: Unpack[Options]) -> Result:
    """Integrates f(x) J(order, omega x), as `cos` does. No factor x is added.

    >>> round(besselj(lambda r: np.exp(-r), 0.75).value, 10)
    0.8
    """
    return _under("besselj", order, omega, options).apply(f, options)


def sphericalj(f: Integrand, omega: Points, order: float = 0, **options: Unpack[Options]) -> Result:
    """Integrates f(x) j(order, omega x), as `cos` does. No factor x**2 is added.

    >>> round(sphericalj(lambda r: r**2 * np.exp(-r), 2).value, 10)
    0.08
    """
    return _under("sphericalj", order, omega, options).apply(f, options)


def laplace(
    image: Callable[[Any], Any] | str,
    time: Points,
    abscissa: float | None = None,
    **options: Unpack[Options],
) -> Result:
    """Inverts a Laplace transform F(s).

    Args:
        image: F, as a function of complex arrays or as a formula.
        time: one positive time, or an array of any shape.
        abscissa: a C such that F is analytic for Re s > C. It is needed only if a result asks.
        **options: the settings of `Options`, and ``params``.

    >>> laplace(lambda s: 1 / (s + 1) ** 2, [1, 2]).value.round(8)
    array([0.36787944, 0.27067057])
    """
    _options.check(options, _options.SETTINGS | {"params"}, "laplace")
    line = None if abscissa is None else float(abscissa)
    return _Transform("Laplace", time, options, line).apply(image, options)


def kramers_kronig(
    f: Integrand,
    omega: Points | None = None,
    given: Literal["imag", "real"] = "imag",
    **options: Unpack[Options],
) -> Result:
    """Gives one part of a causal response that vanishes at infinity, from the other on x >= 0.

    Args:
        f: the part that is given, as for `cos`. A table reaches as far as it is extended.
        omega: the frequencies. For a table, the default is its rows strictly inside the range.
        given: which part f is.
        **options: see `Options`.

    >>> kramers_kronig(lambda x: x / (1 + x**2), [1, 2]).value.round(8)
    array([0.5, 0.2])
    """
    real = _options.chosen("given", given, Literal["imag", "real"]) == "REAL"
    if _is_table(f):
        options, rows = _options.given(options), np.unique(_options.reals("x", f[0]))
        left, right = _options.extensions(options)
        options.setdefault("a", max(0, rows.min(initial=np.inf)) if left == "none" else 0)
        options.setdefault("b", rows.max(initial=0) if right == "none" else np.inf)
        if omega is None:
            omega = rows[1:-1][
                (rows[1:-1] > float(options["a"])) & (rows[1:-1] < float(options["b"]))
            ]
    if omega is None:
        raise TypeError("omega may be left out only for a table")
    return _Transform("KramersKronig", omega, options, real).apply(f, options)


def prepare(
    kernel: Kernel, omega: Points, order: float = 0, **options: Unpack[Options]
) -> Prepared:
    """Returns a transform at fixed frequencies, to apply to one f after another, as in a fit.

    >>> transform = prepare("cos", [1, 2, 3])
    >>> transform(lambda x: np.exp(-x)).value.round(9)
    array([0.5, 0.2, 0.1])
    """
    _options.check(options, Options.__optional_keys__, "a transform")
    return Prepared(_under(kernel, order, omega, options, prepared=True), options)


class Prepared:
    """What `prepare` returns. Any number of threads may share it."""

    def __init__(self, transform: _Transform, options: Options) -> None:
        self._transform = transform
        self._options = options

    def __call__(self, f: Integrand, **options: Unpack[Options]) -> Result:
        """Transforms f. Keywords about f, such as ``breaks``, may be given here too."""
        for name in options.keys() & _options.SETTINGS:
            raise TypeError(f"give {name}= to prepare")
        return self._transform.apply(f, self._options | options)


def _under(
    kernel: str, order: float, omega: Points, options: Options, prepared: bool = False
) -> _Transform:
    return _Transform("Kernel", omega, options, kernel, float(order), prepared)


def _is_table(f: object) -> TypeGuard[Table]:
    return isinstance(f, tuple | list | np.ndarray) and len(f) == 2


class _Transform:
    """An org.defourier.app.python.Call, and the shape of its points."""

    def __init__(self, kind: str, points: Points, options: Options, *more: object) -> None:
        self.complex_x = kind == "Laplace"
        with InJava():
            numbers, self.shape = _options.points("time" if self.complex_x else "omega", points)
            call = java(f"org.defourier.app.python.{kind}Call")
            self.call = call(_options.integrator(_options.given(options)), numbers, *more)

    def apply(self, f: Integrand, options: Options) -> Result:
        options = _options.given(options)
        with InJava():
            if callable(f):
                result = self._of_function(f, options)
            elif isinstance(f, str):
                result = self._of_formula(f, options)
            elif _is_table(f):
                result = self._of_table(f[0], f[1], options)
            else:
                raise TypeError("f must be a function, a formula as a str, or a table (x, y)")
        return _result.judge(result, stacklevel=3)

    def _of_function(self, f: Callable[[Any], Any], options: Options) -> Result:
        _options.check(options, _options.FOR_FUNCTION, "a function")
        keywords = _options.range_keywords(options)
        callback = Callback(f, complex_x=self.complex_x)
        reply = callback.run(
            lambda channel, form: self.call.ofFunction(
                channel, math.prod(form.shape), form.complex, keywords
            )
        )
        result = _result.read([reply], callback.form.shape + self.shape, decimal=False)
        result.evaluations = callback.evaluations
        if callback.overflow is not None and "undefined" in np.ravel(result.status):
            raise callback.overflow
        return result

    def _of_formula(self, text: str, options: Options) -> Result:
        _options.check(options, _options.FOR_FORMULA, "a formula")
        values = _options.parameters(options)
        for doubt in java("org.defourier.app.formula.Formula").warnings(text, values.keySet()):
            warnings.warn(str(doubt), stacklevel=4)
        reply = _wait_for(self.call.ofFormula(text, values, _options.range_keywords(options)))
        return _result.read([reply], self.shape, decimal="digits" in options)

    def _of_table(self, x: ArrayLike, y: ArrayLike, options: Options) -> Result:
        _options.check(options, _options.FOR_TABLE, "a table")
        series, shape = _options.tables(x, y, options)
        keywords, data_error = (
            _options.range_keywords(options),
            bool(options.get("data_error", True)),
        )
        replies = [_wait_for(self.call.ofTable(parts, keywords, data_error)) for parts in series]
        return _result.read(replies, shape + self.shape, decimal=False)


def _wait_for(pending: Any) -> Any:
    try:
        while (reply := pending.poll()) is None:
            pass
    except BaseException:
        pending.cancel()
        raise
    return reply
