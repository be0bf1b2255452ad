package org.defourier.causal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.defourier.FourierIntegrator;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.causal.Contours.Contour;

/**
 * One request for f at some times. It settles where F is analytic, and then takes {@link
 * Bromwich}'s integral along each of the {@link Contours}.
 */
final class Inversion {
  /** The abscissa is sought to within this over the latest time. */
  private static final double RESOLUTION = 0.25;

  /** An abscissa that is higher by this over t costs f(t) no digit. */
  private static final double SLIGHT = 2;

  private static final String ASK = "If F is analytic for Re s > C, pass C as the abscissa.";

  private final Image image;
  private final FourierIntegrator integrator;
  private final List<? extends Number> written;
  private final double[] times;
  private final double latest;
  private final Probe probe;
  private final Causality causality;
  private final Result[] results;

  Inversion(Image image, FourierIntegrator integrator, List<? extends Number> written) {
    this.image = image;
    this.integrator = integrator;
    this.written = written;
    times = written.stream().mapToDouble(Number::doubleValue).toArray();
    latest = Arrays.stream(times).max().orElseThrow();
    probe = new Probe(image);
    double earliest = Arrays.stream(times).min().orElseThrow();
    causality = new Causality(image, probe, earliest, latest);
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
    for (Contour contour : contours.serving(rows, times)) {
      List<Number> served = contour.rows().stream().<Number>map(written::get).toList();
      Result[] found = new Bromwich(image, probe, integrator, contour).at(served);
      for (int i = 0; i < found.length; i++) {
        results[contour.rows().get(i)] = found[i];
      }
    }
  }
}
