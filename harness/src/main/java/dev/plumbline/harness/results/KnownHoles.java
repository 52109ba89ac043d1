package dev.plumbline.harness.results;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.SectionNumber;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a gaps file lists as having no test, held against what has none. A hole is one must, or a
 * section that has no must, so that no entry can hide a later hole.
 */
public final class KnownHoles {
  public static final String PREFIX = "uncovered:";

  private final Map<String, Entry> listed = new LinkedHashMap<>();
  private final Map<String, TestResult> items = new HashMap<>();
  private final Set<String> holes = new HashSet<>();

  /**
   * One listed hole.
   *
   * @param id such as {@code uncovered:5.3/some-id}
   * @param place the file and line that list it
   */
  public record Entry(String id, String reason, String place) {}

  /**
   * Compares the entries with what has no test.
   *
   * @param uncovered all of {@link Demands#uncovered}
   */
  public KnownHoles(List<Entry> entries, List<TestResult> uncovered) {
    entries.forEach(entry -> listed.putIfAbsent(entry.id(), entry));
    for (TestResult item : uncovered) {
      items.put(item.id(), item);
      holes.addAll(idsOf(item));
    }
  }

  /** The holes that one of {@link Demands#uncovered} stands for. */
  public static List<String> idsOf(TestResult item) {
    return item.requirements().isEmpty()
        ? List.of(item.id())
        : item.requirements().stream().map(id -> PREFIX + item.section() + "/" + id).toList();
  }

  public List<Entry> entries() {
    return List.copyOf(listed.values());
  }

  /** The problems of a coverage check that no entry excuses. */
  public List<Problem> unexcused(List<Problem> problems) {
    return problems.stream().filter(problem -> !excuses(problem)).toList();
  }

  private boolean excuses(Problem problem) {
    String id = PREFIX + problem.subject();
    TestResult item = items.get(id);
    return problem.kind() == Problem.Kind.UNCOVERED
        && listed.keySet().containsAll(item == null ? List.of(id) : idsOf(item));
  }

  /** The item, with the reasons of its entries if all that it lacks is listed. */
  public TestResult explain(TestResult item) {
    List<String> ids = idsOf(item);
    if (!listed.keySet().containsAll(ids)) {
      return item;
    }
    return item.withReason(
        ids.stream()
            .map(listed::get)
            .map(Entry::reason)
            .distinct()
            .collect(Collectors.joining("; ", "Known gap: ", "")));
  }

  /** One problem for each entry that is no hole. None is fatal yet. */
  public List<Problem> stale(Manifest manifest) {
    List<Problem> problems = new ArrayList<>();
    for (Entry entry : listed.values()) {
      if (!holes.contains(entry.id())) {
        String message = entry.place() + ": " + entry.id() + " " + whyStale(entry.id(), manifest);
        problems.add(new Problem(Problem.Kind.UNKNOWN_GAP, entry.id(), message, "", false));
      }
    }
    return problems;
  }

  private String whyStale(String id, Manifest manifest) {
    TestResult section = items.get(id);
    if (section != null) {
      return "is a section with musts. List each in its place, as " + idsOf(section).get(0) + ".";
    }
    String[] subject = id.substring(PREFIX.length()).split("/", 2);
    boolean isDemanded =
        SectionNumber.tryParse(subject[0])
            .flatMap(manifest::section)
            .filter(
                s ->
                    subject.length == 1
                        ? manifest.needsTest(s)
                        : s.requirement(subject[1])
                            .filter(r -> manifest.needsTest(s, r))
                            .isPresent())
            .isPresent();
    return (isDemanded ? "has a test now." : "names nothing that needs a test.")
        + " Remove the entry.";
  }
}
