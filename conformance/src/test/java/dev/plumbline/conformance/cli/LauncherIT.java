package dev.plumbline.conformance.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher script, with stand-ins for Maven, which writes the jar slowly, and for Java. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class LauncherIT {
  private static final String MAVEN =
      """
      echo built >>builds
      mkdir -p conformance/target
      printf half >conformance/target/plumbline.jar
      [ ! -e broken ] || exit 1
      sleep 1
      printf whole >conformance/target/plumbline.jar
      """;
  private static final String JAVA =
      """
      [ "$1" != -Xinternalversion ] || exec cat "$0.version"
      echo "$@" >"$0.arguments"
      while [ "$1" != -jar ]; do shift; done
      cat "$2"
      """;

  @TempDir Path temp;
  private Path home;

  @BeforeEach
  void makeACheckout() throws IOException {
    home = temp.resolve("a clone");
    Files.createDirectories(home.resolve("conformance/src/main"));
    Files.createDirectories(home.resolve("conformance/drivers"));
    for (String file :
        List.of("pom.xml", "conformance/pom.xml", "conformance/drivers/protocol.schema.json")) {
      Files.createFile(home.resolve(file));
    }
    Files.copy(Path.of("../plumbline"), home.resolve("plumbline"));
    script("mvn", MAVEN);
    script("java", JAVA);
  }

  private void script(String name, String text) throws IOException {
    Path file = Files.createDirectories(temp.resolve("bin")).resolve(name);
    assertThat(Files.writeString(file, "#!/bin/sh\n" + text).toFile().setExecutable(true)).isTrue();
  }

  private Process start() throws IOException {
    return start("sh", home.resolve("plumbline").toString());
  }

  private Process start(String... command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().remove("JAVA_HOME");
    builder.environment().put("PATH", temp.resolve("bin") + ":" + System.getenv("PATH"));
    return builder.start();
  }

  private static String jarSeenBy(Process launcher) throws IOException {
    return new String(launcher.getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void a_launcher_that_was_found_on_the_path_has_its_commands_printed_so() throws IOException {
    Path arguments = temp.resolve("bin/java.arguments");
    assertThat(jarSeenBy(start())).isEqualTo("whole");
    assertThat(arguments).content().doesNotContain("plumbline.program");

    assertThat(home.resolve("plumbline").toFile().setExecutable(true)).isTrue();
    Files.createSymbolicLink(temp.resolve("bin/plumbline"), home.resolve("plumbline"));
    assertThat(jarSeenBy(start("sh", "-c", "plumbline"))).isEqualTo("whole");
    assertThat(arguments).content().contains("-Dplumbline.program=plumbline ");
  }

  @Test
  void each_jvm_behind_one_shim_gets_an_archive_of_its_own_and_nothing_else() throws IOException {
    Set<String> commands = new HashSet<>();
    for (String version : List.of("25", "17", "25")) {
      Files.writeString(temp.resolve("bin/java.version"), version);
      assertThat(jarSeenBy(start())).isEqualTo("whole");
      commands.add(Files.readString(temp.resolve("bin/java.arguments")));
    }

    assertThat(commands)
        .hasSize(2)
        .allMatch(command -> command.contains(".jsa") && !command.contains("bootclasspath"));
  }

  @Test
  void several_at_once_build_once_and_each_runs_the_whole_jar() throws IOException {
    for (Process launcher : List.of(start(), start(), start())) {
      assertThat(jarSeenBy(launcher)).isEqualTo("whole");
    }
    assertThat(home.resolve("builds")).hasContent("built");
  }

  @Test
  void a_build_that_was_cut_short_leaves_neither_a_lock_nor_a_jar_that_counts() throws Exception {
    Path broken = Files.createFile(home.resolve("broken"));
    Process failed = start();
    assertThat(failed.waitFor()).isEqualTo(2);
    Files.delete(broken);
    Files.createSymbolicLink(
        home.resolve("conformance/target/launcher.lock"), Path.of(String.valueOf(failed.pid())));

    assertThat(jarSeenBy(start())).isEqualTo("whole");
  }
}
