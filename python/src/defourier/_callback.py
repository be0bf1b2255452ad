"""Lets Java call a function of Python's, and learns from its values what kind it is."""

from collections.abc import Callable
from typing import Any, NamedTuple

import jpype
import numpy as np
from numpy.typing import NDArray

from defourier._jvm import java
from defourier._options import array

_DOUBLES = 1 << 18
_MOST_ATTEMPTS = 6


class Form(NamedTuple):
    """What f returns for each x.

    Attributes:
        axis: where x runs in the array that f returns: -1, or 0.
    """

    shape: tuple[int, ...] = ()
    complex: bool = False
    axis: int = -1


_PLAIN = Form()


class Callback:
    """f during one integral.

    Java must know the form of f beforehand, so f is taken for one real function. If its values
    show otherwise, the integral starts again, which nearly always happens at the first call.
    """

    def __init__(self, f: Callable[[Any], Any], *, complex_x: bool = False) -> None:
        self.f = f
        self.complex_x = complex_x
        self.form = Form(complex=True) if complex_x else _PLAIN
        self.takes_arrays = True
        self.sizes: set[int] = set()
        self.evaluations = 0
        self.error: BaseException | None = None
        self.overflow: OverflowError | None = None

    def run(self, attempt: Callable[[Any, Form], Any]) -> Any:
        """Returns the reply of the first attempt in which f keeps its form."""
        try:
            channel = _idle.pop()
        except IndexError:
            channel = _Channel()
        channel.callback = self
        try:
            for _ in range(_MOST_ATTEMPTS):
                # f is probed far out, where it may overflow harmlessly.
                with np.errstate(all="ignore"):
                    reply = attempt(channel.java, self.form)
                if self.error is not None:
                    raise self.error
                if reply is not None:
                    return reply
            raise ValueError("f must return the same number of values for each x")
        finally:
            channel.callback = None
            _idle.append(channel)

    def values(self, x: NDArray[Any]) -> NDArray[Any] | None:
        """Returns f(x) with x along its last axis, or None if the form of f has changed."""
        y, axis = self._by_arrays(x) if self.takes_arrays else (self._by_points(x), -1)
        self.evaluations += len(x)
        if y.dtype.char != "d":
            y = _as_numbers(y)
        form = (y.shape[:-1], self.form.complex or y.dtype.kind == "c", axis)
        if form == self.form:
            return y
        self.form = Form(*form)
        return None

    def _by_arrays(self, x: NDArray[Any]) -> tuple[NDArray[Any], int]:
        n = len(x)
        try:
            y = array(self.f(x.copy()))
            for axis in (self.form.axis, -1, 0):
                if y.ndim and y.shape[axis] == n:
                    self.sizes.add(n)
                    return (y if axis else np.moveaxis(y, 0, -1)), axis
            raise ValueError(f"f returned the shape {y.shape} for {n} values of x")
        except Exception as error:
            # Arrays of one size may have suited f by chance, but not those of two.
            if len(self.sizes) > 1:
                raise
            refusal = error
        self.takes_arrays = False
        try:
            return self._by_points(x), -1
        except Exception:
            if any(word in str(refusal) for word in ("array", "broadcast")):
                raise
        raise refusal

    def _by_points(self, x: NDArray[Any]) -> NDArray[Any]:
        values = []
        # math.exp refuses Python's complex, but would drop the imaginary part of NumPy's.
        for point in x.tolist() if self.complex_x else x:
            try:
                values.append(array(self.f(point)))
            except OverflowError as error:
                # As from math.exp. The integrator knows whether that place matters.
                self.overflow = error
                values.append(np.full(self.form.shape, np.nan))
        return np.stack(np.broadcast_arrays(*values), axis=-1)


def _as_numbers(y: NDArray[Any]) -> NDArray[Any]:
    if y.dtype.kind in "biufc":
        return y
    try:
        numbers = np.array([complex(value + 0) for value in y.flat]).reshape(y.shape)
    except TypeError:
        raise TypeError(f"f must return numbers, not {y.flat[0]!r}") from None
    return numbers if numbers.imag.any() else numbers.real


class _Channel:
    """Python's end of org.defourier.app.python.Channel, which describes the memory."""

    def __init__(self) -> None:
        self.callback: Callback | None = None
        memory = bytearray(8 * _DOUBLES)
        self.doubles = np.frombuffer(memory)
        self.java = java("org.defourier.app.python.Channel")(
            jpype.nio.convertToDirectBuffer(memory),
            jpype.JProxy("java.lang.Runnable", dict={"run": self.run}),
        )

    def run(self) -> None:
        callback, doubles = self.callback, self.doubles
        assert callback is not None
        try:
            end = 1 + int(doubles[0]) * (1 + callback.complex_x)
            x = doubles[1:end]
            y = callback.values(x.view(complex) if callback.complex_x else x)
            if y is None:
                doubles[0] = 0
            elif callback.form.complex:
                doubles[end : end + 2 * y.size].view(complex)[:] = y.ravel()
            else:
                doubles[end : end + y.size] = y.ravel()
        except BaseException as error:
            callback.error = error
            doubles[0] = 0


# A call takes a channel of its own, as f may integrate too, and so may other threads.
_idle: list[_Channel] = []
