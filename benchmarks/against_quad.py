"""Times the Python package beside SciPy's quad(weight=...), on the integrands of Integrand.java.

Both get the same NumPy lambda. quad is also timed with the module math, which suits it better.
It is asked for 1e-9 absolute, and we for 1e-9 relative or 1e-13 absolute. A time is the least of
several rounds, in CPU time of the whole process, so the JVM's other threads count too.
"""

import math
import statistics
import time
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.integrate import quad

import defourier

WARM_UP_SECONDS = 20
ROUNDS = 7
ROUND_SECONDS = 0.02
OMEGAS = np.geomspace(0.1, 10, 100)
# quad samples these at 0, so it gets them with a guard.
SINGULAR = ("root", "log-exp")


def integrands(m: Any) -> dict[str, tuple[str, Callable[[Any], Any]]]:
    return {
        "lorentz": ("cos", lambda x: 1 / (1 + x * x)),
        "quartic": ("sin", lambda x: x / (1 + x**4)),
        "fermi": ("sin", lambda x: 1 / (1 + m.exp(1.5 * x))),
        "resonance": ("cos", lambda x: 1 / ((x - 2) ** 2 + 1)),
        "root": ("sin", lambda x: 1 / m.sqrt(x)),
        "exp": ("cos", lambda x: m.exp(-x)),
        "stretched": ("cos", lambda x: m.exp(-(x**0.7))),
        "log-exp": ("sin", lambda x: m.log(x) * m.exp(-x)),
    }


def contestants(name: str) -> list[Callable[[], Any]]:
    """Returns four ways to all the values: ours singly and at once, and quad's two."""
    kernel, f = integrands(np)[name]
    transform = getattr(defourier, kernel)
    omegas = OMEGAS.tolist()

    def ours(omega: Any) -> Any:
        return transform(f, omega, rel_tol=1e-9, abs_tol=1e-13).value

    def theirs(g: Callable[[float], float]) -> list[float]:
        h = (lambda x: g(x) if x else 0.0) if name in SINGULAR else g
        return [quad(h, 0, np.inf, weight=kernel, wvar=w, epsabs=1e-9)[0] for w in omegas]

    return [
        lambda: [ours(w) for w in omegas],
        lambda: ours(OMEGAS),
        lambda: theirs(f),
        lambda: theirs(integrands(math)[name][1]),
    ]


def seconds(work: Callable[[], Any]) -> float:
    start, runs = time.process_time(), 0
    while (spent := time.process_time() - start) < ROUND_SECONDS:
        work()
        runs += 1
    return spent / runs


def main() -> None:
    jobs = {name: contestants(name) for name in integrands(np)}
    for first, *others in jobs.values():
        for other in others:
            np.testing.assert_allclose(other(), first(), rtol=0, atol=1e-7)
    end = time.process_time() + WARM_UP_SECONDS
    while time.process_time() < end:
        for singly, at_once, *_ in jobs.values():
            singly()
            for _ in range(20):
                at_once()

    print("\nPython: microseconds for each frequency")
    print(f"{'integrand':10} {'ours':>9} {'100 at once':>12} {'quad':>9} {'quad, math':>11}")
    table = []
    for name, ways in jobs.items():
        rounds = [[seconds(way) for way in ways] for _ in range(ROUNDS)]
        row = np.min(rounds, axis=0) * 1e6 / len(OMEGAS)
        print(f"{name:10} {row[0]:9.1f} {row[1]:12.2f} {row[2]:9.1f} {row[3]:11.1f}")
        table.append(row)
    single, sweep, with_numpy, with_math = map(statistics.geometric_mean, np.transpose(table))
    for title, peer in ("NumPy", with_numpy), ("math", with_math):
        print(
            f"Peer/ours, quad with {title}: geometric mean {peer / single:.2f} at one frequency,"
            f" {peer / sweep:.1f} at 100"
        )


if __name__ == "__main__":
    main()
