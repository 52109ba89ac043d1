package dev.plumbline.harness.engine.config;

import dev.plumbline.harness.gate.SurefireRules;
import dev.plumbline.manifest.io.InputException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Refuses versions of JUnit and Surefire on which tests would not run, or failures be lost. */
public final class Versions {
  private static final String SUREFIRE =
      "org.apache.maven.surefire.junitplatform.JUnitPlatformProvider";
  private static final Pattern RELEASE = Pattern.compile("(\\d{1,3})\\.(\\d{1,2})\\D.*");

  // Releases as 100 * major + minor, with Platform 1.x counted as 5.x.
  private static final int LOWEST = 510;
  private static final int LOWEST_THAT_MIXES = 514;

  private static final Map<String, String> JUNIT_PARTS =
      Map.of(
          "junit-jupiter-api", "org.junit.jupiter.api.Test",
          "junit-jupiter-engine", "org.junit.jupiter.engine.Constants",
          "junit-platform-commons", "org.junit.platform.commons.JUnitException",
          "junit-platform-engine", "org.junit.platform.engine.TestEngine",
          "junit-platform-launcher", "org.junit.platform.launcher.Launcher");

  private static volatile boolean checked;

  private Versions() {}

  /**
   * Looks at the class path, once for each JVM.
   *
   * @throws InputException naming the versions that were found, and the cure
   */
  public static void check() {
    if (checked) {
      return;
    }
    Map<String, String> junit = new TreeMap<>();
    JUNIT_PARTS.forEach((part, type) -> versionOf(type).ifPresent(v -> junit.put(part, v)));
    Optional<String> problem =
        versionOf(SUREFIRE).flatMap(Versions::ofSurefire).or(() -> ofJUnit(junit));
    if (problem.isPresent()) {
      InputException refusal = new InputException(problem.get());
      refusal.setStackTrace(new StackTraceElement[0]);
      throw refusal;
    }
    checked = true;
  }

  static Optional<String> ofSurefire(String version) {
    return SurefireRules.isTooOld(version)
        ? Optional.of(
            "Plumbline needs Surefire "
                + SurefireRules.LOWEST_VERSION
                + " or later, and found "
                + version
                + ", which loses failures. Give maven-surefire-plugin and maven-failsafe-plugin a"
                + " newer version in the pom.")
        : Optional.empty();
  }

  /** Takes versions by artifact id. Those that are no part of JUnit are passed over. */
  public static Optional<String> ofJUnit(Map<String, String> artifacts) {
    Map<String, String> versions = new TreeMap<>(artifacts);
    versions.keySet().retainAll(JUNIT_PARTS.keySet());
    TreeSet<Integer> releases = new TreeSet<>();
    for (String version : versions.values()) {
      Matcher parts = RELEASE.matcher(version);
      if (parts.matches()) {
        int major = Math.max(5, Integer.parseInt(parts.group(1)));
        releases.add(100 * major + Integer.parseInt(parts.group(2)));
      }
    }
    if (releases.isEmpty()
        || releases.first() >= (releases.size() == 1 ? LOWEST : LOWEST_THAT_MIXES)) {
      return Optional.empty();
    }
    return Optional.of(
        "Plumbline needs all of JUnit in one version, 5.10 or later, and found "
            + versions.entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue())
                .collect(Collectors.joining(", "))
            + ". Import org.junit:junit-bom in the version that you want, or remove your own JUnit"
            + " dependency, since plumbline-harness brings one.");
  }

  private static Optional<String> versionOf(String className) {
    try {
      Class<?> type = Class.forName(className, false, Versions.class.getClassLoader());
      if (type.getModule().isNamed()) {
        return type.getModule().getDescriptor().rawVersion();
      }
      // In a jar that bundles them, such as plumbline.jar, the version is that of the bundle.
      String title = String.valueOf(type.getPackage().getImplementationTitle());
      return title.toLowerCase(Locale.ROOT).contains("junit")
          ? Optional.ofNullable(type.getPackage().getImplementationVersion())
          : Optional.empty();
    } catch (ClassNotFoundException | LinkageError absent) {
      return Optional.empty();
    }
  }
}
