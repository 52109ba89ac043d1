package dev.plumbline.harness.builds;

import dev.plumbline.harness.SpecSection;
import dev.plumbline.harness.support.Project;
import dev.plumbline.manifest.Manifest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import tools.jackson.core.JsonParser;

/** A copy of the Maven project in {@code fixture/}, built against this reactor's own classes. */
final class Fixture {
  private static final String DEPENDENCY =
      """
      <dependency>
        <groupId>lib</groupId><artifactId>%1$s</artifactId><version>1</version>
        <scope>system</scope><systemPath>${basedir}/lib/%1$s.jar</systemPath>
      </dependency>
      """;

  private final Path root;
  private String junit = property("fixture.junit.version");
  private String surefire = property("fixture.surefire.version");

  Fixture(Path folder) throws Exception {
    root = folder.resolve("a project");
    Path template = Path.of(Fixture.class.getResource("/fixture").toURI());
    try (Stream<Path> files = Files.walk(template)) {
      for (Path file : files.toList()) {
        Files.copy(file, root.resolve(template.relativize(file).toString()));
      }
    }
    StringBuilder dependencies = new StringBuilder();
    for (Class<?> type :
        List.of(
            SpecSection.class,
            Manifest.class,
            LoadSettings.class,
            JsonParser.class,
            Nullable.class)) {
      addLibrary(type);
      dependencies.append(DEPENDENCY.formatted(type.getSimpleName()));
    }
    edit("pom.xml", "<!--PLUMBLINE-->", dependencies.toString());
  }

  private void addLibrary(Class<?> type) throws Exception {
    Path source = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path jar = Files.createDirectories(path("lib")).resolve(type.getSimpleName() + ".jar");
    if (Files.isDirectory(source)) {
      pack(source, jar);
    } else {
      Files.copy(source, jar);
    }
  }

  static void pack(Path classes, Path jar) {
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), ".");
  }

  Fixture using(String junitVersion, String surefireVersion) {
    junit = junitVersion;
    surefire = surefireVersion;
    return this;
  }

  Path path(String relative) {
    return root.resolve(relative);
  }

  void edit(String file, String old, String replacement) throws IOException {
    Files.writeString(path(file), Files.readString(path(file)).replace(old, replacement));
  }

  void addClass(String packageName, String name, String source) {
    Project.write(
        path("src/test/java/" + packageName.replace('.', '/') + "/" + name + ".java"),
        "package " + packageName + ";\n" + Project.IMPORTS + source);
  }

  void delete(String relative) throws IOException {
    if (Files.exists(path(relative))) {
      try (Stream<Path> files = Files.walk(path(relative))) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }

  Build mvn(String... arguments) throws Exception {
    String script = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    List<String> command = new ArrayList<>();
    command.add(Path.of(property("maven.home"), "bin", script).toString());
    command.addAll(List.of("-B", "-ntp", "-Dmaven.repo.local=" + property("localRepository")));
    command.addAll(List.of("-Djunit.version=" + junit, "-Dsurefire.version=" + surefire));
    // Before Maven 3.9, two builds that fetch one file share its part file (MNG-6604).
    command.add("-Daether.connector.resumeDownloads=false");
    if (property("fixture.mode").equals("offline=true")) {
      command.add("-o");
    }
    if (Files.isRegularFile(Path.of(property("fixture.settings")))) {
      command.addAll(List.of("-s", property("fixture.settings")));
    }
    command.addAll(List.of(arguments));
    return run(command);
  }

  /** The results of an earlier build stay, since no build may take them for its own. */
  Build run(List<String> command) throws Exception {
    delete("ran.txt");
    delete("target/surefire-reports");
    ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
    builder
        .environment()
        .merge(
            "MAVEN_OPTS",
            "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
            (own, ours) -> own + " " + ours);
    Process process =
        builder.redirectErrorStream(true).redirectOutput(path("log.txt").toFile()).start();
    if (!process.waitFor(10, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("The build hangs:\n" + Files.readString(path("log.txt")));
    }
    return new Build(root, process.exitValue(), Files.readString(path("log.txt")));
  }

  private static String property(String name) {
    String value = System.getProperty(name);
    if (value == null) {
      throw new AssertionError(name + " is not set. Run this test through mvn verify.");
    }
    return value;
  }
}
