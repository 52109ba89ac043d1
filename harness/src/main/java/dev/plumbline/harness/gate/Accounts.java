package dev.plumbline.harness.gate;

import dev.plumbline.harness.results.Excuse;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Run;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a test that did not run is excused. It is only if each execution has a filter
 * that leaves out that very test.
 *
 * @param executions the filters of each execution of one module's tests on one target
 */
public record Accounts(List<List<Filter>> executions) {

  /**
   * Empty if nothing accounts for the test.
   *
   * @param seen what the engine saw of a filter that the build does not show, such as a suite's
   */
  public Optional<Excuse> excuse(Expected test, @Nullable Excuse seen) {
    List<List<Filter>> reasons = reasons(test);
    if (reasons.isEmpty() || reasons.stream().anyMatch(List::isEmpty)) {
      return Optional.ofNullable(seen);
    }
    Predicate<Filter> isTyped = filter -> filter.isAt(Excuse.Place.COMMAND_LINE);
    // Without the command line it would have run, or with it, it could not have.
    boolean isOnPurpose =
        reasons.stream().anyMatch(each -> each.stream().allMatch(isTyped))
            || reasons.stream().allMatch(each -> each.stream().anyMatch(isTyped));
    return reasons.stream()
        .filter(each -> isOnPurpose || each.stream().allMatch(filter -> filter.excuse() != null))
        .flatMap(List::stream)
        .filter(filter -> isTyped.test(filter) == isOnPurpose)
        .findFirst()
        .map(Filter::excuse)
        .or(() -> Optional.ofNullable(seen));
  }

  /** The words for a test that has no excuse. They decide nothing. */
  public Omission explain(Expected test) {
    List<List<Filter>> reasons = reasons(test);
    return reasons.stream()
        .flatMap(List::stream)
        .filter(filter -> filter.excuse() == null && reasons.stream().noneMatch(List::isEmpty))
        .findFirst()
        .map(filter -> filter.explanation().apply(test))
        .orElse(Omission.LOST);
  }

  /**
   * The results with the excuse of each test that did not run.
   *
   * @param check the coverage check, which filters apply to as to any test
   */
  public Results settle(Results results, Function<Run.NotRun, Expected> describe, Expected check) {
    Map<String, Excuse> excuses = new HashMap<>();
    for (Run.NotRun test : results.run().notRun()) {
      excuse(describe.apply(test), results.run().excuses().get(test.id()))
          .ifPresent(excuse -> excuses.put(test.id(), excuse));
    }
    if (!results.run().coverageChecked()) {
      excuse(check, null).ifPresent(excuse -> excuses.put(Excuse.COVERAGE_CHECK, excuse));
    }
    return results.withExcuses(excuses);
  }

  private List<List<Filter>> reasons(Expected test) {
    return executions.stream()
        .map(filters -> filters.stream().filter(filter -> filter.leavesOut().test(test)).toList())
        .toList();
  }
}
