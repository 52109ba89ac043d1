package dev.plumbline.harness.editions;

import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredClass;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.io.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The tests that one edition has, with the numbers and ids of its manifest. */
public final class EditionTests {
  private final Lineage lineage;
  private final int edition;
  private final Declarations written;
  private final Declarations carried;
  private final Map<String, WrittenTest> tests = new HashMap<>();
  private final Map<String, Integer> firstEditions = new ConcurrentHashMap<>();

  /**
   * Carries the written tests to the edition at a place in the list.
   *
   * @throws InputException if a range or a manifest is bad
   */
  public EditionTests(Lineage lineage, int edition, Declarations written) {
    this.lineage = lineage;
    this.edition = edition;
    this.written = written;
    List<DeclaredClass> classes = new ArrayList<>();
    written.classes().forEach(declared -> classes.addAll(carry(declared)));
    this.carried = lineage.list().ids().isEmpty() ? written : written.with(classes);
  }

  /** The tests of this edition. */
  public Declarations declarations() {
    return carried;
  }

  /** The tests of all editions, with the numbers that their annotations have. */
  public Declarations written() {
    return written;
  }

  /** A test as this edition has it. Empty if only others do. */
  public Optional<DeclaredTest> here(DeclaredTest test) {
    WrittenTest known = tests.get(test.id());
    return known != null && known.test().equals(test) ? carried.test(test.id()) : Optional.of(test);
  }

  /** Whether an id names a test or case that only other editions have. */
  public boolean isOfAnotherEdition(String id) {
    WrittenTest test = tests.get(TestResult.methodId(id));
    return test != null && (carried.test(id).isEmpty() || !test.allows(id, edition));
  }

  /** The id of the edition since which a test or case exists. Empty if there are no editions. */
  public String since(String id) {
    WrittenTest test = tests.get(TestResult.methodId(id));
    if (test == null) {
      return "";
    }
    int oldest = firstEditions.computeIfAbsent(test.test().id(), unused -> firstEditionOf(test));
    int first = edition;
    while (first > oldest && test.allows(id, first - 1)) {
      first--;
    }
    return lineage.list().ids().get(first);
  }

  /** A sentence for each text in a method's {@code cases} that names none of these ids. */
  public List<String> idleCases(DeclaredTest test, Collection<String> ids) {
    return Range.on(test.method(), test.id(), lineage.list()).stream()
        .filter(range -> range.has(edition))
        .flatMap(range -> range.cases().stream())
        .filter(text -> ids.stream().noneMatch(id -> Range.names(text, id)))
        .map(
            text ->
                "@Editions on %s names the case \"%s\", which it does not have. Copy a part of an id from the results."
                    .formatted(test.id(), text))
        .toList();
  }

  private int firstEditionOf(WrittenTest test) {
    int first = edition;
    while (first > 0 && test.in(first - 1, lineage) != null) {
      first--;
    }
    return first;
  }

  /** Its tests may have gone to several sections, or to none. */
  private List<DeclaredClass> carry(DeclaredClass declared) {
    List<Range> own = new ArrayList<>();
    List<Class<?>> around =
        declared.tests().isEmpty() ? List.of(declared.type()) : declared.tests().get(0).classes();
    around.subList(0, around.indexOf(declared.type()) + 1).forEach(t -> own.addAll(rangesOn(t)));
    int home = editionsOf(own, declared.id()).get(0);
    Map<String, List<DeclaredTest>> bySection = new LinkedHashMap<>();
    for (DeclaredTest test : declared.tests()) {
      List<Range> ranges = Range.on(test.method(), test.id(), lineage.list());
      test.classes().forEach(type -> ranges.addAll(rangesOn(type)));
      if (!lineage.list().ids().isEmpty()) {
        WrittenTest one = new WrittenTest(test, home, ranges, editionsOf(ranges, test.id()));
        tests.put(test.id(), one);
        DeclaredTest here = one.in(edition, lineage);
        if (here != null) {
          bySection.computeIfAbsent(here.section(), number -> new ArrayList<>()).add(here);
        }
      }
    }
    if (declared.tests().isEmpty() && home == edition) {
      return List.of(declared);
    }
    // A title that is wrong where it was written stays, so that the check finds it.
    Optional<String> title = lineage.section(declared.section(), home).map(Section::title);
    String kept = title.equals(Optional.of(declared.title())) ? "" : declared.title();
    return bySection.entrySet().stream()
        .map(e -> new DeclaredClass(declared.type(), declared.id(), e.getKey(), kept, e.getValue()))
        .toList();
  }

  private List<Range> rangesOn(Class<?> type) {
    return Range.on(type, type.getName(), lineage.list());
  }

  private List<Integer> editionsOf(List<Range> ranges, String name) {
    List<Integer> editions = Range.common(ranges, lineage.list());
    if (editions.isEmpty()) {
      throw new InputException(
          name, "no edition is in all of its ranges", "Widen or remove an @Editions");
    }
    return editions;
  }
}
