package org.defourier.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A short command spends most of its time on loading and linking classes. */
class StartUpTest {
  /**
   * The first call of a record's own equals, hashCode or toString loads ObjectMethods, and costs
   * about a tenth of the whole command.
   */
  @Test
  void theFirstCommandLoadsNothingCostlyThatItDoesNotNeed(@TempDir Path folder) throws Exception {
    Jvm run = Jvm.run(folder, "-verbose:class", "-jar", Jvm.JAR, "cos", "1/(1+x^2)", "-w", "1,5");

    assertThat(run.status()).isZero();
    assertThat(run.out().lines().filter(line -> line.contains(" source: ")))
        .anyMatch(line -> line.contains("org.defourier.FourierIntegrator "))
        .noneMatch(line -> line.contains("java.lang.runtime.ObjectMethods "))
        .noneMatch(line -> line.contains("org.defourier.precise."))
        .noneMatch(line -> line.contains("ch.qos.logback."))
        .noneMatch(line -> line.contains("java.awt."));
  }
}
