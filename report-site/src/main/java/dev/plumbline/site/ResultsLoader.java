package dev.plumbline.site;

import static java.util.stream.Collectors.groupingBy;

import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.results.Merge;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFiles;
import dev.plumbline.harness.results.Target;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.site.internal.view.Judged;
import dev.plumbline.site.internal.view.Report;
import dev.plumbline.site.internal.view.SpecText;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Merges partial results, and refuses sets of results that one site could not show truthfully. */
final class ResultsLoader {
  private static final String ONE_EACH = "Keep one, or give the targets different names";

  private ResultsLoader() {}

  static List<Results> load(List<Path> filesOrFolders) {
    Map<Path, Results> byFile = ResultsFiles.read(filesOrFolders);
    List<Results> parts = List.copyOf(byFile.values());
    requireConsistent(parts, byFile.keySet().stream().map(Path::toString).toList());
    return Merge.byTarget(parts);
  }

  static List<Results> merged(List<Results> results) {
    if (results.isEmpty()) {
      throw new InputException("There are no results to show. Run the tests first.");
    }
    requireConsistent(results, results.stream().map(each -> each.target().name()).toList());
    return Merge.byTarget(results);
  }

  /** Sorted by spec and then by target, so that the order of the arguments changes no byte. */
  static List<Report> reports(List<Gate> gates, SpecText text) {
    List<Results> all = merged(gates.stream().flatMap(gate -> gate.results().stream()).toList());
    List<Gate> ofBuild = gates.stream().filter(gate -> gate.results().isEmpty()).toList();
    List<Manifest> manifests = all.stream().map(Results::manifest).toList();
    return all.stream()
        .map(each -> new Judged(withOwnName(each, all), gatesOf(each, gates)))
        .sorted(Comparator.comparing(Judged::name))
        .collect(groupingBy(each -> each.results().edition(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            targets ->
                new Report(
                    targets,
                    ofBuild,
                    text.forOneOf(targets.get(0).results().manifest(), manifests)))
        .toList();
  }

  private static List<Gate> gatesOf(Results one, List<Gate> gates) {
    Predicate<Results> isSame =
        other ->
            other.edition().equals(one.edition())
                && other.target().describe().equals(one.target().describe());
    return gates.stream().filter(gate -> gate.results().stream().anyMatch(isSame)).toList();
  }

  // Two versions of one target stand side by side, so each needs a name of its own.
  private static Results withOwnName(Results one, List<Results> all) {
    Target target = one.target();
    long alike =
        all.stream()
            .filter(other -> other.edition().equals(one.edition()))
            .filter(other -> other.target().name().equals(target.name()))
            .count();
    if (alike == 1) {
      return one;
    }
    Target named =
        new Target(
            target.name() + "-" + target.version(),
            target.version(),
            target.settings(),
            target.rerunCommand(),
            target.capabilities());
    return new Results(one.manifest(), named, one.run(), one.problems(), one.tests());
  }

  static void requireComparable(List<Results> baseline, List<Results> results) {
    List<String> ids = results.stream().map(each -> each.manifest().spec().id()).toList();
    if (!baseline.isEmpty()
        && baseline.stream().noneMatch(each -> ids.contains(each.manifest().spec().id()))) {
      throw new InputException(
          "baseline",
          "it is of the spec %s, and the results are of %s"
              .formatted(baseline.get(0).manifest().spec().id(), ids.get(0)),
          "Give earlier results of the same spec");
    }
  }

  private static void requireConsistent(List<Results> results, List<String> origins) {
    for (int later = 1; later < results.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        requireConsistent(
            results.get(later), origins.get(later), results.get(earlier), origins.get(earlier));
      }
    }
  }

  private static void requireConsistent(
      Results one, String origin, Results other, String otherOrigin) {
    if (!one.edition().equals(other.edition())) {
      return;
    }
    String name = one.target().name();
    // Names that differ only in case would share a page on some file systems.
    if (name.equals(other.target().name())
        ? areTwoWholeRuns(one, other)
        : name.equalsIgnoreCase(other.target().name())) {
      String problem = "the target %s also has results in %s";
      throw new InputException(origin, problem.formatted(name, otherOrigin), ONE_EACH);
    }
    Merge.requireOneManifest(one, origin, other, otherOrigin);
  }

  // Merged, they would show a target that never was.
  private static boolean areTwoWholeRuns(Results one, Results other) {
    return one.target().version().equals(other.target().version())
        && !one.run().isFiltered()
        && !other.run().isFiltered()
        && idsOf(one).equals(idsOf(other));
  }

  private static List<String> idsOf(Results results) {
    return results.tests().stream().map(TestResult::id).toList();
  }
}
