package org.defourier.causal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.Sweep;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.api.Tolerance;
import org.defourier.causal.Contours.Contour;
import org.jspecify.annotations.Nullable;

/**
 * One request for f at some times. It settles where F is analytic, and then takes
 *
 * <pre>f(t) = (2/π) exp(ct) ∫ Re F(c + iw) cos(wt) dw</pre>
 *
 * <p>over w ≥ 0 along each of the {@link Contours}. A complex f takes half of that integral of F
 * itself, over the whole line.
 */
final class Inversion {
  /** The abscissa is sought to within this over the latest time. */
  private static final double RESOLUTION = 0.25;

  /** An abscissa that is higher by this over t costs f(t) no digit. */
  private static final double SLIGHT = 2;

  private static final String ASK = "If F is analytic for Re s > C, pass C as the abscissa.";

  private static final String DELTA =
      "F does not vanish at infinity, so f holds a delta, which has no value and is left out.";

  private static final String NOT_FINITE =
      "F is not finite all along the line Re s = %s. Write it so that no part overflows or underflows"
          + " for a large |s|: with besselke for besselk, or exp(-x) for cosh(x).";

  private final Image image;
  private final FourierIntegrator integrator;
  private final double[] times;
  private final double latest;
  private final Probe probe;
  private final Causality causality;
  private final Result[] results;

  Inversion(Image image, FourierIntegrator integrator, double[] times) {
    this.image = image;
    this.integrator = integrator;
    this.times = times;
    latest = Arrays.stream(times).max().orElseThrow();
    probe = new Probe(image);
    double earliest = Arrays.stream(times).min().orElseThrow();
    causality = new Causality(image, probe, integrator, earliest, latest);
    results = new Result[times.length];
  }

  List<Result> run(OptionalDouble stated) {
    if (image instanceof Image.OfFormula f) {
      byStructure(f.formula().abscissa(RESOLUTION / latest), stated);
    } else {
      bySamples(stated);
    }
    return Results.counted(results, probe.evaluations());
  }

  private void byStructure(OptionalDouble shown, OptionalDouble stated) {
    if (shown.isEmpty()) {
      if (stated.isPresent()) {
        bySamples(stated);
      } else {
        fail(Status.NOT_CONVERGED, "F could not be shown to be analytic in a half-plane. " + ASK);
      }
      return;
    }
    double abscissa = shown.getAsDouble();
    if (probe.explodes(abscissa, 1 / latest)) {
      fail(
          Status.DIVERGENT,
          "F grows exponentially with Re s, so it is no Laplace transform. A delay is exp(-a*s).");
      return;
    }
    solve(allRows(), abscissa);
    List<Integer> spoilt =
        allRows().stream()
            .filter(row -> results[row].status() != Status.CONVERGED)
            .filter(row -> (abscissa - Math.max(0, stated.orElse(0))) * times[row] > SLIGHT)
            .toList();
    String suspect = "F may be singular near Re s = " + Results.brief(abscissa);
    if (stated.isEmpty()) {
      spoilt.stream()
          .filter(row -> results[row].status() != Status.UNVERIFIED)
          .forEach(row -> remark(row, Status.CONVERGED, suspect + ". " + ASK));
    } else if (!spoilt.isEmpty() && !causality.refutes(justRightOf(stated.getAsDouble()))) {
      solve(spoilt, justRightOf(stated.getAsDouble()));
      String doubt = suspect + ", right of the abscissa. The value holds only if it is not.";
      spoilt.forEach(row -> remark(row, Status.UNVERIFIED, doubt));
    }
  }

  private void bySamples(OptionalDouble stated) {
    double start = justRightOf(stated.orElse(0));
    OptionalDouble clear =
        stated.isPresent() && !causality.refutes(start)
            ? OptionalDouble.of(start)
            : causality.firstClearFrom(start);
    if (clear.isPresent()) {
      solve(allRows(), clear.getAsDouble());
    } else if (stated.isPresent()) {
      fail(
          Status.NOT_CONVERGED,
          "F is not analytic and bounded right of the abscissa: f is not 0 at negative times.");
    } else {
      fail(
          Status.NOT_CONVERGED,
          "No line was found with all of F's singularities to its left. " + ASK);
    }
  }

