package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.build.BuildSettings;
import dev.plumbline.site.internal.build.ResultGoals;
import dev.plumbline.site.internal.build.Scope;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Applies the gate to the last results, and compares their manifest with the spec's source. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, aggregator = true, threadSafe = true)
public final class CheckMojo extends ResultsMojo {
  /** Whether tests are left out on purpose, which is then only a warning. The default is false. */
  @Parameter(property = "plumbline.partial")
  private @Nullable Boolean partial;

  /** The spec's source: its root document, or the folder that holds it. */
  @Parameter(property = "plumbline.source")
  private @Nullable File source;

  /** The manifest to compare with the source. The default is the one among the test resources. */
  @Parameter(property = "plumbline.manifest")
  private @Nullable File manifest;

  /**
   * Whether a manifest that no longer matches its source fails the build. By default it does if the
   * source is set.
   */
  @Parameter(property = "plumbline.failOnDrift")
  private @Nullable Boolean failOnDrift;

  /** Whether the gate's warnings are red. The default is false. */
  @Parameter(property = "plumbline.strict")
  private @Nullable Boolean strict;

  @Override
  BuildSettings withParameters(BuildSettings settings) {
    return settings
        .with(Option.PARTIAL, partial)
        .with(Option.STRICT, strict)
        .with(Option.SOURCE, source)
        .with(Option.MANIFEST, manifest)
        .with(Option.FAIL_ON_DRIFT, failOnDrift);
  }

  @Override
  void run(GatedBuild build, Map<GatedModule, List<GatedModule>> scopes, BuildLog log)
      throws MojoFailureException {
    List<String> red = new ArrayList<>();
    boolean isEmpty = true;
    for (var scope : scopes.entrySet()) {
      GatedModule owner = scope.getKey();
      if (isFromCommandLine() || scope.getValue().size() == 1) {
        Scope.Judged judged = judge(build, owner, scope.getValue(), log);
        isEmpty &= judged.isEmpty();
        owner.isChecked = !judged.isEmpty();
        if (!judged.isEmpty()) {
          new ResultGoals(log.terminal()).print(owner.name(), judged.check());
        }
        if (judged.check().isRed()) {
          red.add(owner.name());
        }
      } else if (!GatedBuild.isWatched(session())) {
        throw new InputException(
            project().getFile().toString(),
            "the sum of several modules can be checked only when the last has been tested",
            "Add <extensions>true</extensions> to the plugin block");
      }
    }
    if (isEmpty && isFromCommandLine() && !build.runsTests()) {
      throw noResults(scopes);
    }
    if (!red.isEmpty()) {
      throw new MojoFailureException(ResultGoals.failure(String.join(", ", red)));
    }
  }
}
