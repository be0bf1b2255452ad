package org.defourier.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.DeMap;
import org.defourier.api.DeTransform;
import org.defourier.api.Kernel;
import org.defourier.api.Plugins;
import org.defourier.api.PreciseMap;
import org.defourier.api.Rule;
import org.defourier.api.Settings;
import org.defourier.api.TrapezoidalRule;
import org.junit.jupiter.api.Test;

/**
 * The tests that every {@link DeTransform} must pass. Extend it, and return yours:
 *
 * <pre>{@code
 * class MyTransformTest extends DeTransformContract {
 *   protected DeTransform transform() {
 *     return new MyTransform();
 *   }
 * }
 * }</pre>
 *
 * <p>To cover other values of its settings, extend it once more and return a configured instance.
 */
public abstract class DeTransformContract {
  /** A map may depend on h, so each check runs at a coarse, a usual and a fine step. */
  private static final double[] STEPS = {1, 1.0 / 8, 1.0 / 256};

  /** Far enough out for any double exponential tail to have underflowed. */
  private static final double FAR = 100;

  /** Where formulas meet 0/0, underflow and cancellation. */
  private static final double[] NEXT_TO_ZERO = {0, 1e-300, 1e-15, 1e-12, 1e-9, 1e-6, 1e-3};

  /** Below this, φ is too steep for differences to check φ′, and adds nothing to a sum. */
  private static final double NEGLIGIBLE = 1e-40;

  /** Lets a subclass be created. */
  protected DeTransformContract() {}

  /** Returns the transform under test. */
  protected abstract DeTransform transform();

  /** The class path's {@code META-INF/services} lists it, under a name that users can type. */
  @Test
  public void isInstalledUnderItsName() {
    String name = transform().name();
    assertTrue(
        name.matches("[a-z0-9-]+"),
        "the name '" + name + "' may have only lower-case letters, digits and hyphens");
    assertEquals(transform().getClass(), Plugins.load().transform(name).getClass());
  }

  /** The constructor gives the defaults that {@link DeTransform#settings()} declares. */
  @Test
  public void startsFromItsDeclaredDefaults() {
    DeTransform installed = Plugins.load().transform(transform().name());
    DeTransform declared = installed.configured(Settings.of(installed, Map.of()));
    for (double h : STEPS) {
      for (double xi : grid()) {
        assertEquals(declared.map(h).value(xi), installed.map(h).value(xi), at("phi", xi));
      }
    }
  }

  /** Far out, φ is 0 on the left and ξ on the right, with no NaN from an overflow. */
  @Test
  public void reachesItsLimits() {
    forEachMap(
        map -> {
          for (double xi : new double[] {FAR, 1e3, 1e6, 1e300}) {
            assertEquals(0, map.value(-xi), Double.MIN_NORMAL, at("phi", -xi));
            assertEquals(0, map.derivative(-xi), Double.MIN_NORMAL, at("phi'", -xi));
            assertEquals(xi, map.value(xi), at("phi", xi));
            assertEquals(1, map.derivative(xi), at("phi'", xi));
            assertEquals(0, map.excess(xi), Double.MIN_NORMAL, at("the excess", xi));
          }
        });
  }

  /** φ on the left and φ − ξ on the right fall double exponentially, until they underflow. */
  @Test
  public void decaysDoubleExponentially() {
    forEachMap(
        map -> {
          checkDecay("phi on the left", xi -> map.value(-xi));
          checkDecay("the excess on the right", map::excess);
        });
  }

  /** If it offers a {@link DeTransform#preciseMap}, it does at every step, and it is the same φ. */
  @Test
  public void anyPreciseMapIsTheSameMap() {
    for (double h : STEPS) {
      PreciseMap precise = transform().preciseMap(h).orElse(null);
      assertEquals(
          transform().preciseMap(1).isPresent(),
          precise != null,
          "a precise map must be offered at every step or at none");
      for (double xi : grid()) {
        double value = transform().map(h).value(xi);
        if (precise != null && xi != 0 && value > NEGLIGIBLE) {
          double plain = ((PlainValue) precise.value(new PlainValue(xi))).number();
          assertEquals(value, plain, 1e-11 * value, at("the precise phi", xi));
        }
      }
    }
  }

  /** φ is positive and increasing wherever it has not underflowed. */
  @Test
  public void increases() {
    forEachMap(
        map -> {
          double previous = 0;
          for (double xi : grid()) {
            double value = map.value(xi);
            boolean underflowed = previous < Double.MIN_NORMAL && value >= 0;
            assertTrue(underflowed || value > previous, at("phi does not increase", xi));
            assertTrue(map.derivative(xi) >= 0, at("phi' is negative or NaN", xi));
            previous = value;
          }
        });
  }

  /** φ′ agrees with differences of φ, at ξ = 0 and next to it too. */
  @Test
  public void derivativeIsTheSlopeOfTheMap() {
    double delta = 1e-4;
    forEachMap(
        map -> {
          for (double xi : gridAndOrigin()) {
            if (map.value(xi) > NEGLIGIBLE) {
              double near = map.value(xi + delta) - map.value(xi - delta);
              double wide = map.value(xi + 2 * delta) - map.value(xi - 2 * delta);
              double slope = (8 * near - wide) / (12 * delta);
              assertEquals(slope, map.derivative(xi), 1e-8 * Math.abs(slope), at("phi'", xi));
            }
          }
        });
  }

