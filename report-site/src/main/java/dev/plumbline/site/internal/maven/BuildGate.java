package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.gate.SurefireRules;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.build.BuildModule;
import dev.plumbline.site.internal.build.ResultGoals;
import dev.plumbline.site.internal.build.Scope;
import dev.plumbline.site.internal.console.Terminal;
import dev.plumbline.site.internal.operation.results.Check;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.BuildFailure;
import org.apache.maven.execution.BuildSummary;
import org.apache.maven.execution.MavenExecutionResult;
import org.apache.maven.model.BuildBase;
import org.apache.maven.model.Model;
import org.apache.maven.model.Profile;
import org.apache.maven.project.MavenProject;

/** Applies the gate and writes the site as soon as the tests of a scope are over. */
final class BuildGate {
  private final GatedBuild build;
  private final BuildLog log = BuildLog.open();
  private final ResultGoals goals = new ResultGoals(log.terminal());
  private final Set<GatedModule> finished = new HashSet<>();
  private boolean hasSpecTests;

  BuildGate(GatedBuild build) {
    this.build = build;
  }

  /** Returns the message to fail the module with, if it is red. */
  synchronized Optional<String> afterTests(MavenProject project) {
    GatedModule module = build.module(project).orElseThrow();
    module.isDone = true;
    GatedModule owner = build.ownerOf(module);
    List<GatedModule> members = Objects.requireNonNull(build.membersByOwner().get(owner));
    return guarded(
        () ->
            members.stream().allMatch(each -> each.isDone)
                ? finish(owner, members)
                : early(owner, module));
  }

  /** After a failed test Maven runs no more goals, so the rest is done here. */
  synchronized void atEnd() {
    MavenExecutionResult result = build.session.getResult();
    try (goals) {
      if (!build.runsTests()) {
        return;
      }
      build
          .membersByOwner()
          .forEach(
              (owner, members) ->
                  guarded(() -> late(owner, members)).ifPresent(message -> fail(owner, message)));
      if (!hasSpecTests && !result.hasExceptions()) {
        requireNoSpec();
      }
    } catch (RuntimeException e) {
      result.addException(new MavenExecutionException("Plumbline: " + e, e));
    }
  }

  /** A merged module must not be installed if its own tests are not accounted for. */
  private Optional<String> early(GatedModule owner, GatedModule module) {
    Scope scope = build.scope(owner, List.of(module), each -> Optional.empty());
    Check check = scope.judge(build.options(List.of(module)), log.messages()).check();
    if (!module.settings().isOn(Option.MERGE_MODULES) || !check.isRed()) {
      return Optional.empty();
    }
    goals.print(module.name(), check);
    finished.add(owner);
    return Optional.of(ResultGoals.failure(module.name()));
  }

  private Optional<String> late(GatedModule owner, List<GatedModule> members) {
    if (finished.contains(owner)
        && members.stream().allMatch(each -> each.isDone || each.runs.isEmpty())) {
      return Optional.empty();
    }
    if (members.stream().allMatch(each -> each.runs.isEmpty() && !each.isBuilt)) {
      // Only a module that passed its gate is stored, under a key that holds the command line.
      if (build.hasSucceeded(owner)
          && build.invocation.phaseOfGate().isPresent()
          && hasTestSources(owner)) {
        hasSpecTests = true;
        log.terminal()
            .line(
                owner.name()
                    + " comes from the build cache, and passed the gate when it was stored.");
      }
      return Optional.empty();
    }
    if (members.stream().allMatch(each -> each.runs.isEmpty() && !build.hasSucceeded(each))) {
      return Optional.empty();
    }
    // Where a test has failed the build, Maven's own message says so.
    return finish(owner, members).filter(message -> members.stream().allMatch(build::hasSucceeded));
  }

  private Optional<String> finish(GatedModule owner, List<GatedModule> members) {
    finished.add(owner);
    Scope scope =
        build.scope(
            owner,
            members,
            each ->
                Optional.of("a failure that stopped the build")
                    .filter(words -> !each.isDone && !build.hasSucceeded(each)));
    Scope.Judged judged =
        scope.judge(build.options(members).withReportModeHonoured(true), log.messages());
    hasSpecTests |= !judged.isEmpty();
    if (judged.isEmpty()) {
      return Optional.empty();
    }
    judged
        .settled()
        .forEach(
            (file, results) -> {
              if (results.run().isFiltered()) {
                ResultsFile.write(results, file);
              }
            });
    if (!owner.isChecked) {
      goals.print(owner.name(), judged.check());
      new Hints(build, members, judged.check())
          .all()
          .forEach(hint -> log.terminal().line(Terminal.Colour.RED, hint));
    }
    if (!owner.isRerun()) {
      goals.site(judged, owner.siteFolder());
    }
    return Optional.of(ResultGoals.failure(owner.name()))
        .filter(message -> !owner.isChecked && judged.check().isRed());
  }

  /**
   * A build that has lost all its spec tests is red. One that only inherits the block from a parent
   * elsewhere need not have a spec, and nor need one that shows no sign of any.
   */
  private void requireNoSpec() {
    if (build.invocation.pickOfModules().isPresent()
        || SurefireRules.filterAmong(build.invocation::typed).isPresent()
        || build.modules().stream()
            .noneMatch(each -> declaresBlock(each.project.getOriginalModel()))) {
      return;
    }
    for (GatedModule module : build.modules()) {
      BuildModule facts = new ModuleFacts(module, build).of(Optional.empty());
      if (!module.runs.isEmpty()
          && !module.settings().isOn(Option.PARTIAL)
          && (facts.usesHarness() || facts.hasSpec())) {
        goals.print(module.name(), Scope.withoutTests(facts));
        fail(module, ResultGoals.failure(module.name()));
        return;
      }
    }
  }

  private static boolean declaresBlock(Model pom) {
    return Stream.<BuildBase>concat(
            Stream.ofNullable(pom.getBuild()), pom.getProfiles().stream().map(Profile::getBuild))
        .anyMatch(
            build -> build != null && build.getPluginsAsMap().containsKey(PluginSettings.PLUGIN));
  }

  private static boolean hasTestSources(GatedModule module) {
    return Files.isDirectory(Path.of(module.project.getBuild().getTestSourceDirectory()));
  }

  private static Optional<String> guarded(Supplier<Optional<String>> work) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(BuildGate.class.getClassLoader());
    try {
      return work.get();
    } catch (InputException e) {
      return Optional.of("Plumbline: " + BuildLog.messageOf(e));
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private void fail(GatedModule module, String message) {
    MavenExecutionResult result = build.session.getResult();
    var failure = new MavenExecutionException(message, (File) null);
    result.addException(failure);
    BuildSummary summary = result.getBuildSummary(module.project);
    if (summary != null) {
      result.addBuildSummary(new BuildFailure(summary.getProject(), summary.getTime(), failure));
    }
  }
}
