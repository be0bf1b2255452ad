"""f as a function of Python's."""

import math
import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from typing import Any

import numpy as np
import pytest
from numpy.testing import assert_allclose

import defourier

OMEGAS = np.array([[0.0, 0.5, 1.0], [2.0, 3.0, -7.0]])
RATES = np.array([1.0, 2.0, 3.0])


def decay(x: Any) -> Any:
    return np.exp(-x)


def test_one_frequency_gives_plain_numbers() -> None:
    r = defourier.cos(decay, 2)

    assert (type(r.value), type(r.error), r.status) == (float, float, "converged")
    assert abs(r.value - 0.2) <= r.error < 2e-11


@pytest.mark.parametrize("omega", [OMEGAS, [3], range(5), np.float32(2), [], OMEGAS.T[::2]])
def test_results_have_the_shape_of_omega(omega: Any) -> None:
    r = defourier.exp(decay, omega)

    assert np.shape(r.value) == np.shape(r.error) == np.shape(r.status) == np.shape(omega)
    assert_allclose(r.value, 1 / (1 - 1j * np.array(omega, float)), rtol=1e-10)


def test_f_gets_few_arrays_which_it_may_keep_or_change() -> None:
    seen = []

    def f(x: Any) -> Any:
        seen.append(x)
        x *= -1
        return np.exp(x)

    r = defourier.cos(f, 2)

    assert r.value == pytest.approx(0.2, rel=1e-10)
    assert len(seen) <= 8
    assert sum(map(len, seen)) == r.evaluations
    assert not np.shares_memory(seen[0], seen[1])


@pytest.mark.parametrize(
    ("f", "exact"),
    [
        (lambda x: math.exp(-x), 0.5),
        (lambda x: 1 if x < 2 else 0, math.sin(2)),
        (lambda x: x < 2, math.sin(2)),
        (lambda x: 0, 0),
        (lambda x: np.sum(np.exp(-RATES * x)), 0.5 + 0.4 + 0.3),
        (lambda x: Fraction(1) / (1 + Fraction(x) ** 2), math.pi / 2 / math.e),
        (lambda x: math.exp(x) / (1 + math.exp(x)) ** 2, math.pi / 2 / math.sinh(math.pi)),
        (lambda x: np.exp(-(1 + 1j) * x), (1 + 1j) / (1 + 2j)),
        (lambda x: np.exp(-x) if x < 5 else 1j * math.exp(-x), None),
    ],
)
@pytest.mark.parametrize("omega", [1, np.linspace(1, 2, 50)])
def test_f_may_be_of_any_kind(f: Callable[[Any], Any], exact: Any, omega: Any) -> None:
    if exact is None:
        exact = 0.5 + (1j - 1) * math.exp(-5) * (math.cos(5) - math.sin(5)) / 2

    assert np.ravel(defourier.cos(f, omega).value)[0] == pytest.approx(exact, rel=1e-10)


@pytest.mark.parametrize(
    "f",
    [
        lambda x: [np.exp(-a * x) for a in RATES],
        lambda x: np.exp(-np.outer(RATES, x)),
        lambda x: np.exp(-x[:, None] * RATES),
        lambda x: np.exp(-RATES * x),
        lambda x: (math.exp(-x), math.exp(-2 * x), math.exp(-3 * x) + 0j),
    ],
)
@pytest.mark.parametrize("omega", [2.0, OMEGAS, np.linspace(1, 9, 40)])
def test_f_may_return_several_values(f: Callable[[Any], Any], omega: Any) -> None:
    exact = np.array([a / (a**2 + omega**2) for a in RATES])

    assert_allclose(defourier.cos(f, omega).value, exact, rtol=1e-10)


def test_many_values_pass_in_several_parts() -> None:
    rates = np.linspace(1, 2, 9000).reshape(2, -1)

    r = defourier.cos(lambda x: np.exp(-rates[..., None] * x), 1)

    assert_allclose(r.value, rates / (rates**2 + 1), rtol=1e-10)


def test_limits_breaks_and_principal_values() -> None:
    pulse = defourier.cos(lambda x: (x > 50) & (x < 50.001), 0, b=99, breaks=[50, 50.001])
    pole = defourier.sin(lambda x: 1 / (x - 1), 2, a=-np.inf, principal_value=1)

    assert pulse.value == pytest.approx(0.001, rel=1e-9)
    assert pole.value == pytest.approx(math.pi * math.cos(2), rel=1e-10)


class OwnError(Exception):
    pass


@pytest.mark.parametrize("kind", [OwnError, ValueError, TypeError, OverflowError, SystemExit])
@pytest.mark.parametrize("healthy_calls", [0, 1, 2])
def test_an_exception_in_f_comes_out_as_itself(kind: type[Exception], healthy_calls: int) -> None:
    error = kind("mine")
    calls = iter(range(10**6))

    def faulty(x: Any) -> Any:
        if next(calls) >= healthy_calls:
            raise error
        return decay(x)

    with pytest.raises(kind) as caught:
        defourier.cos(faulty, 1)

    assert caught.value is error
    assert traceback.extract_tb(error.__traceback__)[-1].name == "faulty"
    assert defourier.cos(decay, 1).value == pytest.approx(0.5)


@pytest.mark.parametrize(
    ("f", "kind", "cause"),
    [
        (lambda x: None, TypeError, "must return numbers, not None"),
        (lambda x: "1", TypeError, "must return numbers"),
        (lambda x: x[1:], ValueError, "returned the shape"),
        (lambda x: 1 / 0 if x > 0 else 0, ZeroDivisionError, "division"),
        (lambda x: np.ones((len(x), len(x))), ValueError, "same number of values"),
        (1.5, TypeError, "f must be a function"),
    ],
)
def test_a_wrong_f_is_refused(f: Any, kind: type[Exception], cause: str) -> None:
    with pytest.raises(kind, match=cause):
        defourier.cos(f, np.linspace(1, 2, 50))


def test_a_masked_value_is_undefined() -> None:
    with pytest.raises(defourier.IntegrationError, match="undefined"):
        defourier.cos(lambda x: np.ma.sqrt(1 - x), 1)


def test_f_may_integrate_too() -> None:
    r = defourier.cos(lambda w: defourier.cos(decay, w, abs_tol=1e-13).value, 1, rel_tol=1e-7)

    assert r.value == pytest.approx(math.pi / 2 / math.e, rel=1e-7)


def test_threads_may_share_a_prepared_transform() -> None:
    omega = np.linspace(1, 5, 30)
    transform = defourier.prepare("besselj", omega, order=0, rel_tol=1e-11)

    def work(a: float) -> Any:
        return transform(lambda x: np.exp(-a * x)).value * np.hypot(a, omega)

    with ThreadPoolExecutor(4) as pool:
        assert_allclose(list(pool.map(work, np.linspace(1, 3, 40))), 1, rtol=1e-11)
