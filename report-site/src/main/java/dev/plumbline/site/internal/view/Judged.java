package dev.plumbline.site.internal.view;

import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.results.Figures;
import dev.plumbline.harness.results.Headline;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Scoreboard;
import dev.plumbline.harness.results.Status;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One target's results, with the lookups that the pages need. */
public final class Judged {
  private final Results results;
  private final List<Gate> gates;
  private final Scoreboard scoreboard;
  private final Headline headline;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<SectionNumber, Status> worstAlone = new HashMap<>();
  private final Map<SectionNumber, Status> worstBelow = new HashMap<>();

  public Judged(Results results, List<Gate> gates) {
    this.gates = List.copyOf(gates);
    this.results = results;
    this.scoreboard = Scoreboard.of(results);
    this.headline = Headline.of(results, scoreboard);
    for (int i = 0; i < results.tests().size(); i++) {
      positions.put(results.tests().get(i).id(), i);
    }
    results.manifest().sections().forEach(this::noteWorst);
  }

  private void noteWorst(Section section) {
    SectionNumber number = section.number();
    Status worst = scoreboard.standing(number).status();
    for (SpecRequirement requirement : section.requirements()) {
      if (requirement.level() == Level.MUST) {
        worst = worse(worst, scoreboard.standing(number, requirement.id()).status());
      }
    }
    worstAlone.put(number, worst);
    for (SectionNumber above : number.lineage()) {
      worstBelow.merge(above, worst, Judged::worse);
    }
  }

  private static Status worse(Status one, Status other) {
    return one.compareTo(other) >= 0 ? one : other;
  }

  public String name() {
    return results.target().name();
  }

  public String page() {
    return "target-" + Slugs.of(name());
  }

  public String badge() {
    return "badge-" + page() + ".svg";
  }

  public Results results() {
    return results;
  }

  public Figures figures() {
    return scoreboard.total();
  }

  public Headline headline() {
    return headline;
  }

  public List<Segment> segments() {
    return Segment.of(headline.standings());
  }

  public boolean partial() {
    return results.run().isFiltered() || results.run().isBrokenOff();
  }

  public Score conformance() {
    Status worst = worstBelow.values().stream().reduce(Status.UNTESTABLE, Judged::worse);
    return new Score(figures().conformance(), worst);
  }

  /** How many tests had each outcome that occurred. */
  public List<Mark> counts() {
    return Arrays.stream(Outcome.values())
        .filter(outcome -> figures().tests(outcome) > 0)
        .map(outcome -> Mark.counted(Mark.status(outcome), figures().tests(outcome)))
        .toList();
  }

  Score subtree(SectionNumber number) {
    return score(scoreboard.subtree(number), worstBelow.get(number));
  }

  Score alone(SectionNumber number) {
    return score(scoreboard.alone(number), worstAlone.get(number));
  }

  private static Score score(Figures figures, @Nullable Status worst) {
    return new Score(figures.conformance(), worst == null ? Status.UNTESTABLE : worst);
  }

  List<Gate> gates() {
    return gates;
  }

  Scoreboard scoreboard() {
    return scoreboard;
  }

  @Nullable TestResult test(String id) {
    Integer position = positions.get(id);
    return position == null ? null : results.tests().get(position);
  }

  /** Tests stand in the order of the spec. */
  int positionOf(TestResult test) {
    return positions.getOrDefault(test.id(), 0);
  }

  /** A target that never got as far as a method's cases has one result for them all. */
  Status statusOf(TestResult wanted) {
    TestResult test = test(wanted.id());
    test = test == null ? test(TestName.methodId(wanted)) : test;
    return test == null ? Status.NOT_RUN : Status.of(test);
  }
}
