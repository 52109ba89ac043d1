package dev.plumbline.site.internal.view;

import static java.util.stream.Collectors.joining;

import dev.plumbline.harness.results.Status;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.io.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** What site.js searches and filters: an entry for each section, requirement and test. */
public final class SearchIndex {
  private final Report report;
  private final List<Object> entries = new ArrayList<>();

  private SearchIndex(Report report) {
    this.report = report;
  }

  public static String script(Report report) {
    SearchIndex index = new SearchIndex(report);
    report.tree().pages().forEach(index::addPage);
    Map<String, Object> data = new TreeMap<>();
    data.put("targets", report.targets().stream().map(Judged::name).toList());
    data.put(
        "marks",
        Arrays.stream(Status.values())
            .map(Mark::of)
            .map(it -> List.of(it.kind(), it.text()))
            .toList());
    data.put("entries", index.entries);
    return "window.plumblineIndex = " + Json.write(data) + ";\n";
  }

  private void addPage(Node node) {
    report.section(node).ifPresent(section -> addSection(node, section));
    for (TestResult test : report.tests(node)) {
      add("test", report.ref(test), test.level().label(), words(test), it -> it.statusOf(test));
    }
  }

  private void addSection(Node node, Section section) {
    SectionNumber number = section.number();
    add(
        "section",
        new Report.Ref(node, "", node.heading()),
        "",
        "",
        it -> it.subtree(number).worst());
    for (SpecRequirement requirement : section.requirements()) {
      add(
          "requirement",
          report.ref(section, requirement),
          requirement.level().label(),
          number + "/" + requirement.id(),
          target -> target.scoreboard().standing(number, requirement.id()).status());
    }
  }

  /** A test is also found by its id and by the full names of what it cites. */
  private static String words(TestResult test) {
    return test.requirements().stream()
        .map(id -> " " + (id.contains("/") ? id : test.section() + "/" + id) + ";")
        .collect(joining("", test.id(), ""));
  }

  /** As an array, with a number for each target's status, since names would triple the file. */
  private void add(
      String kind, Report.Ref ref, String level, String words, Function<Judged, Status> status) {
    List<Status> all = List.of(Status.values());
    List<Integer> statuses = report.targets().stream().map(status).map(all::indexOf).toList();
    Node node = ref.node();
    entries.add(
        List.of(
            kind, node.page(), ref.anchor(), ref.text(), node.heading(), level, words, statuses));
  }
}
