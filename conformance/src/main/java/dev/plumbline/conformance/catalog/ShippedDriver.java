package dev.plumbline.conformance.catalog;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.plumbline.harness.driver.CommandWords;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The targets that run behind a driver of ours, and how to install each. */
enum ShippedDriver {
  GRAPHQL_JS_16("graphql-js-16"),
  GRAPHQL_JS_17("graphql-js-17"),
  GRAPHQL_JIT("graphql-jit"),
  GRAPHQL_CORE("graphql-core"),
  GRAPHQL_RUBY("graphql-ruby"),
  SANGRIA("sangria");

  private static final String HAS_GRAPHQL_CORE_3 =
      "import sys, graphql; sys.exit(tuple(graphql.version_info[:2]) < (3, 2))";

  private static final String SANGRIA_JAR = "sangria/target/driver.jar";

  // A probe starts a process, which once is enough.
  private static final Set<ShippedDriver> FOUND = ConcurrentHashMap.newKeySet();

  final String targetName;

  ShippedDriver(String targetName) {
    this.targetName = targetName;
  }

  List<String> command() {
    Path drivers = Installation.drivers();
    return switch (this) {
      case GRAPHQL_JS_16, GRAPHQL_JS_17 ->
          List.of(
              "node",
              drivers.resolve("graphql-js/driver.js").toString(),
              npmPackage(drivers).toString());
      case GRAPHQL_JIT -> List.of("node", drivers.resolve("graphql-jit/driver.js").toString());
      case GRAPHQL_CORE -> List.of("python3", drivers.resolve("graphql-core/driver.py").toString());
      case GRAPHQL_RUBY -> List.of("ruby", drivers.resolve("graphql-ruby/driver.rb").toString());
      case SANGRIA ->
          List.of(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-XX:TieredStopAtLevel=1",
              "-XX:+UseSerialGC",
              "-jar",
              drivers.resolve(SANGRIA_JAR).toString());
    };
  }

  /** What is missing, with the command that installs it. */
  Optional<String> missing() {
    Optional<String> missing = FOUND.contains(this) ? Optional.empty() : probe();
    if (missing.isEmpty()) {
      FOUND.add(this);
    }
    return missing;
  }

  private Optional<String> probe() {
    return switch (this) {
      case GRAPHQL_JS_16, GRAPHQL_JS_17, GRAPHQL_JIT ->
          unless(succeeds("node", "--version"), "Node.js", "sudo apt-get install nodejs npm")
              .or(this::missingNpmPackage);
      case GRAPHQL_CORE ->
          succeeds("python3", "-c", HAS_GRAPHQL_CORE_3)
              ? Optional.empty()
              : unless(succeeds("python3", "-V"), "python3", "sudo apt-get install python3-pip")
                  .or(
                      () ->
                          lacks(
                              "graphql-core 3.2", "python3 -m pip install 'graphql-core~=3.2.0'"));
      case GRAPHQL_RUBY ->
          unless(
              succeeds("ruby", "-e", "exit !Gem.find_files('graphql.rb').empty?"),
              "Ruby with the graphql gem",
              "sudo apt-get install ruby ruby-graphql");
      case SANGRIA -> missingBuild();
    };
  }

  private static Optional<String> missingBuild() {
    Path drivers = Installation.drivers();
    return unless(
        Files.isRegularFile(drivers.resolve(SANGRIA_JAR)),
        "Its driver's jar",
        "mvn -q package -f " + CommandWords.quote(drivers.resolve("sangria/pom.xml").toString()));
  }

  private Optional<String> missingNpmPackage() {
    Path drivers = Installation.drivers();
    return unless(
        Files.isRegularFile(npmPackage(drivers).resolve("package.json")),
        "Its npm package",
        "npm ci --prefix " + CommandWords.quote(npmProject(drivers).toString()));
  }

  private Path npmPackage(Path drivers) {
    return npmProject(drivers).resolve("node_modules").resolve(targetName);
  }

  private Path npmProject(Path drivers) {
    return drivers.resolve(this == GRAPHQL_JIT ? "graphql-jit" : "graphql-js");
  }

  private static Optional<String> unless(boolean present, String what, String install) {
    return present ? Optional.empty() : lacks(what, install);
  }

  private static Optional<String> lacks(String what, String install) {
    return Optional.of(what + " is missing. Install it with: " + install);
  }

  private static boolean succeeds(String... command) {
    try {
      Process probe =
          new ProcessBuilder(command)
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
      try {
        // A probe that hangs proves nothing missing; starting the driver will show the trouble.
        return !probe.waitFor(20, SECONDS) || probe.exitValue() == 0;
      } finally {
        probe.destroyForcibly();
      }
    } catch (IOException noSuchProgram) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
