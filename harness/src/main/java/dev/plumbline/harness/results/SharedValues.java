package dev.plumbline.harness.results;

import dev.plumbline.harness.Evidence;
import java.util.HashMap;
import java.util.Map;

/**
 * Keeps one copy of what several targets' results repeat. Most of a results file is the same for
 * every target, so six take little more memory than one.
 */
final class SharedValues {
  private final Map<String, String> texts = new HashMap<>();
  private final Map<TestResult.Source, TestResult.Source> sources = new HashMap<>();

  Results share(Results results) {
    return new Results(
        results.manifest(),
        results.target(),
        results.run(),
        results.problems(),
        results.tests().stream().map(this::share).toList());
  }

  private TestResult share(TestResult test) {
    return new TestResult(
        share(test.id()),
        share(test.name()),
        share(test.section()),
        test.requirements().stream().map(this::share).toList(),
        test.level(),
        test.outcome(),
        share(test.reason()),
        share(test.message()),
        test.evidence().stream().map(this::share).toList(),
        test.source() == null ? null : sources.computeIfAbsent(test.source(), first -> first),
        test.marks());
  }

  private Evidence share(Evidence step) {
    return new Evidence(share(step.input()), share(step.expected()), share(step.actual()));
  }

  private String share(String text) {
    return texts.computeIfAbsent(text, first -> first);
  }
}
