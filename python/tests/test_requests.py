"""Formulas, tables, settings, and what comes of a request that fails."""

import math
import pickle
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from numpy.testing import assert_allclose

import defourier

X = np.linspace(0, 30, 601)
Y = np.exp(-X)
OMEGAS = np.array([0.5, 1, 2])
EXACT = 1 / (1 + OMEGAS**2)


def test_a_formula_has_parameters_and_its_poles_are_found() -> None:
    r = defourier.sin("c/(x-1)", 2, a=-np.inf, principal_value=True, params={"c": 2j})

    assert r.value == pytest.approx(2j * math.pi * math.cos(2), rel=1e-10)


def test_digits_come_as_decimals_of_any_size() -> None:
    omegas: Any = [3, "sqrt(2)", Fraction(1, 3)]

    r = defourier.cos("exp(-x)/c", omegas, digits=40, params={"c": 0.1})
    tiny = defourier.cos("exp(-x^2)*2/sqrt(pi)", 60, digits=20)

    assert list(r.value) == [1, Decimal("3." + "3" * 39), 9]
    assert max(r.error) <= Decimal("1e-39")
    assert abs(tiny.value / Decimal(-900).exp() - 1) < Decimal("1e-19")


def test_limits_keep_their_digits_and_a_complex_value_has_both_parts() -> None:
    options: dict[str, Any] = {"a": Decimal("1e-25"), "b": "1/3", "digits": 28}

    both = defourier.exp("3+c", 0, params={"c": 6j}, **options).value
    imag = defourier.exp("3+c", 0, params={"c": 6j}, part="imag", **options).value

    assert both == defourier.DecimalComplex(1 - Decimal("3e-25"), 2 - Decimal("6e-25"))
    assert (complex(both), imag) == (1 + 2j, both.imag)


def test_a_name_with_two_readings_gives_a_warning_at_the_caller() -> None:
    with pytest.warns(UserWarning, match="log10") as caught:
        defourier.cos("LOG(x)*exp(-x)", 1)

    assert caught[0].filename == __file__


def test_a_table_says_how_far_its_curve_may_be_off() -> None:
    r = defourier.cos((X, Y), OMEGAS)

    assert np.all(abs(r.value - EXACT) < 3 * r.data_error)
    assert np.all(r.data_error < 1e-6)
    assert r.sigma is None
    assert defourier.cos((X, Y), OMEGAS, data_error=False).data_error is None


def test_a_table_may_be_complex_and_have_several_series() -> None:
    r = defourier.cos((X, [Y, 2j * Y]), OMEGAS, sigma=0.01)

    assert_allclose(r.value, [EXACT, 2j * EXACT], atol=1e-6)
    assert r.sigma.shape == r.data_error.shape == (2, 3)


def test_the_noise_of_a_table_is_passed_on() -> None:
    r = defourier.cos(([0, 1, 2], [5, 5, 5]), 0, interpolation="linear", sigma=[0, 0.25, 0])

    assert (r.value, r.sigma) == pytest.approx((10, 0.25))


def test_a_table_may_be_extended() -> None:
    x = np.linspace(1, 2, 201)

    r = defourier.cos((x, np.exp(-x)), OMEGAS, a=0, b=np.inf, extend="exp", fit_from=(1.2, 1.5))

    assert_allclose(r.value, EXACT, rtol=1e-8)


def test_repeats_may_be_averaged() -> None:
    table = [0, 1, 2, 1], [0, 1, 0, 3]

    r = defourier.cos(table, 0, repeats="mean", interpolation="linear", sigma=[0, 3, 0, 4])

    assert (r.value, r.sigma) == pytest.approx((2, 2.5))


def test_smoothing_removes_noise_at_high_frequencies() -> None:
    noisy = X, np.exp(-((X - 15) ** 2) / 8) + np.random.default_rng(1).normal(0, 0.01, X.size)

    smooth, rough = (
        defourier.exp(noisy, 30, smooth=s, window="hann", abs_tol=1e-9).value for s in (True, False)
    )

    assert abs(smooth) < abs(rough) / 10


def test_a_failure_raises_and_holds_the_other_values() -> None:
    with pytest.raises(defourier.IntegrationError, match="divergent at 1 of 2") as caught:
        defourier.cos(lambda x: x**-0.5, [0, 2])

    r = pickle.loads(pickle.dumps(caught.value)).result
    assert list(r.status) == ["divergent", "converged"]
    assert_allclose(r.value, [np.nan, math.sqrt(math.pi) / 2])


def test_roundoff_gives_a_warning_at_the_caller() -> None:
    with pytest.warns(defourier.AccuracyWarning, match="absolute tolerance") as caught:
        r = defourier.cos(lambda x: np.exp(-(x**2)), 30)

    assert caught[0].filename == __file__
    assert r.status == "roundoff"
    assert abs(r.value) <= r.error


def test_settings_reach_the_integrator() -> None:
    def evaluations(**options: Any) -> int:
        return defourier.cos(lambda x: 1 / (1 + x**2), 1, **options).evaluations

    assert evaluations(rel_tol=1e-3) < evaluations() == evaluations(rel_tol=None, extend=None)
    assert evaluations(settings={"rel-tol": 1e-3}) == evaluations(rel_tol=1e-3)
    with pytest.raises(defourier.IntegrationError, match="max_evaluations="):
        evaluations(max_evaluations=30)


@pytest.mark.parametrize(
    ("f", "options", "kind", "cause"),
    [
        ("exp(-x", {}, ValueError, "never closed"),
        ("exp(-x)", {"reltol": 1}, TypeError, "no keyword 'reltol'.*rel_tol"),
        ("exp(-x)", {"extend": "zero"}, TypeError, "not for a formula"),
        ("exp(-x)", {"rel_tol": -1}, ValueError, "tolerance"),
        ("exp(-x)", {"transform": "phi9"}, ValueError, "phi2"),
        ("exp(-x)", {"omega": 1j}, TypeError, "omega must be real"),
        ("exp(-x)", {"omega": np.nan}, ValueError, "omega must be finite"),
        ("exp(-x)", {"a": np.nan}, ValueError, "NaN"),
        ("exp(-x)", {"plugins": Path(__file__)}, OSError, "not a sound jar"),
        (np.exp, {"digits": 30}, TypeError, "not for a function"),
        ("exp(-a*x)", {"params": {"a": [1, 2]}}, TypeError, "one number"),
        (np.exp, {"settings": {"threads": 2}}, ValueError, "one thread"),
        ((X, np.ma.masked_less(Y, 0.1)), {}, ValueError, "finite"),
        ((X, Y[1:]), {}, ValueError, "one y for each x"),
        ((X, Y), {"interpolation": "quintic"}, ValueError, "cubic"),
        ((X, Y), {"b": np.inf}, ValueError, "30"),
        ((X, Y), {"fit_from": 20}, ValueError, "power"),
    ],
)
def test_a_wrong_request_is_refused(
    f: Any, options: dict[str, Any], kind: type[Exception], cause: str
) -> None:
    arguments: dict[str, Any] = {"omega": 1, **options}

    with pytest.raises(kind, match=cause):
        defourier.cos(f, **arguments)
