package dev.plumbline.harness.editions;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredClass;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.declared.classfile.ClassFile;
import dev.plumbline.harness.declared.classfile.MethodInfo;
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
import org.jspecify.annotations.Nullable;

/** The tests that one edition has, with the numbers and ids of its manifest. */
public final class EditionTests {
  private static final List<Integer> ONLY_EDITION = List.of(0);

  private final Lineage lineage;
  private final int edition;
  private final Citations citations;
  private final Declarations written;
  private final Declarations carried;
  private final Map<String, WrittenTest> tests = new HashMap<>();
  private final Map<String, Integer> firstEditions = new ConcurrentHashMap<>();

  /**
   * Resolves what the declared tests cite, and carries them to the edition at a place in the list.
   *
   * @throws InputException if a range or a manifest is bad
   */
  public EditionTests(Lineage lineage, int edition, Declarations declared) {
    this.lineage = lineage;
    this.edition = edition;
    this.citations = new Citations(lineage);
    this.written =
        declared.with(
            declared.classes().stream().map(this::resolve).toList(),
            declared.cited().stream().map(test -> resolve(test, -1)).toList());
    this.carried =
        lineage.list().ids().isEmpty()
            ? written
            : written.with(
                written.classes().stream().flatMap(type -> carry(type).stream()).toList(),
                written.cited().stream().flatMap(test -> carry(test).stream()).toList());
  }

  /** The tests of this edition. */
  public Declarations declarations() {
    return carried;
  }

  /** The tests of all editions, with the numbers that their annotations have. */
  public Declarations written() {
    return written;
  }

  public Citations citations() {
    return citations;
  }

  /** A test as this edition has it. Empty if only others do. */
  public Optional<DeclaredTest> here(DeclaredTest test) {
    WrittenTest known = tests.get(test.id());
    return known != null && known.test().equals(test) ? carried.test(test.id()) : Optional.of(test);
  }

  /** Whether an id names a test or case that only other editions have. */
  public boolean isOfAnotherEdition(String id) {
    WrittenTest test = writtenTest(id);
    return test != null && (carried.test(id).isEmpty() || !test.allows(id, edition));
  }

  /** The id of the edition since which a test or case exists. Empty if there are no editions. */
  public String since(String id) {
    WrittenTest test = writtenTest(id);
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
    return rangesOnMethod(test).stream()
        .filter(range -> range.has(edition))
        .flatMap(range -> range.cases().stream())
        .filter(text -> ids.stream().noneMatch(id -> Range.names(text, id)))
        .map(
            text ->
                "@Editions on %s names the case \"%s\", which it does not have. Copy a part of an id from the results."
                    .formatted(test.id(), text))
        .toList();
  }

  private @Nullable WrittenTest writtenTest(String id) {
    WrittenTest exact = tests.get(id);
    return exact != null || tests.isEmpty() ? exact : tests.get(TestResult.methodId(id));
  }

  private int firstEditionOf(WrittenTest test) {
    int first = edition;
    while (first > 0 && test.in(first - 1, lineage) != null) {
      first--;
    }
    return first;
  }

  private DeclaredClass resolve(DeclaredClass declared) {
    int home = homeOf(declared);
    return new DeclaredClass(
        declared.type(),
        declared.id(),
        citations.number(declared.section(), home),
        declared.title(),
        declared.tests().stream().map(test -> resolve(test, home)).toList());
  }

  /** Takes the edition in which the test's {@code @SpecSection} is read, or -1 if it has none. */
  private DeclaredTest resolve(DeclaredTest test, int home) {
    List<Range> ranges = rangesOf(test);
    if (lineage.list().ids().isEmpty()) {
      return citations.resolve(test, ONLY_EDITION).test();
    }
    List<Integer> editions = editionsOf(ranges, test.id());
    Citations.Resolved resolved = citations.resolve(test, home < 0 ? editions : List.of(home));
    // Its numbers are now those of one edition, and must be looked for there first.
    List<Integer> order = new ArrayList<>(editions);
    if (!test.unresolved().isEmpty() && order.remove((Integer) resolved.edition())) {
      order.add(0, resolved.edition());
    }
    tests.put(test.id(), new WrittenTest(resolved.test(), resolved.edition(), ranges, order));
    return resolved.test();
  }

  private Optional<DeclaredTest> carry(DeclaredTest test) {
    return Optional.ofNullable(tests.get(test.id())).map(one -> one.in(edition, lineage));
  }

  /** Its tests may have gone to several sections, or to none. */
  private List<DeclaredClass> carry(DeclaredClass declared) {
    int home = homeOf(declared);
    if (declared.tests().isEmpty() && home == edition) {
      return List.of(declared);
    }
    Map<String, List<DeclaredTest>> bySection = new LinkedHashMap<>();
    declared.tests().stream()
        .flatMap(test -> carry(test).stream())
        .forEach(
            here -> bySection.computeIfAbsent(here.section(), n -> new ArrayList<>()).add(here));
    if (bySection.isEmpty()) {
      return List.of();
    }
    // A title that is wrong where it was written stays, so that the check finds it.
    Optional<String> title = lineage.section(declared.section(), home).map(Section::title);
    String kept = title.equals(Optional.of(declared.title())) ? "" : declared.title();
    return bySection.entrySet().stream()
        .map(e -> new DeclaredClass(declared.type(), declared.id(), e.getKey(), kept, e.getValue()))
        .toList();
  }

  /** The edition in which a {@code @SpecSection} is read. */
  private int homeOf(DeclaredClass declared) {
    List<ClassFile> around =
        declared.tests().isEmpty() ? List.of(declared.type()) : declared.tests().get(0).classes();
    List<Range> own = new ArrayList<>();
    around.subList(0, around.indexOf(declared.type()) + 1).forEach(t -> own.addAll(rangesOn(t)));
    if (declared.isMethod()) {
      own.addAll(rangesOnMethod(declared.tests().get(0)));
    }
    return editionsOf(own, declared.id()).get(0);
  }

  /** A case that is declared is a whole test, so a range that names it is one of a whole test. */
  private List<Range> rangesOf(DeclaredTest test) {
    List<Range> ranges = rangesOnMethod(test);
    test.classes().forEach(type -> ranges.addAll(rangesOn(type)));
    ranges.replaceAll(r -> r.isForCase(test.id()) ? new Range(r.first(), r.last(), List.of()) : r);
    return ranges;
  }

  private List<Range> rangesOnMethod(DeclaredTest test) {
    MethodInfo method = test.code().method();
    return method == null
        ? new ArrayList<>()
        : Range.on(method.annotations(), test.id(), lineage.list());
  }

  /** As with any inherited annotation, a class's own hide those of the class that it extends. */
  private List<Range> rangesOn(ClassFile type) {
    for (ClassFile one : type.hierarchy()) {
      if (one.declares(Editions.class) || one.declares(Editions.Several.class)) {
        return Range.on(one.ownAnnotations(), type.name(), lineage.list());
      }
    }
    return List.of();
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
