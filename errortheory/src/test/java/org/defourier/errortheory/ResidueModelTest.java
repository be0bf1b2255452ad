package org.defourier.errortheory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.defourier.errortheory.Cases.F1;
import static org.defourier.errortheory.Cases.F2;
import static org.defourier.errortheory.Cases.F4;
import static org.defourier.errortheory.Cases.OTHER;
import static org.defourier.errortheory.Cases.PHI1;
import static org.defourier.errortheory.Cases.PHI2;

import java.util.List;
import org.defourier.api.DeTransform;
import org.defourier.api.Knowledge;
import org.defourier.api.Plugins;
import org.defourier.api.Prediction;
import org.defourier.api.Rule;
import org.defourier.errortheory.Cases.Example;
import org.defourier.errortheory.Cases.Row;
import org.junit.jupiter.api.Test;

class ResidueModelTest {
  private final ResidueModel model = new ResidueModel();

  /** Closed forms for f1 and f2. For f4, a rule so fine that its error is rounding. */
  private static double exact(Example example, double omega) {
    double scaled = omega / Math.sqrt(2);
    return example.equals(F1)
        ? Cases.lorentz(omega)
        : example.equals(F2)
            ? Math.PI / 2 * Math.exp(-scaled) * Math.sin(scaled)
            : example.sum(PHI2, new Rule(1.0 / 64, 600, 450), omega);
  }

  @Test
  void theCorrectionCutsTheErrorThirtyTimes() {
    Rule rule = new Rule(0.125, 80, 60);
    int measured = 0;
    for (DeTransform transform : List.of(PHI1, PHI2, OTHER)) {
      for (Example example : List.of(F1, F2, F4)) {
        for (int step = 1; step <= 100; step++) {
          double omega = step / 20.0;
          double error = exact(example, omega) - example.sum(transform, rule, omega);
          double correction = model.correction(transform, 0.125, example.at(omega)).orElseThrow();
          if (Math.abs(error) > 1e-13) {
            assertThat(Math.abs(error - correction))
                .as("%s, %s, omega = %s", transform.name(), example.poles(), omega)
                .isLessThan(Math.abs(error) / 30);
            measured++;
          }
        }
      }
    }
    assertThat(measured).isGreaterThan(750);
  }

  @Test
  void thePolesAloneGiveTheSignedErrorOfTheTable() {
    List<Row> rows =
        Cases.table("apriori").stream()
            .filter(row -> Cases.example(row).equals(F4) && row.number("N") > 10)
            .toList();
    assertThat(rows).hasSize(8);
    for (Row row : rows) {
      double h = row.number("h");
      DeTransform transform = Plugins.load().transform(row.text("transform"));
      assertThat(PoleSum.of(transform.map(h), h, F4.at(row.number("omega"))).signed())
          .isCloseTo(row.number("error"), withinPercentage(2));
    }
  }

  /** A pole just off the negative axis has a second preimage as near as its first. */
  @Test
  void countsThePreimagesOfTheConjugatePole() {
    Example behind =
        new Example(
            F1.kernel(),
            x -> 1 / ((x + 1) * (x + 1) + 0.01),
            1,
            List.of(Cases.pole(-1, 0.1, 0, -5)));
    double omega = 1e-3;
    double error = exact(behind, omega) - behind.sum(PHI2, new Rule(0.25, 40, 30), omega);
    assertThat(PoleSum.of(PHI2.map(0.25), 0.25, behind.at(omega)).signed())
        .isCloseTo(error, withinPercentage(2));
  }

  @Test
  void theBoundHoldsAndIsSharpFromSmallToLargeFrequencies() {
    int measured = 0;
    int sharp = 0;
    for (DeTransform transform : List.of(PHI1, PHI2, OTHER)) {
      for (Example example : List.of(F1, F2, F4)) {
        for (double omega = 0.02; omega < 200; omega *= 1.6) {
          double exact = exact(example, omega);
          for (double h = 0.6; h > 0.06; h /= 1.25) {
            Rule rule = new Rule(h, (int) (9 / h), (int) (7 / h));
            double error = Math.abs(exact - example.sum(transform, rule, omega));
            double bound = model.predict(transform, rule, example.at(omega)).total();
            if (error > 1e-12) {
              assertThat(error).as("%s, omega = %s", rule, omega).isLessThan(1.05 * bound);
              measured++;
              sharp += error > bound / 10 ? 1 : 0;
            }
          }
        }
      }
    }
    assertThat(sharp).isGreaterThan(measured / 2);
  }

  @Test
  void theTruncationTermsAreWithinTwiceWhatIsLeftOut() {
    Knowledge known = new Knowledge(F1.kernel(), 2, F1.poles(), 1, F1.f());
    for (DeTransform transform : List.of(PHI1, PHI2)) {
      int cut = transform.equals(PHI1) ? 7 : 16;
      double whole = F1.sum(transform, new Rule(0.2, 50, 50), 2);
      double left = Math.abs(whole - F1.sum(transform, new Rule(0.2, cut, 50), 2));
      double right = Math.abs(whole - F1.sum(transform, new Rule(0.2, 50, cut), 2));
      Prediction parts = model.predict(transform, new Rule(0.2, cut, cut), known);
      assertThat(parts.left() / left).isBetween(0.999, 2.0);
      assertThat(parts.right() / right).isBetween(0.999, 2.0);
    }
  }
}
