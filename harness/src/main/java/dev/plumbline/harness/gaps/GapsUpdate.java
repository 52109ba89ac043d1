package dev.plumbline.harness.gaps;

import dev.plumbline.harness.gaps.GapsFile.Gap;
import dev.plumbline.harness.results.Merge;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Target;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A gaps file brought up to date with a run. Comments are kept, and the old file is copied before a
 * reason or a capability is dropped from it.
 *
 * @param unexplained how many reasons are still placeholders
 * @param unreviewed how many reasons are marked as not reviewed
 * @param backup the copy of the old file, or null if none was needed
 */
public record GapsUpdate(
    Path file,
    int added,
    int dropped,
    int unexplained,
    int unreviewed,
    Set<String> lostCapabilities,
    @Nullable Path backup) {

  /** Updates or makes the file. Partial results merge, and those of other specs are passed over. */
  public static GapsUpdate apply(Path file, List<Results> results) {
    return apply(file, results, List.of(), GapsFile.none(), Acceptance.NONE);
  }

  /**
   * Updates the file, or makes it from a seed.
   *
   * @param beside results whose tests count for the coverage, but read another gaps file
   * @param seed what to start from if the file does not exist, such as a suite's shipped gaps
   * @throws InputException if the results are not for this file, which is then unchanged
   */
  public static GapsUpdate apply(
      Path file, List<Results> results, List<Results> beside, GapsFile seed, Acceptance accepted) {
    boolean exists = Files.exists(file);
    GapsFile before = exists ? GapsFile.read(file) : seed;
    GapsFile after = before;
    for (Results run : choose(Merge.byTarget(results), before, file)) {
      if (run.run().isBrokenOff()) {
        throw new InputException(
            file.toString(),
            "it is unchanged, since the run was broken off",
            "Run the tests again until they come to their end");
      }
      if (Entries.editionOf(run).isEmpty() && !before.namedEditions().isEmpty()) {
        throw new InputException(
            file.toString(),
            "it names editions, and the manifest of these results has none",
            "Give the manifest its edition, or remove them from this file");
      }
      List<Results> parts = new ArrayList<>(List.of(run));
      parts.addAll(beside);
      boolean isNew = !exists && after.equals(before);
      after = updated(after, isNew, run, Merge.byTarget(parts).get(0), accepted);
    }
    Set<String> lost = new TreeSet<>(before.capabilities());
    lost.removeAll(after.capabilities());
    boolean losesSomething = !lost.isEmpty() || !reasons(after).containsAll(reasons(before));
    Path backup = exists && losesSomething ? backUp(file) : null;
    AtomicFiles.write(file, GapsText.of(after, exists ? TextFiles.read(file) : ""));
    return new GapsUpdate(
        file,
        onlyIn(after, before, results),
        onlyIn(before, after, results),
        countReasons(after, gap -> !gap.isExplained()),
        countReasons(after, gap -> !gap.reviewed()),
        lost,
        backup);
  }

  private static GapsFile updated(
      GapsFile before, boolean isNew, Results run, Results whole, Acceptance accepted) {
    String edition = Entries.editionOf(run);
    String byDefault = run.run().defaultEdition();
    // A new file takes the run's edition. That of a suite with one manifest moves with the spec.
    String recorded = isNew && !byDefault.isEmpty() ? edition : before.edition();
    String own = !recorded.isEmpty() ? recorded : byDefault.isEmpty() ? edition : byDefault;
    Set<String> served = new TreeSet<>(before.namedEditions());
    served.addAll(List.of(own, edition));
    Entries entries = new Entries(run, before.gaps(), served);
    entries.dropNeedless(own.equals(edition));
    entries.addFailures(accepted.failures());
    entries.updateHoles(whole, accepted.holes());
    Set<String> others = new TreeSet<>(served);
    others.removeAll(List.of(own, ""));
    // Part of a run, or another edition, does not vouch for the other entries on a new version.
    boolean vouches = !run.run().isFiltered() && own.equals(edition);
    Target target =
        vouches || before.targetName().isEmpty()
            ? run.target()
            : new Target(
                before.targetName(), before.targetVersion(), Map.of(), "", before.capabilities());
    return new GapsFile(
        run.manifest().spec().id(),
        recorded,
        others,
        target.name(),
        target.version(),
        target.capabilities(),
        entries.all());
  }

  /** What happened, in lines that are fit to print. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Wrote %s: %s added, %s dropped.%s"
            .formatted(
                file,
                added == 1 ? "1 test" : added + " tests",
                dropped,
                unexplained == 0 ? "" : " Replace each TODO in it with a reason."));
    if (unreviewed > 0) {
      lines.add(
          (unreviewed == 1 ? "1 reason is" : unreviewed + " reasons are")
              + " not reviewed. Check each against the spec, and remove its \"reviewed: false\".");
    }
    if (!lostCapabilities.isEmpty()) {
      lines.add("The target no longer offers " + String.join(", ", lostCapabilities) + ".");
    }
    if (backup != null) {
      lines.add("What was dropped is still in " + backup + ".");
    }
    return lines;
  }

  /** The results of the file's spec and target, one for each edition. */
  private static List<Results> choose(List<Results> all, GapsFile gaps, Path file) {
    if (all.isEmpty()) {
      throw new InputException(
          file.toString(), "there are no results to update it from", "Run the tests first");
    }
    List<Results> ofSpec = all.stream().filter(results -> isFor(gaps, results)).toList();
    if (ofSpec.isEmpty()) {
      throw new InputException(
          file.toString(),
          (gaps.spec().isEmpty()
                  ? "none of its entries names a test of "
                  : "it is for the spec " + gaps.spec() + ", and the results are of ")
              + all.get(0).manifest().spec().id(),
          "Name the gaps file of that spec, or a new file");
    }
    List<Results> ofTarget =
        isOneTarget(ofSpec)
            ? ofSpec
            : ofSpec.stream().filter(r -> r.target().name().equals(gaps.targetName())).toList();
    if (!isOneTarget(ofTarget)) {
      throw new InputException(
          file.toString(),
          "a gaps file is for one target and spec, and the results are of "
              + ofSpec.stream()
                  .map(r -> r.target().describe() + " (" + r.edition() + ")")
                  .collect(Collectors.joining(", ")),
          "Name the results file of just one");
    }
    return ofTarget;
  }

  private static boolean isOneTarget(List<Results> all) {
    return all.stream()
            .map(results -> results.manifest().spec().id() + " " + results.target().describe())
            .distinct()
            .count()
        == 1;
  }

  /** A file that names no spec is taken to be another's if it has several entries and none fits. */
  private static boolean isFor(GapsFile gaps, Results results) {
    if (!gaps.spec().isEmpty()) {
      return gaps.spec().equals(results.manifest().spec().id());
    }
    Set<String> tests = new HashSet<>();
    gaps.gaps().stream().filter(gap -> !gap.isHole()).forEach(gap -> tests.add(gap.test()));
    return tests.size() < 2 || !Entries.namingNoTest(results, tests).equals(tests);
  }

  private static int countReasons(GapsFile gaps, Predicate<Gap> wanted) {
    return (int) gaps.gaps().stream().filter(wanted).map(Gap::reason).distinct().count();
  }

  private static Set<String> reasons(GapsFile gaps) {
    return gaps.gaps().stream()
        .filter(Gap::isExplained)
        .map(Gap::reason)
        .collect(Collectors.toSet());
  }

  private static int onlyIn(GapsFile one, GapsFile other, List<Results> results) {
    Set<String> only = new HashSet<>();
    for (String edition : results.stream().map(Entries::editionOf).distinct().toList()) {
      Set<String> tests = new HashSet<>();
      one.gapsIn(edition).forEach(gap -> tests.add(gap.test()));
      other.gapsIn(edition).forEach(gap -> tests.remove(gap.test()));
      only.addAll(tests);
    }
    return only.size();
  }

  // An earlier backup may hold the only copy of another reason, so none is ever replaced.
  private static Path backUp(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      for (int n = 1; ; n++) {
        Path backup = file.resolveSibling(file.getFileName() + (n == 1 ? "" : "." + n) + ".bak");
        if (!Files.exists(backup)) {
          AtomicFiles.write(backup, bytes);
          return backup;
        }
        if (Files.isRegularFile(backup) && Arrays.equals(bytes, Files.readAllBytes(backup))) {
          return backup;
        }
      }
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }
}
