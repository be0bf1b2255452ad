"""Laplace inversion and the Kramers-Kronig relations."""

import cmath
import math
from decimal import Decimal
from typing import Any

import numpy as np
import pytest
from numpy.testing import assert_allclose

import defourier

TIMES = np.array([[0.5, 1], [2, 4]])
OMEGAS = np.array([0.5, 1, 2])


@pytest.mark.parametrize(
    ("transform", "exact"),
    [
        ("1/(s-1)", np.exp(TIMES)),
        (lambda s: 1 / (s + 1), np.exp(-TIMES)),
        (lambda s: 1 / cmath.sqrt(s), 1 / np.sqrt(np.pi * TIMES)),
        (lambda s: 1 / (s - 1j), np.exp(1j * TIMES)),
        (lambda s: [1 / s, 1 / s**2], np.array([TIMES**0, TIMES])),
    ],
)
def test_laplace_takes_f_in_any_form(transform: Any, exact: Any) -> None:
    r = defourier.laplace(transform, TIMES, rel_tol=1e-8)

    assert r.value.dtype == exact.dtype
    assert_allclose(r.value, exact, rtol=1e-8)


def test_both_transforms_give_digits() -> None:
    inverse = defourier.laplace("1/s^2", "1/3", digits=25)
    real = defourier.kramers_kronig("x/(1+x^2)", "sqrt(2)", digits=25)

    assert inverse.value == real.value == Decimal("0." + "3" * 25)


def test_f_gets_whole_arrays_of_s() -> None:
    sizes = []

    def image(s: Any) -> Any:
        sizes.append(len(s))
        return 1 / (s + 1)

    assert defourier.laplace(image, 1).evaluations > 3 * len(sizes)


def test_an_abscissa_may_be_given() -> None:
    r = defourier.laplace(lambda s: 1 / (s - 50), 1, abscissa=50, rel_tol=1e-8)

    assert r.value == pytest.approx(math.exp(50), rel=1e-8)


@pytest.mark.parametrize(
    ("transform", "options", "kind", "cause"),
    [
        ("1/s", {"time": 0}, ValueError, "positive"),
        ("1/s", {"time": 1, "b": 2}, TypeError, "not for laplace"),
        ((OMEGAS.repeat(2).cumsum(),) * 2, {"time": 1}, ValueError, "table"),
        (lambda s: math.exp(-s), {"time": 1}, TypeError, "complex"),
    ],
)
def test_a_wrong_inversion_is_refused(
    transform: Any, options: dict[str, Any], kind: type[Exception], cause: str
) -> None:
    with pytest.raises(kind, match=cause):
        defourier.laplace(transform, **options)


@pytest.mark.parametrize("f", ["1/(1+x^2)", lambda x: 1 / (1 + x**2)])
def test_the_real_part_gives_the_imaginary(f: Any) -> None:
    r = defourier.kramers_kronig(f, OMEGAS, given="real")

    assert_allclose(r.value, OMEGAS / (1 + OMEGAS**2), rtol=1e-10)


def test_a_table_is_transformed_at_its_inner_rows_and_reaches_as_far_as_it_is_extended() -> None:
    x = np.geomspace(0.01, 100, 200)

    r = defourier.kramers_kronig((x, x / (1 + x**2)), interpolation="log", extend="power")

    assert_allclose(r.value, 1 / (1 + x[1:-1] ** 2), atol=1e-5)
    assert r.data_error.shape == (198,)
