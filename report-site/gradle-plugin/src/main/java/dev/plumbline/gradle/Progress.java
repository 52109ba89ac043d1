package dev.plumbline.gradle;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.inject.Inject;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;

/**
 * What has happened in this build. With the configuration cache, one task cannot ask another, and
 * Gradle's own events may come too late.
 */
abstract class Progress implements BuildService<BuildServiceParameters.None> {
  /** By the path of each test task that Gradle did not skip: "started" or "ended". */
  final Map<String, String> testTasks = new ConcurrentHashMap<>();

  /** By the path of each project that has been checked: what was known of it then. */
  final Map<String, Object> checked = new ConcurrentHashMap<>();

  @Inject
  public Progress() {}
}
