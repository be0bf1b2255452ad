"""The keyword arguments, and their counterparts in Java."""

import functools
import os
from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, TypedDict, cast, get_args

import numpy as np
from numpy.typing import ArrayLike, NDArray

from defourier._jvm import java

# With digits, a float stands for its shortest decimal, and a str may be a formula such as "2*pi".
Exact = float | Decimal | Fraction | str
Interpolation = Literal["cubic", "linear", "pchip", "log"]
Extension = Literal["none", "zero", "constant", "power", "exp"]
Window = Literal["lorch", "hann", "kaiser"]


class _Settings(TypedDict, total=False):
    rel_tol: float
    abs_tol: float
    digits: int
    precision: Literal["auto", "double"]
    part: Literal["both", "real", "imag"]
    max_evaluations: int
    threads: int
    sweep: str
    transform: str
    selector: str
    error_model: str


class _Range(TypedDict, total=False):
    a: Exact
    b: Exact
    breaks: ArrayLike
    principal_value: bool | ArrayLike
    window: Window


class _Table(TypedDict, total=False):
    sigma: ArrayLike
    interpolation: Interpolation
    extend: Extension | tuple[Extension, Extension]
    fit_from: float | tuple[float | None, float | None]
    smooth: bool
    repeats: Literal["refuse", "mean"]
    data_error: bool


class Options(_Settings, _Range, _Table, total=False):
    """The keyword arguments of every transform. Most are the command line's flags.

    Attributes:
        a, b: the limits. They are 0 and infinity, or the ends of a table.
        breaks: where f jumps, kinks or peaks.
        principal_value: the real poles of f, or True for a formula, whose poles are found.
        rel_tol, abs_tol: the error allowed, by default 1e-10 and 0.
        digits: how many significant digits to compute, for a formula.
        params: the values of a formula's parameters, by name.
        settings: any setting by its own name, such as one of a plugin.
        plugins: jars, or folders of jars.
        sigma: the standard deviation of each y of a table.
        extend: what a table is beyond its rows: one kind, or (left, right).
        fit_from: where the rows begin that the upper extension is fitted to, or (left, right).
        data_error: False leaves it out, which saves some ten transforms.
    """

    params: Mapping[str, complex | Exact]
    settings: Mapping[str, object]
    plugins: Sequence[str | os.PathLike[str]]


SETTINGS = _Settings.__optional_keys__ | {"settings", "plugins"}
FOR_FUNCTION = (SETTINGS | _Range.__optional_keys__) - {"digits", "threads"}
FOR_FORMULA = FOR_FUNCTION | {"threads", "digits", "params"}
FOR_TABLE = FOR_FUNCTION | {"threads"} | _Table.__optional_keys__


def check(options: Options, allowed: frozenset[str], kind: str) -> None:
    """Refuses a keyword that is unknown, or that this kind of f would ignore."""
    for name in options.keys() - allowed:
        if name in Options.__optional_keys__:
            raise TypeError(f"{name}= is not for {kind}")
        known = ", ".join(sorted(allowed))
        raise TypeError(f"there is no keyword {name!r}. For {kind}, there are: {known}")


def given(options: Options) -> Options:
    """Leaves out the keywords that are None."""
    return cast(Options, {name: value for name, value in options.items() if value is not None})


def array(values: Any) -> NDArray[Any]:
    """Returns an array that is NaN where the values are masked, as NumPy would drop the mask."""
    if type(values) is not np.ndarray and isinstance(values, np.ma.MaskedArray):
        return np.where(np.ma.getmaskarray(values), np.nan, values.data)
    return np.asarray(values)


def reals(name: str, values: ArrayLike) -> NDArray[np.float64]:
    """Returns real numbers as an array, where NumPy would drop an imaginary part or read None."""
    numbers = array(values)
    if numbers.dtype.kind == "c" or values is None:
        raise TypeError(f"{name} must be real")
    return numbers.astype(float, copy=False)


def number(name: str, value: Any) -> Any:
    """Returns a Java Number with all the digits of a float, an int, a Decimal or a formula."""
    if isinstance(value, float):
        return java("java.lang.Double")(value)
    return java("org.defourier.app.input.Numbers").writtenReal(name, str(value), parameters({}))


def points(name: str, values: Any) -> tuple[Any, tuple[int, ...]]:
    """Returns some points as a List of Java Numbers, and their shape."""
    numbers = array(values)
    if numbers.dtype.kind in "OU" and values is not None:
        each = [number(name, value) for value in np.array(values, object).flat]
        return java("java.util.ArrayList")(each), numbers.shape
    doubles = reals(name, values).ravel()
    return java("org.defourier.api.internal.WrittenList").of(doubles), numbers.shape


def chosen(name: str, word: str, words: Any) -> str:
    if word not in get_args(words):
        raise ValueError(f"{name}= takes one of {get_args(words)}, not {word!r}")
    return word.upper()


