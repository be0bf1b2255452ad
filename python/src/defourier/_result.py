"""What an integral returns or raises."""

import functools
import warnings
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from defourier._jvm import java

_USABLE = ("converged", "roundoff", "unverified")


@dataclass(frozen=True)
class DecimalComplex:
    """A complex value with more digits than ``complex`` holds."""

    real: Decimal
    imag: Decimal

    def __complex__(self) -> complex:
        return complex(self.real, self.imag)


@dataclass(eq=False)
class Result:
    """An integral at each point. Arrays have the shape of f's values, and then that of omega.

    Attributes:
        value: real or complex, and NaN where the integral failed. With ``digits`` it is a
            ``Decimal`` or a ``DecimalComplex``, and the error is a ``Decimal`` too.
        error: an estimate of the error. For a table it is about the interpolant.
        status: ``"converged"``, ``"roundoff"``, ``"unverified"``, or one of the failures
            ``"not-converged"``, ``"divergent"`` and ``"undefined"``.
        evaluations: the number of points at which f was computed, in all.
        message: what happened at the worst point and what to do about it, if anything.
        data_error: for a table, what interpolation and extension may have cost.
        sigma: for a table with noise, the standard deviation of the value.
    """

    value: Any
    error: Any
    status: Any
    evaluations: int
    message: str = ""
    data_error: Any = None
    sigma: Any = None


class IntegrationError(ArithmeticError):
    """An integral failed. ``result`` says where, and holds the values at the other points."""

    def __init__(self, message: str, result: Result) -> None:
        super().__init__(message, result)
        self.result = result

    def __str__(self) -> str:
        return str(self.args[0])


class AccuracyWarning(UserWarning):
    """A value is less accurate than was asked, or nothing checked it."""


@functools.cache
def _statuses() -> NDArray[np.str_]:
    return np.array([str(status) for status in java("org.defourier.api.Status").values()])


def read(replies: list[Any], shape: tuple[int, ...], *, decimal: bool) -> Result:
    """Joins the rows of some instances of org.defourier.app.python.Reply."""
    parts = [np.array(memoryview(reply.numbers())) for reply in replies]
    evaluations, is_complex, messages, width = parts[0][:4].tolist()
    columns = parts[0][4:].reshape(int(width), -1)
    if len(parts) > 1:
        evaluations, is_complex, messages, _ = np.sum([part[:4] for part in parts], axis=0)
        columns = np.hstack([part[4:].reshape(int(width), -1) for part in parts])

    def shaped(column: NDArray[Any]) -> Any:
        return column.reshape(shape) if shape else column.item()

    error = columns[2]
    if decimal:
        rows = np.array([Decimal(str(text)) for text in replies[0].decimals()]).reshape(-1, 3)
        value = np.array([DecimalComplex(*row[:2]) for row in rows]) if is_complex else rows[:, 0]
        error = rows[:, 2]
    else:
        value = columns[0] + 1j * columns[1] if is_complex else columns[0]
    status = _statuses()[columns[3].astype(int)]
    result = Result(shaped(value), shaped(error), shaped(status), int(evaluations))
    if messages:
        worst = max((reply.worst() for reply in replies), key=lambda row: row.status())
        result.message = str(worst.message()) or "Nothing checked the value."
    if width > 4 and columns[4].any():
        result.sigma = shaped(columns[4])
    if width > 5:
        result.data_error = shaped(columns[5])
    return result


def judge(result: Result, *, stacklevel: int) -> Result:
    """Returns a result after any warning that it deserves, or raises if it has a failure."""
    if not result.message:
        return result
    statuses = np.ravel(result.status)
    for status in reversed(_statuses()[1:]):
        count = np.count_nonzero(statuses == status)
        if count:
            where = f" at {count} of {statuses.size} points" if statuses.size > 1 else ""
            message = f"{status}{where}: {result.message}"
            if status not in _USABLE:
                raise IntegrationError(message, result)
            warnings.warn(message, AccuracyWarning, stacklevel=stacklevel + 1)
            break
    return result
