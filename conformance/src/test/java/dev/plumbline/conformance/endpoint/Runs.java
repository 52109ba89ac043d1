package dev.plumbline.conformance.endpoint;

import dev.plumbline.conformance.overhttp.OverHttpSuite;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.harness.run.Selection;
import dev.plumbline.harness.run.SuiteRun;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.platform.launcher.TestExecutionListener;

/** Runs either suite on a URL, in this JVM and without writing files. */
final class Runs {
  private Runs() {}

  static Results overHttp(String url, String... sections) {
    return run(new OverHttpSuite().coverageClass(), url, sections);
  }

  static Results core(String url, String... sections) {
    try {
      return run(
          Class.forName("dev.plumbline.conformance.suite.GraphQlCoverageTests"), url, sections);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Results run(Class<?> coverageClass, String url, String... sections) {
    Selection selection = new Selection(coverageClass, "", List.of(sections), null);
    return new SuiteRun(selection, Map.of(EndpointSettings.URL, url), false, 1)
        .execute(new TestExecutionListener() {});
  }

  static List<String> ids(Results results, Predicate<TestResult> which) {
    return results.tests().stream().filter(which).map(TestResult::id).toList();
  }

  static List<String> ids(Results results, Outcome outcome) {
    return ids(results, test -> test.outcome() == outcome);
  }
}
