package org.defourier.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.module.ModuleDescriptor.Provides;
import java.lang.module.ModuleDescriptor.Requires;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModulesTest {
  private static final String SERVICES = "META-INF/services/";

  /** The packages that users may call. Adding one here is a promise to keep it working. */
  private static final Map<String, List<String>> PUBLIC =
      Map.ofEntries(
          Map.entry("org.defourier.api", List.of("org.defourier.api")),
          Map.entry("org.defourier.maths", List.of()),
          Map.entry("org.defourier.phi1", List.of()),
          Map.entry("org.defourier.phi2", List.of()),
          Map.entry("org.defourier", List.of("org.defourier")),
          Map.entry("org.defourier.errortheory", List.of("org.defourier.errortheory")),
          Map.entry("org.defourier.formula", List.of("org.defourier.app.formula")),
          Map.entry("org.defourier.causal", List.of("org.defourier.causal")),
          Map.entry("org.defourier.precise", List.of()),
          Map.entry("org.defourier.library", List.of()),
          Map.entry("org.defourier.app", List.of("org.defourier.app")));

  static Set<String> modules() {
    return PUBLIC.keySet();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void exportsOnlyWhatUsersCall(String name) {
    assertThat(module(name).descriptor().exports())
        .filteredOn(export -> !export.isQualified())
        .map(Exports::source)
        .containsExactlyInAnyOrderElementsOf(PUBLIC.get(name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "org.defourier.phi1",
        "org.defourier.phi2",
        "org.defourier",
        "org.defourier.errortheory",
        "org.defourier.precise",
        "org.defourier.formula"
      })
  void aMiddleModuleReadsApiAndMathsAlone(String name) {
    assertThat(module(name).descriptor().requires())
        .map(Requires::name)
        .filteredOn(required -> required.startsWith("org.defourier"))
        .contains("org.defourier.api")
        .isSubsetOf("org.defourier.api", "org.defourier.maths");
  }

  @ParameterizedTest
  @MethodSource("modules")
  void offersTheSamePluginsOnTheClassPathAndTheModulePath(String name) throws IOException {
    ModuleReference module = module(name);
    Map<String, Set<String>> listed = new HashMap<>();
    try (ModuleReader reader = module.open()) {
      for (String file : reader.list().filter(f -> f.startsWith(SERVICES + "org.def")).toList()) {
        try (InputStream in = reader.open(file).orElseThrow()) {
          List<String> providers = new String(in.readAllBytes(), UTF_8).lines().toList();
          listed.put(file.substring(SERVICES.length()), Set.copyOf(providers));
        }
      }
    }
    assertThat(listed)
        .isEqualTo(
            module.descriptor().provides().stream()
                .filter(provides -> provides.service().startsWith("org.defourier"))
                .collect(toMap(Provides::service, provides -> Set.copyOf(provides.providers()))));
  }

  private static ModuleReference module(String name) {
    Path[] classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.endsWith(".jar"))
            .map(Path::of)
            .toArray(Path[]::new);
    return ModuleFinder.of(classPath).find(name).orElseThrow();
  }
}
