package dev.plumbline.harness.engine.discovery;

import dev.plumbline.harness.engine.config.Console;
import org.junit.platform.engine.DiscoveryIssue;
import org.junit.platform.engine.EngineDiscoveryListener;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.ClassSource;

/** Warns through JUnit's discovery issues, or on the console where JUnit has none. */
record DiscoveryWarnings(EngineDiscoveryListener listener, UniqueId engineId) {
  void warn(Class<?> about, String message) {
    if (TestEngine.class.getResource("DiscoveryIssue.class") == null) {
      Console.warnOnce(message);
    } else {
      Issues.report(this, about, message);
    }
  }

  /** Apart, since these types came with JUnit 5.13 and must not be linked before. */
  private static final class Issues {
    static void report(DiscoveryWarnings to, Class<?> about, String message) {
      to.listener.issueEncountered(
          to.engineId,
          DiscoveryIssue.builder(DiscoveryIssue.Severity.WARNING, message)
              .source(ClassSource.from(about))
              .build());
    }
  }
}
