package dev.plumbline.harness.gaps;

import dev.plumbline.harness.results.KnownHoles;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.io.TextFiles;
import dev.plumbline.manifest.io.YamlNode;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * The known gaps of one target. Bad input throws an unchecked exception with file and line.
 *
 * @param spec the id of the spec that the file is for, or empty if it does not say
 * @param edition the edition that a run takes unless it is asked for another, or empty
 * @param otherEditions the further editions that the file has been updated for
 * @param targetVersion the version that the file was made for, or empty
 * @param capabilities what the target offered when the file was made. To lose one fails a run.
 * @param gaps those of all editions, in the file's order
 */
public record GapsFile(
    String spec,
    String edition,
    Set<String> otherEditions,
    String targetName,
    String targetVersion,
    Set<String> capabilities,
    List<Gap> gaps) {
  static final int FORMAT = 1;

  public GapsFile {
    otherEditions = Collections.unmodifiableSet(new TreeSet<>(otherEditions));
    capabilities = Collections.unmodifiableSet(new TreeSet<>(capabilities));
    gaps = List.copyOf(gaps);
  }

  /**
   * One listed test, or one hole in the coverage.
   *
   * @param reviewed false for a reason that Plumbline wrote and nobody has vouched for
   * @param editions where it holds. With none, it holds in each edition that has the test.
   * @param line where the test stands in the file, or 0 if it is not yet in one
   */
  public record Gap(
      String test,
      String reason,
      boolean reviewed,
      Set<String> editions,
      int line,
      int reasonLine) {
    public Gap {
      editions = Collections.unmodifiableSet(new TreeSet<>(editions));
    }

    /** False while the reason is the placeholder, which excuses nothing. */
    public boolean isExplained() {
      return !isPlaceholder(reason);
    }

    public boolean isHole() {
      return test.startsWith(KnownHoles.PREFIX);
    }

    public boolean holdsIn(String edition) {
      return editions.isEmpty() || editions.contains(edition);
    }

    Gap in(Set<String> others) {
      return new Gap(test, reason, reviewed, others, line, reasonLine);
    }
  }

  /** Whether a reason has yet to be written. Such a one excuses nothing. */
  public static boolean isPlaceholder(String reason) {
    return reason.strip().startsWith("TODO");
  }

  public static GapsFile none() {
    return new GapsFile("", "", Set.of(), "", "", Set.of(), List.of());
  }

  public static GapsFile read(Path file) {
    return GapsReader.read(YamlNode.read(file));
  }

  /** Reads gaps that are not a file, such as a resource. Messages call them {@code name}. */
  public static GapsFile read(byte[] bytes, String name) {
    return GapsReader.read(YamlNode.parse(TextFiles.decode(bytes, name), name));
  }

  /** The entries that hold in one edition, each test once. */
  public List<Gap> gapsIn(String someEdition) {
    return gaps.stream().filter(gap -> gap.holdsIn(someEdition)).toList();
  }

  /** What a gaps file calls the edition that a manifest describes. Empty if it has no name. */
  public static String editionOf(Spec spec) {
    return spec.editionId().isEmpty()
        ? Objects.requireNonNullElse(spec.edition(), "")
        : spec.editionId();
  }

  /** Each edition that the file names anywhere. */
  public Set<String> namedEditions() {
    Set<String> named = new LinkedHashSet<>(List.of(edition));
    named.addAll(otherEditions);
    gaps.forEach(gap -> named.addAll(gap.editions()));
    named.remove("");
    return named;
  }

  public GapsFile withGaps(List<Gap> others) {
    return new GapsFile(
        spec, edition, otherEditions, targetName, targetVersion, capabilities, others);
  }
}
