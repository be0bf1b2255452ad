package org.defourier.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.defourier.FourierIntegrator;
import org.defourier.Integrals;
import org.defourier.Sweep;
import org.defourier.api.Integrand;
import org.defourier.api.Kernel;
import org.defourier.app.cli.ReferenceCase.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The half-line cases as lambdas, five to a call, each set at the five frequencies of its cases.
 */
class GroupedCasesTest {
  private static final double TOLERANCE = 1e-9;

  private static final FourierIntegrator INTEGRATOR =
      FourierIntegrator.builder().relativeTolerance(TOLERANCE).absoluteTolerance(TOLERANCE).build();

  @ParameterizedTest
  @EnumSource(names = {"COS", "SIN"})
  void noFunctionSpoilsAnother(Kernel kernel) {
    List<ReferenceCase> cases = new ArrayList<>(ReferenceCase.read("half-line"));
    cases.removeIf(each -> each.kernel() != kernel);
    Collections.shuffle(cases, new Random(5));
    List<Verdict> verdicts = new ArrayList<>();

    for (List<ReferenceCase> set : Lists.partition(cases, 5)) {
      List<Integrand> functions = set.stream().map(each -> each.opaque().integrand()).toList();
      Integrals together =
          Integrals.of(
              set.size(),
              (x, y) -> {
                for (int k = 0; k < y.length; k++) {
                  y[k] = functions.get(k).at(x).real();
                }
              });
      double[] omegas = set.stream().mapToDouble(each -> each.number("omega")).toArray();
      List<Sweep> sweeps = INTEGRATOR.integrate(kernel, together, omegas);
      for (int k = 0; k < set.size(); k++) {
        verdicts.add(set.get(k).judge(sweeps.get(k).result(k), TOLERANCE));
      }
    }

    assertThat(verdicts).hasSameSizeAs(cases).containsOnly(Verdict.SOLVED);
  }
}
