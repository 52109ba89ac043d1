package dev.plumbline.site.internal.view;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** All that has no test, and why. */
public final class MissingPage {
  private final Report report;
  private final List<Item> uncovered = new ArrayList<>();
  private final List<Item> planned = new ArrayList<>();
  private final List<Item> untestable = new ArrayList<>();

  /**
   * A section, requirement or test.
   *
   * @param kind a requirement's level, "section" or "test"
   * @param url of its place in the spec, or empty
   */
  public record Item(Report.Ref ref, String kind, String reason, String url) {}

  public MissingPage(Report report) {
    this.report = report;
    report.manifest().sections().stream().filter(report.manifest()::isNormative).forEach(this::add);
    report.tree().pages().forEach(this::addDisabledTests);
    uncovered.sort(Comparator.comparing(item -> List.of("should", "may").indexOf(item.kind())));
  }

  public List<Item> uncovered() {
    return uncovered;
  }

  public List<Item> planned() {
    return planned;
  }

  public List<Item> untestable() {
    return untestable;
  }

  /** What else the coverage check found, such as an annotation that names nothing. */
  public List<Problem> problems() {
    return report.targets().stream()
        .flatMap(target -> target.results().problems().stream())
        .filter(problem -> problem.kind() == Problem.Kind.WRONG_DECLARATION)
        .distinct()
        .toList();
  }

  private void add(Section section) {
    Manifest manifest = report.manifest();
    Optional<String> plan = manifest.planned(section);
    List<Item> items = plan.isPresent() ? planned : uncovered;
    boolean bare =
        manifest.expectsTest(section)
            && !report.coverageBoard().standing(section.number()).isCovered();
    if (bare) {
      Node node = report.tree().node(section.number().toString());
      String reason = plan.orElse("No test is declared in this section.");
      Report.Ref ref = new Report.Ref(node, "", node.title());
      items.add(new Item(ref, "section", reason, manifest.link(section).orElse("")));
    }
    for (SpecRequirement requirement : section.requirements()) {
      String why = requirement.untestable();
      if (why != null) {
        untestable.add(item(section, requirement, why));
      } else if (!(bare && plan.isPresent()) && !isCovered(section, requirement)) {
        items.add(item(section, requirement, plan.orElse(whyUncited(requirement))));
      }
    }
  }

  private void addDisabledTests(Node node) {
    for (TestResult test : report.tests(node)) {
      if (test.outcome() == Outcome.UNCOVERED) {
        uncovered.add(new Item(report.ref(test), "test", test.reason(), ""));
      }
    }
  }

  private static String whyUncited(SpecRequirement requirement) {
    if (requirement.note() != null) {
      return requirement.note();
    }
    return requirement.level() == Level.MAY
        ? "No test cites it. A “may” does not count towards coverage."
        : "No test cites it.";
  }

  private boolean isCovered(Section section, SpecRequirement requirement) {
    return report.coverageBoard().standing(section.number(), requirement.id()).isCovered();
  }

  private Item item(Section section, SpecRequirement requirement, String reason) {
    return new Item(
        report.ref(section, requirement),
        requirement.level().label(),
        reason,
        report.manifest().link(section, requirement).orElse(""));
  }
}
