package org.defourier.maths;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import org.defourier.api.internal.Logs;

/**
 * Decides whether this JVM gets the vector kernels.
 *
 * <p>They are compiled apart (see this module's pom) and loaded by name. So this module does not
 * require the incubator module, and neither its users nor its own build are warned about that.
 */
final class ArrayMathLoader {
  private ArrayMathLoader() {}

  static ArrayMath best() {
    // findModule would start the JDK's streams, which costs a first integral some milliseconds.
    for (Module module : ModuleLayer.boot().modules()) {
      try {
        if (module.getName().equals("jdk.incubator.vector") && compilesVectors()) {
          ArrayMathLoader.class.getModule().addReads(module);
          return Class.forName(ArrayMathLoader.class.getPackageName() + ".VectorMath")
              .asSubclass(ArrayMath.class)
              .getDeclaredConstructor()
              .newInstance();
        }
      } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
        Logs.of(ArrayMathLoader.class).debug("The Vector API is present but not usable", e);
      }
    }
    return new ScalarMath();
  }

  /** Without the optimising compiler or hardware FMA, vectors are far slower than plain loops. */
  private static boolean compilesVectors() {
    HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    return vm.getVMOption("UseFMA").getValue().equals("true")
        && vm.getVMOption("UseCompiler").getValue().equals("true")
        && vm.getVMOption("TieredStopAtLevel").getValue().equals("4");
  }
}
