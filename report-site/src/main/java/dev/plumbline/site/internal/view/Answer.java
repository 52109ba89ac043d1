package dev.plumbline.site.internal.view;

import dev.plumbline.harness.results.Grade;
import dev.plumbline.harness.results.Headline;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Ratio;
import dev.plumbline.harness.results.Scoreboard.Requirement;
import dev.plumbline.harness.results.Sentence;
import dev.plumbline.harness.results.Sentence.Counted;
import dev.plumbline.harness.results.Tally;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A target's {@link Headline}, with each number linked to what it counts. */
public record Answer(Report report, Judged target) {
  /** So many requirements were not judged for this reason. */
  public record Why(Linked count, String reason) {}

  public List<Linked> requirements() {
    return linked(target.headline().requirements());
  }

  public List<Linked> tests() {
    return linked(target.headline().tests());
  }

  public List<Linked> unjudged() {
    return linked(target.headline().unjudged());
  }

  public List<Linked> coverage() {
    return linked(target.headline().coverage());
  }

  public List<Why> whyNotJudged() {
    List<Why> all = new ArrayList<>();
    for (Headline.Unjudged each : target.headline().notJudged()) {
      String label = "Not judged on " + target.name() + ": " + each.reason();
      String href = report.index().list(label, refs(each.requirements()), target);
      String role = "key " + State.of(each.requirements().get(0).grade()).kind;
      all.add(new Why(new Linked(count(each.items(), "requirement"), href, role), each.reason()));
    }
    return all;
  }

  /** For a table: "3 of 4 hold", and then a mark for each thing that this leaves unsaid. */
  public List<Linked> requirementsInShort() {
    Tally tally = target.headline().tally();
    List<Linked> parts = share(requirements(), tally.holding() == 1 ? " holds " : " hold ");
    addMark(parts, State.IN_PART, tally.count(Grade.HOLDS_IN_PART), "requirement", "in-part");
    addMark(parts, State.FAILS, tally.count(Grade.FAILS), "requirement", "unexpected");
    addMark(parts, State.GAP, tally.count(Grade.KNOWN_GAP), "requirement", "gap");
    return parts;
  }

  public List<Linked> testsInShort() {
    List<Linked> parts = share(tests(), tests(Outcome.PASSED) == 1 ? " passes " : " pass ");
    addMark(parts, State.FAILS, tests(Outcome.FAILED), "test", "unexpected");
    addMark(parts, State.ERROR, tests(Outcome.ERROR), "test", "error");
    addMark(parts, State.STALE_GAP, tests(Outcome.STALE_GAP), "test", "stale-gap");
    addMark(parts, State.GAP, tests(Outcome.GAP), "test", "gap");
    return parts;
  }

  public List<Linked> unjudgedInShort() {
    List<Linked> parts = new ArrayList<>();
    int count = target.headline().tally().notJudged();
    addMark(parts, State.NOT_JUDGED, count, "requirement", "not-judged");
    return parts;
  }

  /** The strict figure as "3 of 4", or nothing if it has no requirement to count. */
  public List<Linked> strict() {
    Ratio ratio = target.figures().conformance();
    List<Report.Ref> whole = refs(musts(each -> each.grade() == Grade.HOLDS));
    String wholeHref = report.index().list("Musts whose tests all pass", whole, target);
    String allHref = report.index().list("All musts", refs(musts(each -> true)), target);
    return List.of(
        new Linked(String.valueOf(ratio.count()), wholeHref, ""),
        Linked.words(" of "),
        new Linked(String.valueOf(ratio.total()), allHref, ""));
  }

  private int tests(Outcome outcome) {
    return target.figures().tests(outcome);
  }

  /** A sentence starts with its share, unless it says that nothing was judged. */
  private static List<Linked> share(List<Linked> sentence, String verb) {
    List<Linked> parts = new ArrayList<>(sentence.subList(0, Math.min(3, sentence.size())));
    if (!sentence.get(0).href().isEmpty()) {
      parts.add(Linked.words(verb));
    }
    return parts;
  }

  private void addMark(List<Linked> parts, State state, int count, String kind, String outcome) {
    if (count > 0) {
      parts.add(Linked.mark(Mark.counted(state, count), search(kind, outcome)));
      parts.add(Linked.words(" "));
    }
  }

  private List<Linked> linked(Sentence sentence) {
    List<Linked> parts = new ArrayList<>();
    for (Sentence.Part part : sentence.parts()) {
      Counted counted = part.counted();
      parts.add(
          counted == null
              ? Linked.words(part.text())
              : new Linked(part.text(), href(counted), role(counted)));
    }
    return parts;
  }

  private String href(Counted counted) {
    return switch (counted) {
      case JUDGED_REQUIREMENTS -> search("requirement", "judged");
      case HOLDING_REQUIREMENTS -> search("requirement", "passed");
      case REQUIREMENTS_IN_PART -> search("requirement", "in-part");
      case FAILING_REQUIREMENTS -> search("requirement", "failed");
      case REQUIREMENT_GAPS -> search("requirement", "gap");
      case UNJUDGED_REQUIREMENTS -> search("requirement", "not-judged");
      case JUDGED_TESTS -> search("test", "judged");
      case PASSING_TESTS -> search("test", "passed");
      case FAILING_TESTS -> search("test", "failed");
      case TEST_GAPS -> search("test", "gap");
      case ERRORS -> search("test", "error");
      case STALE_GAPS -> search("test", "stale-gap");
      case UNJUDGED_TESTS -> search("test", "not-judged");
      case CAUSES -> search("cause", "failed");
      case TO_COVER -> report.index().list("Sections and musts that need a test", toCover(false));
      case COVERED -> report.index().list("Sections and musts that have a test", toCover(true));
    };
  }

  private String role(Counted counted) {
    return switch (counted) {
      case JUDGED_REQUIREMENTS,
          HOLDING_REQUIREMENTS,
          UNJUDGED_REQUIREMENTS,
          JUDGED_TESTS,
          PASSING_TESTS ->
          "figure";
      case REQUIREMENTS_IN_PART -> "key in-part";
      // With known gaps among them, they have two colours in the bar.
      case FAILING_REQUIREMENTS ->
          target.headline().tally().count(Grade.KNOWN_GAP) > 0 ? "" : "key failed";
      case FAILING_TESTS -> tests(Outcome.GAP) > 0 ? "" : "key failed";
      case ERRORS, STALE_GAPS -> "key failed";
      case REQUIREMENT_GAPS, TEST_GAPS -> "key gap";
      case UNJUDGED_TESTS, CAUSES, TO_COVER, COVERED -> "";
    };
  }

  private List<Report.Ref> toCover(boolean onlyCovered) {
    List<Report.Ref> refs = new ArrayList<>();
    for (Section section : report.manifest().sections()) {
      Ratio own = target.scoreboard().alone(section.number()).sectionsCovered();
      if ((onlyCovered ? own.count() : own.total()) > 0) {
        refs.add(report.ref(report.tree().node(section.number().toString())));
      }
    }
    refs.addAll(
        refs(musts(it -> !it.id().isEmpty() && (!onlyCovered || it.standing().isCovered()))));
    return refs;
  }

  private List<Requirement> musts(Predicate<Requirement> wanted) {
    return target.scoreboard().requirements().stream()
        .filter(each -> each.level() == Level.MUST && wanted.test(each))
        .toList();
  }

  private List<Report.Ref> refs(List<Requirement> requirements) {
    return requirements.stream().map(report::ref).toList();
  }

  private String search(String kind, String outcome) {
    return Linked.search("kind", kind, "outcome", outcome, "target", target.name());
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
