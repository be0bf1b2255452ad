package org.defourier.api;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.defourier.api.internal.Spelling;

/**
 * The plugins that {@link ServiceLoader} finds, on the class path or the module path. Immutable.
 *
 * <p>A plugin that is missing, broken or doubly named gives an {@link IllegalArgumentException}
 * that names it and lists what is installed.
 */
public final class Plugins {
  /** A loader that fails without advancing would otherwise be asked for ever. */
  private static final int MAX_FAULTS = 16;

  private final Family<DeTransform> transforms;
  private final Family<StepSelector> selectors;
  private final Family<ErrorModel> errorModels;

  private Plugins(ClassLoader loader) {
    transforms = new Family<>("transform", ServiceLoader.load(DeTransform.class, loader));
    selectors = new Family<>("selector", ServiceLoader.load(StepSelector.class, loader));
    errorModels = new Family<>("error model", ServiceLoader.load(ErrorModel.class, loader));
  }

  /** Loads the plugins that the context class loader sees, or ours if it cannot see this class. */
  public static Plugins load() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    try {
      if (Class.forName(Plugins.class.getName(), false, context) == Plugins.class) {
        return load(context);
      }
    } catch (ClassNotFoundException e) {
      // The common pool's threads, for one, have a context loader that predates the application's.
    }
    return load(Plugins.class.getClassLoader());
  }

  /** Loads the plugins that a class loader sees. */
  public static Plugins load(ClassLoader loader) {
    return new Plugins(loader);
  }

  /** Returns the transforms, sorted by name. */
  public List<DeTransform> transforms() {
    return transforms.all();
  }

  /** Returns the step selectors, sorted by name. */
  public List<StepSelector> selectors() {
    return selectors.all();
  }

  /** Returns the error models, sorted by name. */
  public List<ErrorModel> errorModels() {
    return errorModels.all();
  }

  /** Returns the transform of this name. */
  public DeTransform transform(String name) {
    return transforms.named(name);
  }

  /** Returns the step selector of this name. */
  public StepSelector selector(String name) {
    return selectors.named(name);
  }

  /** Returns the error model of this name. */
  public ErrorModel errorModel(String name) {
    return errorModels.named(name);
  }

  /** The plugins of one interface. */
  private static final class Family<P extends Plugin> {
    private final String kind;
    private final Map<String, P> byName = new TreeMap<>();

    Family(String kind, ServiceLoader<P> loader) {
      this.kind = kind;
      List<String> faults = new ArrayList<>();
      Iterator<P> providers = loader.iterator();
      while (faults.size() < MAX_FAULTS) {
        try {
          if (!providers.hasNext()) {
            break;
          }
          add(providers.next(), faults);
        } catch (ServiceConfigurationError | LinkageError e) {
          String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
          faults.add("a " + kind + " plugin is broken: " + e.getMessage() + cause);
        }
      }
      if (!faults.isEmpty()) {
        throw new IllegalArgumentException(String.join("; ", faults) + "." + installed());
      }
    }

    private void add(P plugin, List<String> faults) {
      String type = plugin.getClass().getName();
      String name;
      try {
        name = plugin.name();
      } catch (RuntimeException | LinkageError e) {
        faults.add("the " + kind + " plugin " + type + " is broken: name() threw " + e);
        return;
      }
      if (name == null || name.isBlank()) {
        faults.add("the " + kind + " plugin " + type + " is broken: it has no name");
        return;
      }
      P other = byName.putIfAbsent(name, plugin);
      if (other != null) {
        String first = other.getClass().getName();
        faults.add("two " + kind + "s are named '" + name + "': " + first + " and " + type);
      }
    }

    List<P> all() {
      return List.copyOf(byName.values());
    }

    P named(String name) {
      P plugin = byName.get(name);
      if (plugin == null) {
        throw new IllegalArgumentException(
            "no "
                + kind
                + " is named '"
                + name
                + "'."
                + Spelling.offer(name, byName.keySet())
                + installed());
      }
      return plugin;
    }

    private String installed() {
      String names = byName.isEmpty() ? "none" : String.join(", ", byName.keySet());
      return " Installed " + kind + "s: " + names + ".";
    }
  }
}
