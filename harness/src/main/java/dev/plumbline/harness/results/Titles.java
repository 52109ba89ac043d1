package dev.plumbline.harness.results;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives failures that were seen to be alike one title, whatever the order of their tests. */
final class Titles {
  private static final int LONGEST_MESSAGE = 160;

  private final Manifest manifest;
  private final Map<String, String> shared = new HashMap<>();

  private record Seen(TestResult test, Observation observation) {
    List<String> needs() {
      return observation.needs();
    }
  }

  Titles(Manifest manifest, List<TestResult> tests) {
    this.manifest = manifest;
    Map<List<String>, List<Seen>> alike = new HashMap<>();
    for (TestResult test : tests) {
      Observation seen = test.marks().seen();
      if (seen != null && !hasReason(test) && !seen.where().isEmpty()) {
        List<String> key = List.of(seen.stage(), seen.due(), seen.came(), seen.where());
        alike.computeIfAbsent(key, any -> new ArrayList<>()).add(new Seen(test, seen));
      }
    }
    alike.values().forEach(this::partByNeeds);
  }

  /** The failure that needs least takes in each other one that needs some of the same. */
  private void partByNeeds(List<Seen> left) {
    left.sort(
        Comparator.comparing((Seen it) -> it.needs().size())
            .thenComparing(it -> it.needs().toString()));
    while (!left.isEmpty()) {
      List<String> least = left.get(0).needs();
      Map<Boolean, List<Seen>> parts =
          left.stream()
              .collect(
                  groupingBy(it -> least.isEmpty() || !Collections.disjoint(least, it.needs())));
      List<Seen> group = parts.getOrDefault(true, List.of());
      String title = commonestTitle(group.stream().filter(it -> it.needs().equals(least)).toList());
      group.forEach(it -> shared.put(it.test().id(), title));
      left = parts.getOrDefault(false, List.of());
    }
  }

  private static String commonestTitle(List<Seen> group) {
    Map<String, Long> uses =
        group.stream().collect(groupingBy(it -> it.test().marks().cause(), counting()));
    return Collections.min(
        uses.keySet(),
        Comparator.comparing((String title) -> -uses.getOrDefault(title, 0L))
            .thenComparing(String::length)
            .thenComparing(Comparator.naturalOrder()));
  }

  private static boolean hasReason(TestResult test) {
    return test.outcome() != Outcome.FAILED && !test.reason().isEmpty();
  }

  String of(TestResult test) {
    String cause = shared.getOrDefault(test.id(), test.marks().cause());
    Observation seen = test.marks().seen();
    if (hasReason(test)) {
      return test.reason();
    }
    if (cause.isEmpty()) {
      return test.isBlocked() ? test.marks().blocked() : guess(test);
    }
    return seen == null || !seen.where().isEmpty()
        ? cause
        : cause
            + requirement(test)
                .map(it -> ", against " + it)
                .orElseGet(() -> " in " + section(test));
  }

  // An exception with the same words is one flaw wherever it shows. A wrong value says nothing
  // of its cause, so there the tests of one requirement are taken to share one.
  private String guess(TestResult test) {
    String line = test.message().lines().findFirst().orElse("");
    if (line.matches("([\\w$]+\\.)*[\\w$]+(Exception|Error)\\b.*") && !line.contains("Assertion")) {
      return withoutValues(line);
    }
    // Compared values may hold brackets of their own, and differ only in their white space.
    String said =
        withoutValues(
            test.message()
                .strip()
                .replaceAll("\\s+", " ")
                .replaceFirst("expected: <.*> but was: <.*", "expected: <> but was: <>"));
    return requirement(test)
        .map(it -> "Fails " + it)
        .orElseGet(() -> "Fails in " + section(test) + (said.isEmpty() ? "" : ": " + said));
  }

  private static String withoutValues(String message) {
    String words = message.replaceAll("\"[^\"]*\"|'[^']*'|(?<=: <)[^>]*|\\b\\d+\\b", "…");
    int length = Math.min(LONGEST_MESSAGE, words.codePointCount(0, words.length()));
    return words.substring(0, words.offsetByCodePoints(0, length));
  }

  /** The first that the test cites, in its own words if it has any. */
  private Optional<String> requirement(TestResult test) {
    String cited = test.requirements().stream().findFirst().orElse("");
    int slash = cited.indexOf('/');
    String number = slash < 0 ? test.section() : cited.substring(0, slash);
    String id = cited.substring(slash + 1);
    if (id.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        find(number)
            .flatMap(section -> section.requirement(id))
            .map(SpecRequirement::summary)
            .map(summary -> "this requirement of section " + number + ": " + summary)
            .orElse("the requirement " + number + "/" + id));
  }

  private String section(TestResult test) {
    return "section "
        + test.section()
        + find(test.section()).map(it -> " (" + it.title() + ")").orElse("");
  }

  private Optional<Section> find(String number) {
    return SectionNumber.tryParse(number).flatMap(manifest::section);
  }
}
