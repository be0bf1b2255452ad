package org.defourier.api.internal;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a formula, which also remember how each was written. A copy into any other map
 * forgets that. Not thread-safe while it is being defined.
 */
public final class Parameters extends AbstractMap<String, Complex> {
  private final Map<String, Complex> values;
  private final Map<String, Number> written = new HashMap<>();

  /** Starts from a copy of some parameters. */
  public Parameters(Map<String, Complex> given) {
    values = new LinkedHashMap<>(given);
    if (given instanceof Parameters others) {
      written.putAll(others.written);
    }
  }

  /** Returns a parameter as it was written, or null if its double is all that is known. */
  public static @Nullable Number written(Map<String, Complex> parameters, String name) {
    return parameters instanceof Parameters own ? own.written.get(name) : null;
  }

  public void define(String name, Number value) {
    values.put(name, Written.complexValue(value));
    written.put(name, value);
  }

  public void undefine(String name) {
    values.remove(name);
    written.remove(name);
  }

  @Override
  public @Nullable Complex get(Object name) {
    return values.get(name);
  }

  @Override
  public boolean containsKey(Object name) {
    return values.containsKey(name);
  }

  @Override
  public Set<Entry<String, Complex>> entrySet() {
    return Collections.unmodifiableSet(values.entrySet());
  }
}
