package dev.plumbline.site;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Maven as a user has it after installing Plumbline. Its local repository holds this build's jars,
 * and links to the real one for all else, so that nothing is installed there.
 */
final class OutsideMaven {
  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

  record Build(int exitCode, String log) {}

  private final Path repository;

  OutsideMaven(Path emptyFolder) throws IOException {
    repository = emptyFolder;
    Path real = Path.of(property("localRepository"));
    linkAllBut("dev", real, repository);
    linkAllBut("plumbline", real.resolve("dev"), Files.createDirectory(repository.resolve("dev")));
    install("plumbline-parent", CHECKOUT.resolve("pom.xml"), "pom");
    for (String module : List.of("manifest", "harness", "report-site")) {
      String artifact = "plumbline-" + module;
      install(artifact, CHECKOUT.resolve(module + "/pom.xml"), "pom");
      install(artifact, CHECKOUT.resolve(module + "/target/" + fileName(artifact, "jar")), "jar");
    }
  }

  Build run(Path project, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(property("maven.home"), "bin", "mvn").toString());
    command.addAll(List.of("-B", "-ntp", "-Dmaven.repo.local=" + repository));
    if (Files.isRegularFile(Path.of(property("outside.settings")))) {
      command.addAll(List.of("-s", property("outside.settings")));
    }
    command.addAll(List.of(arguments));
    Path log = repository.resolve("build.log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
    builder
        .environment()
        .merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (own, ours) -> own + " " + ours);
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    if (!process.waitFor(10, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("The build hangs:\n" + Files.readString(log));
    }
    return new Build(process.exitValue(), Files.readString(log));
  }

  /** Left in place, each link would earn a warning when JUnit clears the folder. */
  void removeLinks() throws IOException {
    try (Stream<Path> entries = Files.walk(repository, 2)) {
      for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
  }

  private void install(String artifact, Path file, String extension) throws IOException {
    Path folder =
        repository.resolve("dev/plumbline/" + artifact + "/" + property("outside.version"));
    Files.copy(file, Files.createDirectories(folder).resolve(fileName(artifact, extension)));
  }

  private static String fileName(String artifact, String extension) {
    return artifact + "-" + property("outside.version") + "." + extension;
  }

  private static void linkAllBut(String name, Path from, Path to) throws IOException {
    for (String entry : Objects.requireNonNullElse(from.toFile().list(), new String[0])) {
      if (!entry.equals(name)) {
        Files.createSymbolicLink(to.resolve(entry), from.resolve(entry));
      }
    }
  }

  private static String property(String name) {
    return requireNonNull(System.getProperty(name), name + " is not set. Run mvn verify -Pe2e.");
  }
}
