package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.results.Problem;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.operation.results.Check;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What else may help with a red gate, as far as the poms show it. */
record Hints(GatedBuild build, List<GatedModule> members, Check check) {
  List<String> all() {
    return check.isRed()
        ? Stream.concat(lostFailure().stream(), otherModules().stream()).toList()
        : List.of();
  }

  private Optional<String> lostFailure() {
    boolean failed =
        check.results().stream()
            .flatMap(each -> each.tests().stream())
            .anyMatch(test -> test.outcome().failsTheBuild());
    if (!failed || !members.stream().allMatch(each -> each.isDone)) {
      return Optional.empty();
    }
    List<TestRun> runs = members.stream().flatMap(each -> each.runs.keySet().stream()).toList();
    if (runs.stream().anyMatch(run -> run.isOn("testFailureIgnore"))) {
      return Optional.of(
          "Surefire let this pass, since the pom sets <testFailureIgnore>. To have the gate do the"
              + " same, set the property maven.test.failure.ignore in its place.");
    }
    return Optional.of(
            "Failsafe fails a build only in its goal verify. Check that the pom lists that goal.")
        .filter(hint -> runs.stream().anyMatch(TestRun::isFailsafe));
  }

  private Optional<String> otherModules() {
    boolean uncovered =
        check.results().stream()
            .flatMap(each -> each.problems().stream())
            .anyMatch(problem -> problem.kind() == Problem.Kind.UNCOVERED);
    boolean mayBeSplit =
        build.modules().stream().filter(each -> each.project.getModules().isEmpty()).count() > 1;
    return Optional.of(
            "If other modules test the rest of this spec, set <mergeModules>true</mergeModules> in the plugin block of the pom that lists them.")
        .filter(
            hint ->
                uncovered && mayBeSplit && !members.get(0).settings().isOn(Option.MERGE_MODULES));
  }
}
