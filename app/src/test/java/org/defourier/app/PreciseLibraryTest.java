package org.defourier.app;

import static java.math.BigDecimal.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.LongAdder;
import org.defourier.Explanation;
import org.defourier.FourierIntegrator;
import org.defourier.Precision;
import org.defourier.Sweep;
import org.defourier.api.DeMap;
import org.defourier.api.DeTransform;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.OouraMoriMap;
import org.defourier.api.Result;
import org.defourier.api.Setting;
import org.defourier.api.Status;
import org.defourier.app.formula.Formula;
import org.defourier.app.formula.tree.Op;
import org.defourier.precise.function.Operation;
import org.junit.jupiter.api.Test;

/** More digits from Java, with all the modules together. */
class PreciseLibraryTest {
  private static final String HALF_PI = "1.570796326794896619231321691639751442099";

  private static final Integral LORENTZIAN =
      Integral.ofDecimal((x, context) -> ONE.divide(ONE.add(x.pow(2)), context));

  private final FourierIntegrator plain = FourierIntegrator.builder().build();
  private final FourierIntegrator forty = FourierIntegrator.builder().digits(40).build();

  /** Has a setting named digits, and no precise map. */
  private record Old() implements DeTransform {
    @Override
    public String name() {
      return "old";
    }

    @Override
    public List<Setting> settings() {
      return List.of(new Setting("digits", "1", "its own"));
    }

    @Override
    public DeMap map(double h) {
      return new OouraMoriMap(0, 3, 3);
    }
  }

  @Test
  void aFormulaTooLongForTheWorkAllowedIsLeftInDoublesAtOnce() {
    StringBuilder text = new StringBuilder("1/(1+(x-20)^2)");
    for (int k = 1; k <= 300; k++) {
      text.append("+exp(-(x/").append(10 * k).append(")^0.7)");
    }
    Integral integral = Formula.parse(text.toString()).integral();
    FourierIntegrator.Builder builder =
        FourierIntegrator.builder().relativeTolerance(1e-13).maxEvaluations(20_000);

    Result result = builder.build().integrate(Kernel.COS, integral, 7);
    Result inDoubles =
        builder.precision(Precision.DOUBLE).build().integrate(Kernel.COS, integral, 7);

    assertThat(result.status()).isEqualTo(Status.ROUNDOFF);
    assertThat(result.message()).contains("The work allowed in more digits ran out");
    assertThat(result.evaluations()).isEqualTo(inDoubles.evaluations());
  }

  @Test
  void aDecimalFunctionGivesDigitsWithCarriersPolesAndSingularEnds() {
    Integral reciprocal = Integral.ofDecimal((x, context) -> ONE.divide(x, context));
    Integral root =
        Integral.ofDecimal(
            (x, context) -> ONE.divide(ONE.subtract(x.pow(2)).sqrt(context), context));
    Integral pole = Integral.ofDecimal((x, context) -> ONE.divide(ONE.subtract(x.pow(2)), context));
    BigDecimal quarterTurn = new BigDecimal(HALF_PI + "58469968755291");

    assertThat(forty.integrate(Kernel.COS, LORENTZIAN, 0).decimalValue()).isEqualTo(HALF_PI);
    assertThat(
            forty
                .integrate(Kernel.COS, reciprocal.timesCarrier(Kernel.SIN, 0.3), 0.1)
                .decimalValue())
        .isEqualTo(HALF_PI);
    assertThat(forty.integrate(Kernel.COS, root.between(0, 1), 0).decimalValue())
        .isEqualTo(HALF_PI);
    assertThat(forty.integrate(Kernel.COS, pole.principalValue(1), quarterTurn).decimalValue())
        .isEqualTo(HALF_PI);
  }

  @Test
  void aDecimalFunctionIsUsedInMoreDigitsUnasked() {
    Sweep sweep = plain.prepare(Kernel.COS, new double[] {1, 100}).apply(LORENTZIAN);

    assertThat(sweep.status(1)).isEqualTo(Status.CONVERGED);
    assertThat(sweep.value(1)).isCloseTo(Math.PI / 2 * Math.exp(-100), withinPercentage(1e-8));
  }

  @Test
  void aValueThatContradictsTheOneInDoublesIsWithheld() {
    Integral twoFaced =
        Integral.ofDecimal(
            (x, context) ->
                BigDecimal.valueOf(context.getPrecision() == 34 ? 1 : 2)
                    .divide(ONE.add(x.pow(2)), context));

    Result result =
        FourierIntegrator.builder().digits(50).build().integrate(Kernel.COS, twoFaced, 1);

    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.message()).contains("outside the error");
  }

  @Test
  void aLambdaInDoublesIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> forty.cosine(x -> Math.exp(-x), 1))
        .withMessageContaining("Integral.ofDecimal");
  }

  @Test
  void aTransformWithNoPreciseMapStaysInDoublesAndKeepsItsSetting() {
    FourierIntegrator.Builder builder = FourierIntegrator.builder().transform(new Old());
    FourierIntegrator old = builder.set("digits", "7").build();

    assertThat(old.digits()).isEmpty();
    assertThat(old.integrate(Kernel.COS, LORENTZIAN, 100).status()).isEqualTo(Status.ROUNDOFF);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.digits(30).build())
        .withMessageContaining("'old'");
  }

  @Test
  void anInterruptEndsThePreciseSolver() {
    Integral interrupting =
        Integral.ofDecimal(
            (x, context) -> {
              if (context.getPrecision() > 45) {
                Thread.currentThread().interrupt();
              }
              return ONE.divide(ONE.add(x.pow(2)), context);
            });

    assertThatThrownBy(() -> forty.integrate(Kernel.COS, interrupting, 1))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aRowIsReportedOnlyWhenItsDigitsAreDone() {
    LongAdder done = new LongAdder();
    LongAdder doneAtLastCall = new LongAdder();
    Integral watching =
        Integral.ofDecimal(
            (x, context) -> {
              doneAtLastCall.reset();
              doneAtLastCall.add(done.sum());
              return ONE.divide(ONE.add(x.pow(2)), context);
            });

    FourierIntegrator.builder()
        .digits(20)
        .progress(done::add)
        .build()
        .integrate(Kernel.COS, watching, new double[] {1, 2, 3});

    assertThat(doneAtLastCall.sum()).isEqualTo(2);
    assertThat(done.sum()).isEqualTo(3);
  }

  @Test
  void anExplanationNamesTheSolver() {
    Explanation explanation = plain.explain(Kernel.COS, Formula.parse("exp(-x^2)").integral(), 20);

    assertThat(explanation.steps()).extracting(Explanation.Step::solver).endsWith("precise");
  }

  @Test
  void everyOperationOfTheLanguageHasAPreciseForm() {
    List<Op> structural = List.of(Op.CONSTANT, Op.VARIABLE, Op.IF, Op.CALL);

    assertThat(Arrays.stream(Operation.values()).map(Operation::name))
        .containsAll(
            Arrays.stream(Op.values())
                .filter(op -> !structural.contains(op))
                .map(Op::name)
                .toList());
  }
}
