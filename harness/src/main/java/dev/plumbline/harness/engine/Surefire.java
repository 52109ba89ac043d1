package dev.plumbline.harness.engine;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the engine has to know of Surefire: that it is calling, for which build, and for what. */
final class Surefire {
  private static final List<String> PLUMBING =
      List.of(
          "dev.plumbline.harness.engine.Surefire",
          "dev.plumbline.harness.engine.Journal",
          "dev.plumbline.harness.engine.Execution",
          "dev.plumbline.harness.engine.PlumblineEngine",
          "org.junit.platform.",
          "java.",
          "jdk.");

  private static final Pattern DEFAULT_NAMES =
      Pattern.compile("(Test|IT).*|.*(Tests?|TestCase|IT|ITCase)");

  private Surefire() {}

  /** False for a launcher that a test starts, though that too runs in Surefire's JVM. */
  static boolean isCalling() {
    for (StackTraceElement frame : Thread.currentThread().getStackTrace()) {
      if (PLUMBING.stream().noneMatch(frame.getClassName()::startsWith)) {
        return frame.getClassName().startsWith("org.apache.maven.surefire.");
      }
    }
    return false;
  }

  /** Whether Surefire or Failsafe takes a class of this name without being told to. */
  static boolean picksUp(Class<?> type) {
    return DEFAULT_NAMES.matcher(type.getSimpleName()).matches() && !type.isMemberClass();
  }

  /** Names Maven's process. Empty under the Maven daemon, whose process outlives a build. */
  static Optional<String> buildId() {
    boolean forked = !System.getProperty("sun.java.command", "").contains("plexus.classworlds");
    Optional<ProcessHandle> process = Optional.of(ProcessHandle.current());
    if (forked) {
      // A fork is started through a shell.
      do {
        process = process.flatMap(ProcessHandle::parent);
      } while (process.isPresent() && !isJava(process.get()));
    }
    return process
        .filter(maven -> !maven.info().commandLine().orElse("").contains("mvnd"))
        .flatMap(maven -> maven.info().startInstant().map(start -> maven.pid() + " " + start));
  }

  private static boolean isJava(ProcessHandle process) {
    return process.info().command().orElse("").matches(".*[/\\\\]javaw?(\\.exe)?");
  }
}
