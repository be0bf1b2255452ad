package org.defourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.defourier.api.Plugin;
import org.defourier.plan.Method;
import org.defourier.plan.Strategy;
import org.defourier.solve.Logbook;
import org.defourier.verdict.Wording;

/**
 * How an integral was computed: where the evaluations and the error went, and which plugins took
 * part. {@link #toString()} prints it as a table. Immutable.
 *
 * <p>It is for people to read. The names of terms and solvers, and the steps that an integral
 * takes, may change from release to release.
 */
public final class Explanation {
  /**
   * What one solver did with one term of the integral.
   *
   * @param term what was integrated, such as {@code f} or {@code an envelope}
   * @param from the lower end of its range
   * @param to the upper end
   * @param solver the name of the solver, such as {@code rule}, {@code panels} or {@code table}
   * @param frequencies how many it was given
   * @param declined how many of those it left to a later step
   * @param evaluations how often it evaluated f
   * @param error its largest error estimate, at the frequencies that it did not decline
   */
  public record Step(
      String term,
      double from,
      double to,
      String solver,
      int frequencies,
      int declined,
      long evaluations,
      double error) {}

  /**
   * One evaluation of f, or of an envelope of f.
   *
   * @param x where it was taken
   * @param modulus the modulus of the value, which may be NaN or infinite
   */
  public record Evaluation(double x, double modulus) {}

  private final Sweep sweep;
  private final List<Step> steps;
  private final List<String> plugins;
  private final List<Evaluation> evaluations;
  private final double[] edges;

  Explanation(Sweep sweep, Logbook log, Strategy strategy) {
    this.sweep = sweep;
    List<Step> all = new ArrayList<>();
    log.steps().forEach((heading, work) -> all.add(step(heading, work)));
    steps = List.copyOf(all);
    plugins = pluginsOf(strategy, steps.stream().map(Step::solver).toList());
    evaluations = log.samples().stream().map(s -> new Evaluation(s.x(), s.size())).toList();
    edges = log.edges();
  }

  private static Step step(Logbook.Heading heading, Logbook.Work work) {
    return new Step(
        heading.subject(),
        heading.low(),
        heading.high(),
        heading.solver(),
        work.frequencies(),
        work.declined(),
        work.evaluations(),
        work.error());
  }

  private static List<String> pluginsOf(Strategy strategy, List<String> solvers) {
    List<Plugin> used = new ArrayList<>();
    if (solvers.contains(Method.RULE.toString())) {
      used.addAll(List.of(strategy.transform(), strategy.selector()));
      strategy.errorModel().filter(m -> strategy.selector().usesErrorTheory()).ifPresent(used::add);
    } else if (solvers.contains(Logbook.PRECISE)) {
      used.add(strategy.transform());
    }
    return used.stream().map(Plugin::name).toList();
  }

  /** Returns the results, which are those that {@code integrate} gives. */
  public Sweep sweep() {
    return sweep;
  }

  /** Returns the steps, in the order in which they began. */
  public List<Step> steps() {
    return steps;
  }

  /** Returns the names of the plugins that took part. Panels and tables use none. */
  public List<String> plugins() {
    return plugins;
  }

  /** Returns the first 200,000 evaluations, in the order taken. */
  public List<Evaluation> evaluations() {
    return evaluations;
  }

  /** Returns a new array of the ends of the panels, ascending. */
  public double[] panelEdges() {
    return edges.clone();
  }

  @Override
  public String toString() {
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("term", "range", "solver", "frequencies", "evaluations", "error"));
    steps.forEach(step -> table.add(cells(step)));
    long others = sweep.evaluations() - steps.stream().mapToLong(Step::evaluations).sum();
    if (others > 0) {
      table.add(List.of("f", "", "diagnosis", "", Long.toString(others), ""));
    }
    return aligned(table)
        + "plugins: "
        + (plugins.isEmpty() ? "none took part" : String.join(", ", plugins));
  }

  private static List<String> cells(Step step) {
    boolean declined = step.declined == step.frequencies;
    int solved = step.frequencies - step.declined;
    return List.of(
        step.term,
        number(step.from, 6) + " to " + number(step.to, 6),
        step.solver,
        step.declined == 0 ? Integer.toString(solved) : solved + " of " + step.frequencies,
        Long.toString(step.evaluations),
        declined ? "declined" : Double.isNaN(step.error) ? "unknown" : number(step.error, 2));
  }

  private static String number(double value, int digits) {
    return Wording.number(value, digits).toLowerCase(Locale.ROOT);
  }

  private static String aligned(List<List<String>> table) {
    int[] widths = new int[table.get(0).size()];
    for (List<String> row : table) {
      Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : table) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] + 2 - row.get(i).length()));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
