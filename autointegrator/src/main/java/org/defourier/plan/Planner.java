package org.defourier.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.defourier.SweepMode;
import org.defourier.api.Kernel;
import org.defourier.range.Range;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Rows;

/** Makes the {@link Plan} of a request. It reads the request alone: never f, and never a clock. */
public final class Planner {
  /** The least phase at the start of a tail at which the nodes of a rule still resolve it. */
  private static final double LEAST_START = 0x1p-20;

  private static final List<Method> EACH_ALONE = List.of();
  private static final List<Method> TABLE = List.of(Method.TABLE);
  private static final List<Method> PANELS = List.of(Method.PANELS);
  private static final List<Method> KNOTS_FIRST = List.of(Method.KNOTS, Method.PANELS);
  private static final List<Method> RULE_FIRST = List.of(Method.RULE, Method.PANELS);

  private Planner() {}

  /** Returns the plan of a request at some frequencies. One integral is a sweep of one. */
  public static Plan plan(Request request, double[] omegas) {
    Rows all = Rows.all(omegas.length);
    if (omegas.length > 1 && request.policy().sweep() == SweepMode.SINGLE) {
      return new Plan(one(request, all, EACH_ALONE));
    }
    Rows hidden = HiddenPoles.rows(request, omegas);
    if (hidden.isEmpty()) {
      return new Plan(terms(request, omegas, all));
    }
    int[] indices = hidden.stream().toArray();
    Rows others = all.where(row -> Arrays.binarySearch(indices, row) < 0);
    List<Term> terms = new ArrayList<>(terms(HiddenPoles.passed(request), omegas, hidden));
    terms.addAll(terms(request, omegas, others));
    return new Plan(terms);
  }

  /** Returns a plan for those failed rows of a first plan that another approach may mend. */
  public static Plan second(Request request, Estimates found, Rows failed) {
    return new Plan(SymmetricLimit.terms(request, found, failed));
  }

  /** Returns a plan that gives some parts of a request to panels, at so many frequencies. */
  public static Plan byPanels(List<Request> parts, int frequencies) {
    return new Plan(
        parts.stream().flatMap(part -> one(part, Rows.all(frequencies), PANELS).stream()).toList());
  }

  /**
   * Returns a plan whose terms hold at any frequency among some. Waves under a Bessel kernel have
   * other terms at each, so there f itself is fitted.
   */
  public static Plan forBand(Request request, double[] omegas) {
    Rows all = Rows.all(omegas.length);
    Request shared = request.under(request.policy().with(SweepMode.SHARED));
    return new Plan(
        request.kernel() instanceof Kernel || request.integral().waves().isEmpty()
            ? terms(shared, omegas, all).stream().filter(t -> t.rows().size() > 1).toList()
            : one(shared, all, PANELS));
  }

  private static List<Term> terms(Request request, double[] omegas, Rows rows) {
    boolean still = rows.size() == 1 && omegas[rows.get(0)] == 0;
    if (rows.isEmpty() || request.range().isEmpty() || (still && request.kernel() == Kernel.SIN)) {
      return List.of();
    }
    if (request.tabulated() != null) {
      return ofTable(request, request.tabulated(), omegas, rows);
    }
    Policy policy = request.policy();
    boolean ruled = !still && !policy.sharesFit(rows.size()) && suitsRule(request);
    if (ruled && rows.size() > 1 && policy.strategy().insisted()) {
      return one(request, rows, EACH_ALONE);
    }
    List<Range> runs = ruled || request.isNested() ? List.of() : KnotRuns.of(request.range());
    if (!runs.isEmpty()) {
      return ofKnots(request, runs, omegas, rows);
    }
    // A selector that does not defer to panels is there to apply its rule to f itself.
    boolean bound = ruled && !policy.strategy().selector().defersToPanels();
    List<WaveStretch> stretches =
        bound || request.integral().waves().isEmpty() ? List.of() : WaveStretch.of(request);
    if (!stretches.isEmpty()) {
      return ofWaves(request, stretches, omegas, rows);
    }
    if (ruled) {
      return ofTails(request, omegas, rows);
    }

    return one(request, rows, PANELS);
  }

