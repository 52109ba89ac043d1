package dev.plumbline.site.internal.testcode;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.citation.Citation;
import dev.plumbline.manifest.citation.CitationResolver;
import dev.plumbline.manifest.drift.NewNames;
import dev.plumbline.site.internal.testcode.TestFile.SectionClass;
import dev.plumbline.site.internal.testcode.TestFile.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Works out how tests for one manifest must read for another. A file is never shifted twice, and a
 * test of something that was removed never comes to cover what took its name.
 */
public final class Renumbering {
  private final CitationResolver before;
  private final CitationResolver after;
  private final NewNames names;
  private final NewCitations renamed;
  private final Citations citations;

  public Renumbering(Manifest before, Manifest after) {
    this.renamed = new NewCitations(before, after);
    this.before = renamed.before();
    this.after = renamed.after();
    this.names = renamed.names();
    this.citations = new Citations(before, after, renamed);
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
      if (!file.obstacle().isEmpty()) {
        rewrites.add(left(file, file.obstacle()));
      } else if (older && newer) {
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
            .filter(one -> one.number().text() != null && !follows(one, before))
            .toList();
    strangers.forEach(
        one ->
            rewrite.leave(
                one.number(),
                "the old manifest has no section of this number and title. Check the file."));
    if (strangers.isEmpty()) {
      file.classes().forEach(one -> renumber(one, rewrite));
      file.mentions().forEach(mention -> citations.rewrite(mention, rewrite));
    }
    return rewrite;
  }

  private void renumber(SectionClass type, Rewrite rewrite) {
    Section old = section(type, before).orElse(null);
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
      if (title == null && section(type, after).isPresent()) {
        addTitle(type, String.valueOf(type.number().text()), old, rewrite);
      }
      return;
    }
    String written = Objects.requireNonNull(type.number().text());
    boolean moved = !section(type, after).equals(Optional.of(now));
    String name = renamed.ofSection(Citation.of(written), old, true).text();
    if (moved && title == null) {
      addTitle(type, name, now, rewrite);
    } else if (moved) {
      rewrite.replace(type.number(), name);
    }
    if (type.isMethod() && !rewrite.file().citesIn(type)) {
      // It cites the only requirement of its section, which may now be another.
      NewCitations.Outcome outcome = renamed.of(Citation.of(written));
      boolean isAmongOthers = outcome.task().isEmpty() && !outcome.text().equals(name);
      rewrite.leave(
          type.number(),
          isAmongOthers
              ? "add @Requirement(" + JavaText.literal(outcome.text()) + ")."
              : outcome.task());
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
  private static void addTitle(SectionClass type, String number, Section section, Rewrite rewrite) {
    rewrite.replace(
        type.number(),
        (type.named() ? "" : "value = ")
            + JavaText.literal(number)
            + ", title = "
            + JavaText.literal(section.title()),
        type.number().text() + " -> " + number + ", with the title " + section.title());
  }

  private boolean survives(SectionClass type) {
    return section(type, before).map(Section::number).flatMap(names::section).isPresent();
  }

  private boolean hasMoved(TestFile file) {
    return file.classes().stream()
        .anyMatch(
            one ->
                fits(one, after)
                    && !fits(one, before)
                    && section(one, after).map(Section::number).filter(names::movedTo).isPresent());
  }

  private static boolean follows(SectionClass type, CitationResolver manifest) {
    return title(type).isEmpty() ? section(type, manifest).isPresent() : fits(type, manifest);
  }

  /** Whether it has a title, and the manifest has that title under that number. */
  private static boolean fits(SectionClass type, CitationResolver manifest) {
    return section(type, manifest)
        .filter(
            section -> !title(type).isEmpty() && plain(section.title()).equals(plain(title(type))))
        .isPresent();
  }

  private static Optional<Section> section(SectionClass type, CitationResolver manifest) {
    return Optional.ofNullable(type.number().text()).flatMap(manifest::section);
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
