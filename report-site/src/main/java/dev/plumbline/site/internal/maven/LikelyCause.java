package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.gate.Omission;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;

/** Says from a module's pom why one of its test classes did not run, and what to do about it. */
record LikelyCause(GatedModule module) {
  private static final String OR_PARTIAL =
      " If this build leaves tests out on purpose, set the property plumbline.partial to true.";
  private static final ClassPatterns UNIT =
      new ClassPatterns(List.of("Test*", "*Test", "*Tests", "*TestCase"));
  private static final ClassPatterns INTEGRATION =
      new ClassPatterns(List.of("IT*", "*IT", "*ITCase"));
  private static final List<String> FILTERS =
      List.of(
          "groups",
          "excludedGroups",
          "includeJUnit5Engines",
          "excludeJUnit5Engines",
          "includesFile",
          "excludesFile");

  static final Omission UNKNOWN =
      chosen(
          "Nothing in the pom leaves it out, so the tests' JVM may have ended early, or a JUnit"
              + " filter may have dropped it.",
          "Look above for a crashed fork or another error, and for a call of System.exit.");

  Omission of(String className) {
    Optional<Artifact> jar = new TestClasses(module).dependencyWith(className);
    List<TestRun> scanning =
        module.runs.stream().filter(run -> jar.isEmpty() || run.scans(jar.get())).toList();
    List<TestRun> including =
        scanning.stream().filter(run -> includesOf(run).matches(className)).toList();
    if (module.runs.stream().allMatch(run -> run.skippedBy().isPresent())) {
      return ofNoTestAtAll();
    }
    if (scanning.isEmpty()) {
      return notScanned(jar.orElseThrow());
    }
    if (including.isEmpty()) {
      return notIncluded(className, scanning);
    }
    return including.stream()
        .flatMap(
            run -> skipped(run).or(() -> excluded(run, className)).or(() -> filtered(run)).stream())
        .findFirst()
        .orElse(UNKNOWN);
  }

  /** For a module that names no spec class of its own. */
  Omission ofNoTestAtAll() {
    if (module.runs.isEmpty()) {
      return chosen(
          "Neither Surefire nor Failsafe ran in " + module.name() + ".",
          "Bind Surefire's goal test to the phase test.");
    }
    if (module.runs.stream().allMatch(run -> run.skippedBy().isPresent())) {
      return skipped(module.runs.get(0)).orElseThrow();
    }
    return new Omission(
        module.usesHarness()
            ? "No class with @SpecCoverage or @SpecSection was among the tests."
            : module.name() + " does not depend on plumbline-harness.",
        module.usesHarness()
            ? "Write those classes, or have mvn plumbline:scaffold write them. If they are in a"
                + " dependency, name it in Surefire's <dependenciesToScan>."
            : "Add dev.plumbline:plumbline-harness as a dependency in test scope.");
  }

  private static Omission notScanned(Artifact jar) {
    String id = jar.getGroupId() + ":" + jar.getArtifactId();
    return new Omission(
        "The tests are in the dependency " + id + ", where Surefire does not look for tests.",
        "Add <dependenciesToScan><dependency>%s</dependency></dependenciesToScan> to Surefire's"
                .formatted(id)
            + " configuration.");
  }

  private Omission notIncluded(String className, List<TestRun> runs) {
    if (INTEGRATION.matches(className) && module.runs.stream().noneMatch(TestRun::isFailsafe)) {
      return chosen(
          "A class with IT in its name is for Failsafe, which did not run.",
          "Add maven-failsafe-plugin with the goals integration-test and verify, or give the class"
              + " a name that ends in Tests.");
    }
    for (TestRun run : runs) {
      for (String parameter : List.of("test", "includes")) {
        if (!run.values(parameter).isEmpty()) {
          return chosen(
              "%s, which %s does not match.".formatted(sets(run, parameter), className),
              "Add a pattern for the class, or rename it.");
        }
      }
    }
    return new Omission(
        "Surefire runs only classes named Test*, *Test, *Tests or *TestCase, and %s is not one."
            .formatted(className),
        "Rename it to %sTests, or add it to Surefire's <includes>."
            .formatted(className.replaceFirst(".*[.$]", "")));
  }

  private static Optional<Omission> skipped(TestRun run) {
    return run.skippedBy()
        .map(name -> name.equals("skip") ? "skip (the property maven.test.skip)" : name)
        .map(
            name ->
                chosen(
                    "The pom or an active profile turns %s off with %s."
                        .formatted(run.name(), name),
                    "Remove it, and pass -DskipTests when you want no tests."));
  }

  private static Optional<Omission> excluded(TestRun run, String className) {
    List<String> excludes = run.values("excludes");
    if (excludes.isEmpty() && className.contains("$")) {
      return Optional.of(
          new Omission(
              "%s leaves out nested classes, such as %s.".formatted(run.name(), className),
              "Make it a top-level class, or an inner class with @Nested."));
    }
    return new ClassPatterns(excludes).matches(className)
        ? Optional.of(
            chosen(
                "%s, which %s matches.".formatted(sets(run, "excludes"), className),
                "Remove the pattern."))
        : Optional.empty();
  }

  private static Optional<Omission> filtered(TestRun run) {
    return Stream.concat(FILTERS.stream(), Stream.of("test"))
        .filter(parameter -> !run.values(parameter).isEmpty())
        .findFirst()
        .map(
            name ->
                chosen(sets(run, name) + ".", "Remove that filter, or let these tests through."));
  }

  private static ClassPatterns includesOf(TestRun run) {
    return Stream.of("test", "includes")
        .map(run::values)
        .filter(patterns -> !patterns.isEmpty())
        .map(ClassPatterns::new)
        .findFirst()
        .orElse(run.isFailsafe() ? INTEGRATION : UNIT);
  }

  private static String sets(TestRun run, String parameter) {
    return "The pom sets %s's <%s> to %s"
        .formatted(run.name(), parameter, String.join(", ", run.values(parameter)));
  }

  private static Omission chosen(String cause, String cure) {
    return new Omission(cause, cure + OR_PARTIAL);
  }
}
