package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.build.BuildModule;
import dev.plumbline.site.internal.build.BuildSettings;
import dev.plumbline.site.internal.build.ResultGoals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

  /** Whether to excuse today's failures, each with the title of its cause as its reason. */
  @Parameter(property = "plumbline.accept")
  private @Nullable Boolean accept;

  /** Whether to list what has no test, too. */
  @Parameter(property = "plumbline.uncovered")
  private @Nullable Boolean uncovered;

  @Override
  BuildSettings withParameters(BuildSettings settings) {
    return settings.with(Option.GAPS, gaps);
  }

  @Override
  void run(GatedBuild build, Map<GatedModule, List<GatedModule>> scopes, BuildLog log) {
    List<GatedModule> all = scopes.values().stream().flatMap(List::stream).toList();
    if (all.stream().allMatch(each -> each.results.all().isEmpty())) {
      if (isFromCommandLine()) {
        throw noResults(scopes);
      }
      return;
    }
    try (ResultGoals goals = new ResultGoals(log.terminal())) {
      for (List<GatedModule> members : scopes.values()) {
        Map<BuildModule, GatedModule> modules = new LinkedHashMap<>();
        members.forEach(
            each -> modules.put(new ModuleFacts(each, build).of(Optional.empty()), each));
        modules.keySet().removeIf(each -> each.results().isEmpty());
        if (!modules.isEmpty()) {
          goals.updateGaps(
              List.copyOf(modules.keySet()),
              (module, spec) -> Objects.requireNonNull(modules.get(module)).gapsFile(spec),
              new BuildSettings(base(), "pom.xml", Map.of())
                  .with(Option.ACCEPT, accept)
                  .with(Option.UNCOVERED, uncovered),
              build.invocation.typed("plumbline.target.name"));
        }
      }
    }
  }
}
