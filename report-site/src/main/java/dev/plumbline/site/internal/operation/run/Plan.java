package dev.plumbline.site.internal.operation.run;

import dev.plumbline.harness.driver.Supervisor;
import dev.plumbline.harness.engine.spec.EditionChoice;
import dev.plumbline.harness.run.ChosenTarget;
import dev.plumbline.harness.run.Selection;
import dev.plumbline.harness.run.Suite;
import dev.plumbline.harness.run.TargetKind;
import dev.plumbline.manifest.io.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns the command line into jobs, and refuses what is wrong before anything has run. */
final class Plan {
  private static final int MOST_JOBS = 256;

  private final Suites suites;
  private final RunOptions options;
  private final TargetKind.Arguments arguments;
  // Names become file names, and some file systems ignore case.
  private final Set<String> files = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> notices = new LinkedHashSet<>();

  /** A suite in one of its editions, which has its own section numbers. */
  private record Edition(Suite suite, String id) {
    Selection select(List<String> sections, @Nullable String test) {
      return new Selection(suite.coverageClass(), id, sections, test);
    }
  }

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
    EditionOption editions = new EditionOption(options.editions());
    editions.check(suites.all());
    Map<ChosenTarget, List<Suite>> byTarget = new LinkedHashMap<>();
    targets.forEach(
        (suite, list) ->
            list.forEach(
                each -> byTarget.computeIfAbsent(each, t -> new ArrayList<>()).add(suite)));
    GapsOption gaps = new GapsOption(options, List.copyOf(byTarget.keySet()));
    Map<GapsPlace, List<EditionChoice>> places = new LinkedHashMap<>();
    byTarget.forEach(
        (target, itsSuites) ->
            gaps.placesOf(target, itsSuites).forEach(at -> places.put(at, editions.choices(at))));
    Set<Edition> chosen = new LinkedHashSet<>();
    places.forEach((at, all) -> all.forEach(one -> chosen.add(new Edition(at.suite(), one.id()))));
    Map<Edition, Selection> selections = selections(chosen);
    Map<ChosenTarget, List<Job>> jobs = new LinkedHashMap<>();
    places.forEach(
        (place, choices) -> {
          for (EditionChoice choice : choices) {
            Selection selection = selections.get(new Edition(place.suite(), choice.id()));
            if (selection != null) {
              choice.notice(EditionOption.NAME + " ").ifPresent(notices::add);
              jobs.computeIfAbsent(place.target(), target -> new ArrayList<>())
                  .add(job(place, selection, choices.size() > 1 ? "." + choice.id() : ""));
            }
          }
        });
    return List.copyOf(jobs.values());
  }

  /** What the user may not expect about the editions of those jobs. */
  Set<String> notices() {
    return notices;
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
  private Map<Edition, Selection> selections(Set<Edition> chosen) {
    Map<Edition, Selection> selections = new LinkedHashMap<>();
    List<InputException> refusals = new ArrayList<>();
    for (Edition edition : chosen) {
      // A suite that does not load is an error, whatever was selected.
      Selection whole = edition.select(List.of(), null);
      List<String> sections = new ArrayList<>(options.sections());
      sections.removeIf(number -> lacks(edition, number) && !allLack(chosen, number));
      try {
        if (options.sections().isEmpty() && options.test() == null) {
          selections.put(edition, whole);
        } else if (options.sections().isEmpty() || !sections.isEmpty()) {
          selections.put(edition, edition.select(sections, options.test()));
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

  private static boolean allLack(Set<Edition> chosen, String section) {
    return chosen.stream().allMatch(edition -> lacks(edition, section));
  }

  private static boolean lacks(Edition edition, String section) {
    try {
      return edition.select(List.of(section), null).sections().isEmpty();
    } catch (InputException e) {
      return true;
    }
  }

  private Job job(GapsPlace gaps, Selection selection, String edition) {
    Suite suite = gaps.suite();
    ChosenTarget target = gaps.target();
    gaps.check(options.updateGaps());
    String own = "." + suite.id();
    for (String suffix : suites.isFirstOfItsKind(suite) ? List.of("", own) : List.of(own)) {
      Job job = new Job(suite, target, selection, gaps, suffix, edition, options);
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
