package dev.plumbline.site.internal.operation.run;

import dev.plumbline.harness.driver.Supervisor;
import dev.plumbline.harness.run.ChosenTarget;
import dev.plumbline.harness.run.Selection;
import dev.plumbline.harness.run.Suite;
import dev.plumbline.harness.run.TargetKind;
import dev.plumbline.manifest.io.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Turns the command line into jobs, and refuses what is wrong before anything has run. */
final class Plan {
  private static final int MOST_JOBS = 256;

  private final Suites suites;
  private final RunOptions options;
  private final TargetKind.Arguments arguments;
  // Names become file names, and some file systems ignore case.
  private final Set<String> files = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  Plan(Suites suites, RunOptions options) {
    this.suites = suites;
    this.options = options;
    this.arguments = options.arguments();
  }

  /** The jobs of each target, in the order in which they are reported. */
  List<List<Job>> jobsByTarget() {
    Supervisor.seconds(options.timeout());
    if (options.jobs() != null && (options.jobs() < 1 || options.jobs() > MOST_JOBS)) {
      throw new InputException(
          "--jobs " + options.jobs(),
          "this is out of range",
          "Give a number from 1 to " + MOST_JOBS);
    }
    Map<Suite, List<ChosenTarget>> targets = targets(suites.choose(options.suites(), arguments));
    targets.keySet().forEach(suite -> Selection.readAhead(suite.coverageClass()));
    Map<Suite, Selection> selections = selections(targets.keySet());
    Map<ChosenTarget, List<Suite>> byTarget = new LinkedHashMap<>();
    targets.forEach(
        (suite, list) ->
            list.forEach(
                each -> byTarget.computeIfAbsent(each, t -> new ArrayList<>()).add(suite)));
    GapsOption gaps = new GapsOption(options, List.copyOf(byTarget.keySet()));
    List<List<Job>> jobs = new ArrayList<>();
    byTarget.forEach(
        (target, itsSuites) -> {
          List<Job> own = new ArrayList<>();
          for (GapsPlace place : gaps.placesOf(target, itsSuites)) {
            Selection selection = selections.get(place.suite());
            if (selection != null) {
              own.add(job(place, selection));
            }
          }
          jobs.add(own);
        });
    jobs.removeIf(List::isEmpty);
    return jobs;
  }

  private Map<Suite, List<ChosenTarget>> targets(List<Suite> chosen) {
    Map<Suite, List<ChosenTarget>> targets = new LinkedHashMap<>();
    for (Suite suite : chosen) {
      List<ChosenTarget> named =
          suite.targetKinds().stream().flatMap(kind -> kind.targets(arguments).stream()).toList();
      requireDistinct(named);
      targets.put(suite, named);
    }
    if (targets.values().stream().allMatch(List::isEmpty)) {
      targets.replaceAll((suite, none) -> suite.defaultTarget().stream().toList());
    }
    for (Suite suite : chosen) {
      boolean isAskedFor = options.suites().contains(suite.id()) || targets.size() == 1;
      if (targets.remove(suite, List.of()) && isAskedFor) {
        throw new InputException(
            "The suite %s has no target. Name one with %s."
                .formatted(
                    suite.id(),
                    Suites.targetOptions(suite)
                        .map(option -> option.name() + " " + option.label())
                        .findFirst()
                        .orElse("its defaultTarget method")));
      }
    }
    return targets;
  }

  /** A suite that lacks the section or test is left out, unless all do. */
  private Map<Suite, Selection> selections(Set<Suite> chosen) {
    Map<Suite, Selection> selections = new LinkedHashMap<>();
    List<InputException> refusals = new ArrayList<>();
    for (Suite suite : chosen) {
      // A suite that does not load is an error, whatever was selected.
      Selection whole = new Selection(suite.coverageClass(), List.of(), null);
      List<String> sections = new ArrayList<>(options.sections());
      sections.removeIf(number -> lacks(suite, number) && !allLack(chosen, number));
      try {
        if (options.sections().isEmpty() && options.test() == null) {
          selections.put(suite, whole);
        } else if (options.sections().isEmpty() || !sections.isEmpty()) {
          selections.put(suite, new Selection(suite.coverageClass(), sections, options.test()));
        }
      } catch (InputException e) {
        refusals.add(e);
      }
    }
    if (selections.isEmpty() || options.sections().stream().anyMatch(n -> allLack(chosen, n))) {
      throw refusals.get(0);
    }
    return selections;
  }

  private static boolean allLack(Set<Suite> chosen, String section) {
    return chosen.stream().allMatch(suite -> lacks(suite, section));
  }

  private static boolean lacks(Suite suite, String section) {
    try {
      return new Selection(suite.coverageClass(), List.of(section), null).sections().isEmpty();
    } catch (InputException e) {
      return true;
    }
  }

  private Job job(GapsPlace gaps, Selection selection) {
    Suite suite = gaps.suite();
    ChosenTarget target = gaps.target();
    gaps.check(options.updateGaps());
    String own = "." + suite.id();
    for (String suffix : suites.isFirstOfItsKind(suite) ? List.of("", own) : List.of(own)) {
      Job job = new Job(suite, target, selection, gaps, suffix, options);
      if (files.add(job.resultsFile(target.name()).toString())) {
        return job;
      }
    }
    throw new InputException(
        target.name(), "another target's results would be in the same file", "Rename one of them");
  }

  private static void requireDistinct(List<ChosenTarget> targets) {
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (ChosenTarget target : targets) {
      if (!seen.add(target.name())) {
        throw new InputException(
            target.name(), "another target has this name", "Give each a name of its own");
      }
    }
  }
}
