package dev.plumbline.harness.results;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a reader asks first about a target: how much fails, from how many causes, and what could not
 * be judged and why. The console and the site both lead with it.
 *
 * @param causes how many likely causes lie behind the items that fail
 * @param notJudged why items have no verdict, most frequent first; each item counts once
 */
public record Headline(Standings standings, int causes, List<Unjudged> notJudged) {
  public Headline {
    notJudged = List.copyOf(notJudged);
  }

  /** So many items have no verdict for this reason. */
  public record Unjudged(String reason, int items) {}

  public static Headline of(Results results, Scoreboard scores) {
    Map<String, Integer> reasons = new LinkedHashMap<>();
    Set<String> accusers = new HashSet<>();
    Map<String, Long> uses =
        results.tests().stream().collect(groupingBy(TestResult::reason, counting()));
    for (Standing item : scores.items()) {
      if (item.kind() == Standing.Kind.NOT_JUDGED) {
        reasons.merge(whyNotJudged(item, uses), 1, Integer::sum);
      }
      item.tests().stream().filter(TestResult::accuses).forEach(test -> accusers.add(test.id()));
    }
    List<Unjudged> notJudged = new ArrayList<>();
    reasons.forEach((reason, items) -> notJudged.add(new Unjudged(reason, items)));
    notJudged.sort(Comparator.comparing(each -> -each.items()));
    long causes =
        Causes.of(results).stream()
            .filter(cause -> cause.tests().stream().anyMatch(test -> accusers.contains(test.id())))
            .count();
    return new Headline(scores.total().standings(), (int) causes, notJudged);
  }

  /** Such as "49 of 593 judged items fail, from 31 causes." */
  public String verdict() {
    int judged = standings.judged();
    int failed = standings.failed();
    if (judged == 0) {
      return "No item could be judged.";
    }
    String items = judged + (judged == 1 ? " judged item" : " judged items");
    if (failed == 0) {
      return judged == 1 ? "The one judged item does not fail." : "None of " + items + " fails.";
    }
    return "%s of %s %s, from %s."
        .formatted(
            failed,
            items,
            failed == 1 ? "fails" : "fail",
            causes == 1 ? "1 cause" : causes + " causes");
  }

  /** Of several reasons, the one that the fewest tests of the run give says the most. */
  private static String whyNotJudged(Standing item, Map<String, Long> uses) {
    return switch (item.status()) {
      case BLOCKED -> "Their tests are blocked by a failure that is charged elsewhere.";
      case ERROR -> "Their tests gave an error, and no verdict.";
      case NOT_RUN -> "Their tests were left out of this run.";
      case UNSUPPORTED ->
          item.tests().stream()
              .filter(test -> test.outcome() == Outcome.UNSUPPORTED && !test.reason().isEmpty())
              .map(TestResult::reason)
              .min(Comparator.comparing(reason -> uses.getOrDefault(reason, 0L)))
              .orElse("The target does not support their tests.");
      default -> "They have no test, or only disabled ones.";
    };
  }
}
