package org.defourier.benchmarks;

import static java.lang.Math.PI;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.log1p;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sinh;
import static java.lang.Math.sqrt;
import static org.defourier.api.Kernel.COS;
import static org.defourier.api.Kernel.SIN;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.defourier.api.Kernel;

/** One integrand of peer_speed.cpp, as a formula and as a lambda, with its exact transform. */
record Integrand(
    String name, Kernel kernel, String formula, DoubleUnaryOperator f, DoubleUnaryOperator exact) {
  private static final double EULER_GAMMA = 0.5772156649015329;

  static final List<Integrand> ALL =
      List.of(
          new Integrand("lorentz", COS, "1/(1+x^2)", x -> 1 / (1 + x * x), w -> PI / 2 * exp(-w)),
          new Integrand(
              "quartic",
              SIN,
              "x/(1+x^4)",
              x -> x / (1 + x * x * x * x),
              w -> PI / 2 * exp(-w / sqrt(2)) * sin(w / sqrt(2))),
          new Integrand(
              "fermi",
              SIN,
              "1/(1+exp(1.5*x))",
              x -> 1 / (1 + exp(1.5 * x)),
              w -> 1 / (2 * w) - PI / (3 * sinh(PI * w / 1.5))),
          new Integrand(
              "resonance",
              COS,
              "1/((x-2)^2+1)",
              x -> 1 / ((x - 2) * (x - 2) + 1),
              Integrand::resonance),
          new Integrand("root", SIN, "1/sqrt(x)", x -> 1 / sqrt(x), w -> sqrt(PI / (2 * w))),
          new Integrand("exp", COS, "exp(-x)", x -> exp(-x), w -> 1 / (1 + w * w)),
          new Integrand(
              "stretched", COS, "exp(-x^0.7)", x -> exp(-pow(x, 0.7)), Integrand::stretched),
          new Integrand(
              "log-exp",
              SIN,
              "log(x)*exp(-x)",
              x -> log(x) * exp(-x),
              w -> (atan(w) - w * (EULER_GAMMA + log1p(w * w) / 2)) / (1 + w * w)));

  /** Turning the contour onto x = iy leaves a Laplace transform, and the pole at 2 + i. */
  private static double resonance(double omega) {
    double turned = laplace(y -> -4 * y / (pow(5 - y * y, 2) + 16 * y * y), omega);
    return turned + PI * exp(-omega) * cos(2 * omega);
  }

  /** The same turn, with no pole in the way. */
  private static double stretched(double omega) {
    double angle = 0.7 * PI / 2;
    return laplace(y -> exp(-pow(y, 0.7) * cos(angle)) * sin(pow(y, 0.7) * sin(angle)), omega);
  }

  /** ∫ g(y) exp(−ωy) dy by the trapezoidal rule in log y, for ω ≥ 0.1 and a g that is 0 at 0. */
  private static double laplace(DoubleUnaryOperator g, double omega) {
    double step = 1.0 / 8;
    double sum = 0;
    for (int j = -200; j <= 50; j++) {
      double y = exp(j * step);
      sum += y * g.applyAsDouble(y) * exp(-omega * y);
    }
    return step * sum;
  }
}
