package dev.plumbline.harness.editions;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.citation.CitationResolver;
import dev.plumbline.manifest.citation.Cited;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The one place where what a test cites, as it is written, becomes a section and requirements. It
 * keeps what it could not make sense of.
 */
public final class Citations {
  private final Lineage lineage;
  private final Map<Integer, CitationResolver> resolvers = new HashMap<>();
  private final Map<String, String> problems = new LinkedHashMap<>();

  /** The tests that each warning is about. */
  private final Map<String, List<String>> warnings = new LinkedHashMap<>();

  /** A test with the numbers and ids of one edition. */
  record Resolved(DeclaredTest test, int edition) {}

  Citations(Lineage lineage) {
    this.lineage = lineage;
  }

  /** Whole sentences by the ids of their tests. */
  public Map<String, String> problems() {
    return Collections.unmodifiableMap(problems);
  }

  /** A sentence for each quote that the spec does not have. */
  public List<String> warnings() {
    return warnings.entrySet().stream()
        .map(
            entry -> {
              int others = entry.getValue().size() - 1;
              String like =
                  others == 0
                      ? ""
                      : others == 1 ? ", like 1 other test," : ", like " + others + " other tests,";
              return entry.getValue().get(0) + like + " " + entry.getKey();
            })
        .toList();
  }

  /** The number of a section that is given by its anchor. Any other text stays. */
  String number(String section, int edition) {
    return section.startsWith("#")
        ? resolver(edition).section(section).map(s -> s.number().toString()).orElse(section)
        : section;
  }

  /** In the first of the editions that has all that the test cites, or else in the very first. */
  Resolved resolve(DeclaredTest test, List<Integer> editions) {
    int first = editions.get(0);
    if (!test.trouble().isEmpty()) {
      problems.put(test.id(), test.trouble());
    }
    if (test.unresolved().isEmpty()) {
      String section = number(test.section(), first);
      if (section.isEmpty() && test.trouble().isEmpty()) {
        problems.put(
            test.id(), test.id() + " cites nothing. Say which section or requirement it proves.");
      }
      return new Resolved(
          section.equals(test.section()) && !section.isEmpty()
              ? test
              : test.citing(
                  section.isEmpty() ? DeclaredTest.NO_SECTION : section, test.requirements()),
          first);
    }
    int edition = first;
    Cited cited = cited(test, first);
    for (int i = 1; i < editions.size() && !cited.problems().isEmpty(); i++) {
      Cited other = cited(test, editions.get(i));
      if (other.problems().isEmpty()) {
        cited = other;
        edition = editions.get(i);
      }
    }
    if (!cited.problems().isEmpty()) {
      problems.put(test.id(), subject(test) + " " + String.join(" It ", cited.problems()));
    }
    cited
        .warnings()
        .forEach(
            text -> warnings.computeIfAbsent(text, key -> new ArrayList<>()).add(subject(test)));
    String section =
        cited.section().isBlank() ? DeclaredTest.NO_SECTION : cited.section().replace('/', '-');
    return new Resolved(test.citing(section, cited.requirements()), edition);
  }

  private Cited cited(DeclaredTest test, int edition) {
    Cited cited = resolver(edition).resolve(test.unresolved());
    if (test.section().isEmpty()) {
      return cited;
    }
    String own = number(test.section(), edition);
    // The check of declarations speaks of a @SpecSection that names nothing.
    if (lineage.section(own, edition).isEmpty()) {
      return new Cited(own, test.requirements(), List.of(), List.of());
    }
    List<Cited> parts =
        new ArrayList<>(List.of(new Cited(own, test.requirements(), List.of(), List.of())));
    test.unresolved().forEach(citation -> parts.add(resolver(edition).resolve(citation)));
    return Cited.join(parts);
  }

  private static String subject(DeclaredTest test) {
    TestResult.Source source = test.code().source();
    String file = source.file().substring(source.file().lastIndexOf('/') + 1);
    return test.id() + (source.line() == 0 ? "" : " (" + file + ":" + source.line() + ")");
  }

  private CitationResolver resolver(int edition) {
    return resolvers.computeIfAbsent(
        edition, place -> new CitationResolver(lineage.manifest(place)));
  }
}
