package dev.plumbline.site.internal.testcode;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.drift.Located;
import dev.plumbline.manifest.drift.NewNames;
import dev.plumbline.site.internal.testcode.TestFile.SectionClass;
import dev.plumbline.site.internal.testcode.TestFile.Value;
import java.util.Optional;

/** Rewrites the names in {@code @Requirement} from one manifest to another. */
record Citations(Manifest before, Manifest after, NewNames names) {

  void rewrite(Value citation, Rewrite rewrite) {
    String text = citation.text();
    if (text == null) {
      rewrite.leave(citation, "the requirement is not written out here. Check it.");
      return;
    }
    int slash = text.indexOf('/');
    String id = text.substring(slash + 1);
    Optional<SectionNumber> own =
        rewrite.file().classAround(citation).flatMap(SectionClass::section);
    SectionNumber cited =
        (slash < 0 ? own : SectionNumber.tryParse(text.substring(0, slash))).orElse(null);
    if (cited == null) {
      if (changesSomewhere(id)) {
        rewrite.leave(
            citation,
            "this file does not say which section \""
                + text
                + "\" is in, and a requirement of that id has changed. Check it.");
      }
      return;
    }
    // A class whose section was removed keeps its number.
    Optional<SectionNumber> home = own.flatMap(names::section).map(Section::number);
    Located now = names.requirement(cited, id).orElse(null);
    if (now == null) {
      removed(citation, cited, slash < 0 ? home.orElse(cited) : cited, id, rewrite);
    } else if (slash < 0 && home.equals(Optional.of(now.section().number()))) {
      rewrite.replace(citation, now.requirement().id());
    } else if (slash < 0 || !now.name().equals(cited + "/" + id)) {
      rewrite.replace(citation, now.name());
    }
  }

  private void removed(
      Value citation, SectionNumber cited, SectionNumber readAs, String id, Rewrite rewrite) {
    String fate = has(before, cited, id) ? "was removed" : "is not in the old manifest";
    rewrite.leave(
        citation,
        "%s/%s %s. Cite another requirement, or delete the test.".formatted(cited, id, fate));
    if (has(after, readAs, id)) {
      rewrite.replace(citation, String.valueOf(citation.text()) + "-removed");
    }
  }

  private boolean changesSomewhere(String id) {
    return before.sections().stream()
        .filter(section -> section.requirement(id).isPresent())
        .anyMatch(section -> !keepsItsId(section.number(), id));
  }

  private boolean keepsItsId(SectionNumber section, String id) {
    Optional<String> expected = names.section(section).map(now -> now.number() + "/" + id);
    return expected.isPresent()
        && expected.equals(names.requirement(section, id).map(Located::name));
  }

  private static boolean has(Manifest manifest, SectionNumber section, String id) {
    return manifest.section(section).flatMap(found -> found.requirement(id)).isPresent();
  }
}
