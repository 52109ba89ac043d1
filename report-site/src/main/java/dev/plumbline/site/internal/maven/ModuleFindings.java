package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.engine.config.Versions;
import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.gate.Omission;
import dev.plumbline.harness.results.Results;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is wrong with a module's tests in ways that no results file can show. */
record ModuleFindings(GatedModule module, boolean buildRunsTests) {
  private static final String TRIED_VERSION = "3.6.1";
  private static final int MOST_CLASSES_NAMED = 10;

  /**
   * An old Surefire also loses the failures of plain tests, on the JUnit that the harness brings.
   */
  List<Finding> oldTestPlugins(boolean hasResults) {
    return module.runs.stream()
        .filter(run -> run.isTooOld() && run.skippedBy().isEmpty() && module.usesHarness())
        .filter(run -> hasResults || !new TestClasses(module).own().isEmpty() || scansJars(run))
        .map(
            run ->
                """
                %s %s is too old: it runs no JUnit Platform test, or loses their failures. \
                The lowest version that works is %s.
                %sCure: In the pom, give %s a newer version, such as <version>%s</version>.\
                """
                    .formatted(
                        run.name(),
                        run.version(),
                        TestRun.LOWEST_VERSION,
                        run.version().equals("2.12.4")
                            ? "Likely cause: Maven 3.8 takes it when the pom names no version.\n"
                            : "",
                        run.plugin(),
                        TRIED_VERSION))
        .distinct()
        .map(message -> new Finding(Finding.Kind.NO_RESULTS, true, message))
        .toList();
  }

  /** JUnit's launcher may fail on such a mix before the engine is there to name the cure. */
  Optional<Finding> unfitJUnit() {
    if (!module.usesHarness() || module.runs.stream().allMatch(r -> r.skippedBy().isPresent())) {
      return Optional.empty();
    }
    Map<String, String> versions = new HashMap<>();
    module.dependencies().forEach(each -> versions.put(each.getArtifactId(), each.getVersion()));
    return Versions.ofJUnit(versions).map(why -> new Finding(Finding.Kind.NO_RESULTS, true, why));
  }

  /** For a module with spec classes and no results, or with a spec that has none. */
  List<Finding> missingResults(List<Results> results) {
    SpecClasses classes = SpecClasses.of(module, results.isEmpty());
    if (results.isEmpty()) {
      return classes.names().isEmpty() ? List.of() : List.of(noneFrom(classes));
    }
    List<String> tested = results.stream().map(each -> each.manifest().spec().id()).toList();
    return classes.specIds().entrySet().stream()
        .filter(spec -> !tested.contains(spec.getValue()))
        .map(this::noneOf)
        .toList();
  }

  /** For the module that stands for a build in which no module has a spec. */
  Finding noSpec() {
    return finding("There are no results, so no spec test ran.", cause(Optional.empty()));
  }

  private Finding noneFrom(SpecClasses classes) {
    List<String> names = classes.names();
    int more = names.size() - MOST_CLASSES_NAMED;
    String list =
        String.join(", ", names.subList(0, Math.min(names.size(), MOST_CLASSES_NAMED)))
            + (more > 0 ? " and " + more + " more" : "");
    Omission cause = cause(Optional.of(names.get(0)));
    return finding(
        "%s has spec tests, and no results:\n  %s".formatted(module.name(), list),
        classes.specIds().isEmpty() && cause.equals(LikelyCause.UNKNOWN)
            ? new Omission(
                "No class of the module has a @SpecCoverage that names a manifest.",
                "Add one in the package of these classes, or in a package above it.")
            : cause);
  }

  private Finding noneOf(Map.Entry<String, String> spec) {
    return finding(
        "The spec %s has no results: neither %s nor a test of its package ran."
            .formatted(spec.getValue(), spec.getKey()),
        cause(Optional.of(spec.getKey())));
  }

  private Omission cause(Optional<String> className) {
    if (!buildRunsTests) {
      return new Omission(
          "The tests have not run, or did not write to " + module.settings().results() + ".",
          "Run mvn verify, or name their folder with -D" + Setting.RESULTS.property + ".");
    }
    LikelyCause causes = new LikelyCause(module);
    return className.map(causes::of).orElseGet(causes::ofNoTestAtAll);
  }

  private static boolean scansJars(TestRun run) {
    return !run.values("dependenciesToScan").isEmpty();
  }

  private static Finding finding(String what, Omission why) {
    String message = "%s\nLikely cause: %s\nCure: %s".formatted(what, why.cause(), why.cure());
    return new Finding(Finding.Kind.NO_RESULTS, true, message);
  }
}
