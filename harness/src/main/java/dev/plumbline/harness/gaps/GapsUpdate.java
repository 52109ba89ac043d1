package dev.plumbline.harness.gaps;

import dev.plumbline.harness.gaps.GapsFile.Gap;
import dev.plumbline.harness.results.Merge;
import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A gaps file brought up to date with a run. Comments are kept, and the old file is copied before a
 * reason or a capability is dropped from it.
 *
 * @param unexplained how many reasons are still placeholders
 * @param backup the copy of the old file, or null if none was needed
 */
public record GapsUpdate(
    Path file,
    int added,
    int dropped,
    int unexplained,
    Set<String> lostCapabilities,
    @Nullable Path backup) {

  /** Updates or makes the file. Partial results merge, and those of other specs are passed over. */
  public static GapsUpdate apply(Path file, List<Results> results) {
    return apply(file, results, GapsFile.none());
  }

  /**
   * Updates the file, or makes it from a seed.
   *
   * @param seed what to start from if the file does not exist, such as a suite's shipped gaps
   * @throws InputException if the results are not for this file, which is then unchanged
   */
  public static GapsUpdate apply(Path file, List<Results> results, GapsFile seed) {
    boolean exists = Files.exists(file);
    GapsFile before = exists ? GapsFile.read(file) : seed;
    Results run = choose(Merge.byTarget(results), before, file);
    if (run.run().isBrokenOff()) {
      throw new InputException(
          file.toString(),
          "it is unchanged, since the run was broken off",
          "Run the tests again until they come to their end");
    }
    GapsFile after = before.updatedFrom(run);
    Set<String> lost = new TreeSet<>(before.capabilities());
    lost.removeAll(after.capabilities());
    boolean losesSomething = !lost.isEmpty() || !reasons(after).containsAll(reasons(before));
    Path backup = exists && losesSomething ? backUp(file) : null;
    AtomicFiles.write(file, GapsText.of(after, exists ? TextFiles.read(file) : ""));
    long unexplained =
        after.gaps().stream().filter(gap -> !gap.isExplained()).map(Gap::reason).distinct().count();
    return new GapsUpdate(
        file, onlyIn(after, before), onlyIn(before, after), (int) unexplained, lost, backup);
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
    if (!lostCapabilities.isEmpty()) {
      lines.add("The target no longer offers " + String.join(", ", lostCapabilities) + ".");
    }
    if (backup != null) {
      lines.add("What was dropped is still in " + backup + ".");
    }
    return lines;
  }

  private static Results choose(List<Results> all, GapsFile gaps, Path file) {
    if (all.isEmpty()) {
      throw new InputException(
          file.toString(), "there are no results to update it from", "Run the tests first");
    }
    List<Results> ofSpec = all.stream().filter(gaps::isFor).toList();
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
        ofSpec.size() == 1
            ? ofSpec
            : ofSpec.stream().filter(r -> r.target().name().equals(gaps.targetName())).toList();
    if (ofTarget.size() != 1) {
      throw new InputException(
          file.toString(),
          "a gaps file is for one target and spec, and the results are of "
              + ofSpec.stream()
                  .map(r -> r.target().describe() + " (" + r.edition() + ")")
                  .collect(Collectors.joining(", ")),
          "Name the results file of just one");
    }
    return ofTarget.get(0);
  }

  private static Set<String> reasons(GapsFile gaps) {
    return gaps.gaps().stream()
        .filter(Gap::isExplained)
        .map(Gap::reason)
        .collect(Collectors.toSet());
  }

  private static int onlyIn(GapsFile one, GapsFile other) {
    return (int) one.gaps().stream().filter(gap -> other.find(gap.test()).isEmpty()).count();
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
