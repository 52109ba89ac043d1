package dev.plumbline.harness.gate;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What Plumbline knows of Maven's Surefire and Failsafe without asking them. */
public final class SurefireRules {
  /** The classes that Surefire takes unless it is told otherwise, as its patterns. */
  public static final List<String> UNIT_TESTS = List.of("Test*", "*Test", "*Tests", "*TestCase");

  public static final List<String> INTEGRATION_TESTS = List.of("IT*", "*IT", "*ITCase");

  /** The properties by which a command line picks some of the tests. */
  public static final List<String> PICKS =
      Stream.concat(
              Stream.of(
                  "test",
                  "it.test",
                  "groups",
                  "excludedGroups",
                  "plumbline.test",
                  "plumbline.section"),
              Stream.of(
                      "includes",
                      "excludes",
                      "includesFile",
                      "excludesFile",
                      "includeJUnit5Engines",
                      "excludeJUnit5Engines")
                  .flatMap(name -> Stream.of("surefire." + name, "failsafe." + name)))
          .toList();

  /** Those, and the ones by which it skips whole executions. */
  public static final List<String> FILTERS =
      Stream.concat(
              PICKS.stream(),
              Stream.of("skipTests", "skipITs", "maven.test.skip", "maven.test.skip.exec"))
          .toList();

  /** Older ones run no JUnit Platform test, or lose its failure. */
  public static final String LOWEST_VERSION = "3.0.0-M5";

  private static final Pattern TOO_OLD = Pattern.compile("[12]\\..*|3\\.0\\.0-M[1-4]");
  private static final Pattern USUAL_NAME =
      Pattern.compile(
          Stream.concat(UNIT_TESTS.stream(), INTEGRATION_TESTS.stream())
              .map(pattern -> pattern.replace("*", "[^.$]*"))
              .collect(Collectors.joining("|", "(.*\\.)?(", ")")));

  private SurefireRules() {}

  /** Whether one of the two takes a class of this binary name without being told to. */
  public static boolean isUsualName(String className) {
    return USUAL_NAME.matcher(className).matches();
  }

  /** The first of the filters that is set among these properties. */
  public static Optional<String> filterAmong(Function<String, Optional<String>> properties) {
    return FILTERS.stream()
        .filter(
            name ->
                properties
                    .apply(name)
                    .filter(value -> !value.matches("(?i)\\s*(false)?"))
                    .isPresent())
        .findFirst();
  }

  public static boolean isTooOld(String version) {
    return TOO_OLD.matcher(version).matches();
  }
}
