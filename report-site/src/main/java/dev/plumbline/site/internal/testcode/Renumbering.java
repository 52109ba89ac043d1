package dev.plumbline.site.internal.testcode;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.drift.NewNames;
import dev.plumbline.site.internal.testcode.TestFile.SectionClass;
import dev.plumbline.site.internal.testcode.TestFile.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Works out how tests for one manifest must read for another. A file is never shifted twice, and a
 * test of something that was removed never comes to cover what took its name.
 */
public final class Renumbering {
  private final Manifest before;
  private final Manifest after;
  private final NewNames names;
  private final Citations citations;

  public Renumbering(Manifest before, Manifest after) {
    this.before = before;
    this.after = after;
    this.names = new NewNames(before, after);
    this.citations = new Citations(before, after, names);
  }

  /**
   * A class's title shows which manifest it follows, unless it fits both or there is none.
   *
   * @param rewritten whether an earlier run for these manifests is known to have changed a file
   */
  public List<Rewrite> of(List<TestFile> files, Predicate<TestFile> rewritten) {
    boolean begun = files.stream().anyMatch(file -> !rewritten.test(file) && hasMoved(file));
    List<Rewrite> rewrites = new ArrayList<>();
    for (TestFile file : files) {
      boolean older =
          file.classes().stream()
              .anyMatch(one -> fits(one, before) && !fits(one, after) && survives(one));
      boolean newer =
          file.classes().stream().anyMatch(one -> fits(one, after) && !fits(one, before));
      if (older && newer) {
        rewrites.add(
            left(file, "it has classes for both editions. Bring them all to the new one."));
      } else if (older || !(newer || rewritten.test(file))) {
        Rewrite rewrite = rewrite(file);
        boolean unsure = !older && begun && rewrite.changesFile();
        rewrites.add(
            unsure
                ? left(
                    file,
                    "other tests are renumbered already, and nothing shows whether these are. Check them.")
                : rewrite);
      }
    }
    return rewrites;
  }

  private Rewrite rewrite(TestFile file) {
    Rewrite rewrite = new Rewrite(file);
    List<SectionClass> strangers =
        file.classes().stream()
            .filter(one -> one.section().isPresent() && !follows(one, before))
            .toList();
    strangers.forEach(
        one ->
            rewrite.leave(
                one.number(),
                "the old manifest has no section of this number and title. Check the file."));
    if (strangers.isEmpty()) {
      file.classes().forEach(one -> renumber(one, rewrite));
      file.citations().forEach(citation -> citations.rewrite(citation, rewrite));
    }
    return rewrite;
  }

  private void renumber(SectionClass type, Rewrite rewrite) {
    Section old = type.section().flatMap(before::section).orElse(null);
    if (old == null) {
      rewrite.leave(type.number(), "the section is not written out as a number here. Check it.");
      return;
    }
    Section now = names.section(old.number()).orElse(null);
    Value title = type.title();
    if (now == null) {
      rewrite.leave(
          type.number(),
          "section %s (%s) was removed. Move or delete its tests."
              .formatted(old.number(), old.title()));
      if (title == null && after.section(old.number()).isPresent()) {
        addTitle(type, old, rewrite);
      }
      return;
    }
    boolean moved = !now.number().equals(old.number());
    if (moved && title == null) {
      addTitle(type, now, rewrite);
    } else if (moved) {
      rewrite.replace(type.number(), now.number().toString());
    }
    if (title != null && !now.title().equals(old.title())) {
      if (title.text() == null) {
        rewrite.leave(
            title, "the title is not written out here. It is now \"" + now.title() + "\".");
      } else {
        rewrite.replace(title, now.title());
      }
    }
  }

  // With a title, the coverage check refuses the wrong section, and a second run can tell.
  private static void addTitle(SectionClass type, Section section, Rewrite rewrite) {
    String number = section.number().toString();
    rewrite.replace(
        type.number(),
        (type.named() ? "" : "value = ")
            + JavaText.literal(number)
            + ", title = "
            + JavaText.literal(section.title()),
        type.number().text() + " -> " + number + ", with the title " + section.title());
  }

  private boolean survives(SectionClass type) {
    return type.section().flatMap(names::section).isPresent();
  }

  private boolean hasMoved(TestFile file) {
    return file.classes().stream()
        .anyMatch(
            one ->
                fits(one, after)
                    && !fits(one, before)
                    && one.section().filter(names::movedTo).isPresent());
  }

  private static boolean follows(SectionClass type, Manifest manifest) {
    return title(type).isEmpty()
        ? type.section().flatMap(manifest::section).isPresent()
        : fits(type, manifest);
  }

  /** Whether it has a title, and the manifest has that title under that number. */
  private static boolean fits(SectionClass type, Manifest manifest) {
    return type.section()
        .flatMap(manifest::section)
        .filter(
            section -> !title(type).isEmpty() && plain(section.title()).equals(plain(title(type))))
        .isPresent();
  }

  private static String title(SectionClass type) {
    return Optional.ofNullable(type.title()).map(Value::text).orElse("");
  }

  private static String plain(String title) {
    return title.toLowerCase(Locale.ROOT).replaceAll("[\\s\\h`]+", "");
  }

  private static Rewrite left(TestFile file, String task) {
    Rewrite rewrite = new Rewrite(file);
    rewrite.leave(task);
    return rewrite;
  }
}
