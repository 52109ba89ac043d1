package dev.plumbline.site.internal.view;

import dev.plumbline.harness.results.Standing;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One section: its figures, requirements and tests. */
public final class SectionPage {
  private final Report report;
  private final Node node;
  private final Optional<Section> section;
  private final BiFunction<SectionNumber, String, Optional<String>> words;

  /**
   * A requirement and how the targets stand on it.
   *
   * @param url of its place in the spec, or empty
   * @param words the spec's own, or empty
   */
  public record Demand(
      SpecRequirement requirement,
      Report.Ref ref,
      String url,
      String words,
      List<Mark> marks,
      List<Report.Ref> tests) {}

  public SectionPage(
      Report report, Node node, BiFunction<SectionNumber, String, Optional<String>> words) {
    this.report = report;
    this.node = node;
    this.section = report.section(node);
    this.words = words;
  }

  public Node node() {
    return node;
  }

  public List<Node> above() {
    return report.tree().lineage(node).stream().filter(each -> !each.equals(node)).toList();
  }

  public List<Node> below() {
    return report.tree().children(node);
  }

  public String url() {
    return section.flatMap(report.manifest()::link).orElse("");
  }

  public String note() {
    return section.map(Section::note).orElse("");
  }

  public String planned() {
    return section.flatMap(report.manifest()::planned).orElse("");
  }

  public boolean normative() {
    return section.map(report.manifest()::isNormative).orElse(true);
  }

  public boolean uncovered() {
    return section.filter(report.manifest()::expectsTest).stream()
        .anyMatch(
            listed -> report.coverageBoard().alone(listed.number()).sectionsCovered().count() == 0);
  }

  public List<Demand> requirements() {
    return section.stream()
        .flatMap(listed -> listed.requirements().stream().map(each -> demand(listed, each)))
        .toList();
  }

  public List<TestMethod> methods() {
    return TestMethod.of(report, node);
  }

  private Demand demand(Section listed, SpecRequirement requirement) {
    Function<Judged, Standing> standing =
        target -> target.scoreboard().standing(listed.number(), requirement.id());
    List<Report.Ref> tests =
        report.targets().stream()
            .flatMap(target -> standing.apply(target).tests().stream())
            .filter(TestResult::hasCode)
            .collect(
                Collectors.toMap(
                    TestResult::id, test -> test, (first, other) -> first, LinkedHashMap::new))
            .values()
            .stream()
            .map(report::ref)
            .toList();
    return new Demand(
        requirement,
        report.ref(listed, requirement),
        report.manifest().link(listed, requirement).orElse(""),
        Optional.ofNullable(requirement.fingerprint())
            .flatMap(fingerprint -> words.apply(listed.number(), fingerprint))
            .or(() -> Optional.ofNullable(requirement.words()))
            .orElse(""),
        Mark.across(report.targets(), standing.andThen(Standing::status)),
        tests);
  }
}
