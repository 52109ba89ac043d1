package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.gaps.GapsUpdate;
import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.io.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Brings the gaps file up to date with the last test run. Failing tests are added under a reason
 * that you must write, and passing ones are dropped. Comments are kept.
 */
@Mojo(name = "update-gaps", aggregator = true, threadSafe = true)
public final class UpdateGapsMojo extends ResultsMojo {
  /**
   * The gaps file, in whose name {spec} stands for the spec's id. The default is the one that the
   * tests are given.
   */
  @Parameter(property = "plumbline.gaps")
  private @Nullable String gaps;

  @Override
  PluginSettings withParameters(PluginSettings settings) {
    return settings.with(Setting.GAPS, gaps);
  }

  @Override
  void run(BuildLog log) {
    Map<Path, List<Results>> byFile = new LinkedHashMap<>();
    for (Scope scope : scopesWithResults()) {
      // The tests of each module read that module's file, so merged modules are updated apart.
      for (GatedModule module : scope.members()) {
        for (Results results : new Scope(scope.build(), module, List.of(module)).read()) {
          byFile.computeIfAbsent(fileOf(module, results), file -> new ArrayList<>()).add(results);
        }
      }
    }
    byFile.forEach(
        (file, results) -> GapsUpdate.apply(file, results).describe().forEach(log::info));
  }

  private static Path fileOf(GatedModule module, Results results) {
    return module
        .gapsFile(results.manifest().spec().id())
        .orElseThrow(
            () ->
                new InputException(
                    module.project.getFile().toString(),
                    "it does not name one gaps file",
                    "Set the property plumbline.gaps, as in -Dplumbline.gaps=gaps.yaml"));
  }
}
