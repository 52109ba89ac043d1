package dev.plumbline.site.internal.view;

import dev.plumbline.harness.results.Standing;
import dev.plumbline.harness.results.Standings;
import java.util.Arrays;
import java.util.List;

/**
 * One standing's part of a stacked bar.
 *
 * @param kind its name as a CSS class
 * @param width from 1 to 100, so that a single item can be seen
 */
public record Segment(String kind, String label, int count, int width) {
  static List<Segment> of(Standings standings) {
    return Arrays.stream(Standing.Kind.values())
        .filter(kind -> standings.count(kind) > 0)
        .map(kind -> of(kind, standings.count(kind), standings.total()))
        .toList();
  }

  private static Segment of(Standing.Kind kind, int count, int total) {
    int width = Math.max(1, Math.round(100f * count / total));
    return new Segment(kind.label().replace(' ', '-'), kind.label(), count, width);
  }
}
