package org.defourier.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The build runs these tests twice: with the Vector API and without. */
class ArrayMathTest {
  private static final ArrayMath MATH = ArrayMath.INSTANCE;
  private static final int COUNT = 1 << 14;

  private static final double[] EDGES = {
    0,
    Double.MIN_VALUE,
    1e-310,
    Double.MIN_NORMAL,
    1e-30,
    Math.sqrt(0.5),
    Math.nextDown(1.0),
    1,
    Math.nextUp(1.0),
    Math.sqrt(2),
    Math.PI / 2,
    Math.PI,
    355,
    708.4,
    709.78,
    709.79,
    720,
    745.13,
    745.14,
    746,
    1e6 * Math.PI,
    0x1p42,
    0x1.1p42,
    1e22,
    Double.MAX_VALUE,
    Double.POSITIVE_INFINITY,
    Double.NaN
  };

  private interface Loop {
    void run(double[] x, double a, double b, double[] out, int count);
  }

  private record Kernel(String name, Loop loop, DoubleUnaryOperator reference, double ulps) {
    double[] apply(double[] x) {
      double[] out = new double[x.length];
      loop.run(x, 1, -0.0, out, x.length);
      return out;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  @Test
  void aValueThatIsNotFiniteIsNoticedUnlessItIsPadding() {
    for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
      for (int at = 0; at < 32; at++) {
        double[] x = new double[32];
        Arrays.fill(x, Double.MAX_VALUE);
        x[at] = bad;

        assertThat(MATH.areFinite(x, 21)).as("at %s", at).isEqualTo(at >= 21);
      }
    }
  }

  @Test
  void scaleReadsAnyStretchOfAnArrayThatHasNoPadding() {
    double[] x = new Random(1).doubles(21).toArray();
    for (int from = 0; from <= x.length; from++) {
      double[] out = new double[32];
      MATH.scale(x, from, 3, out, x.length - from);

      for (int i = from; i < x.length; i++) {
        assertThat(out[i - from]).isEqualTo(3 * x[i]);
      }
    }
  }

  static Stream<Kernel> kernels() {
    double[] left = new double[COUNT];
    double[] scratch = new double[COUNT];
    Arrays.fill(left, 0.3);
    return Stream.of(
        new Kernel("affine", MATH::affine, u -> u, 0),
        new Kernel("add", (x, a, b, y, n) -> MATH.add(left, x, a, b, y, n), u -> 0.3 + u, 0),
        new Kernel("times", (x, a, b, y, n) -> MATH.multiply(left, x, a, b, y, n), u -> 0.3 * u, 0),
        new Kernel("divide", (x, a, b, y, n) -> MATH.divide(left, x, a, b, y, n), u -> 0.3 / u, 0),
        new Kernel("invert", (x, a, b, y, n) -> MATH.divide(7, x, a, b, y, n), u -> 7 / u, 0),
        new Kernel("square", MATH::square, u -> u * u, 0),
        new Kernel("abs", MATH::abs, Math::abs, 0),
        new Kernel("sqrt", MATH::sqrt, Math::sqrt, 0),
        new Kernel("exp", MATH::exp, StrictMath::exp, 1),
        new Kernel("log", (x, a, b, y, n) -> MATH.log(x, a, b, scratch, y, n), StrictMath::log, 1),
        new Kernel("sin", MATH::sin, StrictMath::sin, 2),
        new Kernel("cos", MATH::cos, StrictMath::cos, 2),
        power(0.7),
        power(-1.3),
        power(15.9),
        power(-250.5));
  }

  private static Kernel power(double p) {
    double[] scratch = new double[COUNT];
    return new Kernel(
        "power " + p,
        (x, a, b, y, n) -> MATH.pow(x, a, b, p, scratch, y, n),
        u -> u < 0 ? Double.NaN : StrictMath.pow(u, p),
        2);
  }

  private static double[] arguments() {
    Random random = new Random(1);
    double[] x = new double[COUNT];
    for (int i = 0; i < COUNT; i++) {
      x[i] =
          switch (i % 4) {
            case 0 -> Double.longBitsToDouble(random.nextLong());
            case 1 -> random.nextDouble(-750, 750);
            case 2 -> random.nextDouble(-2, 2);
            default -> Math.pow(10, random.nextDouble(-30, 14));
          };
    }
    for (int i = 0; i < EDGES.length; i++) {
      x[2 * i] = EDGES[i];
      x[2 * i + 1] = -EDGES[i];
    }
    return x;
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void agreesWithStrictMathOverAllDoubles(Kernel kernel) {
    double[] x = arguments();
    double[] y = kernel.apply(x);
    for (int i = 0; i < COUNT; i++) {
      double expected = kernel.reference.applyAsDouble(x[i]);
      boolean right =
          Double.isFinite(expected)
              ? Math.abs(y[i] - expected) <= kernel.ulps * Math.ulp(expected)
              : Double.compare(y[i], expected) == 0;
      if (!right) {
        fail("at %s: expected %s, got %s", x[i], expected, y[i]);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void scalesAndShiftsAsJavaWouldEvenInPlace(Kernel kernel) {
    double[] x = arguments();
    double[] expected = kernel.apply(Arrays.stream(x).map(v -> -1.7 * v + 0.1).toArray());
    kernel.loop.run(x, -1.7, 0.1, x, COUNT);
    assertThat(Arrays.mismatch(x, expected)).isEqualTo(-1);
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void bitsDependOnNeitherPositionNorCompilation(Kernel kernel) {
    double[] x = arguments();
    double[] first = kernel.apply(x);
    double[] out = new double[32];
    for (int from = 0; from < COUNT - out.length; from++) {
      int count = 1 + from % out.length;
      kernel.loop.run(Arrays.copyOfRange(x, from, from + out.length), 1, -0.0, out, count);
      if (!Arrays.equals(out, 0, count, first, from, from + count)) {
        fail("the %d values from index %d changed", count, from);
      }
    }
  }

  /** Inlined into a caller, one of these would use up the budget that Vectors describes. */
  @ParameterizedTest
  @CsvSource({
    "VectorExp, exp",
    "VectorLog, log",
    "VectorLog, join",
    "VectorSine, apply",
    "VectorSeries, moments"
  })
  void longPassesAreTooLongForTheJitToInline(String type, String method) {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    String file = "target/classes/org/defourier/maths/" + type + ".class";
    ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", "-p", file);
    Matcher end =
        Pattern.compile("(?s)void " + method + "\\(.*?(\\d+): return").matcher(listing.toString());
    assertThat(end.find()).isTrue();
    assertThat(Integer.parseInt(end.group(1))).isGreaterThanOrEqualTo(325);
  }

  @Test
  void withoutTheModuleThePlainLoopsAreUsed() {
    assumeTrue(ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty());
    assertThat(MATH).isInstanceOf(ScalarMath.class);
  }

  @Test
  void withTheModuleAndAvx2TheVectorsAreUsed() {
    assumeTrue(ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent());
    assumeTrue(System.getProperty("os.arch").equals("amd64"));
    HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    assumeTrue(Integer.parseInt(vm.getVMOption("UseAVX").getValue()) >= 2);
    assumeTrue(vm.getVMOption("UseFMA").getValue().equals("true"));
    assertThat(MATH.getClass().getSimpleName()).isEqualTo("VectorMath");
  }
}
