package dev.plumbline.site.internal.view;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.io.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What site.js searches and filters: an entry for each section, requirement, cause and test, and
 * the lists that the pages' numbers lead to where no filter would find just those things.
 */
public final class SearchIndex {
  private static final List<State> STATES = List.of(State.values());
  private static final List<List<String>> OUTCOMES =
      List.of(
          List.of("passed", "holds or passes"),
          List.of("in-part", "holds in part"),
          List.of("failed", "fails, as a known gap or not"),
          List.of("unexpected", "fails, and is no known gap"),
          List.of("gap", "known gap"),
          List.of("stale-gap", "stale gap"),
          List.of("error", "error"),
          List.of("judged", "judged"),
          List.of("not-judged", "not judged"),
          List.of("uncovered", "no test"),
          List.of("advice", "advice not followed"));

  private final Report report;
  private final List<Object> entries = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<String, Listed> lists = new TreeMap<>();
  private @Nullable Map<String, String> outcomes;

  private record Listed(String label, List<String> members) {}

  SearchIndex(Report report) {
    this.report = report;
  }

  /** The label of each value of the filter "outcome" that finds something on this site. */
  public synchronized Map<String, String> outcomes() {
    if (outcomes == null) {
      Set<State> used = EnumSet.noneOf(State.class);
      for (Judged target : report.targets()) {
        target.results().tests().forEach(test -> used.add(State.of(test)));
        target.scoreboard().requirements().forEach(each -> used.add(State.of(each.grade())));
      }
      Map<String, String> found = new LinkedHashMap<>();
      OUTCOMES.stream()
          .filter(pair -> used.stream().anyMatch(state -> state.filters().contains(pair.get(0))))
          .forEach(pair -> found.put(pair.get(0), pair.get(1)));
      outcomes = found;
    }
    return outcomes;
  }

  /** Returns the address at which the search shows just these things. */
  String list(String label, List<Report.Ref> members) {
    return Linked.search("list", name(label, members));
  }

  /** The same, with the marks of one target. */
  String list(String label, List<Report.Ref> members, Judged target) {
    return Linked.search("target", target.name(), "list", name(label, members));
  }

  private synchronized String name(String label, List<Report.Ref> members) {
    Listed listed = new Listed(label, members.stream().map(SearchIndex::key).toList());
    // A name that outlives a change of the list keeps a bookmark working.
    String name = Slugs.hash(label);
    while (!lists.computeIfAbsent(name, unused -> listed).equals(listed)) {
      name = Slugs.hash(name + listed.members());
    }
    return name;
  }

  /** Call it once, when every page has asked for its lists. */
  public synchronized String script() {
    report.targets().forEach(this::addCauses);
    report.tree().pages().forEach(this::addPage);
    Map<String, Object> named = new TreeMap<>();
    lists.forEach(
        (name, list) ->
            named.put(
                name,
                List.of(
                    list.label(),
                    list.members().stream()
                        .map(key -> requireNonNull(positions.get(key)))
                        .toList())));
    Map<String, Object> data = new TreeMap<>();
    data.put("targets", report.targets().stream().map(Judged::name).toList());
    data.put(
        "marks",
        Arrays.stream(State.values())
            .map(state -> List.of(state.kind, Mark.of(state).text(), state.filters()))
            .toList());
    data.put("entries", entries);
    data.put("lists", named);
    return "window.plumblineIndex = " + Json.write(data) + ";\n";
  }

  private void addCauses(Judged target) {
    for (TargetPage.Group cause : report.pageOf(target).causes()) {
      Node page = new Node("", target.name(), target.page(), 0);
      Report.Ref ref = new Report.Ref(page, cause.anchor(), cause.reason());
      add(
          "cause",
          ref,
          cause.level(),
          cause.words(),
          it -> it == target ? cause.state() : State.NONE);
    }
  }

  private void addPage(Node node) {
    Section section = report.section(node).orElse(null);
    if (section != null) {
      add("section", report.ref(node), "", report.text().plain(section), it -> it.stateOf(node));
      section.requirements().forEach(requirement -> addRequirement(section, requirement));
    }
    if (report.targets().stream().anyMatch(target -> target.whole(node) != null)) {
      String must = Level.MUST.label();
      add("requirement", report.refToWhole(node), must, "", it -> it.stateOfWhole(node));
    }
    for (TestResult test : report.tests(node)) {
      add("test", report.ref(test), test.level().label(), words(test), it -> it.stateOf(test));
    }
  }

  private void addRequirement(Section section, SpecRequirement requirement) {
    String words = report.text().words(section, requirement).orElse("");
    // A rule that is stated twice counts once, so no filter may find it twice.
    add(
        requirement.sameAs() == null ? "requirement" : "repeated requirement",
        report.ref(section, requirement),
        requirement.level().label(),
        section.number() + "/" + requirement.id() + " " + words,
        target -> target.stateOf(section.number(), requirement.id()));
  }

  /** A test is also found by its id and by the full names of what it cites. */
  private static String words(TestResult test) {
    return test.requirements().stream()
        .map(id -> " " + (id.contains("/") ? id : test.section() + "/" + id) + ";")
        .collect(joining("", test.id(), ""));
  }

  /** As an array, with a number for each target's state, since names would triple the file. */
  private void add(
      String kind, Report.Ref ref, String level, String words, Function<Judged, State> state) {
    List<Integer> states = report.targets().stream().map(state).map(STATES::indexOf).toList();
    Node node = ref.node();
    String number = node.depth() == 0 ? "" : node.number();
    positions.put(key(ref), entries.size());
    entries.add(
        List.of(
            kind,
            node.page(),
            ref.anchor(),
            ref.text(),
            node.heading(),
            level,
            words,
            states,
            number));
  }

  private static String key(Report.Ref ref) {
    return ref.node().page() + "#" + ref.anchor();
  }
}
