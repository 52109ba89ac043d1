package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Modules whose results get one verdict and one site.
 *
 * @param owner the member whose settings count
 */
record Scope(GatedBuild build, GatedModule owner, List<GatedModule> members) {
  PluginSettings settings() {
    return owner.settings();
  }

  /** Those of this build, or all that are there if it runs no tests. */
  List<Path> filesOf(GatedModule member) {
    return build.runsTests() ? member.results.ofThisBuild() : member.results.all();
  }

  List<Path> files() {
    return members.stream().flatMap(each -> filesOf(each).stream()).distinct().toList();
  }

  List<Path> olderFiles() {
    List<Path> current = files();
    return owner.results.all().stream().filter(file -> !current.contains(file)).toList();
  }

  List<Results> read() {
    return List.copyOf(ResultsFiles.read(files()).values());
  }

  boolean hasSucceeded() {
    return members.stream().allMatch(build::hasSucceeded);
  }

  /** The end of the sentence "The run is partial, since ...", if it is so on purpose. */
  Optional<String> whyPartial() {
    if (members.stream().anyMatch(each -> each.settings().isOn(Setting.PARTIAL))) {
      return Optional.of("the setting <partial> says so");
    }
    if (build.isMergedFromOutside(owner)) {
      return Optional.of("the other modules of " + owner.name() + "'s parent are not built");
    }
    return build.runsTests() ? build.narrowing.reason() : build.narrowing.ofModules();
  }
}