  /** The excess is φ − ξ, and keeps its digits where the plain difference is 0. */
  @Test
  public void excessIsTheMapLessXi() {
    forEachMap(
        map -> {
          for (double xi : gridAndOrigin()) {
            double value = map.value(xi);
            double rounding = 16 * Math.ulp(value + Math.abs(xi));
            assertEquals(value - xi, map.excess(xi), rounding, at("the excess", xi));
          }
          double xi = reach(map::excess, NEGLIGIBLE);
          assertEquals(NEGLIGIBLE, map.excess(xi), 1e-6 * NEGLIGIBLE, at("the excess cancels", xi));
        });
  }

  /** Cauchy's integrals of the complex φ round a circle give the real φ and φ′ at its centre. */
  @Test
  public void continuesIntoTheComplexPlane() {
    int points = 32;
    double radius = 0.05;
    forEachMap(
        map -> {
          for (double xi : new double[] {-1, -0.25, 0, 0.25, 1, 2}) {
            Complex value = Complex.ZERO;
            Complex slope = Complex.ZERO;
            for (int k = 0; k < points; k++) {
              Complex offset = Complex.ofPolar(radius, 2 * Math.PI * k / points);
              Complex share = map.value(offset.add(xi)).divide(points);
              value = value.add(share);
              slope = slope.add(share.divide(offset));
            }
            checkClose(map.value(xi), map.value(Complex.ofCartesian(xi, 0)), "complex phi", xi);
            checkClose(map.value(xi), value, "the mean of complex phi round a circle", xi);
            checkClose(map.derivative(xi), slope, "the slope of complex phi", xi);
          }
        });
  }

  /** A fine rule gives smooth, singular and slowly decaying integrals to twelve digits. */
  @Test
  public void integratesKnownFunctions() {
    double halfPi = Math.PI / 2;
    checkIntegral(Kernel.COS, "exp(-x)", x -> Math.exp(-x), 0.5);
    checkIntegral(Kernel.SIN, "exp(-x)", x -> Math.exp(-x), 0.5);
    checkIntegral(Kernel.COS, "1/(1+x^2)", x -> 1 / (1 + x * x), halfPi / Math.E);
    checkIntegral(Kernel.SIN, "x/(1+x^2)", x -> x / (1 + x * x), halfPi / Math.E);
    checkIntegral(Kernel.COS, "1/sqrt(x)", x -> 1 / Math.sqrt(x), Math.sqrt(halfPi));
    checkIntegral(Kernel.SIN, "1/x", x -> 1 / x, halfPi);
  }

  private void checkIntegral(Kernel kernel, String formula, DoubleUnaryOperator f, double exact) {
    double h = 1.0 / 128;
    DeMap map = transform().map(h);
    int m = (int) (reach(xi -> map.value(-xi), NEGLIGIBLE) / h);
    int n = (int) (reach(map::excess, NEGLIGIBLE) / h);
    TrapezoidalRule rule = TrapezoidalRule.compute(transform(), kernel, new Rule(h, m, n));
    double sum =
        IntStream.rangeClosed(-m, n)
            .mapToDouble(j -> rule.weight(j) * f.applyAsDouble(rule.node(j)))
            .sum();
    assertEquals(exact, sum, 1e-12, kernel + " transform of " + formula + " at omega = 1");
  }

  /**
   * Each doubling of the number of leading zeros takes the same distance in a double exponential
   * tail, and 2^(1/p) times the distance in one like exp(−ξ^p).
   */
  private static void checkDecay(String name, DoubleUnaryOperator tail) {
    double first = reach(tail, 1e-140) - reach(tail, 1e-70);
    double second = reach(tail, 1e-280) - reach(tail, 1e-140);
    assertTrue(
        tail.applyAsDouble(FAR) <= 1e-280 && second < 1.1 * first,
        name + " does not fall double exponentially to 1e-280");
  }

  /** Finds by bisection where a tail falls to a level, or {@link #FAR} if it does not. */
  private static double reach(DoubleUnaryOperator tail, double level) {
    double above = 0;
    for (double stride = FAR / 2; above + stride > above; stride /= 2) {
      if (tail.applyAsDouble(above + stride) > level) {
        above += stride;
      }
    }
    return above;
  }

  private static void checkClose(double expected, Complex actual, String what, double xi) {
    assertTrue(
        actual.subtract(expected).abs() <= 1e-11 * expected,
        at(what, xi) + " is " + actual + ", not " + expected);
  }

  private void forEachMap(Consumer<DeMap> check) {
    for (double h : STEPS) {
      try {
        check.accept(transform().map(h));
      } catch (AssertionError e) {
        throw new AssertionError("with h = " + h + ", " + e.getMessage(), e);
      }
    }
  }

  private static double[] grid() {
    return IntStream.rangeClosed(-512, 512).mapToDouble(j -> j / 32.0).toArray();
  }

  private static double[] gridAndOrigin() {
    DoubleStream origin = DoubleStream.of(NEXT_TO_ZERO).flatMap(xi -> DoubleStream.of(-xi, xi));
    return DoubleStream.concat(DoubleStream.of(grid()), origin).toArray();
  }

  private static String at(String what, double xi) {
    return what + " at xi = " + xi;
  }
}
