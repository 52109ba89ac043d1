package dev.plumbline.harness.engine.config;

import dev.plumbline.harness.gate.SurefireRules;
import dev.plumbline.harness.results.Excuse;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What the engine knows of the build that launches it.
 *
 * @param isSurefire whether Surefire or Failsafe does. False for a launcher that a test starts.
 * @param isWhole whether that build means to run everything, so that the coverage check must run
 * @param runId shared by all executions whose results belong together, or null if there is no other
 */
public record Build(boolean isSurefire, boolean isWhole, @Nullable String runId) {
  static final String SUREFIRE_PROPERTY = "surefire.test.class.path";

  public static Build of(Settings settings) {
    String runId = settings.text(Settings.RUN_ID).orElse(null);
    if (settings.parameters().get(SUREFIRE_PROPERTY).isEmpty()) {
      return new Build(false, false, runId);
    }
    if (SessionListener.isNested()) {
      boolean isTheBuilds = runId != null && runId.equals(System.getProperty(Settings.RUN_ID));
      return new Build(false, false, isTheBuilds ? null : runId);
    }
    // Surefire hands on what was typed on the command line, and not what stands in the pom.
    boolean isWhole =
        !settings.isPartial()
            && SurefireRules.PICKS.stream().allMatch(key -> settings.text(key).isEmpty());
    return new Build(true, isWhole, runId != null ? runId : MavenProcess.ID);
  }

  /** The excuse of a test that one of the launcher's filters has dropped. */
  public Excuse excuse() {
    return isSurefire && !isWhole
        ? new Excuse(Excuse.Place.COMMAND_LINE, "a filter on the command line")
        : new Excuse(Excuse.Place.BUILD, "a JUnit filter of the build or of a suite");
  }

  /** The Maven daemon outlives a build, so there the id joins only this JVM's executions. */
  private static final class MavenProcess {
    static final String ID =
        find()
            .filter(maven -> !maven.info().commandLine().orElse("").contains("mvnd"))
            .flatMap(maven -> maven.info().startInstant().map(start -> maven.pid() + " " + start))
            .orElseGet(() -> UUID.randomUUID().toString());

    private static Optional<ProcessHandle> find() {
      Optional<ProcessHandle> process = Optional.of(ProcessHandle.current());
      if (!System.getProperty("sun.java.command", "").contains("plexus.classworlds")) {
        // A fork is started through a shell.
        do {
          process = process.flatMap(ProcessHandle::parent);
        } while (process.isPresent() && !isJava(process.get()));
      }
      return process;
    }

    private static boolean isJava(ProcessHandle process) {
      return process.info().command().orElse("").matches(".*[/\\\\]javaw?(\\.exe)?");
    }
  }
}
