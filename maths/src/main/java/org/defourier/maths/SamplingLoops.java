package org.defourier.maths;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.function.DoubleUnaryOperator;

/**
 * Gives each hot class of f a private copy of the sampling loop.
 *
 * <p>One loop shared by many lambdas calls f through a megamorphic site, which the JIT can neither
 * inline nor vectorise. A copy has a type profile of its own, and so gets both.
 */
public final class SamplingLoops {
  /** Defining a class costs about as much as this many integrals. */
  private static final int HOT_USES = 500;

  private static final SamplingLoop SHARED = new PlainLoop();

  private static final ClassValue<Slot> SLOTS =
      new ClassValue<>() {
        @Override
        protected Slot computeValue(Class<?> type) {
          return new Slot();
        }
      };

  /** Races on these fields are harmless: every loop is stateless and computes the same bits. */
  private static final class Slot {
    SamplingLoop loop = SHARED;
    int uses;
  }

  private SamplingLoops() {}

  /** Returns the loop to sample f with. */
  public static SamplingLoop of(DoubleUnaryOperator f) {
    Slot slot = SLOTS.get(f.getClass());
    if (slot.uses < HOT_USES && ++slot.uses == HOT_USES) {
      slot.loop = copy();
    }
    return slot.loop;
  }

  private static SamplingLoop copy() {
    try (InputStream template = PlainLoop.class.getResourceAsStream("PlainLoop.class")) {
      if (template == null) {
        return SHARED;
      }
      Class<?> copy =
          MethodHandles.lookup().defineHiddenClass(template.readAllBytes(), true).lookupClass();
      return (SamplingLoop) copy.getDeclaredConstructor().newInstance();
    } catch (IOException | ReflectiveOperationException | LinkageError | RuntimeException e) {
      // Some platforms cannot define classes at run time. The shared loop is only slower.
      return SHARED;
    }
  }
}
