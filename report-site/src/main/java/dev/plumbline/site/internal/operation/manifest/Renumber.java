package dev.plumbline.site.internal.operation.manifest;

import dev.plumbline.harness.declared.CitationRules;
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
 * Rewrites the section numbers, titles and citations in tests and gaps files, from one manifest to
 * another.
 *
 * @param packageName only this package and those below it, or empty for all
 */
public record Renumber(Path sources, String packageName) {

  /**
   * Reads the tests, and changes nothing yet.
   *
   * @param manifestFiles tell this spec's tests from those of another
   */
  public Plan plan(Manifest before, Manifest after, CitationRules rules, List<Path> manifestFiles) {
    List<TestFile> files = new SpecTests(sources, rules).toRewrite(packageName, manifestFiles);
    // The name lets a second run for the same two manifests see what the first one did.
    String pair =
        HexFormat.of().toHexDigits(outline(before).hashCode() * 31 + outline(after).hashCode());
    Path backups = sources.resolve("renumber-backup-" + pair);
    Renumbering renumbering = new Renumbering(before, after);
    return new Plan(
        sources,
        backups,
        renumbering.of(
            files, file -> file.differsFrom(Path.of(placeOf(file, sources, backups) + ".bak"))));
  }

  /** For two manifest files. */
  public Plan plan(Path older, Path newer, Messages messages) {
    Comparison both = Comparison.of(older, null, newer, null, messages);
    return plan(both.before(), both.after(), both.rules(), List.of(older, newer));
  }

  /**
   * Whether tests that nobody has touched since an import left this backup would need rewriting for
   * it. A checkout resets the times of files, so that is a reason to ask and not to rewrite.
   */
  boolean isDueSince(Path backup, Path manifest, Messages messages) {
    long imported = backup.toFile().lastModified();
    return plan(backup, manifest, messages).rewrites().stream()
        .filter(Rewrite::changesFile)
        .anyMatch(rewrite -> rewrite.file().path().toFile().lastModified() <= imported);
  }

  private static String outline(Manifest manifest) {
    StringBuilder outline = new StringBuilder();
    for (Section section : manifest.sections()) {
      outline.append(section.number()).append(section.title());
      section.requirements().forEach(requirement -> outline.append(requirement.id()));
    }
    return outline.toString();
  }

  /** A feature file or a gaps file may lie outside the sources. */
  private static Path placeOf(TestFile file, Path sources, Path backups) {
    Path place = backups;
    Path whole = file.path().toAbsolutePath().normalize();
    for (Path name : sources.toAbsolutePath().normalize().relativize(whole)) {
      place = place.resolve(name.toString().equals("..") ? "-up" : name.toString());
    }
    return place;
  }

  /** What is to be written, and what is left for a person. */
  public record Plan(Path sources, Path backups, List<Rewrite> rewrites) {

    /** False if something is left to do by hand. */
    public boolean apply(Messages messages) {
      write();
      return describe(messages);
    }

    /** Copies each file before it changes any, so that a run that is stopped can be finished. */
    void write() {
      List<Rewrite> changed = rewrites.stream().filter(Rewrite::changesFile).toList();
      for (Rewrite rewrite : changed) {
        AtomicFiles.backUp(placeOf(rewrite.file(), sources, backups), rewrite.file().bytes());
      }
      changed.forEach(rewrite -> AtomicFiles.write(rewrite.file().path(), rewrite.bytes()));
    }

    boolean describe(Messages messages) {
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
