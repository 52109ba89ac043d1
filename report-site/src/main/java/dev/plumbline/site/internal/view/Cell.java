package dev.plumbline.site.internal.view;

import dev.plumbline.harness.results.Grade;
import dev.plumbline.harness.results.Tally;
import java.util.ArrayList;
import java.util.List;

/** How one target does on the requirements of a section and those below it. */
public record Cell(Judged target, Node node, Tally tally) {
  public List<Segment> segments() {
    return Segment.of(tally);
  }

  /** Each as a symbol and a number, and none that would be a zero. */
  public List<Linked> counts() {
    List<Linked> counts = new ArrayList<>();
    add(counts, State.HOLDS, tally.holding(), "passed");
    add(counts, State.FAILS, tally.count(Grade.FAILS), "unexpected");
    add(counts, State.GAP, tally.count(Grade.KNOWN_GAP), "gap");
    boolean onlyUntested = tally.notJudged() == tally.count(Grade.NO_TEST);
    State unjudged = onlyUntested ? State.NO_TEST : State.NOT_JUDGED;
    if (tally.judged() == 0 && tally.total() > 0) {
      String href = search("not-judged");
      return List.of(Linked.mark(Mark.counted(unjudged, tally.total()), href));
    }
    add(counts, unjudged, tally.notJudged(), "not-judged");
    return counts;
  }

  private void add(List<Linked> counts, State state, int count, String outcome) {
    if (count > 0) {
      counts.add(new Linked(state.symbol + " " + count, search(outcome), "mark " + state.kind));
    }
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
