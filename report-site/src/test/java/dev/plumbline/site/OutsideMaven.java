package dev.plumbline.site;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Maven as a user has it after installing Plumbline. Its local repository holds this build's jars,
 * and links to the real one for all else, so that nothing is installed there.
 */
final class OutsideMaven {
  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

  private static OutsideMaven installed;

  record Build(int exitCode, String log) {
    Build assertGreen(String... messages) {
      assertThat(log).contains("BUILD SUCCESS").contains(withAny(messages));
      assertThat(exitCode).as(log).isZero();
      return this;
    }

    Build assertRed(String... messages) {
      assertThat(log).contains("BUILD FAILURE").contains(withAny(messages));
      assertThat(log).doesNotContain("BUILD SUCCESS");
      assertThat(exitCode).as(log).isOne();
      return this;
    }

    /** Without stack frames, so that the cause is not lost where a long report is cut short. */
    String errors() {
      return log.lines()
          .filter(line -> line.startsWith("[ERROR]") && !line.contains("\tat "))
          .collect(Collectors.joining("\n"));
    }

    /** What the gate printed for one module, from its verdict on. */
    String gateOf(String module) {
      return find("(?s)Plumbline gate for " + module + ": (.*?)(Plumbline gate for |-{20})");
    }

    /** SUCCESS, FAILURE or SKIPPED, as in the reactor's summary. */
    String summaryOf(String module) {
      return find("\\] " + module + " \\.+ ([A-Z]+)");
    }

    private String find(String pattern) {
      Matcher found = Pattern.compile(pattern).matcher(log);
      assertThat(found.find()).as("%s in%n%s", pattern, log).isTrue();
      return found.group(1);
    }

    private static List<String> withAny(String... messages) {
      return messages.length == 0 ? List.of("") : List.of(messages);
    }
  }

  private final Path home;
  private final Path repository;

  private OutsideMaven(Path home, Path repository) {
    this.home = home;
    this.repository = repository;
  }

  static synchronized OutsideMaven installed() throws IOException {
    if (installed == null) {
      Path folder = Files.createTempDirectory("plumbline-repository");
      installed = new OutsideMaven(Path.of(property("maven.home")), folder);
      installed.fill();
      Runtime.getRuntime().addShutdownHook(new Thread(installed::delete));
    }
    return installed;
  }

  /** Another Maven, with the same repository. */
  OutsideMaven at(Path otherHome) {
    return new OutsideMaven(otherHome, repository);
  }

  Path repository() {
    return repository;
  }

  private void fill() throws IOException {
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
    command.add(home.resolve("bin/mvn").toString());
    command.addAll(List.of("-B", "-ntp", "-Dmaven.repo.local=" + repository));
    // Before Maven 3.9, two modules that fetch one file share its part file (MNG-6604).
    command.add("-Daether.connector.resumeDownloads=false");
    if (Files.isRegularFile(Path.of(property("outside.settings")))) {
      command.addAll(List.of("-s", property("outside.settings")));
    }
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
    builder
        .environment()
        .merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (own, ours) -> own + " " + ours);
    return run(builder);
  }

  Build run(ProcessBuilder builder) throws IOException, InterruptedException {
    Path log = repository.resolve("build.log");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    if (!process.waitFor(10, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("The build hangs:\n" + Files.readString(log));
    }
    return new Build(process.exitValue(), Files.readString(log));
  }

  /** Links are not followed, so the real repository stays whole. */
  private void delete() {
    try (Stream<Path> entries = Files.walk(repository)) {
      for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(entry);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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
