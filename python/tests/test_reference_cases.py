"""Scores cases/half-line.tsv as NumPy lambdas, to the limits that Java's lambdas are held to."""

import csv
import statistics
from pathlib import Path
from typing import Any

import numpy as np
import pytest

import defourier

TABLE = Path(__file__).parents[2] / "cases" / "half-line.tsv"
NAMES = vars(np) | {"max": np.maximum, "step": lambda x: 1.0 * (x > 0)}


def solve(case: dict[str, str], tolerance: float) -> defourier.Result:
    f = eval("lambda x: " + case["f"].replace("^", "**"), NAMES)
    transform: Any = {"cos": defourier.cos, "sin": defourier.sin}[case["kernel"]]
    try:
        result: defourier.Result = transform(
            f, float(case["omega"]), rel_tol=tolerance, abs_tol=tolerance
        )
    except defourier.IntegrationError as error:
        return error.result
    return result


@pytest.mark.filterwarnings("ignore::defourier.AccuracyWarning")
@pytest.mark.parametrize(("tolerance", "most_flagged"), [(1e-6, 0), (1e-9, 0), (1e-12, 2)])
def test_none_is_wrong_and_few_are_flagged(tolerance: float, most_flagged: int) -> None:
    with TABLE.open(encoding="utf-8") as lines:
        cases = list(csv.DictReader(lines, delimiter="\t"))
    flagged, smooth = [], []
    for case in cases:
        r = solve(case, tolerance)
        if case["expected_re"] == "none":
            assert np.isnan(r.value), case["id"]
            continue
        exact = float(case["expected_re"])
        if r.status == "converged":
            assert abs(r.value - exact) <= tolerance * max(1, abs(exact)), case["id"]
        else:
            assert not abs(r.value - exact) > r.error, case["id"]
            flagged.append(case["id"])
        if case["group"] == "smooth":
            smooth.append(r.evaluations)

    assert len(flagged) <= most_flagged, flagged
    assert tolerance < 1e-9 or statistics.median(smooth) <= 120
