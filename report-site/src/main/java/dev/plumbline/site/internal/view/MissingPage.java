package dev.plumbline.site.internal.view;

import dev.plumbline.harness.results.KnownHoles;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** All that has no test, and why. */
public final class MissingPage {
  private final Report report;
  private final List<Item> uncovered = new ArrayList<>();
  private final List<Item> planned = new ArrayList<>();
  private final List<Item> untestable = new ArrayList<>();
  private final List<Item> optional = new ArrayList<>();
  private final Map<String, String> knownHoles = new HashMap<>();

  /**
   * A section, requirement or test.
   *
   * @param kind a requirement's level, "section" or "test"
   * @param url of its place in the spec, or empty
   */
  public record Item(Report.Ref ref, String kind, String reason, String url) {}

  MissingPage(Report report) {
    this.report = report;
    report.targets().stream()
        .flatMap(target -> target.results().run().knownHoles().stream())
        .forEach(hole -> knownHoles.putIfAbsent(hole.id(), "On record: " + hole.reason()));
    report.manifest().sections().stream().filter(report.manifest()::isNormative).forEach(this::add);
    report.tree().pages().forEach(this::addDisabledTests);
    uncovered.sort(Comparator.comparing(item -> item.kind().equals("should")));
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

  /** Each "may" that has no test, and needs none. */
  public List<Item> optional() {
    return optional;
  }

  /** The outermost sections that are not normative, and so need no test. */
  public List<Node> notNormative() {
    Predicate<Node> isExempt =
        node -> report.section(node).filter(it -> !report.manifest().isNormative(it)).isPresent();
    return report.tree().sections().stream()
        .filter(node -> report.tree().lineage(node).stream().filter(isExempt).count() == 1)
        .filter(isExempt)
        .toList();
  }

  /** The sections in which something lacks a test. */
  public List<Node> sections() {
    return Stream.concat(uncovered.stream(), planned.stream())
        .map(item -> item.ref().node())
        .distinct()
        .toList();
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
      String reason =
          plan.or(() -> onRecord(node.number())).orElse("No test is declared in this section.");
      Report.Ref ref = new Report.Ref(node, "", node.title());
      items.add(new Item(ref, "section", reason, manifest.link(section).orElse("")));
    }
    for (SpecRequirement requirement : section.requirements()) {
      String why = requirement.untestable();
      if (why != null) {
        untestable.add(item(section, requirement, why));
      } else if (!(bare && plan.isPresent()) && !isCovered(section, requirement)) {
        String reason =
            plan.or(() -> onRecord(section.number() + "/" + requirement.id()))
                .orElse(Objects.requireNonNullElse(requirement.note(), "No test cites it."));
        (requirement.level() == Level.MAY ? optional : items)
            .add(item(section, requirement, reason));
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

  private Optional<String> onRecord(String subject) {
    return Optional.ofNullable(knownHoles.get(KnownHoles.PREFIX + subject));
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
