package dev.plumbline.site.internal.console;

import dev.plumbline.harness.results.Standing.Kind;
import dev.plumbline.harness.results.Standings;
import dev.plumbline.site.internal.console.Terminal.Colour;
import dev.plumbline.site.internal.console.Terminal.Span;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The four standings as one stacked bar, which can be read without colour too. */
final class StandingsBar {
  private static final int WIDTH = 50;

  private StandingsBar() {}

  static void print(Standings standings, Terminal terminal) {
    List<Span> bar = new ArrayList<>(List.of(new Span(Colour.GREY, "  [")));
    List<Span> key = new ArrayList<>();
    cells(standings)
        .forEach(
            (kind, cells) -> {
              bar.add(new Span(colour(kind), symbol(kind).repeat(cells)));
              String entry =
                  "  %s %d %s ".formatted(symbol(kind), standings.count(kind), kind.label());
              key.add(
                  new Span(colour(kind), kind == Kind.NOT_JUDGED ? entry.stripTrailing() : entry));
            });
    bar.add(new Span(Colour.GREY, "]"));
    terminal.spans(bar.toArray(Span[]::new));
    terminal.spans(key.toArray(Span[]::new));
  }

  /** A standing that any item has gets a cell, so that one failure in a thousand shows. */
  private static Map<Kind, Integer> cells(Standings standings) {
    Map<Kind, Integer> cells = new EnumMap<>(Kind.class);
    Kind largest = Kind.NOT_JUDGED;
    int used = 0;
    for (Kind kind : Kind.values()) {
      int count = standings.count(kind);
      int share =
          count == 0 ? 0 : Math.max(1, Math.round(WIDTH * (float) count / standings.total()));
      cells.put(kind, share);
      used += share;
      largest = count > standings.count(largest) ? kind : largest;
    }
    cells.merge(largest, WIDTH - used, Integer::sum);
    return cells;
  }

  private static String symbol(Kind kind) {
    return switch (kind) {
      case PASSED -> "#";
      case PASSED_IN_PART -> "+";
      case FAILED -> "x";
      case NOT_JUDGED -> ".";
    };
  }

  private static Colour colour(Kind kind) {
    return switch (kind) {
      case PASSED -> Colour.GREEN;
      case PASSED_IN_PART -> Colour.CYAN;
      case FAILED -> Colour.RED;
      case NOT_JUDGED -> Colour.GREY;
    };
  }
}
