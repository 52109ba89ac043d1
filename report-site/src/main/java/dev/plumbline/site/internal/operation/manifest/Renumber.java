package dev.plumbline.site.internal.operation.manifest;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.site.internal.console.Terminal;
import dev.plumbline.site.internal.operation.Messages;
import dev.plumbline.site.internal.testcode.Renumbering;
import dev.plumbline.site.internal.testcode.Rewrite;
import dev.plumbline.site.internal.testcode.SpecTests;
import dev.plumbline.site.internal.testcode.TestFile;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/**
 * Rewrites the section numbers, titles and citations in Java tests, from one manifest to another.
 *
 * @param packageName only this package and those below it, or empty for all
 */
public record Renumber(Path sources, String packageName) {

  /**
   * Reads the tests, and changes nothing yet.
   *
   * @param manifestFiles tell this spec's tests from those of another
   */
  public Plan plan(Manifest before, Manifest after, List<Path> manifestFiles) {
    List<TestFile> files = SpecTests.find(sources, packageName, manifestFiles);
    // The name lets a second run for the same two manifests see what the first one did.
    String pair =
        HexFormat.of().toHexDigits(outline(before).hashCode() * 31 + outline(after).hashCode());
    Path backups = sources.resolve("renumber-backup-" + pair);
    Renumbering renumbering = new Renumbering(before, after);
    return new Plan(
        sources,
        backups,
        renumbering.of(files, file -> file.differsFrom(copyOf(file, sources, backups))));
  }

  /** For two manifest files. */
  public Plan plan(Path older, Path newer, Messages messages) {
    Comparison both = Comparison.of(older, null, newer, null, messages);
    return plan(both.before(), both.after(), List.of(older, newer));
  }

  private static String outline(Manifest manifest) {
    StringBuilder outline = new StringBuilder();
    for (Section section : manifest.sections()) {
      outline.append(section.number()).append(section.title());
      section.requirements().forEach(requirement -> outline.append(requirement.id()));
    }
    return outline.toString();
  }

  private static Path copyOf(TestFile file, Path sources, Path backups) {
    return backups.resolve(sources.relativize(file.path()) + ".bak");
  }

  /** What is to be written, and what is left for a person. */
  public record Plan(Path sources, Path backups, List<Rewrite> rewrites) {

    /** Copies each file before it changes any. False if something is left to do by hand. */
    public boolean apply(Messages messages) {
      List<Rewrite> changed = rewrites.stream().filter(Rewrite::changesFile).toList();
      for (Rewrite rewrite : changed) {
        AtomicFiles.backUp(
            backups.resolve(sources.relativize(rewrite.file().path())), rewrite.file().bytes());
      }
      changed.forEach(rewrite -> AtomicFiles.write(rewrite.file().path(), rewrite.bytes()));
      return report(
          "Rewrote %s. The originals are in " + backups.toString().replace("%", "%%") + ".",
          messages);
    }

    /** Says what {@link #apply} would do. */
    public boolean preview(Messages messages) {
      return report("Would rewrite %s.", messages);
    }

    private boolean report(String summary, Messages messages) {
      rewrites.forEach(rewrite -> rewrite.changes().forEach(messages::line));
      long changed = rewrites.stream().filter(Rewrite::changesFile).count();
      messages.line(
          changed == 0
              ? "No test needs rewriting."
              : summary.formatted(Terminal.count(changed, "file")));
      List<String> left =
          rewrites.stream().flatMap(rewrite -> rewrite.leftToDo().stream()).toList();
      if (!left.isEmpty()) {
        messages.line("Left for you to do by hand:");
        left.forEach(line -> messages.line("  " + line));
      }
      return left.isEmpty();
    }
  }
}
