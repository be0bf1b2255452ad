package org.defourier.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.DoubleStream;
import org.defourier.DataTable;
import org.defourier.Extension;
import org.defourier.FourierIntegrator;
import org.defourier.SweepMode;
import org.defourier.api.BesselKernel;
import org.defourier.api.DeMap;
import org.defourier.api.DeTransform;
import org.defourier.api.HalfLine;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Selection;
import org.defourier.api.StepSelector;
import org.defourier.app.formula.Formula;
import org.defourier.causal.KramersKronig;
import org.defourier.causal.Laplace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the table of docs/plugins.md that says which jobs call a plugin. */
class PluginCallsTest {
  private static final FourierIntegrator USUAL = FourierIntegrator.builder().build();
  private static final double[] MANY = DoubleStream.iterate(1, w -> w + 1).limit(8).toArray();
  private static final DataTable TABLE =
      DataTable.of(new double[] {0, 1, 2, 3}, new double[] {8, 4, 2, 1}).extended(Extension.EXP);

  private record WatchedMap(AtomicBoolean called) implements DeTransform {
    @Override
    public String name() {
      return "watched";
    }

    @Override
    public DeMap map(double h) {
      called.set(true);
      return USUAL.transform().map(h);
    }
  }

  private record WatchedSelector(AtomicBoolean called) implements StepSelector {
    @Override
    public String name() {
      return "watched";
    }

    @Override
    public boolean covers(BesselKernel kernel) {
      return true;
    }

    @Override
    public Selection select(HalfLine line) {
      called.set(true);
      return USUAL.stepSelector().select(line);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "half line, true, true",
    "whole line, true, true",
    "feature, true, true",
    "sweep, true, true",
    "prepared, true, true",
    "bessel, true, true",
    "extension, true, true",
    "laplace, true, true",
    "waves, true, true",
    "corners, false, true",
    "finite, false, false",
    "zero, false, false",
    "shared, false, false",
    "bessel feature, false, false",
    "table, false, false",
    "kramers-kronig, false, false"
  })
  void aJobCallsThePluginsThatTheManualSays(String job, boolean transform, boolean selector) {
    AtomicBoolean mapped = new AtomicBoolean();
    AtomicBoolean selected = new AtomicBoolean();
    run(job, FourierIntegrator.builder().transform(new WatchedMap(mapped)), mapped);
    run(job, FourierIntegrator.builder().stepSelector(new WatchedSelector(selected)), selected);
    assertThat(mapped.get()).as("the transform is called").isEqualTo(transform);
    assertThat(selected.get()).as("the selector is called").isEqualTo(selector);
  }

  private static void run(String job, FourierIntegrator.Builder builder, AtomicBoolean called) {
    FourierIntegrator with =
        builder.sweep(job.equals("shared") ? SweepMode.SHARED : SweepMode.AUTO).build();
    called.set(false);
    Integral decay = f("exp(-x)");
    double end = Double.POSITIVE_INFINITY;
    Object result =
        switch (job) {
          case "half line" -> with.integrate(Kernel.COS, decay, 1);
          case "whole line" -> with.integrate(Kernel.EXP, f("1/(1+x^2)").between(-end, end), 1);
          case "feature" -> with.integrate(Kernel.COS, f("exp(-abs(x-2))"), 1);
          case "sweep", "shared" -> with.integrate(Kernel.COS, decay, MANY);
          case "prepared" -> with.prepare(Kernel.COS, MANY).apply(decay);
          case "bessel" -> with.integrate(BesselKernel.j(0), decay, 1);
          case "extension" -> with.integrate(Kernel.COS, TABLE.integral().between(0, end), 1);
          case "laplace" -> Laplace.of(Formula.parse("1/(s+1)")).invert(with, 1);
          case "waves" -> with.integrate(Kernel.COS, f("cos(3*x)/(1+x^2)"), 1);
          case "corners" -> with.integrate(Kernel.COS, f("exp(-x)*abs(sin(x))"), 1);
          case "finite" -> with.integrate(Kernel.COS, decay.between(0, 5), 1);
          case "zero" -> with.integrate(Kernel.COS, decay, 0);
          case "bessel feature" -> with.integrate(BesselKernel.j(0), decay.withBreaks(2), 1);
          case "table" -> with.integrate(Kernel.COS, TABLE.integral(), 1);
          default -> KramersKronig.givenImaginary(with, 1).apply(Formula.parse("x/(1+x^2)"));
        };
    assertThat(result).isNotNull();
  }

  private static Integral f(String formula) {
    return Formula.parse(formula).integral();
  }
}
