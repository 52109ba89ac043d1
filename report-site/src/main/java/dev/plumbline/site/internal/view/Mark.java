package dev.plumbline.site.internal.view;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** A status in a symbol and a word, so that colour never has to carry it. */
public record Mark(String kind, String text) {
  static Mark of(Status status) {
    return new Mark(status.label(), symbol(status) + " " + word(status));
  }

  static Mark counted(Status status, int count) {
    boolean noun = status == Status.GAP || status == Status.STALE_GAP || status == Status.ERROR;
    String words = word(status) + (noun && count != 1 ? "s" : "");
    return new Mark(status.label(), symbol(status) + " " + count + " " + words);
  }

  static Mark naming(Status status, List<String> targets) {
    return new Mark(status.label(), of(status).text() + ": " + String.join(", ", targets));
  }

  /** Worst first. Targets that fall short are named, and those that pass are counted. */
  static List<Mark> across(List<Judged> targets, Function<Judged, Status> statusOf) {
    Map<Status, List<String>> names = new TreeMap<>(Comparator.reverseOrder());
    for (Judged target : targets) {
      names.computeIfAbsent(statusOf.apply(target), key -> new ArrayList<>()).add(target.name());
    }
    List<Mark> marks = new ArrayList<>();
    names.forEach(
        (status, some) -> {
          if (status == Status.PASSED && targets.size() > 1) {
            String howMany = (names.size() == 1 ? " on all " : " on ") + some.size();
            marks.add(new Mark(status.label(), of(status).text() + howMany));
          } else {
            marks.add(names.size() == 1 ? of(status) : naming(status, some));
          }
        });
    return marks;
  }

  static Status status(Outcome outcome) {
    return Status.valueOf(outcome.name());
  }

  static String symbol(Status status) {
    return switch (status) {
      case PASSED -> "✓";
      case FAILED -> "✗";
      case ERROR -> "‼";
      case GAP -> "▲";
      case STALE_GAP -> "↻";
      case UNSUPPORTED -> "⊘";
      case UNCOVERED -> "○";
      case BLOCKED -> "◇";
      case ADVICE -> "※";
      case NOT_RUN -> "…";
      case UNTESTABLE -> "–";
    };
  }

  private static String word(Status status) {
    return status.label().replace('-', ' ');
  }
}
