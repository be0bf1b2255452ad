package org.defourier.app.input;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.defourier.FourierIntegrator;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Kernel;
import org.defourier.api.Part;

/** What the commands, a batch and Python agree on about kernels. */
public final class Kernels {
  private Kernels() {}

  /** Returns the kernel of a name, in any case. Only a Bessel kernel asks for the order. */
  public static Optional<AnyKernel> named(String name, DoubleSupplier order) {
    return Optional.ofNullable(
        switch (name.toLowerCase(Locale.ROOT)) {
          case "cos", "cosine" -> Kernel.COS;
          case "sin", "sine" -> Kernel.SIN;
          case "exp" -> Kernel.EXP;
          case "besselj" -> BesselKernel.j(order.getAsDouble());
          case "sphericalj" -> BesselKernel.sphericalJ(order.getAsDouble());
          default -> null;
        });
  }

  /** Returns whether the results under a kernel have an imaginary part. */
  public static boolean giveComplex(AnyKernel kernel, boolean complexF, FourierIntegrator by) {
    return by.part() == Part.BOTH && (complexF || kernel == Kernel.EXP);
  }
}