  private double justRightOf(double abscissa) {
    return abscissa + RESOLUTION / latest;
  }

  private List<Integer> allRows() {
    return IntStream.range(0, times.length).boxed().toList();
  }

  private void fail(Status status, String message) {
    Arrays.fill(results, Results.failure(status, message));
  }

  private void remark(int row, Status best, String message) {
    results[row] = Results.qualified(results[row], best, message);
  }

  private void solve(List<Integer> rows, double abscissa) {
    Contours contours = new Contours(probe, abscissa, integrator.tolerance().absolute());
    contours.serving(rows, times).forEach(this::solve);
  }

  private void solve(Contour contour) {
    double c = contour.c();
    double[] served = contour.rows().stream().mapToDouble(row -> times[row]).toArray();
    boolean complex = probe.sawComplex();
    double weight = (complex ? 1 : 2) / Math.PI;
    Integral line =
        complex
            ? image
                .along(c)
                .between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                .principalValue()
            : image.realPartAlong(c);

    Tolerance wanted = integrator.tolerance();
    double exponent = Arrays.stream(served).map(t -> c * t).max().orElseThrow();
    double absolute = wanted.absolute() / weight * Math.exp(Math.min(-exponent, 600));
    Sweep sweep =
        integrator
            .withTolerance(new Tolerance(Math.min(absolute, Double.MAX_VALUE), wanted.relative()))
            .integrate(Kernel.COS, line, served);
    probe.count(sweep.evaluations());

    Result[] integrals = new Result[served.length];
    Arrays.setAll(integrals, sweep::result);
    boolean delta =
        Arrays.stream(integrals).anyMatch(one -> !one.message().isEmpty()) && probe.persists(c);
    if (!delta && !complex) {
      mendAtJumps(line, served, integrals);
    }
    for (int i = 0; i < served.length; i++) {
      int row = contour.rows().get(i);
      results[row] =
          integrals[i].status() == Status.UNDEFINED
              ? Results.failure(Status.UNDEFINED, NOT_FINITE.formatted(Results.brief(c)))
              : scaled(integrals[i], weight, c * served[i], complex);
      if (delta) {
        remark(row, Status.CONVERGED, DELTA);
      }
    }
  }

  /** An F that vanishes at infinity seems to diverge only where f jumps, or is infinite. */
  private void mendAtJumps(Integral line, double[] served, Result[] integrals) {
    int[] rows =
        IntStream.range(0, served.length)
            .filter(i -> integrals[i].status() == Status.DIVERGENT)
            .toArray();
    if (rows.length == 0) {
      return;
    }
    double[] at = Arrays.stream(rows).mapToDouble(i -> served[i]).toArray();
    @Nullable Result[] means = JumpMeans.of(line, at, integrator, probe);
    for (int k = 0; k < rows.length; k++) {
      Result mean = means[k];
      integrals[rows[k]] =
          mean != null
              ? mean
              : Results.failure(
                  Status.DIVERGENT, "f is infinite at this time, or jumps very near it.");
    }
  }

  /** Returns an integral times weight × exp(exponent), which may overflow where that does not. */
  private Result scaled(Result integral, double weight, double exponent, boolean complex) {
    double root = Math.exp(exponent / 2);
    Complex best = integral.bestAttempt();
    Complex value =
        (complex ? best : Complex.ofCartesian(best.real(), 0))
            .multiply(weight * root)
            .multiply(root);
    double error =
        integral.errorEstimate() * weight * root * root
            + (2 + Math.abs(exponent)) * Math.ulp(value.abs());
    if (!integral.status().isFailure() && !Double.isFinite(error)) {
      return Results.failure(Status.UNDEFINED, "f, or its error, is too large for a double.");
    }
    return Results.judged(integral, value, error, integrator.tolerance());
  }
}
