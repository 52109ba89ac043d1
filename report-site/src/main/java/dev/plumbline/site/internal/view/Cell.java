package dev.plumbline.site.internal.view;

import dev.plumbline.harness.results.Grade;
import dev.plumbline.harness.results.Tally;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How one target does on the requirements of a section and those below it. */
public record Cell(Judged target, Node node, Tally tally) {
  public List<Segment> segments() {
    return Segment.of(tally);
  }

  /** None would be a zero. In a narrow column each is only a symbol and a number. */
  public List<Linked> counts(boolean inWords) {
    boolean onlyUntested = tally.notJudged() == tally.count(Grade.NO_TEST);
    State unjudged = onlyUntested ? State.NO_TEST : State.NOT_JUDGED;
    return Stream.of(
            count(State.HOLDS, tally.holding(), "passed", inWords),
            count(State.FAILS, tally.count(Grade.FAILS), "unexpected", inWords),
            count(State.GAP, tally.count(Grade.KNOWN_GAP), "gap", inWords),
            count(unjudged, tally.notJudged(), "not-judged", inWords || tally.judged() == 0))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Linked> count(State state, int count, String outcome, boolean inWords) {
    Mark mark = Mark.counted(state, count);
    String text = inWords ? mark.text() : state.symbol + " " + count;
    return count == 0
        ? Optional.empty()
        : Optional.of(new Linked(text, search(outcome), "mark " + mark.kind()));
  }

  private String search(String outcome) {
    return Linked.search(
        "kind",
        "requirement",
        "outcome",
        outcome,
        "target",
        target.name(),
        "section",
        node.number());
  }
}