  /** Returns whether a request has a tail, and nothing is stated that panels would serve better. */
  private static boolean suitsRule(Request request) {
    Range range = request.range();
    Strategy strategy = request.policy().strategy();
    if (range.isFinite() || request.isNested()) {
      return false;
    }
    if (!(request.kernel() instanceof Kernel)) {
      // A Bessel kernel has no rule for a tail that starts elsewhere than at 0.
      return range.low() == 0 && range.isPlain();
    }
    if (strategy.insisted()) {
      return range.periodic().isEmpty() || !strategy.selector().defersToPanels();
    }
    // Under exp(iωx) the whole line is four half-lines, which cost more than one fit.
    return range.isPlain() && !(range.isWholeLine() && request.kernel() == Kernel.EXP);
  }

  /** The pieces of a table among its rows, and whatever suits its extensions. */
  private static List<Term> ofTable(Request request, Range span, double[] omegas, Rows rows) {
    double low = request.range().low();
    double high = request.range().high();
    List<Term> terms = new ArrayList<>();
    if (low < span.high() && high > span.low()) {
      Request among = request.between(Math.max(low, span.low()), Math.min(high, span.high()));
      terms.addAll(one(among, rows, TABLE));
    }
    if (low < span.low()) {
      terms.addAll(terms(request.beyondRows(low, Math.min(high, span.low())), omegas, rows));
    }
    if (high > span.high()) {
      terms.addAll(terms(request.beyondRows(Math.max(low, span.high()), high), omegas, rows));
    }
    return terms;
  }

  /** Pieces in each run of knots, and whatever suits the rest of the range. */
  private static List<Term> ofKnots(Request request, List<Range> runs, double[] omegas, Rows rows) {
    List<Term> terms = new ArrayList<>();
    runs.forEach(run -> terms.addAll(one(request.over(run), rows, KNOTS_FIRST)));
    double reached = request.range().low();
    for (Range run : runs) {
      terms.addAll(terms(request.between(reached, run.low()), omegas, rows));
      reached = run.high();
    }
    terms.addAll(terms(request.between(reached, request.range().high()), omegas, rows));
    return terms;
  }

  /** Panels on f near its features, and on its smooth envelopes between and beyond them. */
  private static List<Term> ofWaves(
      Request request, List<WaveStretch> stretches, double[] omegas, Rows rows) {
    List<Term> ofF = new ArrayList<>();
    List<Term> ofEnvelopes = new ArrayList<>();
    double reached = request.range().low();
    for (WaveStretch stretch : stretches) {
      ofF.addAll(one(request.between(reached, stretch.low()), rows, PANELS));
      Request part = request.between(stretch.low(), stretch.high());
      ofEnvelopes.addAll(WaveTerms.of(part, stretch.waves(), omegas, rows));
      reached = stretch.high();
    }
    ofF.addAll(one(request.between(reached, request.range().high()), rows, PANELS));
    ofF.addAll(ofEnvelopes);
    return ofF;
  }

  /** The rule on each infinite tail, and panels between them. */
  private static List<Term> ofTails(Request request, double[] omegas, Rows rows) {
    Range range = request.range();
    if (range.low() == 0 && range.isPlain()) {
      return one(request, rows, RULE_FIRST);
    }
    Range middle = range.core(1 / Math.abs(omegas[rows.get(0)]));
    if (middle.isEmpty()) {
      return ofTail(request, omegas, rows);
    }
    List<Term> terms = new ArrayList<>(one(request.over(middle), rows, PANELS));
    terms.addAll(ofTail(request.between(middle.high(), range.high()), omegas, rows));
    terms.addAll(ofTail(request.between(range.low(), middle.low()), omegas, rows));
    return terms;
  }

  /** A tail's start is a scale of f, which a rule at a far lower frequency would never see. */
  private static List<Term> ofTail(Request tail, double[] omegas, Rows rows) {
    double start = Math.min(Math.abs(tail.range().low()), Math.abs(tail.range().high()));
    boolean unseen =
        tail.policy().strategy().selector().defersToPanels()
            && rows.stream()
                .mapToDouble(row -> Math.abs(omegas[row]) * start)
                .anyMatch(phase -> phase > 0 && phase < LEAST_START);
    return one(tail, rows, unseen ? PANELS : RULE_FIRST);
  }

  /** Returns a request as one term, or as none if its range is empty. */
  private static List<Term> one(Request request, Rows rows, List<Method> methods) {
    return request.range().isEmpty()
        ? List.of()
        : List.of(new Term(request, rows, methods, List.of()));
  }
}
