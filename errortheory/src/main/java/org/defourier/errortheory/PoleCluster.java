package org.defourier.errortheory;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.SimplePole;

/**
 * Poles of a real f that lie so close together that they act as one. Often there is just one.
 *
 * <p>A pole of order m is held as m simple poles on a tiny circle, whose large residues all but
 * cancel, much as a derivative is a limit of differences. So whatever takes simple poles takes
 * multiple ones, and is sharp if it adds a cluster's terms before it takes their modulus.
 */
public final class PoleCluster {
  /** Poles are neighbours within this share of their distance from [0, ∞). */
  private static final double REACH = 0.05;

  /** The relative error of taking m poles on a circle for one pole of order m. */
  private static final double CIRCLE_ERROR = 1e-8;

  /** Each term of the Laurent series beyond the order gains a digit or more. */
  private static final int EXTRA_TERMS = 8;

  private final List<Fraction> members;
  private final Complex centre;

  PoleCluster(List<Fraction> members) {
    this.members = List.copyOf(members);
    Complex sum = members.stream().map(Fraction::pole).reduce(Complex.ZERO, Complex::add);
    boolean straddles =
        members.stream().anyMatch(member -> member.pole().imag() < 0)
            && members.stream().anyMatch(member -> member.pole().imag() > 0);
    centre = (straddles ? Complex.ofCartesian(sum.real(), 0) : sum).divide(members.size());
  }

  /** Groups poles into clusters, one of each conjugate pair, in the order of their first poles. */
  public static List<PoleCluster> of(List<SimplePole> poles) {
    List<Fraction> rest = Fraction.withConjugates(poles);
    List<PoleCluster> clusters = new ArrayList<>();
    while (!rest.isEmpty()) {
      List<Fraction> group = new ArrayList<>(List.of(rest.remove(0)));
      for (int i = 0; i < group.size(); i++) {
        Fraction member = group.get(i);
        for (int j = rest.size() - 1; j >= 0; j--) {
          if (member.distanceTo(rest.get(j).pole()) <= REACH * clearance(member.pole())) {
            group.add(rest.remove(j));
          }
        }
      }
      PoleCluster cluster = new PoleCluster(group);
      if (cluster.centre.imag() >= 0) {
        clusters.add(cluster);
      }
    }
    return List.copyOf(clusters);
  }

  /** Returns the mean of the poles, which is not below the real axis. */
  public Complex centre() {
    return centre;
  }

  /** Returns the number of poles. About a real centre, conjugates count too. */
  public int order() {
    return members.size();
  }

  /** Returns whether these are a single pole, of any order, as nearly as doubles can tell. */
  public boolean isOnePole() {
    return spread() <= 1.01 * circleRadius(centre, order());
  }

  /** Returns the poles, one of each conjugate pair. */
  public List<SimplePole> poles() {
    return members.stream()
        .filter(member -> member.pole().imag() >= 0)
        .map(member -> new SimplePole(member.pole(), member.residue()))
        .toList();
  }

  /** Returns the coefficient of 1/(x − centre)^k in the Laurent series of f, for k ≥ 1. */
  public Complex coefficient(int k) {
    checkArgument(k >= 1, "the power must be at least 1, not %s", k);
    return moment(k - 1, 1);
  }

  /** Returns Σ residue × ((pole − centre) / unit)^power. */
  Complex moment(int power, double unit) {
    Complex sum = Complex.ZERO;
    for (Fraction member : members) {
      Complex term = member.residue();
      for (int k = 0; k < power; k++) {
        term = term.multiply(member.pole().subtract(centre).divide(unit));
      }
      sum = sum.add(term);
    }
    return sum;
  }

  /** Returns the residue of a simple pole that would be as tall on the real axis. */
  double strength() {
    return IntStream.range(0, order()).mapToDouble(k -> moment(k, clearance(centre)).abs()).sum();
  }

  /** Returns Σ residue / (x − pole) as a Laurent series, since the plain sum would cancel. */
  DoubleFunction<Complex> principalPart() {
    double unit = clearance(centre);
    List<Complex> moments =
        IntStream.range(0, order() == 1 ? 1 : order() + EXTRA_TERMS)
            .mapToObj(k -> moment(k, unit))
            .toList();
    return x -> {
      Complex ratio = Complex.ONE.divide(centre.subtractFrom(x).divide(unit));
      Complex sum = Complex.ZERO;
      for (int k = moments.size() - 1; k >= 0; k--) {
        sum = sum.add(moments.get(k)).multiply(ratio);
      }
      return sum.divide(unit);
    };
  }

  List<Fraction> members() {
    return members;
  }

  /** Returns the greatest distance of a pole from the centre. */
  double spread() {
    return members.stream().mapToDouble(member -> member.distanceTo(centre)).max().orElseThrow();
  }

  /** Returns where the simple poles go that stand for one pole of some order. */
  static List<Complex> circle(Complex centre, int order) {
    double radius = circleRadius(centre, order);
    List<Complex> points = new ArrayList<>();
    for (int k = 1; k < order; k += 2) {
      Complex offset = Complex.ofPolar(radius, Math.PI * k / order);
      points.add(centre.add(offset));
      points.add(centre.add(offset.conj()));
    }
    if (order % 2 == 1) {
      points.add(centre.subtract(radius));
    }
    return points;
  }

  private static double circleRadius(Complex centre, int order) {
    return order == 1
        ? 0
        : Math.min(Math.pow(CIRCLE_ERROR, 1.0 / order), REACH / 2) * clearance(centre);
  }

  /** Returns the distance from [0, ∞). */
  static double clearance(Complex z) {
    return z.real() > 0 ? Math.abs(z.imag()) : z.abs();
  }
}
