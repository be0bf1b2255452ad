package org.defourier.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.defourier.api.AnyKernel;
import org.defourier.plan.Method;
import org.defourier.range.Range;
import org.defourier.sample.Sample;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Rows;

/** The record of one run, from which it is explained. Not thread-safe. */
public final class Logbook {
  /** A term and a solver. Frequencies that are solved one by one add up under one heading. */
  public record Heading(String subject, AnyKernel kernel, double low, double high, String solver) {}

  /**
   * What a solver did with a term.
   *
   * @param error the largest among the frequencies that it did not decline
   */
  public record Work(int frequencies, int declined, long evaluations, double error) {
    private Work plus(Work other) {
      return new Work(
          frequencies + other.frequencies,
          declined + other.declined,
          evaluations + other.evaluations,
          Math.max(error, other.error));
    }
  }

  /** The name of the solver that follows the loop, and so is no {@link Method} of a plan. */
  public static final String PRECISE = "precise";

  /** More samples than these would only blacken a plot, and could fill the memory. */
  private static final int MOST_SAMPLES = 200_000;

  private final Map<Heading, Work> steps = new LinkedHashMap<>();
  private final List<Sample> samples = new ArrayList<>();
  private final TreeSet<Double> edges = new TreeSet<>();

  /** Returns the work under each heading, in the order in which it began. */
  public Map<Heading, Work> steps() {
    return steps;
  }

  /** Returns the first samples, of f and of its envelopes. */
  public List<Sample> samples() {
    return samples;
  }

  /** Returns the ends of the panels, ascending. */
  public double[] edges() {
    return edges.stream().mapToDouble(edge -> edge).toArray();
  }

  void step(String solver, Task task, Rows declined, long evaluations) {
    Estimates rows = task.rows();
    double error = 0;
    for (int row = 0, next = 0; row < rows.size(); row++) {
      if (next < declined.size() && declined.get(next) == row) {
        next++;
      } else {
        error = Math.max(error, rows.errors[row]);
      }
    }
    Range range = task.request().range();
    steps.merge(
        new Heading(
            task.request().subject(), task.request().kernel(), range.low(), range.high(), solver),
        new Work(rows.size(), declined.size(), evaluations, error),
        Work::plus);
  }

  void sample(double x, double real, double imaginary) {
    if (samples.size() < MOST_SAMPLES) {
      samples.add(new Sample(x, real, imaginary));
    }
  }

  void panels(DoubleStream ends) {
    ends.forEach(edges::add);
  }
}
