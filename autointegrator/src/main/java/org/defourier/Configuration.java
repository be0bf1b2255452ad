package org.defourier;

import static org.defourier.OwnSettings.ERROR_MODEL;
import static org.defourier.OwnSettings.SELECTOR;
import static org.defourier.OwnSettings.TRANSFORM;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.defourier.api.DeTransform;
import org.defourier.api.ErrorModel;
import org.defourier.api.Plugin;
import org.defourier.api.Plugins;
import org.defourier.api.Remedy;
import org.defourier.api.Setting;
import org.defourier.api.Settings;
import org.defourier.api.StepSelector;
import org.defourier.api.Tolerance;
import org.defourier.api.internal.Spelling;
import org.defourier.plan.MoreDigits;
import org.defourier.plan.Policy;
import org.defourier.plan.Strategy;
import org.jspecify.annotations.Nullable;

/** Turns the plugins and plugin settings that a builder was given into a {@link Strategy}. */
final class Configuration {
  private static final String DEFAULT_TRANSFORM = "phi2";
  private static final String DEFAULT_SELECTOR = "adaptive";

  /** The plugin for each role, which is a name or an instance. */
  private final Map<String, String> names = new HashMap<>();

  private final Map<String, Plugin> instances = new HashMap<>();

  /** A setting as it was typed, or as a method of the builder gives it, which no plugin takes. */
  private record Given(String key, String value, boolean typed) {}

  /** With the latest last. */
  private final List<Given> settings = new ArrayList<>();

  private @Nullable Plugins plugins;

  void choose(String role, String name) {
    instances.remove(role);
    names.put(role, name.strip());
  }

  void choose(String role, Plugin instance) {
    names.remove(role);
    instances.put(role, instance);
  }

  void set(String key, String value) {
    settings.add(new Given(key, value, true));
  }

  void setOwn(String key, String value) {
    settings.add(new Given(key, value, false));
  }

  void use(Plugins installed) {
    plugins = installed;
  }

  Policy resolve(
      Tolerance tolerance, long budget, SweepMode sweep, Function<Remedy, String> remedyNames) {
    StepSelector selector =
        instances.get(SELECTOR) instanceof StepSelector given
            ? given
            : plugins().selector(names.getOrDefault(SELECTOR, DEFAULT_SELECTOR));
    String transformName =
        names.getOrDefault(TRANSFORM, selector.preferredTransform().orElse(DEFAULT_TRANSFORM));
    DeTransform transform =
        instances.get(TRANSFORM) instanceof DeTransform given
            ? given
            : plugins().transform(transformName);
    String modelName = names.getOrDefault(ERROR_MODEL, selector.preferredErrorModel().orElse(""));
    ErrorModel model =
        instances.get(ERROR_MODEL) instanceof ErrorModel given
            ? given
            : modelName.isEmpty() ? null : plugins().errorModel(modelName);

    Map<String, String> qualified =
        qualify(model == null ? List.of(selector, transform) : List.of(selector, transform, model));
    Settings ofSelector = settingsOf(SELECTOR, selector, qualified);
    selector = ofSelector == null ? selector : selector.configured(ofSelector);
    Settings ofTransform = settingsOf(TRANSFORM, transform, qualified);
    transform = ofTransform == null ? transform : transform.configured(ofTransform);
    if (model != null) {
      Settings ofModel = settingsOf(ERROR_MODEL, model, qualified);
      model = ofModel == null ? model : model.configured(ofModel);
      checkCover(model, transform);
    }
    selector.check(transform, Optional.ofNullable(model), tolerance);
    boolean insisted = !transform.name().equals(DEFAULT_TRANSFORM) || !selector.defersToPanels();
    Strategy strategy =
        new Strategy(transform, selector, Optional.ofNullable(model), insisted, remedyNames);
    Policy policy = new Policy(strategy, tolerance, OwnSettings.accuracy(qualified), budget, sweep);
    MoreDigits.check(policy);
    return policy;
  }

  private Plugins plugins() {
    if (plugins == null) {
      plugins = Plugins.load();
    }
    return plugins;
  }

  /** Returns the settings under their full names, PLUGIN.SETTING, and refuses unknown ones. */
  private Map<String, String> qualify(List<Plugin> inUse) {
    Map<String, String> qualified = new HashMap<>();
    for (Given given : settings) {
      String key = given.key;
      List<String> matches = given.typed ? fullNames(inUse, key) : List.of();
      if (matches.size() > 1) {
        throw new IllegalArgumentException(
            "the setting '" + key + "' is ambiguous: write " + String.join(" or ", matches));
      }
      if (matches.isEmpty() && OwnSettings.OF_ACCURACY.contains(key)) {
        qualified.put(key, given.value);
      } else if (matches.isEmpty()) {
        checkBelongsElsewhere(key, inUse);
      } else {
        qualified.put(matches.get(0), given.value);
      }
    }
    return qualified;
  }

  /** One file may hold settings for several strategies, if it names their plugins. */
  private void checkBelongsElsewhere(String key, List<Plugin> inUse) {
    List<Plugin> all = new ArrayList<>(inUse);
    all.addAll(plugins().selectors());
    all.addAll(plugins().transforms());
    all.addAll(plugins().errorModels());
    List<String> owners = fullNames(all, key);
    if (owners.stream().anyMatch(key::equalsIgnoreCase)) {
      return;
    }
    if (!owners.isEmpty()) {
      throw new IllegalArgumentException(
          "no plugin in use has the setting '"
              + key
              + "'. Choose the plugin of "
              + String.join(" or ", owners)
              + ".");
    }
    Set<String> known = new TreeSet<>(OwnSettings.RESERVED);
    known.addAll(OwnSettings.OF_ACCURACY);
    for (Plugin plugin : all) {
      for (Setting setting : plugin.settings()) {
        known.add(plugin.name() + "." + setting.name());
        known.add(setting.name());
      }
    }
    throw new IllegalArgumentException(
        "unknown setting '" + key + "'." + Spelling.offer(key, known));
  }

  private static List<String> fullNames(List<Plugin> candidates, String key) {
    Set<String> matches = new TreeSet<>();
    for (Plugin plugin : candidates) {
      for (Setting setting : plugin.settings()) {
        String full = plugin.name() + "." + setting.name();
        if (key.equalsIgnoreCase(full) || key.equalsIgnoreCase(setting.name())) {
          matches.add(full);
        }
      }
    }
    return List.copyOf(matches);
  }

  /** Returns null for an instance that was given no setting: it is used as it came. */
  private @Nullable Settings settingsOf(String role, Plugin plugin, Map<String, String> qualified) {
    Map<String, String> own = new HashMap<>();
    for (Setting setting : plugin.settings()) {
      String value = qualified.get(plugin.name() + "." + setting.name());
      if (value != null) {
        own.put(setting.name(), value);
      }
    }
    return own.isEmpty() && instances.containsKey(role) ? null : Settings.of(plugin, own);
  }

  private void checkCover(ErrorModel model, DeTransform transform) {
    if (model.covers(transform)) {
      return;
    }
    List<String> able =
        plugins().errorModels().stream()
            .filter(m -> m.covers(transform))
            .map(Plugin::name)
            .toList();
    throw new IllegalArgumentException(
        "the error model '"
            + model.name()
            + "' does not cover the transform '"
            + transform.name()
            + "'. Models that do: "
            + (able.isEmpty() ? "none" : String.join(", ", able))
            + ".");
  }
}
