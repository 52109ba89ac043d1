package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.build.BuildSettings;
import dev.plumbline.site.internal.build.Scope;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that reads results. */
abstract class ResultsMojo extends PlumblineMojo {
  /** The folder of results files, or one file. The default is target/plumbline/results. */
  @Parameter(property = "plumbline.results.dir")
  private @Nullable File results;

  /** Whether the results of this project's modules are taken as one. The default is false. */
  @Parameter(property = "plumbline.mergeModules")
  private @Nullable Boolean mergeModules;

  /** Adds the goal's own parameters, which an execution may set apart from the plugin block. */
  abstract BuildSettings withParameters(BuildSettings settings);

  /** The members of each scope, by the one whose settings count. */
  abstract void run(GatedBuild build, Map<GatedModule, List<GatedModule>> scopes, BuildLog log)
      throws MojoFailureException;

  /** Every module for a goal on the command line, and only its own for one bound to a phase. */
  @Override
  final void run(BuildLog log) throws MojoFailureException {
    GatedBuild build = GatedBuild.forGoal(session(), project());
    GatedModule own = build.module(project()).orElseThrow();
    own.use(
        withParameters(
            own.settings().with(Option.RESULTS, results).with(Option.MERGE_MODULES, mergeModules)));
    Map<GatedModule, List<GatedModule>> scopes = build.membersByOwner();
    scopes.values().removeIf(members -> !isFromCommandLine() && !members.contains(own));
    run(build, scopes, log);
  }

  final Scope.Judged judge(
      GatedBuild build, GatedModule owner, List<GatedModule> members, BuildLog log) {
    // A goal that is bound to a phase may come before some of the tests.
    boolean isEarly = !isFromCommandLine() && build.isWatched();
    Scope scope =
        build.scope(
            owner,
            members,
            each ->
                Optional.of("checking before they run")
                    .filter(words -> isEarly && each.hasRunsToCome(build.invocation)));
    return scope.judge(build.options(members), log.messages());
  }

  final InputException noResults(Map<GatedModule, List<GatedModule>> scopes) {
    return new InputException(
        scopes.keySet().iterator().next().resultsFolder().toString(),
        "there are no results",
        "Run the tests first, with mvn verify");
  }
}
