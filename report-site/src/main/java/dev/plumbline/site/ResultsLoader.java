package dev.plumbline.site;

import static java.util.stream.Collectors.groupingBy;

import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds results files, and refuses sets of results that one site could not show truthfully. */
final class ResultsLoader {
  private static final int MAX_DEPTH = 3;
  private static final String ONE_EACH = "Keep one, or give the targets different names";

  private ResultsLoader() {}

  static List<Results> load(List<Path> filesOrFolders) {
    List<Path> files = findFiles(filesOrFolders);
    List<Results> loaded = new ArrayList<>();
    SharedValues values = new SharedValues();
    for (Path file : files) {
      Results results = ResultsFile.read(file);
      loaded.add(files.size() == 1 ? results : values.share(results));
    }
    requireConsistent(loaded, files.stream().map(Path::toString).toList());
    return loaded;
  }

  /** Sorted by spec and then by target, so that the order of the arguments changes no byte. */
  static List<List<Results>> bySpec(List<Results> results) {
    if (results.isEmpty()) {
      throw new InputException("There are no results to show. Run the tests first.");
    }
    requireConsistent(results, results.stream().map(each -> each.target().name()).toList());
    return List.copyOf(
        results.stream()
            .sorted(Comparator.comparing(each -> each.target().name()))
            .collect(groupingBy(ResultsLoader::edition, TreeMap::new, Collectors.toList()))
            .values());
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
    if (!edition(one).equals(edition(other))) {
      return;
    }
    if (one.target().name().equalsIgnoreCase(other.target().name())) {
      String problem = "the target %s also has results in %s";
      throw new InputException(
          origin, problem.formatted(one.target().name(), otherOrigin), ONE_EACH);
    }
    if (!one.manifest().equals(other.manifest())) {
      throw new InputException(
          origin,
          "it was made with another manifest of %s than %s was"
              .formatted(edition(one), otherOrigin),
          "Run the older of the two again, or delete it");
    }
  }

  private static String edition(Results results) {
    Spec spec = results.manifest().spec();
    return spec.edition() == null ? spec.id() : spec.id() + " " + spec.edition();
  }

  private static List<Path> findFiles(List<Path> filesOrFolders) {
    Map<Path, Path> byRealPath = new LinkedHashMap<>();
    for (Path given : filesOrFolders) {
      if (!Files.exists(given)) {
        throw new InputException(
            given.toString(),
            "there is no such file or folder",
            "Run the tests first, or check the path");
      }
      try {
        List<Path> files = Files.isDirectory(given) ? jsonBelow(given, MAX_DEPTH) : List.of(given);
        if (files.isEmpty()) {
          throw new InputException(
              given.toString(), "this folder holds no results (*.json)", "Run the tests first");
        }
        for (Path file : files) {
          byRealPath.putIfAbsent(file.toRealPath(), file);
        }
      } catch (IOException e) {
        throw InputException.cannot("read", given, e);
      }
    }
    return List.copyOf(byRealPath.values());
  }

  private static List<Path> jsonBelow(Path folder, int depth) throws IOException {
    List<Path> found = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.filter(ResultsLoader::isVisible).sorted().toList()) {
        if (Files.isDirectory(entry)) {
          found.addAll(depth > 1 ? jsonBelow(entry, depth - 1) : List.of());
        } else if (entry.toString().endsWith(".json")) {
          found.add(entry);
        }
      }
    }
    return found;
  }

  private static boolean isVisible(Path entry) {
    return !entry.getFileName().toString().startsWith(".");
  }
}
