package dev.plumbline.harness.engine.spec;

import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredClass;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.editions.EditionTests;
import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.io.Nearest;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds annotations that do not agree with the manifest, and says what they may have meant. */
final class DeclarationCheck {
  private final Manifest manifest;
  private final Map<String, Section> sections = new LinkedHashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  private DeclarationCheck(Manifest manifest) {
    this.manifest = manifest;
    manifest.sections().forEach(section -> sections.put(section.number().toString(), section));
  }

  static List<Problem> problems(Manifest manifest, EditionTests edition) {
    Declarations declarations = edition.declarations();
    DeclarationCheck check = new DeclarationCheck(manifest);
    declarations.classes().forEach(check::checkClass);
    declarations.cited().forEach(test -> check.checkGap(test, check.sections.get(test.section())));
    for (Map<String, String> bySubject :
        List.of(declarations.problems(), edition.citations().problems())) {
      bySubject.forEach(
          (subject, message) ->
              check.problems.add(
                  new Problem(Problem.Kind.WRONG_DECLARATION, subject, message, "", false)));
    }
    return check.problems;
  }

  private void checkClass(DeclaredClass declared) {
    Section section = sections.get(declared.section());
    if (section == null) {
      Optional<Section> meant = byTitle(declared.title()).or(() -> byNumber(declared.section()));
      unknownSection(declared.id(), declared.section(), meant);
      return;
    }
    if (!declared.title().isEmpty() && !sameTitle(declared.title(), section.title())) {
      wrongTitle(declared, section);
    }
    for (DeclaredTest test : declared.tests()) {
      test.requirements().forEach(id -> checkCitation(test, section, id));
      checkGap(test, section);
    }
  }

  private void checkGap(DeclaredTest test, @Nullable Section section) {
    if ("".equals(test.gap())) {
      add(test.id(), "has a @SpecGap with no reason. Say why the test fails.", section);
    } else if (test.gap() != null && GapsFile.isPlaceholder(test.gap())) {
      add(
          test.id(),
          "has a placeholder for the reason of its @SpecGap. Write the real one.",
          section);
    }
  }

  private void wrongTitle(DeclaredClass declared, Section section) {
    String hint =
        byTitle(declared.title())
            .filter(other -> !other.number().equals(section.number()))
            .map(other -> " " + suggestion(other))
            .orElse("");
    add(
        declared.id(),
        "gives section %s the title \"%s\", but its title is \"%s\".%s"
            .formatted(section.number(), declared.title(), section.title(), hint),
        section);
  }

  private void checkCitation(DeclaredTest test, Section own, String citation) {
    int slash = citation.indexOf('/');
    Section section = slash < 0 ? own : sections.get(citation.substring(0, slash));
    String id = citation.substring(slash + 1);
    if (section == null) {
      String number = citation.substring(0, slash);
      unknownSection(test.id(), number, holderOf(id).or(() -> byNumber(number)));
    } else if (!citation.endsWith("/") && section.requirement(id).isEmpty()) {
      List<String> ids = section.requirements().stream().map(SpecRequirement::id).toList();
      String cure =
          holderOf(id)
              .map(other -> "Did you mean \"" + other.number() + "/" + id + "\"?")
              .orElseGet(() -> Nearest.suggest(id, ids, "Cite one that the manifest lists."));
      add(
          test.id(),
          "cites \"" + id + "\", which section " + section.number() + " does not have. " + cure,
          section);
    }
  }

  private void unknownSection(String subject, String number, Optional<Section> meant) {
    add(
        subject,
        "names section \""
            + number
            + "\", which the manifest does not have. "
            + meant.map(DeclarationCheck::suggestion).orElse("Name one that it lists."),
        meant.orElse(null));
  }

  private static String suggestion(Section section) {
    return "Did you mean " + section.number() + " (" + section.title() + ")?";
  }

  private Optional<Section> holderOf(String id) {
    return manifest.sections().stream().filter(s -> s.requirement(id).isPresent()).findFirst();
  }

  private Optional<Section> byNumber(String number) {
    return Nearest.to(number, sections.keySet()).map(sections::get);
  }

  private Optional<Section> byTitle(String title) {
    if (title.isEmpty()) {
      return Optional.empty();
    }
    Map<String, Section> titles = new LinkedHashMap<>();
    manifest.sections().forEach(section -> titles.putIfAbsent(section.title(), section));
    return Nearest.to(title, titles.keySet()).map(titles::get);
  }

  // An accent may be saved as one character or as two.
  private static boolean sameTitle(String a, String b) {
    return a.equals(b)
        || Normalizer.normalize(a.strip(), Normalizer.Form.NFC)
            .equals(Normalizer.normalize(b, Normalizer.Form.NFC));
  }

  private void add(String subject, String predicate, @Nullable Section about) {
    String link = about == null ? "" : manifest.link(about).orElse("");
    problems.add(
        new Problem(
            Problem.Kind.WRONG_DECLARATION, subject, subject + " " + predicate, link, false));
  }
}
