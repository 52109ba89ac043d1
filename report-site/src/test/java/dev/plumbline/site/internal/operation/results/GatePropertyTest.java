package dev.plumbline.site.internal.operation.results;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.gate.Accounts;
import dev.plumbline.harness.gate.Expected;
import dev.plumbline.harness.gate.Filter;
import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.harness.gate.Omission;
import dev.plumbline.harness.results.Excuse;
import dev.plumbline.harness.results.Merge;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Run;
import dev.plumbline.harness.results.Target;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestFile;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** Plays random builds, and holds the gate's verdict against what really happened in them. */
class GatePropertyTest {
  private static final Manifest MANIFEST =
      ManifestFile.read(
          """
          format: 1
          spec: {id: locks, title: Locks}
          sections:
            - {number: 1, title: One, requirements: [{id: a}]}
            - {number: 2, title: Two, requirements: [{id: a}]}
            - {number: 3, title: Three, requirements: [{id: a}]}
          """
              .getBytes(StandardCharsets.UTF_8),
          "locks.yaml");

  @Property(seed = "20270101", tries = 3000)
  void a_build_is_green_only_if_every_test_is_accounted_for(@ForAll long seed) {
    Random random = new Random(seed);
    List<Run.NotRun> declared = declare(random);
    Job job = Job.play(declared, random);

    boolean isGreen = !Check.of(List.of(job.results), List.of(), GateOptions.DEFAULTS).isRed();

    Statistics.collect(isGreen);
    Statistics.coverage(
        seen ->
            List.of(true, false).forEach(each -> seen.check(each).percentage(share -> share > 15)));
    for (Run.NotRun test : declared) {
      if (isGreen && !job.ran.contains(test)) {
        assertThat(job.executions)
            .as("%s was lost", test)
            .allMatch(execution -> execution.leavesOut(test));
        assertThat(job.executions)
            .as("nobody chose to leave out %s", test)
            .anyMatch(execution -> execution.chooses(test));
      }
    }
    if (isGreen && job.executions.stream().allMatch(execution -> execution.typed.isEmpty())) {
      assertThat(job.ran).extracting(Run.NotRun::section).contains("1", "2", "3");
    }
    if (job.executions.stream().anyMatch(Execution::isSound)) {
      assertThat(isGreen || job.hasLostFork).as("a sound build is green").isTrue();
    }
  }

  @Property(seed = "20270102", tries = 3000)
  void shards_are_green_only_if_they_add_up(@ForAll long seed) {
    Random random = new Random(seed);
    List<Run.NotRun> declared = declare(random);
    List<Job> jobs =
        Stream.generate(() -> Job.play(declared, random)).limit(1 + random.nextInt(3)).toList();

    boolean isGreen =
        !Check.of(
                jobs.stream().map(job -> Check.asShard(job.results)).toList(),
                List.of(),
                GateOptions.DEFAULTS)
            .isRed();

    Set<Run.NotRun> ran =
        jobs.stream().flatMap(job -> job.ran.stream()).collect(Collectors.toSet());
    Statistics.collect(isGreen);
    Statistics.coverage(
        seen ->
            List.of(true, false).forEach(each -> seen.check(each).percentage(share -> share > 15)));
    if (isGreen) {
      assertThat(ran).extracting(Run.NotRun::section).contains("1", "2", "3");
      assertThat(declared)
          .filteredOn(test -> !ran.contains(test))
          .allMatch(
              test ->
                  jobs.stream()
                      .allMatch(
                          job ->
                              job.executions.stream()
                                  .anyMatch(each -> each.inBuild.contains(test))));
    } else {
      assertThat(ran).hasSizeLessThan(declared.size());
    }
  }

  private static List<Run.NotRun> declare(Random random) {
    return IntStream.range(0, 3 + random.nextInt(5))
        .mapToObj(
            n -> new Run.NotRun("T" + n + "#m", String.valueOf(n % 3 + 1), List.of("a"), "T" + n))
        .toList();
  }

  /** What each kind of filter leaves out. */
  private record Execution(
      Set<Run.NotRun> typed, Set<Run.NotRun> inBuild, Set<Run.NotRun> misnamed) {
    boolean leavesOut(Run.NotRun test) {
      return chooses(test) || misnamed.contains(test);
    }

    boolean chooses(Run.NotRun test) {
      return typed.contains(test) || inBuild.contains(test);
    }

    boolean isSound() {
      return inBuild.isEmpty() && misnamed.isEmpty();
    }

    List<Filter> filters() {
      return List.of(
          Filter.chosen(Excuse.Place.COMMAND_LINE, "typed", each -> typed.contains(each.test())),
          Filter.chosen(Excuse.Place.BUILD, "written", each -> inBuild.contains(each.test())),
          Filter.accident(each -> misnamed.contains(each.test()), each -> Omission.LOST));
    }
  }

  private record Job(
      List<Execution> executions, Set<Run.NotRun> ran, boolean hasLostFork, Results results) {
    static Job play(List<Run.NotRun> declared, Random random) {
      List<Execution> executions = new ArrayList<>();
      List<Results> parts = new ArrayList<>();
      Set<Run.NotRun> ran = new HashSet<>();
      boolean hasLostFork = false;
      for (int left = 1 + random.nextInt(2); left > 0; left--) {
        Execution execution =
            new Execution(some(declared, random), some(declared, random), some(declared, random));
        Set<Run.NotRun> lost = some(declared, random);
        hasLostFork |= !lost.isEmpty();
        List<Run.NotRun> own =
            declared.stream()
                .filter(test -> !execution.leavesOut(test) && !lost.contains(test))
                .toList();
        executions.add(execution);
        ran.addAll(own);
        parts.add(resultsOf(own, declared));
      }
      Results settled =
          new Accounts(executions.stream().map(Execution::filters).toList())
              .settle(
                  Merge.byTarget(parts).get(0),
                  test -> Expected.of(test, MANIFEST, Set.of(), ""),
                  Expected.ofCheck("Check", MANIFEST));
      return new Job(executions, ran, hasLostFork, settled);
    }

    private static Set<Run.NotRun> some(List<Run.NotRun> declared, Random random) {
      double share = random.nextInt(3) == 0 ? random.nextDouble() : 0;
      return declared.stream()
          .filter(test -> random.nextDouble() < share)
          .collect(Collectors.toSet());
    }

    private static Results resultsOf(List<Run.NotRun> ran, List<Run.NotRun> declared) {
      List<TestResult> tests =
          ran.stream()
              .map(
                  test ->
                      new TestResult(
                          test.id(),
                          "",
                          test.section(),
                          test.requirements(),
                          Level.MUST,
                          Outcome.PASSED,
                          "",
                          "",
                          List.of(),
                          new TestResult.Source(test.className(), "m", "T.java", 1)))
              .toList();
      Run run =
          new Run(
              true, declared.stream().filter(test -> !ran.contains(test)).toList(), "", List.of());
      return new Results(MANIFEST, new Target("mine", "", Map.of(), ""), run, List.of(), tests);
    }
  }
}
