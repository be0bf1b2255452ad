package org.defourier.benchmarks;

import org.defourier.FourierIntegrator;
import org.defourier.Sweep;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.app.formula.Formula;

/** One integrand at every frequency of one route. */
final class Job {
  private static final FourierIntegrator INTEGRATOR =
      FourierIntegrator.builder().relativeTolerance(1e-9).absoluteTolerance(1e-13).build();

  private final Route route;
  private final Integrand integrand;
  private final Integral formula;
  private final double[] omegas;

  Job(Route route, Integrand integrand) {
    this.route = route;
    this.integrand = integrand;
    formula = Formula.parse(integrand.formula()).integral();
    omegas = route.frequencies();
  }

  /** Computes every integral. Returns their sum, so that none can be optimised away. */
  double run() {
    double sum = 0;
    if (route == Route.SWEEP) {
      Sweep sweep = sweep();
      for (int i = 0; i < omegas.length; i++) {
        sum += sweep.value(i);
      }
    } else {
      for (double omega : omegas) {
        sum += single(omega).value();
      }
    }
    return sum;
  }

  /** Throws unless every result is converged and right. Returns evaluations per integral. */
  double verify() {
    double evaluations = 0;
    if (route == Route.SWEEP) {
      Sweep sweep = sweep();
      for (int i = 0; i < omegas.length; i++) {
        verify(sweep.result(i), omegas[i]);
      }
      evaluations = (double) sweep.evaluations();
    } else {
      for (double omega : omegas) {
        Result result = single(omega);
        verify(result, omega);
        evaluations += (double) result.evaluations();
      }
    }
    return evaluations / omegas.length;
  }

  private void verify(Result result, double omega) {
    double exact = integrand.exact().applyAsDouble(omega);
    if (result.status() != Status.CONVERGED
        || !(Math.abs(result.value() - exact) <= INTEGRATOR.tolerance().at(exact))) {
      throw new IllegalStateException(
          integrand.name() + " at omega = " + omega + " is " + exact + ", but gave " + result);
    }
  }

  private Result single(double omega) {
    if (route == Route.FORMULA) {
      return INTEGRATOR.integrate(integrand.kernel(), formula, omega);
    }
    return integrand.kernel() == Kernel.COS
        ? INTEGRATOR.cosine(integrand.f(), omega)
        : INTEGRATOR.sine(integrand.f(), omega);
  }

  private Sweep sweep() {
    return INTEGRATOR.integrate(integrand.kernel(), Integral.of(integrand.f()), omegas);
  }
}
