package dev.plumbline.site.internal.build;

import dev.plumbline.harness.gate.Finding;
import dev.plumbline.manifest.io.Option;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a front knows of one module.
 *
 * @param executions none if this build runs no tests, and so judges stored results
 * @param stored the results of earlier builds
 * @param findings what only the front can see
 */
public record BuildModule(
    String name,
    BuildSettings settings,
    Layout layout,
    List<Execution> executions,
    List<Path> stored,
    List<Finding> findings) {

  /**
   * Where its tests are.
   *
   * @param classes its own compiled tests
   * @param scanned the dependencies in which an execution looks for tests
   */
  public record Layout(
      List<Path> sources,
      List<Path> resources,
      List<Path> classes,
      List<Path> scanned,
      List<Path> classPath) {}

  /** The results that count. */
  public List<Path> results() {
    return executions.isEmpty()
        ? stored
        : executions.stream().flatMap(each -> each.results().stream()).distinct().toList();
  }

  /** Whether anything shows that it should have spec tests. */
  public boolean hasSpec() {
    return Stream.of(Option.SOURCE, Option.MANIFEST)
            .flatMap(option -> settings.path(option).stream())
            .anyMatch(Files::exists)
        || !ManifestFiles.in(layout.resources).isEmpty();
  }

  public boolean usesHarness() {
    return layout.classPath.stream()
        .anyMatch(entry -> String.valueOf(entry.getFileName()).startsWith("plumbline-harness"));
  }
}
