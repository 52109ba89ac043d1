package dev.plumbline.site.internal.view;

import dev.plumbline.harness.results.Figures;
import dev.plumbline.harness.results.Grade;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Tally;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One part of a stacked bar.
 *
 * @param kind its name as a CSS class, which is that of its mark
 * @param width from 1 to 100, so that a single failure can be seen
 */
public record Segment(String kind, String label, int count, int width) {
  private static final List<Grade> ORDER =
      List.of(
          Grade.HOLDS,
          Grade.HOLDS_IN_PART,
          Grade.KNOWN_GAP,
          Grade.FAILS,
          Grade.NOT_JUDGED,
          Grade.NO_TEST);

  static List<Segment> of(Tally tally) {
    Map<State, Integer> counts = new LinkedHashMap<>();
    ORDER.forEach(grade -> counts.put(State.of(grade), tally.count(grade)));
    return of(counts);
  }

  static List<Segment> ofTests(Figures figures) {
    Map<State, Integer> counts = new LinkedHashMap<>();
    counts.put(State.PASSES, figures.tests(Outcome.PASSED));
    counts.put(State.GAP, figures.tests(Outcome.GAP));
    counts.put(State.FAILS, figures.tests(Outcome.FAILED));
    counts.put(State.STALE_GAP, figures.tests(Outcome.STALE_GAP));
    counts.put(State.ERROR, figures.tests(Outcome.ERROR));
    counts.put(State.UNSUPPORTED, figures.tests(Outcome.UNSUPPORTED));
    return of(counts);
  }

  private static List<Segment> of(Map<State, Integer> counts) {
    int total = counts.values().stream().mapToInt(Integer::intValue).sum();
    return counts.entrySet().stream()
        .filter(each -> each.getValue() > 0)
        .map(
            each ->
                new Segment(
                    each.getKey().kind,
                    each.getKey().word,
                    each.getValue(),
                    Math.max(1, Math.round(100f * each.getValue() / total))))
        .toList();
  }
}
