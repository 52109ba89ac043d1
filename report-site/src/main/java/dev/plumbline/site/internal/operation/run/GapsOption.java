package dev.plumbline.site.internal.operation.run;

import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.run.ChosenTarget;
import dev.plumbline.harness.run.Selection;
import dev.plumbline.harness.run.Suite;
import dev.plumbline.manifest.io.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code --gaps NAME=FILE}. A target that several suites judge has a file for each spec. */
final class GapsOption {
  private static final String SPEC = "{spec}";

  private final boolean asBundled;
  private final Map<String, List<String>> filesByTarget = new HashMap<>();

  GapsOption(RunOptions options, List<ChosenTarget> targets) {
    asBundled = options.classPath().isEmpty();
    List<String> names = targets.stream().map(ChosenTarget::name).distinct().toList();
    // Such a target gets its name from the suite, and only once it has started.
    boolean takesAnyName = targets.equals(List.of(ChosenTarget.IMPLEMENTATION));
    for (String value : options.gaps()) {
      Map.Entry<String, String> pair = Pairs.split("--gaps", "NAME=FILE", value);
      String name = takesAnyName ? names.get(0) : pair.getKey();
      if (!names.contains(name)) {
        throw new InputException(
            "--gaps " + name, "this run has no such target", "Name " + String.join(" or ", names));
      }
      filesByTarget.computeIfAbsent(name, unused -> new ArrayList<>()).add(pair.getValue());
    }
  }

  /**
   * Each file goes to the spec that it names. One that names none goes to the first suite that is
   * still without a file.
   */
  List<GapsPlace> placesOf(ChosenTarget target, List<Suite> suites) {
    List<String> files = filesByTarget.getOrDefault(target.name(), List.of());
    Map<String, Suite> bySpec = new LinkedHashMap<>();
    if (!files.isEmpty()) {
      suites.forEach(
          suite -> bySpec.put(Selection.manifestOf(suite.coverageClass()).spec().id(), suite));
    }
    Map<Suite, Path> given = new HashMap<>();
    List<Path> unassigned = new ArrayList<>();
    for (String file : files) {
      if (file.contains(SPEC)) {
        bySpec.forEach((id, suite) -> assign(given, suite, Path.of(file.replace(SPEC, id))));
        continue;
      }
      Path path = Path.of(file);
      String spec = Files.exists(path) ? GapsFile.read(path).spec() : "";
      Suite owner = bySpec.get(spec);
      if (owner != null) {
        assign(given, owner, path);
      } else if (spec.isEmpty()) {
        unassigned.add(path);
      } else {
        throw new InputException(
            file,
            "it is for the spec "
                + spec
                + ", and this run is of "
                + String.join(" and ", bySpec.keySet()),
            "Name the gaps file of that spec, or a new file");
      }
    }
    for (Path path : unassigned) {
      assign(
          given,
          suites.stream().filter(s -> !given.containsKey(s)).findFirst().orElse(suites.get(0)),
          path);
    }
    return suites.stream()
        .map(
            suite ->
                given.containsKey(suite)
                    ? new GapsPlace(suite, target, given.get(suite), true)
                    : GapsPlace.byDefault(suite, target, asBundled))
        .toList();
  }

  private static void assign(Map<Suite, Path> given, Suite suite, Path file) {
    Path other = given.put(suite, file);
    if (other != null) {
      throw new InputException(
          "--gaps",
          "this name is given twice for the suite "
              + suite.id()
              + ", with "
              + other
              + " and "
              + file,
          "Give one file for each target and spec");
    }
  }
}
