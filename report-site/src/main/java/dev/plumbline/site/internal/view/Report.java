package dev.plumbline.site.internal.view;

import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.results.Figures;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Run;
import dev.plumbline.harness.results.Scoreboard;
import dev.plumbline.harness.results.Since;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.SpecRequirement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All results of one edition of one spec. Every template has it as {@code site}. */
public final class Report {
  private final Manifest manifest;
  private final List<Judged> targets;
  private final List<Gate> ofBuild;
  private final SpecText text;
  private final Judged leastCovered;
  private final Tree tree;
  private final SearchIndex index = new SearchIndex(this);
  private final Map<String, Ref> refs = new HashMap<>();
  private final Set<String> methodsWithCases = new HashSet<>();
  private final Map<Node, List<TestResult>> testsByPage = new HashMap<>();
  private final Map<Judged, TargetPage> pages = new HashMap<>();

  /** A section with all below it: its coverage, and how each target does. */
  public record Row(Node node, Score coverage, List<Cell> cells) {
    public boolean isEmpty() {
      return cells.stream().allMatch(cell -> cell.tally().total() == 0);
    }

    public List<Score> conformance() {
      return cells.stream().map(cell -> Score.of(cell.tally())).toList();
    }
  }

  /** A way to a section, a requirement or a test, from any page. */
  public record Ref(Node node, String anchor, String text) {}

  /** Takes the targets, and the gates that speak of the whole build. */
  public Report(List<Judged> targets, List<Gate> ofBuild, SpecText text) {
    this.targets = List.copyOf(targets);
    this.ofBuild = List.copyOf(ofBuild);
    this.text = text;
    manifest = targets.get(0).results().manifest();
    // Runs of one suite agree on coverage. Should they not, claim no more than each of them does.
    leastCovered =
        Collections.min(targets, Comparator.comparing(each -> each.figures().coverage().count()));
    Map<String, TestResult> tests = new LinkedHashMap<>();
    Set<String> sections = new HashSet<>();
    for (Results results : targets.stream().map(Judged::results).toList()) {
      results.run().notRun().stream().map(Run.NotRun::section).forEach(sections::add);
      for (TestResult test : results.tests().stream().filter(TestResult::hasCode).toList()) {
        tests.putIfAbsent(test.id(), test);
        sections.add(test.section());
      }
    }
    tree = new Tree(manifest, sections);
    tests.values().forEach(this::file);
  }

  private void file(TestResult test) {
    Node node = tree.node(test.section());
    testsByPage.computeIfAbsent(node, key -> new ArrayList<>()).add(test);
    refs.put(test.id(), new Ref(node, Slugs.test(test.id()), TestName.of(test).full()));
    if (!test.id().equals(TestName.methodId(test))) {
      methodsWithCases.add(TestName.methodId(test));
    }
  }

  public Spec spec() {
    return manifest.spec();
  }

  /** Empty if the spec names none. A commit's hash is cut to its usual length. */
  public String edition() {
    String edition = Objects.requireNonNullElse(spec().edition(), "");
    return edition.replaceAll("\\b([0-9a-f]{7})[0-9a-f]{33}\\b", "$1");
  }

  /** The spec's title with its edition. */
  public String title() {
    return (spec().title() + " " + edition()).strip();
  }

  public String slug() {
    String edition = spec().edition();
    return Slugs.of(edition == null ? spec().id() : spec().id() + "-" + edition.replace(' ', '-'));
  }

  public List<Judged> targets() {
    return targets;
  }

  public @Nullable Judged target(String name) {
    return targets.stream().filter(each -> each.name().equals(name)).findFirst().orElse(null);
  }

  public Tree tree() {
    return tree;
  }

  public GateBox gate() {
    return GateBox.of(List.of(this));
  }

  public Answer answer(Judged target) {
    return new Answer(this, target);
  }

  /** The answer to read coverage from. */
  public Answer answer() {
    return answer(leastCovered);
  }

  public TargetPage pageOf(Judged target) {
    return pages.computeIfAbsent(target, key -> new TargetPage(this, target));
  }

  public MissingPage missing() {
    return new MissingPage(this);
  }

  public HeatMap heatMap() {
    return HeatMap.of(this);
  }

  /** The figures to read coverage from. */
  public Figures figures() {
    return leastCovered.figures();
  }

  public Score coverage() {
    return Score.coverage(figures());
  }

  /** The targets whose run was partial or broken off. */
  public List<Judged> partial() {
    return targets.stream().filter(Judged::partial).toList();
  }

  /** Every mark that needs explaining. A page picks those that it uses. */
  public List<Mark> legend() {
    return Arrays.stream(State.values())
        .map(Mark::of)
        .filter(mark -> !mark.meaning().isEmpty())
        .distinct()
        .toList();
  }

  public Row row(Node node) {
    return new Row(
        node,
        Score.coverage(coverageBoard().subtree(SectionNumber.parse(node.number()))),
        targets.stream().map(it -> new Cell(it, node, it.subtree(node))).toList());
  }

  public SearchIndex index() {
    return index;
  }

  Manifest manifest() {
    return manifest;
  }

  SpecText text() {
    return text;
  }

  List<Gate> gatesOfBuild() {
    return ofBuild;
  }

  Scoreboard coverageBoard() {
    return leastCovered.scoreboard();
  }

  Optional<Section> section(Node node) {
    return SectionNumber.tryParse(node.number()).flatMap(manifest::section);
  }

  /** Each test once, as the first target that ran it has it. */
  List<TestResult> tests(Node node) {
    return testsByPage.getOrDefault(node, List.of());
  }

  /** Whether it is one target's result for a whole method, of which others have the cases. */
  boolean standsForCases(TestResult test) {
    return methodsWithCases.contains(test.id());
  }

  /** Since which edition a test holds, or empty. Advice holds in none. */
  String since(TestResult test) {
    String since = test.marks().since();
    return since.isEmpty() || test.marks().advice() ? "" : Since.of(spec(), since);
  }

  Ref ref(TestResult test) {
    return Objects.requireNonNull(refs.get(test.id()));
  }

  Ref ref(Node node) {
    return new Ref(node, "", node.heading());
  }

  Ref refToWhole(Node node) {
    return new Ref(node, "whole", "Section " + node.number() + " as a whole");
  }

  /** An id alone would not tell the first must of one section from that of the next. */
  Ref ref(Section section, SpecRequirement requirement) {
    return new Ref(
        tree.node(section.number().toString()),
        Slugs.requirement(requirement.id()),
        Optional.ofNullable(requirement.summary())
            .or(() -> text.gist(section, requirement))
            .orElse(section.number() + "/" + requirement.id()));
  }

  Ref ref(Scoreboard.Requirement counted) {
    Node node = tree.node(counted.section());
    return section(node)
        .flatMap(section -> section.requirement(counted.id()).map(it -> ref(section, it)))
        .orElseGet(() -> refToWhole(node));
  }
}
