package org.defourier.benchmarks;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.defourier.api.Kernel.COS;
import static org.defourier.api.Kernel.EXP;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.PreparedTransform;
import org.defourier.Sweep;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;

/**
 * One job of peer_jobs.cpp. Its parameter p changes at every call, as in a fit, while its
 * frequencies stay.
 *
 * @param name the name of the peer's job
 * @param variant how ours is asked for, if there are several ways; else empty
 * @param work does the job for one p. It throws if an integral fails.
 * @param exact the sum at p = 1, if the peer's own misses the tolerance
 */
record WholeJob(String name, String variant, DoubleFunction<Outcome> work, OptionalDouble exact) {
  static final double TOLERANCE = 1e-9;

  /** As in the peers' loop, p takes this many values in turn. */
  static final int PARAMETERS = 16;

  /** Boost's tolerance is relative. */
  static final FourierIntegrator LIKE_BOOST =
      FourierIntegrator.builder().relativeTolerance(TOLERANCE).absoluteTolerance(1e-13).build();

  /** GSL's is absolute, since QAWF takes no other. */
  private static final FourierIntegrator LIKE_GSL =
      FourierIntegrator.builder().relativeTolerance(0).absoluteTolerance(TOLERANCE).build();

  private static final List<Family> FAMILIES =
      List.of(
          new Family("heston-1", LIKE_BOOST, EXP, WholeJob::heston, 0.1),
          new Family("heston-40", LIKE_BOOST, EXP, WholeJob::heston, logSpaced(0.01, 0.5, 40)),
          new Family("transient-30", LIKE_BOOST, COS, WholeJob::field, logSpaced(0.01, 100, 30)),
          new Family("stretched-10", LIKE_BOOST, COS, WholeJob::stretched, logSpaced(0.1, 10, 10)),
          new Family(
              "stretched-100", LIKE_BOOST, COS, WholeJob::stretched, logSpaced(0.1, 10, 100)),
          new Family("lorentz-3", LIKE_BOOST, COS, WholeJob::lorentz, logSpaced(0.1, 10, 3)),
          new Family("lorentz-100", LIKE_BOOST, COS, WholeJob::lorentz, logSpaced(0.1, 10, 100)),
          new Family("peak", LIKE_GSL, COS, WholeJob::peak, 1),
          new Family("kink", LIKE_GSL, COS, p -> Integral.of(x -> exp(-abs(x - 2 * p))), 1),
          new Family("finite-smooth", LIKE_GSL, COS, WholeJob::finiteSmooth, 20),
          new Family("finite-singular", LIKE_GSL, COS, WholeJob::finiteSingular, 30));

  /** The plain jobs, then each prepared from its frequencies, and then each by an example. */
  static final List<WholeJob> ALL =
      Stream.<Function<Family, WholeJob>>of(Family::plain, Family::prepared, Family::byExample)
          .flatMap(variant -> FAMILIES.stream().map(variant))
          .toList();

  /** The integrals of a job, for any p. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Family(
      String name,
      FourierIntegrator integrator,
      Kernel kernel,
      DoubleFunction<Integral> f,
      double... omegas) {
    WholeJob plain() {
      return omegas.length == 1
          ? job("", p -> Outcome.of(integrator.integrate(kernel, f.apply(p), omegas[0])))
          : job("", p -> Outcome.of(integrator.integrate(kernel, f.apply(p), omegas)));
    }

    WholeJob prepared() {
      return job("prepared", integrator.prepare(kernel, omegas));
    }

    WholeJob byExample() {
      return job("example", integrator.prepare(kernel, omegas, f.apply(1.1)));
    }

    private WholeJob job(String variant, PreparedTransform transform) {
      return job(variant, p -> Outcome.of(transform.apply(f.apply(p))));
    }

    private WholeJob job(String variant, DoubleFunction<Outcome> work) {
      OptionalDouble exact =
          name.equals("kink") ? OptionalDouble.of(cos(2) - exp(-2) / 2) : OptionalDouble.empty();
      return new WholeJob(name, variant, work, exact);
    }
  }

  /** The sum of a job's integrals, and the evaluations of f that they took. */
  record Outcome(double sum, long evaluations) {
    static Outcome of(Result result) {
      return new Outcome(result.value(), result.evaluations());
    }

    static Outcome of(Sweep sweep) {
      double sum = 0;
      for (int i = 0; i < sweep.size(); i++) {
        sum += sweep.value(i);
      }
      return new Outcome(sum, sweep.evaluations());
    }
  }

  /** Does the job for every p. Returns a sum, so that none can be optimised away. */
  double run() {
    double sum = 0;
    for (int k = 0; k < PARAMETERS; k++) {
      sum += at(k).sum();
    }
    return sum;
  }

  /** Returns the mean number of evaluations of f in one job. */
  double evaluations() {
    return IntStream.range(0, PARAMETERS)
        .mapToLong(k -> at(k).evaluations())
        .average()
        .orElseThrow();
  }

  /** Throws unless the sum at p = 1 is the peer's, within what the two were allowed. */
  void verify(double peerSum) {
    Outcome ours = at(0);
    double expected = exact.orElse(peerSum);
    double allowed = (exact.isPresent() ? 1 : 2) * TOLERANCE * Math.max(abs(expected), 1);
    if (!(abs(ours.sum() - expected) <= allowed)) {
      throw new IllegalStateException(title() + " is " + expected + ", but gave " + ours.sum());
    }
  }

  String title() {
    return variant.isEmpty() ? name : name + ", " + variant;
  }

  private Outcome at(int k) {
    return work.apply(1 + k / 64.0);
  }

  private static Integral finiteSmooth(double p) {
    return Integral.of(x -> exp(-p * x) / (1 + x)).between(0, 3);
  }

  private static Integral finiteSingular(double p) {
    return Integral.of(x -> log(p * x)).between(0, 1);
  }

  private static Integral peak(double p) {
    return Integral.of(x -> 1 / (p + (x - 10) * (x - 10)));
  }

  static double[] logSpaced(double first, double last, int count) {
    return IntStream.range(0, count)
        .mapToDouble(k -> first * pow(last / first, k / (count - 1.0)))
        .toArray();
  }

  private static Integral lorentz(double p) {
    return Integral.of(x -> 1 / (p + x * x));
  }

  static Integral stretched(double p) {
    return Integral.of(x -> exp(-p * pow(x, 0.7)));
  }

  private static Integral field(double p) {
    return Integral.of(
        x -> {
          double s = sqrt(p * x / 2);
          return exp(-s) * cos(s);
        });
  }

  /** Lewis's integrand for the Heston model, with the peer's constants. */
  private static Integral heston(double p) {
    return Integral.ofComplex(
        u -> {
          double q = u * u + 0.25;
          Complex b = Complex.ofCartesian(1.5 + 0.175, 0.35 * u);
          Complex d = b.multiply(b).add(0.25 * q).sqrt();
          Complex gap = b.subtract(d);
          Complex g = gap.divide(b.add(d));
          Complex e = d.negate().exp();
          Complex damping = g.multiply(e).subtractFrom(1);
          Complex drift = gap.subtract(damping.divide(g.subtractFrom(1)).log().multiply(2));
          Complex variance = gap.multiply(e.subtractFrom(1)).divide(damping);
          return drift.multiply(0.24).add(variance.multiply(0.16 * p)).exp().divide(q);
        });
  }
}
