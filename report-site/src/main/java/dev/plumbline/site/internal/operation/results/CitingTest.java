package dev.plumbline.site.internal.operation.results;

import dev.plumbline.manifest.citation.Citation;
import dev.plumbline.manifest.citation.CitationResolver;
import dev.plumbline.manifest.citation.Cited;
import dev.plumbline.manifest.io.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A reported test that cites the spec.
 *
 * @param id {@code group#name}, without the citations, so that it outlasts a renumbering
 */
record CitingTest(String id, ReportedTest reported, Cited cited) {
  private static final Pattern MARK = Pattern.compile("\\[spec:([^\\]\\[]*)]");
  private static final int MOST_PROBLEMS = 20;

  /**
   * Those of the tests that cite something, each with an id of its own.
   *
   * @throws InputException with each citation that names nothing
   */
  static List<CitingTest> among(List<ReportedTest> tests, CitationResolver resolver) {
    List<ReportedTest> citing = tests.stream().filter(t -> !citations(t).isEmpty()).toList();
    Map<String, Set<String>> fullIds = new HashMap<>();
    for (ReportedTest test : citing) {
      fullIds
          .computeIfAbsent(idOf(test, CitingTest::withoutMarks), id -> new HashSet<>())
          .add(idOf(test, String::strip));
    }
    Set<String> taken = new HashSet<>();
    Map<String, Integer> repeats = new HashMap<>();
    List<CitingTest> found = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    for (ReportedTest test : citing) {
      String plain = idOf(test, CitingTest::withoutMarks);
      String base =
          fullIds.getOrDefault(plain, Set.of()).size() > 1 ? idOf(test, String::strip) : plain;
      String id = base;
      while (!taken.add(id)) {
        id = base + " (" + (repeats.merge(base, 1, Integer::sum) + 1) + ")";
      }
      Cited cited = resolver.resolve(citations(test));
      for (String problem : cited.problems()) {
        problems.add(test.place() + ": " + id + " " + problem);
      }
      found.add(new CitingTest(id, test, cited));
    }
    if (!problems.isEmpty()) {
      int more = problems.size() - MOST_PROBLEMS;
      throw new InputException(
          problems.stream().limit(MOST_PROBLEMS).collect(Collectors.joining("\n"))
              + (more > 0 ? "\n... and " + more + " more." : ""));
    }
    return found;
  }

  /** A mark in the name of a suite or class holds for each test in it. */
  static List<Citation> citations(ReportedTest test) {
    Stream<String> marked =
        Stream.concat(Stream.of(test.name(), test.className()), test.suites().stream())
            .flatMap(name -> MARK.matcher(name).results().map(mark -> mark.group(1)));
    return Stream.concat(marked, test.properties().stream())
        .flatMap(list -> Arrays.stream(list.split(",", -1)))
        .map(String::strip)
        .distinct()
        .map(Citation::of)
        .toList();
  }

  String name() {
    String name = withoutMarks(reported.name());
    return name.isEmpty() ? id : name;
  }

  // Node gives every test the class name "test".
  private static String idOf(ReportedTest test, UnaryOperator<String> shown) {
    boolean hasClass = !test.className().isEmpty() && !test.className().equals("test");
    String group =
        (hasClass ? Stream.of(test.className()) : test.suites().stream())
            .map(shown)
            .filter(name -> !name.isEmpty())
            .collect(Collectors.joining(" > "));
    return (group.isEmpty() ? "test" : group) + "#" + shown.apply(test.name());
  }

  private static String withoutMarks(String name) {
    return MARK.matcher(name).replaceAll("").replaceAll("\\s+", " ").strip();
  }
}
