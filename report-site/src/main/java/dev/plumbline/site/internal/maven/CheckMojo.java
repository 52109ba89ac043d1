package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.InputException;
import java.io.File;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Applies the gate to the results, and compares the manifest with the spec's source if that is set.
 * Bind it to the phase verify to stop a red build before it installs or deploys anything.
 */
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

  @Override
  PluginSettings withParameters(PluginSettings settings) {
    return settings
        .with(Setting.PARTIAL, partial)
        .with(Setting.SOURCE, source)
        .with(Setting.MANIFEST, manifest)
        .with(Setting.FAIL_ON_DRIFT, failOnDrift);
  }

  @Override
  void run(BuildLog log) throws MojoFailureException {
    List<Scope> scopes = scopes().stream().filter(scope -> isDue(scope, log)).toList();
    List<Judgement> judgements = scopes.stream().map(Judgement::ofGoal).toList();
    Verdicts verdicts =
        isFromCommandLine() || scopes.stream().allMatch(s -> s.build().modules().size() == 1)
            ? Verdicts.ofWholeBuild(judgements, isFromCommandLine())
            : new Verdicts(judgements);
    verdicts.print(log);
    judgements.forEach(each -> each.scope().owner().isChecked = !each.isEmpty());
    if (!verdicts.red().isEmpty()) {
      throw new MojoFailureException(Verdicts.failureMessage(verdicts.red()));
    }
  }

  private boolean isDue(Scope scope, BuildLog log) {
    if (isFromCommandLine() || scope.members().size() == 1) {
      return true;
    }
    if (!GatedBuild.isWatched(scope.build().session)) {
      throw new InputException(
          project().getFile().toString(),
          "the sum of several modules can be checked only when the build ends",
          "Add <extensions>true</extensions> to the plugin block");
    }
    log.info("These modules are checked together, when the build ends.");
    return false;
  }
}
