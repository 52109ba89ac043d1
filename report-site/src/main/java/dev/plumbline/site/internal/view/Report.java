package dev.plumbline.site.internal.view;

import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.results.Figures;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Scoreboard;
import dev.plumbline.harness.results.Status;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All results of one edition of one spec. Every template has it as {@code site}. */
public final class Report {
  private final Manifest manifest;
  private final List<Judged> targets;
  private final List<Gate> ofBuild;
  private final Judged leastCovered;
  private final Tree tree;
  private final Map<String, TestResult> tests = new LinkedHashMap<>();
  private final Map<Node, List<TestResult>> testsByPage = new HashMap<>();

  /** A section with all below it: its coverage, and each target's conformance. */
  public record Row(Node node, Score coverage, List<Score> conformance) {}

  /** A way to a test, or to a requirement, from any page. */
  public record Ref(Node node, String anchor, String text) {}

  /** Takes the targets, and the gates that speak of the whole build. */
  public Report(List<Judged> targets, List<Gate> ofBuild) {
    List<Results> results = targets.stream().map(Judged::results).toList();
    this.targets = List.copyOf(targets);
    this.ofBuild = List.copyOf(ofBuild);
    manifest = results.get(0).manifest();
    // Runs of one suite agree on coverage. Should they not, claim no more than each of them does.
    leastCovered =
        Collections.min(targets, Comparator.comparing(each -> each.figures().coverage().count()));
    results.stream()
        .flatMap(each -> each.tests().stream())
        .filter(TestResult::hasCode)
        .forEach(test -> tests.putIfAbsent(test.id(), test));
    tree =
        new Tree(
            manifest, tests.values().stream().map(TestResult::section).collect(Collectors.toSet()));
    for (TestResult test : tests.values()) {
      testsByPage.computeIfAbsent(tree.node(test.section()), key -> new ArrayList<>()).add(test);
    }
  }

  public Spec spec() {
    return manifest.spec();
  }

  public String slug() {
    String edition = spec().edition();
    return Slugs.of(edition == null ? spec().id() : spec().id() + "-" + edition.replace(' ', '-'));
  }

  public List<Judged> targets() {
    return targets;
  }

  public GateVerdict gate() {
    return GateVerdict.of(
        Stream.concat(ofBuild.stream(), targets.stream().flatMap(it -> it.gates().stream()))
            .toList());
  }

  public Tree tree() {
    return tree;
  }

  /** The figures to read coverage from. */
  public Figures figures() {
    return leastCovered.figures();
  }

  public Score coverage() {
    return Score.coverage(figures());
  }

  /** The targets whose run was filtered or broken off. */
  public List<Judged> partial() {
    return targets.stream().filter(Judged::partial).toList();
  }

  public List<Mark> legend() {
    return Arrays.stream(Status.values()).skip(1).map(Mark::of).toList();
  }

  public Row row(Node node) {
    SectionNumber number = SectionNumber.parse(node.number());
    return new Row(
        node,
        Score.coverage(coverageBoard().subtree(number)),
        targets.stream().map(target -> target.subtree(number)).toList());
  }

  Manifest manifest() {
    return manifest;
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

  Ref ref(TestResult test) {
    TestResult shown = tests.getOrDefault(test.id(), test);
    return new Ref(tree.node(shown.section()), Slugs.test(test.id()), TestName.of(shown).full());
  }

  Ref ref(Section section, SpecRequirement requirement) {
    return new Ref(
        tree.node(section.number().toString()),
        Slugs.requirement(requirement.id()),
        Objects.requireNonNullElse(requirement.summary(), requirement.id()));
  }
}
