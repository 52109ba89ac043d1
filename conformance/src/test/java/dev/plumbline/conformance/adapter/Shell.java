package dev.plumbline.conformance.adapter;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** One run of a script, in which {@code plumbline} is this build's command line. */
public record Shell(int exit, String output) {
  private static final String PLUMBLINE =
      "plumbline() { \"$JAVA\" -XX:TieredStopAtLevel=1 dev.plumbline.site.cli.Main \"$@\"; }\n";

  public static Shell run(Path folder, String script) throws IOException, InterruptedException {
    Path log = folder.resolve("shell.log");
    ProcessBuilder builder = new ProcessBuilder("sh", "-ec", PLUMBLINE + script);
    builder.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process =
        builder
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(10, MINUTES)).as("finished: " + script).isTrue();
      return new Shell(process.exitValue(), Files.readString(log));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  public Shell exitsWith(int expected) {
    assertThat(exit).as(output).isEqualTo(expected);
    return this;
  }
}
