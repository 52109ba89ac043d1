package dev.plumbline.conformance.cli;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The runnable jar, alone in a folder far from the checkout. */
class JarIT {
  @TempDir Path temp;
  private Path folder;
  private String heap = "-Xmx1g";

  @BeforeEach
  void copyTheJar() throws IOException {
    folder = Files.createDirectories(temp.resolve("my tools"));
    Files.copy(Path.of("target/plumbline.jar"), folder.resolve("plumbline.jar"));
  }

  private Process start(String... args) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Duser.language=tr", "-Duser.country=TR"));
    command.addAll(List.of(heap, "-jar", "plumbline.jar"));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    return builder.redirectErrorStream(true).redirectOutput(temp.resolve("log").toFile()).start();
  }

  private String finish(Process process, int exit) throws Exception {
    try {
      assertThat(process.waitFor(10, MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    String log = Files.readString(temp.resolve("log"));
    assertThat(process.exitValue()).as(log).isEqualTo(exit);
    return log;
  }

  @Test
  void does_the_main_job_in_a_turkish_locale() throws Exception {
    assertThat(finish(start("run", "--section=4.1", "--section=5.3.3"), 0))
        .contains("4.1 Type Name Introspection", "graphql-java 26.2", "index.html");
    assertThat(folder.resolve("target/plumbline/site/index.html"))
        .content()
        .contains("graphql-java");
    assertThat(folder.resolve("target/plumbline/site/index.adoc")).exists();
  }

  @Test
  void results_are_the_same_in_each_jvm_whatever_the_jobs() throws Exception {
    for (String jobs : List.of("1", "4")) {
      finish(start("run", "--section=6.2", "--no-site", "--jobs", jobs, "--out", jobs), 0);
    }

    assertThat(folder.resolve("4/results/graphql-java.json"))
        .hasSameBinaryContentAs(folder.resolve("1/results/graphql-java.json"));
  }

  @Test
  void lists_the_licences_of_what_it_bundles() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(folder.resolve("plumbline.jar"))) {
      assertThat(Files.readString(jar.getPath("META-INF/THIRD-PARTY.txt")))
          .contains("graphql-java", "jruby", "freemarker", "picocli", "MIT", "Apache")
          .doesNotContain("Unknown license", "dev.plumbline");
    }
  }

  @Test
  void running_out_of_memory_is_not_taken_for_a_failed_test() throws Exception {
    Files.writeString(folder.resolve("large.json"), "[" + "1,".repeat(20_000_000) + "1]");
    heap = "-Xmx24m";

    assertThat(finish(start("report", "large.json", "--out", "site"), 2))
        .contains("ran out of memory");
  }

  @Test
  void tells_its_version() throws Exception {
    assertThat(finish(start("--version"), 0)).containsPattern("^Plumbline \\d+\\.\\d+");
  }

  @Test
  void a_missing_runtime_or_package_gets_its_install_command() throws Exception {
    assertThat(finish(start("run", "--target", "graphql-js-17", "--section=5.3.3", "--no-site"), 3))
        .containsAnyOf("npm ci --prefix '" + folder, "apt-get install nodejs");
  }

  @Test
  void a_signal_leaves_no_driver_and_no_child_behind() throws Exception {
    Path notes = Files.createDirectories(temp.resolve("notes"));
    String driver = "stuck=" + FakeDriver.command("hangs", notes);
    Process run = start("run", "--driver", driver, "--timeout", "600", "--no-site");
    while (run.isAlive() && FakeDriver.processIds(notes).size() < 2) {
      Thread.sleep(50);
    }

    // The JVM treats this as it treats Ctrl-C, which a background job is made to ignore.
    run.destroy();

    finish(run, 143);
    Processes.assertGone(FakeDriver.processIds(notes));
  }
}
