package dev.plumbline.harness.results;

import dev.plumbline.manifest.Origin;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What results were made from, besides the manifest that they hold.
 *
 * @param origin the options with which the manifest was imported, without the path of its source
 * @param modules one for each folder or jar of tests; none in the results of an older release
 */
public record MadeFrom(Origin origin, List<Tests> modules) {
  public static final MadeFrom UNKNOWN = new MadeFrom(Origin.NONE, List.of());

  /**
   * The tests of one module.
   *
   * @param java the version of Java, since each compiler gives other bytes for the same source
   * @param code a hash of the class files
   */
  public record Tests(List<String> classes, int java, String code) {
    public Tests {
      classes = classes.stream().sorted().toList();
    }
  }

  public MadeFrom {
    modules = modules.stream().distinct().sorted(Comparator.comparing(Tests::toString)).toList();
  }

  MadeFrom plus(MadeFrom other) {
    return new MadeFrom(
        origin.equals(Origin.NONE) ? other.origin : origin,
        Stream.concat(modules.stream(), other.modules.stream()).toList());
  }

  /** False only if it is known that the class is another module's. */
  boolean mayHold(String className) {
    return modules.isEmpty()
        || className.isEmpty()
        || modules.stream()
            .anyMatch(each -> Collections.binarySearch(each.classes, className) >= 0);
  }

  /**
   * Whether two parts of a run show different tests for one module, as the parts of two commits do.
   * Modules that have a test class in common are taken to be one.
   */
  static boolean disagree(Results one, Results other) {
    List<Tests> ours = one.run().madeFrom().modules;
    List<Tests> theirs = other.run().madeFrom().modules;
    if (ours.isEmpty() || theirs.isEmpty()) {
      return declareOtherTests(one, other);
    }
    for (Tests a : ours) {
      for (Tests b : theirs) {
        if (!Collections.disjoint(Set.copyOf(a.classes), b.classes)
            && (a.java == b.java ? !a.equals(b) : declareOtherTests(one, other))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Each part lists all the tests that it knows, whether they ran or not. */
  private static boolean declareOtherTests(Results one, Results other) {
    Set<String> ours = methodsOf(one);
    Set<String> theirs = methodsOf(other);
    return !Collections.disjoint(ours, theirs)
        && (!holesOf(one).equals(holesOf(other))
            || !one.run().notRun().stream().allMatch(t -> theirs.contains(key(t.id(), t.section())))
            || !other.run().notRun().stream()
                .allMatch(t -> ours.contains(key(t.id(), t.section()))));
  }

  private static Set<String> methodsOf(Results results) {
    return Stream.concat(
            results.tests().stream().filter(TestResult::hasCode).map(t -> key(t.id(), t.section())),
            results.run().notRun().stream().map(t -> key(t.id(), t.section())))
        .collect(Collectors.toSet());
  }

  private static String key(String id, String section) {
    return section + " " + TestResult.methodId(id);
  }

  private static List<TestResult> holesOf(Results results) {
    Set<String> covered = Demands.coveredBy(results.tests(), results.run().notRun());
    return new Demands(results.manifest(), covered).uncovered();
  }
}
