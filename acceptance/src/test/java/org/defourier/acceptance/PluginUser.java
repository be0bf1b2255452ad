package org.defourier.acceptance;

import org.defourier.FourierIntegrator;
import org.defourier.api.Result;
import org.defourier.api.Status;

/** A program that finds the transform of examples/plugin by its name. .ci/plugin runs it. */
public final class PluginUser {
  private PluginUser() {}

  /** Checks one integral under two selectors, then prints the module that the plugin is in. */
  public static void main(String[] args) {
    FourierIntegrator.Builder builder =
        FourierIntegrator.builder().transform("sinh").set("k", "4").absoluteTolerance(1e-9);
    check(builder.build(), Status.CONVERGED);
    check(builder.stepSelector("apriori").errorModel("residue").build(), Status.UNVERIFIED);
    System.out.println(builder.build().transform().getClass().getModule());
  }

  private static void check(FourierIntegrator integrator, Status status) {
    Result result = integrator.cosine(x -> 1 / (1 + x * x), 2);
    double error = Math.abs(result.value() - Math.PI / 2 * Math.exp(-2));
    if (result.status() != status || !(error <= 1e-9)) {
      throw new AssertionError(integrator.stepSelector().name() + " gave " + result);
    }
  }
}
