package org.defourier.app.cli;

import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.app.input.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The commands {@code besselj} and {@code sphericalj}. An order may use the parameters. */
final class BesselCommands {
  private BesselCommands() {}

  @Command(
      description = "Integrate f(x) J(nu, wx), as in a Hankel transform.",
      footer = {
        "  defourier besselj 'exp(-x)' --order 1 --omega 1,5,10",
        "  defourier besselj 'r' --to 1 --omega 0:20:400 --plot airy.png",
        "  defourier besselj 'exp(-x)' --param nu=0:5:6 --order nu --omega 2",
        "",
        "No factor x is added. For the Hankel transform of g(r) = exp(-r^2), write r*g(r):",
        "  defourier besselj 'r*exp(-r^2)' --omega 0:8:81"
      })
  static final class Cylindrical extends IntegrateCommand {
    @Option(
        names = "--order",
        paramLabel = "NU",
        description = "The order, above -1 and at most 1000 (default: 0).")
    String order = "0";

    @Override
    AnyKernel kernel(Map<String, Complex> parameters) {
      return BesselKernel.j(Numbers.real("--order", order, parameters));
    }
  }

  @Command(
      description = "Integrate f(x) j(l, wx), with the spherical Bessel function.",
      footer = {
        "  defourier sphericalj 'exp(-x)' --order 2 --omega 1,5,10",
        "",
        "No factor x^2 is added. For the 3D Fourier transform of g(r) = exp(-r), write 4*pi*r^2*g(r):",
        "  defourier sphericalj '4*pi*r^2*exp(-r)' --omega 0.01:100:200:log"
      })
  static final class Spherical extends IntegrateCommand {
    @Option(
        names = "--order",
        paramLabel = "L",
        description = "The order, above -1 and at most 1000 (default: 0).")
    String order = "0";

    @Override
    AnyKernel kernel(Map<String, Complex> parameters) {
      return BesselKernel.sphericalJ(Numbers.real("--order", order, parameters));
    }
  }
}
