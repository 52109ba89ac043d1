package dev.plumbline.harness.support;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectPackage;

import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.Filter;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * A run of a project by a whole launcher, with every engine and listener on the class path.
 *
 * @param events each as {@code engine name status}, for each test and each container that failed
 * @param messages of all that failed or was aborted
 * @param console what was written to standard error
 */
public record Launch(Project project, List<String> events, List<String> messages, String console) {

  public static Launch of(Project project, Filter<?>... filters) {
    return of(project, List.of(selectPackage("demo")), filters);
  }

  public static Launch of(
      Project project, List<? extends DiscoverySelector> selectors, Filter<?>... filters) {
    List<String> events = new CopyOnWriteArrayList<>();
    List<String> messages = new CopyOnWriteArrayList<>();
    TestExecutionListener listener =
        new TestExecutionListener() {
          @Override
          public void executionSkipped(TestIdentifier id, String reason) {
            events.add(describe(id) + " skipped");
          }

          @Override
          public void executionFinished(TestIdentifier id, TestExecutionResult result) {
            if (id.isTest() || result.getThrowable().isPresent()) {
              events.add(describe(id) + " " + result.getStatus().name().toLowerCase(Locale.ROOT));
            }
            result.getThrowable().ifPresent(thrown -> messages.add(thrown.getMessage()));
          }
        };
    PrintStream before = System.err;
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    System.setErr(new PrintStream(console, true, StandardCharsets.UTF_8));
    try {
      project.inside(
          () -> {
            LauncherFactory.create()
                .execute(
                    LauncherDiscoveryRequestBuilder.request()
                        .selectors(selectors)
                        .filters(filters)
                        .configurationParameters(project.settings())
                        .build(),
                    listener);
            return null;
          });
    } finally {
      System.setErr(before);
    }
    return new Launch(project, events, messages, console.toString(StandardCharsets.UTF_8));
  }

  public Results results() {
    return project.results();
  }

  /** Each as {@code id section [requirements] outcome}. */
  public List<String> outcomes() {
    return results().tests().stream()
        .map(t -> t.id() + " " + t.section() + " " + t.requirements() + " " + t.outcome().label())
        .toList();
  }

  public TestResult test(String id) {
    return results().tests().stream().filter(t -> t.id().equals(id)).findFirst().orElseThrow();
  }

  public List<String> problems() {
    return results().problems().stream().map(Problem::message).toList();
  }

  public boolean isRed() {
    return Gate.apply(List.of(results()), GateOptions.DEFAULTS).isRed();
  }

  private static String describe(TestIdentifier id) {
    return id.getUniqueId().replaceAll(".*\\[engine:([^]]*)].*", "$1") + " " + id.getDisplayName();
  }
}
