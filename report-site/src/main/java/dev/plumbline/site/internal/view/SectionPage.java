package dev.plumbline.site.internal.view;

import dev.plumbline.harness.results.Scoreboard;
import dev.plumbline.harness.results.Since;
import dev.plumbline.harness.results.Standing;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.site.internal.view.MarkedText.Block;
import dev.plumbline.site.internal.view.MarkedText.Pin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One section: its text, requirements and tests. */
public final class SectionPage {
  private final Report report;
  private final Node node;
  private final Optional<Section> section;
  private final MarkedText marked;
  private final List<Block> text;

  /** The section as a whole, which tests that cite no requirement judge. */
  public record Whole(Report.Ref ref, List<Mark> marks, @Nullable Linked count) {}

  public SectionPage(Report report, Node node) {
    this.report = report;
    this.node = node;
    this.section = report.section(node);
    Map<String, List<Pin>> pins = new HashMap<>();
    for (Demand demand : requirements()) {
      demand
          .fingerprint()
          .ifPresent(
              print -> pins.computeIfAbsent(print, key -> new ArrayList<>()).add(demand.pin()));
    }
    this.marked = new MarkedText(pins);
    this.text = marked.of(section.map(report.text()::content).orElse(List.of()));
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

  public @Nullable Node previous() {
    return report.tree().step(node, -1);
  }

  public @Nullable Node next() {
    return report.tree().step(node, 1);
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

  /** Empty if the source is not at hand. */
  public List<Block> text() {
    return text;
  }

  /** Whether the text lacks a requirement that was imported from it. */
  public boolean hasDrifted() {
    return !text.isEmpty()
        && requirements().stream()
            .anyMatch(it -> it.requirement().fingerprint() != null && it.fingerprint().isEmpty());
  }

  public List<Demand> requirements() {
    return section.stream()
        .flatMap(listed -> listed.requirements().stream().map(each -> new Demand(listed, each)))
        .toList();
  }

  public @Nullable Whole whole() {
    List<Standing> standings =
        report.targets().stream()
            .map(target -> target.whole(node))
            .filter(Objects::nonNull)
            .map(Scoreboard.Requirement::standing)
            .toList();
    Report.Ref ref = report.refToWhole(node);
    return standings.isEmpty()
        ? null
        : new Whole(
            ref,
            Mark.across(report.targets(), target -> target.stateOfWhole(node)),
            count("section " + node.number() + " as a whole", testsOf(standings.stream())));
  }

  public List<TestMethod> methods() {
    return TestMethod.of(report, node);
  }

  private List<Report.Ref> testsOf(Stream<Standing> standings) {
    return standings
        .flatMap(standing -> standing.tests().stream())
        .filter(TestResult::hasCode)
        .filter(test -> !report.standsForCases(test))
        .map(report::ref)
        .distinct()
        .toList();
  }

  private @Nullable Linked count(String subject, List<Report.Ref> tests) {
    return tests.isEmpty()
        ? null
        : new Linked(
            Answer.count(tests.size(), "test"),
            report.index().list("The tests of " + subject, tests),
            "tests");
  }

  /** A requirement and how the targets stand on it. */
  public final class Demand {
    private final Section listed;
    private final SpecRequirement requirement;

    private Demand(Section listed, SpecRequirement requirement) {
      this.listed = listed;
      this.requirement = requirement;
    }

    public SpecRequirement requirement() {
      return requirement;
    }

    public Report.Ref ref() {
      return report.ref(listed, requirement);
    }

    /** As a test cites it from any section. */
    public String citation() {
      return listed.number() + "/" + requirement.id();
    }

    /** Of its place in the spec, or empty. */
    public String url() {
      return report.manifest().link(listed, requirement).orElse("");
    }

    /** The spec's own, or empty. */
    public String words() {
      return report.text().words(listed, requirement).orElse("");
    }

    /** The words, unless the page has them already. */
    public List<Block> quote() {
      String words = SpecText.withoutPlace(words());
      return isInText() || words.equals(ref().text()) ? List.of() : MarkedText.ofWords(words);
    }

    /** The file and line of the words, or empty. */
    public String place() {
      return SpecText.placeIn(words());
    }

    public boolean isInText() {
      return marked.shows(pin());
    }

    public String since() {
      return requirement.since() == null ? "" : Since.of(report.spec(), requirement.since());
    }

    public List<Mark> marks() {
      return Mark.across(report.targets(), this::stateOn);
    }

    public List<Report.Ref> tests() {
      return testsOf(
          report.targets().stream()
              .map(target -> target.scoreboard().standing(listed.number(), requirement.id())));
    }

    public @Nullable Linked count() {
      return SectionPage.this.count(citation(), tests());
    }

    private Pin pin() {
      return new Pin(
          Slugs.requirement(requirement.id()), Mark.inShort(report.targets(), this::stateOn));
    }

    private Optional<String> fingerprint() {
      return report.text().fingerprint(listed, requirement);
    }

    private State stateOn(Judged target) {
      return target.stateOf(listed.number(), requirement.id());
    }
  }
}
