package org.defourier.app.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongConsumer;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.Sweep;
import org.defourier.api.Integral;
import org.defourier.api.internal.WrittenList;
import org.defourier.app.input.Numbers;
import org.defourier.app.output.Console;
import org.defourier.app.plot.Labels;
import org.defourier.app.plot.Margins;
import org.defourier.causal.KramersKronig;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code kramers-kronig}. */
@Command(
    description = "Find one part of a causal response from the other.",
    footer = {
      "  defourier kramers-kronig --data loss.dat --output real.csv",
      "  defourier kramers-kronig --data k.dat --interpolation log --extend power --omega 1:6:51",
      "  defourier kramers-kronig '1/(1+x^2)' --given real --omega 0.01:100:50:log",
      "",
      "given imag: R(w) =  (2/pi)  P integral of x I(x) / (x^2 - w^2) over x >= 0",
      "given real: I(w) = -(2w/pi) P integral of   R(x) / (x^2 - w^2) over x >= 0"
    })
final class KramersKronigCommand extends Subcommand {
  @Option(
      names = "--given",
      paramLabel = "PART",
      description = "The part that f is: imag (default) or real.")
  String given = "imag";

  @Option(
      names = {"-w", "--omega"},
      paramLabel = "W",
      description = "Frequencies, as for cos (default: the rows of the data, but for the ends).")
  List<String> frequencies = new ArrayList<>();

  @Mixin SubjectOptions subject = new SubjectOptions();
  @Mixin SweepRunner runner = new SweepRunner();

  @Override
  int run(Console console) throws IOException {
    ParameterGrid grid = subject.integrand.grid();
    Map<String, Complex> some = grid.first().values();
    String title = "Kramers–Kronig transform" + subject.caption();
    Labels labels = new Labels(title, "ω", isRealGiven() ? "imaginary part" : "real part");
    Workload job = new Workload(grid, "omega", labels, subject.files(frequencies));
    String list = subject.frequencies(frequencies, console, runner.encoding());
    for (Subject f :
        subject.read(
            Subject.Coverage.POSITIVE_AXIS, some, warnings(), console, runner.encoding())) {
      OtherPart first = new OtherPart(f, some, list);
      List<Reach> reaches = f.reaches(some);
      new DataAdvice(f.series(), first.integral, console::sayOnce)
          .onDispersion(reaches, f.hasWindow(), first.omegas.length);
      job.add(
          f.series(),
          values -> values.equals(some) ? first : new OtherPart(f, values, list),
          reaches);
    }
    return runner.run(job, runner.integrator.builder(grid.constants()), console);
  }

  private boolean isRealGiven() {
    String part = given.strip().toLowerCase(Locale.ROOT);
    checkArgument(
        List.of("real", "imag", "imaginary").contains(part),
        "--given takes imag or real, not %s",
        Numbers.quote(given));
    return part.equals("real");
  }

  private final class OtherPart implements Computation {
    private final Subject f;
    private final Map<String, Complex> values;
    private final Integral integral;
    private final WrittenList written;
    private final double[] omegas;

    OtherPart(Subject f, Map<String, Complex> values, String list) {
      this.f = f;
      this.values = values;
      integral = f.at(values);
      written =
          frequencies.isEmpty()
              ? WrittenList.of(innerRows(integral))
              : Ranges.written("--omega", list, values);
      omegas = written.doubles();
    }

    @Override
    public double[] omegas() {
      return omegas;
    }

    @Override
    public Computed solve(FourierIntegrator integrator, LongConsumer done) {
      KramersKronig relation = relation(integrator);
      Sweep sweep =
          f.plainFormula(values)
              .map(formula -> relation.apply(formula, weighted -> f.described(weighted, values)))
              .orElseGet(() -> relation.apply(integral));
      Margins margins =
          f.margins(
              values,
              integrator,
              subject.data.wantsDataError(),
              (strict, tables, made) -> relation(strict).uncertainty(tables, made));
      done.accept(omegas.length);
      return new Computed(sweep::result, false, margins);
    }

    private KramersKronig relation(FourierIntegrator integrator) {
      return isRealGiven()
          ? KramersKronig.givenReal(integrator, written)
          : KramersKronig.givenImaginary(integrator, written);
    }
  }

  /** At the end of a table the other part is infinite, unless the table has come down to 0. */
  private static double[] innerRows(Integral integral) {
    double[] rows =
        DataAdvice.knots(integral)
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("a formula needs --omega"));
    double from = Math.max(integral.from(), rows.length == 0 ? 0 : rows[0]);
    double to = Math.min(integral.to(), rows.length == 0 ? 0 : rows[rows.length - 1]);
    double[] inner = Arrays.stream(rows).filter(x -> x > from && x < to).toArray();
    checkArgument(
        inner.length > 0, "no row lies strictly inside the range of the data. Pass --omega");
    return inner;
  }
}
