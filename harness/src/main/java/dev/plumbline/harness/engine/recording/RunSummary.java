package dev.plumbline.harness.engine.recording;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a build's console would not show of an execution: why tests were skipped or prove little.
 */
public final class RunSummary {
  private static final int MOST_IDS = 5;

  private RunSummary() {}

  /** A paragraph for each reason of a gap or of advice, and one for the empty tests. */
  public static List<String> of(Results results) {
    Map<String, Set<String>> groups = new LinkedHashMap<>();
    Set<String> empty = new LinkedHashSet<>();
    for (TestResult test : results.tests()) {
      if (test.outcome() == Outcome.GAP || test.outcome() == Outcome.ADVICE) {
        String kind = test.outcome() == Outcome.GAP ? "Known gap: " : "Advice not followed: ";
        groups.computeIfAbsent(kind + test.reason(), key -> new LinkedHashSet<>()).add(test.id());
      }
      if (test.marks().emptyBody()) {
        empty.add(TestResult.methodId(test.id()));
      }
    }
    if (!empty.isEmpty()) {
      groups.put("Warning: a test with an empty body proves nothing. Write these:", empty);
    }
    List<String> paragraphs = new ArrayList<>();
    groups.forEach((heading, ids) -> paragraphs.add(heading + "\n  " + some(ids)));
    return paragraphs;
  }

  private static String some(Set<String> ids) {
    String first = ids.stream().limit(MOST_IDS).collect(Collectors.joining(", "));
    return ids.size() > MOST_IDS ? first + " and " + (ids.size() - MOST_IDS) + " more" : first;
  }
}
