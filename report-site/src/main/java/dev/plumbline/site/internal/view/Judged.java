package dev.plumbline.site.internal.view;

import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.results.Figures;
import dev.plumbline.harness.results.Headline;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Scoreboard;
import dev.plumbline.harness.results.Scoreboard.Requirement;
import dev.plumbline.harness.results.Standing;
import dev.plumbline.harness.results.Tally;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.SectionNumber;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One target's results, with the lookups that the pages need. */
public final class Judged {
  private final Results results;
  private final List<Gate> gates;
  private final Scoreboard scoreboard;
  private final Headline headline;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Set<String> methods = new HashSet<>();
  private final Set<String> leftOut = new HashSet<>();
  private final Set<Standing> counted = new HashSet<>();
  private final Map<String, List<Requirement>> alone = new HashMap<>();
  private final Map<String, List<Requirement>> below = new HashMap<>();

  /** Takes the gates that were applied to these results. */
  public Judged(Results results, List<Gate> gates) {
    this.results = results;
    this.gates = List.copyOf(gates);
    this.scoreboard = Scoreboard.of(results);
    this.headline = Headline.of(results, scoreboard);
    for (int i = 0; i < results.tests().size(); i++) {
      positions.put(results.tests().get(i).id(), i);
      methods.add(TestName.methodId(results.tests().get(i)));
    }
    results.run().notRun().forEach(method -> leftOut.add(method.id()));
    scoreboard.requirements().forEach(this::file);
  }

  private void file(Requirement requirement) {
    counted.add(requirement.standing());
    List<String> lineage =
        SectionNumber.tryParse(requirement.section())
            .map(number -> number.lineage().stream().map(SectionNumber::toString).toList())
            .orElse(List.of(requirement.section()));
    alone
        .computeIfAbsent(lineage.get(lineage.size() - 1), key -> new ArrayList<>())
        .add(requirement);
    lineage.forEach(each -> below.computeIfAbsent(each, key -> new ArrayList<>()).add(requirement));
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

  /** The gate on this target alone. */
  public GateVerdict gate() {
    return GateVerdict.of(gates);
  }

  /** The bar of its requirements. */
  public List<Segment> segments() {
    return Segment.of(headline.tally());
  }

  public List<Segment> testSegments() {
    return Segment.ofTests(figures());
  }

  public boolean partial() {
    return results.run().isFiltered() || results.run().isBrokenOff();
  }

  /** The strict figure. */
  public Score conformance() {
    return new Score(figures().conformance(), Score.of(headline.tally()).worst());
  }

  /** How many tests have each mark that occurs. */
  public List<Mark> counts() {
    Map<State, Integer> counts = new TreeMap<>();
    results.tests().stream()
        .filter(TestResult::hasCode)
        .forEach(test -> counts.merge(State.of(test).unblocked(), 1, Integer::sum));
    return counts.entrySet().stream().map(it -> Mark.counted(it.getKey(), it.getValue())).toList();
  }

  Tally subtree(Node node) {
    return Tally.of(below.getOrDefault(node.number(), List.of()));
  }

  Tally alone(Node node) {
    return Tally.of(alone.getOrDefault(node.number(), List.of()));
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

  State stateOf(TestResult wanted) {
    TestResult test = test(wanted.id());
    if (test != null) {
      return State.of(test);
    }
    boolean isAccountedFor = counterpart(wanted) != null || hasCasesOf(wanted);
    boolean hasOtherCases = methods.contains(TestName.methodId(wanted));
    return isAccountedFor || (hasOtherCases && !partial()) ? State.NONE : State.NOT_RUN;
  }

  /** Whether the run left out the test, or its method wholly or in some cases. */
  boolean leftOut(TestResult test) {
    return leftOut.contains(test.id()) || leftOut.contains(TestName.methodId(test));
  }

  /** Its result for another run's test, or the one that stands for all cases of that method. */
  @Nullable TestResult counterpart(TestResult other) {
    TestResult test = test(other.id());
    return test != null ? test : test(TestName.methodId(other));
  }

  /** Whether it has cases where another run has this one result for their method. */
  boolean hasCasesOf(TestResult other) {
    return test(other.id()) == null && methods.contains(other.id());
  }

  State stateOf(SectionNumber section, String requirement) {
    Standing standing = scoreboard.standing(section, requirement);
    return counted.contains(standing) ? State.of(standing.grade()) : State.NO_NEED;
  }

  /** The worst of the requirements in a section and below it. */
  State stateOf(Node node) {
    return below.getOrDefault(node.number(), List.of()).stream()
        .map(each -> State.of(each.grade()))
        .max(State::compareTo)
        .orElse(State.NONE);
  }

  /** The section as a whole, if tests that cite no requirement judge it. */
  @Nullable Requirement whole(Node node) {
    List<Requirement> own = alone.getOrDefault(node.number(), List.of());
    return own.isEmpty() || !own.get(0).id().isEmpty() ? null : own.get(0);
  }

  State stateOfWhole(Node node) {
    Requirement whole = whole(node);
    return whole == null ? State.NONE : State.of(whole.grade());
  }
}