def integrator(options: Options) -> Any:
    """Returns a FourierIntegrator. Equal settings share one, as it keeps its nodes."""
    settings = {
        name.replace("_", "-"): str(value)
        for name, value in options.items()
        if name in _Settings.__optional_keys__
    }
    settings.update((name, str(value)) for name, value in options.get("settings", {}).items())
    plugins = options.get("plugins", ())
    places = [plugins] if isinstance(plugins, str | os.PathLike) else plugins
    return _integrator(tuple(settings.items()), tuple(os.path.abspath(p) for p in places))


@functools.lru_cache(maxsize=32)
def _integrator(settings: tuple[tuple[str, str], ...], plugins: tuple[str, ...]) -> Any:
    keys, values = [key for key, _ in settings], [value for _, value in settings]
    return java("org.defourier.app.python.Call").integrator(keys, values, plugins)


def range_keywords(options: Options) -> Any:
    """Returns an org.defourier.app.python.RangeKeywords."""
    a, b, window = options.get("a"), options.get("b"), options.get("window")
    poles: Any = options.get("principal_value", False)
    if isinstance(poles, bool | np.bool_):
        poles = () if poles else None
    return _range_keywords(
        a if a is None or isinstance(a, float) else str(a),
        b if b is None or isinstance(b, float) else str(b),
        tuple(reals("breaks", options["breaks"]).flat) if "breaks" in options else (),
        None if poles is None else tuple(reals("principal_value", poles).flat),
        None if window is None else chosen("window", window, Window),
    )


@functools.lru_cache(maxsize=32)
def _range_keywords(
    a: float | str | None,
    b: float | str | None,
    breaks: tuple[float, ...],
    poles: tuple[float, ...] | None,
    window: str | None,
) -> Any:
    limits = (None if x is None else number(name, x) for name, x in (("a", a), ("b", b)))
    fade = window and java("org.defourier.Window").valueOf(window)
    return java("org.defourier.app.python.RangeKeywords")(*limits, breaks, poles, fade)


def parameters(options: Options) -> Any:
    """Returns those of a formula, as a Map."""
    values = java("org.defourier.api.internal.Parameters")(java("java.util.Map").of())
    for name, value in options.get("params", {}).items():
        if array(value).ndim:
            raise TypeError(f"the parameter {name} takes one number")
        values.define(
            name, java("org.defourier.app.input.Numbers").written(name, str(value), values)
        )
    return values


def tables(x: ArrayLike, y: ArrayLike, options: Options) -> tuple[list[list[Any]], tuple[int, ...]]:
    """Returns the DataTable of each part of each series in y, and the shape of the series."""
    x, y = reals("x", x), array(y)
    if x.ndim != 1 or y.shape[-1:] != x.shape:
        raise ValueError(f"a table needs one y for each x, but the shapes are {x.shape}, {y.shape}")
    sigma = np.broadcast_to(reals("sigma", options.get("sigma", 0)), y.shape)
    parts = (y.real, y.imag) if y.dtype.kind == "c" else (reals("y", y),)
    return [
        [_table(x, part[series], sigma[series], options) for part in parts]
        for series in np.ndindex(y.shape[:-1])
    ], y.shape[:-1]


def _table(x: NDArray[Any], y: NDArray[Any], sigma: NDArray[Any], options: Options) -> Any:
    if chosen("repeats", options.get("repeats", "refuse"), Literal["refuse", "mean"]) == "MEAN":
        x, row, count = np.unique(x, return_inverse=True, return_counts=True)
        y, sigma = np.bincount(row, y) / count, np.sqrt(np.bincount(row, sigma**2)) / count
    curve = chosen("interpolation", options.get("interpolation", "cubic"), Interpolation)
    x, y, sigma = (np.ascontiguousarray(column, dtype=float) for column in (x, y, sigma))
    table = java("org.defourier.DataTable").of(
        x, y, java("org.defourier.Interpolation").valueOf(curve)
    )
    table = table.withSigma(sigma) if "sigma" in options else table
    table = table.smoothed() if options.get("smooth") else table
    return _extended(table, options)


def extensions(options: Options) -> tuple[Extension, Extension]:
    """Returns what a table is below its rows, and above them."""
    extend = options.get("extend", "none")
    return (extend, extend) if isinstance(extend, str) else extend


def _extended(table: Any, options: Options) -> Any:
    kinds, fit = extensions(options), options.get("fit_from")
    left, right = (
        java("org.defourier.Extension").valueOf(chosen("extend", kind, Extension)) for kind in kinds
    )
    starts = fit if isinstance(fit, Sequence) else (None, fit)
    for side, (kind, start) in enumerate(zip(kinds, starts, strict=True)):
        if start is not None and kind not in ("power", "exp"):
            raise ValueError("fit_from= is for an end with extend='power' or 'exp'")
        if start is not None:
            table = table.fittedFrom(float(start)) if side else table.fittedUpTo(float(start))
    return table.extended(left, right)
