package dev.plumbline.site.internal.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A state in a symbol and a word, so that colour never has to carry it.
 *
 * @param kind its name as a CSS class
 * @param meaning for a legend, or empty
 */
public record Mark(String kind, String text, String meaning) {
  private static final int MOST_NAMED_IN_TEXT = 2;

  static Mark of(State state) {
    return new Mark(state.kind, state.symbol + " " + state.word, state.meaning());
  }

  static Mark counted(State state, int count) {
    return new Mark(state.kind, state.symbol + " " + count + " " + noun(state, count), "");
  }

  private static String noun(State state, int count) {
    return switch (state) {
      case GAP, BLOCKED_GAP, STALE_GAP, ERROR -> state.word + (count == 1 ? "" : "s");
      case FAILS, BLOCKED_FAILURE -> count == 1 ? "fails" : "fail";
      case HOLDS -> count == 1 ? "holds" : "hold";
      case IN_PART -> "in part";
      case ADVICE -> "not followed";
      case NO_TEST -> "with no test";
      default -> state.word;
    };
  }

  Mark naming(List<String> targets) {
    return then(": " + String.join(", ", targets));
  }

  private Mark then(String more) {
    return new Mark(kind, text + more, meaning);
  }

  /** Worst first. Only the targets that fall short are named. */
  static List<Mark> across(List<Judged> targets, Function<Judged, State> stateOf) {
    Map<Mark, List<String>> names = new LinkedHashMap<>();
    targets.stream()
        .filter(target -> stateOf.apply(target) != State.NONE)
        .sorted(Comparator.comparing(stateOf).reversed())
        .forEach(
            target ->
                names
                    .computeIfAbsent(of(stateOf.apply(target)), key -> new ArrayList<>())
                    .add(target.name()));
    boolean allHaveOne = names.values().stream().mapToInt(List::size).sum() == targets.size();
    List<Mark> marks = new ArrayList<>();
    names.forEach(
        (mark, some) -> {
          boolean isGood = mark.equals(of(State.PASSES)) || mark.equals(of(State.HOLDS));
          if (some.size() == targets.size()) {
            marks.add(isGood && some.size() > 1 ? mark.then(" on all") : mark);
          } else if (isGood && some.size() > 1) {
            marks.add(mark.then(allHaveOne ? " on the others" : " where it ran"));
          } else {
            marks.add(mark.naming(some));
          }
        });
    return marks;
  }

  /** One mark for all targets: a failure if there is one, and else the best that any shows. */
  static Mark inShort(List<Judged> targets, Function<Judged, State> stateOf) {
    List<State> states = targets.stream().map(stateOf).toList();
    State worst = Collections.max(states);
    if (!worst.wentWrong()) {
      State best = Collections.min(states);
      boolean onlySome = best.compareTo(State.IN_PART) <= 0 && worst.compareTo(State.IN_PART) > 0;
      return onlySome ? of(best).then(" where judged") : of(best);
    }
    List<String> names =
        targets.stream().filter(it -> stateOf.apply(it) == worst).map(Judged::name).toList();
    if (names.size() == targets.size()) {
      return of(worst);
    }
    return names.size() > MOST_NAMED_IN_TEXT
        ? of(worst).then(" on several targets")
        : of(worst).naming(names);
  }
}
