package dev.plumbline.site.internal.testcode;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.citation.Citation;
import dev.plumbline.manifest.citation.CitationResolver;
import dev.plumbline.manifest.citation.Cited;
import dev.plumbline.manifest.drift.Located;
import dev.plumbline.manifest.drift.NewNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How a citation of one manifest must read to mean the same in another. Its form is kept. */
record NewCitations(CitationResolver before, CitationResolver after, NewNames names) {

  /**
   * What becomes of a citation.
   *
   * @param text ends in {@code -removed} if it would otherwise come to cite something else
   * @param task what a person has to see to, or empty
   */
  record Outcome(String text, String task) {}

  NewCitations(Manifest before, Manifest after) {
    this(new CitationResolver(before), new CitationResolver(after), new NewNames(before, after));
  }

  boolean isKnown(Citation citation) {
    return before.resolve(citation).problems().isEmpty();
  }

  Outcome of(Citation citation) {
    String text = citation.text().strip();
    Cited old = before.resolve(citation);
    Section section = before.section(old.section()).orElse(null);
    if (section == null || !old.problems().isEmpty()) {
      return gone(citation, text, "is not in the old manifest");
    }
    String id = old.requirements().isEmpty() ? "" : old.requirements().get(0);
    boolean namesId = !id.isEmpty() && (text.equals(id) || text.endsWith("/" + id));
    if (id.isEmpty() || old.requirements().size() > 1) {
      return ofSection(citation, section, !id.isEmpty());
    }
    Located now = names.requirement(section.number(), id).orElse(null);
    if (now == null) {
      return gone(citation, section.number() + "/" + id, "was removed");
    }
    String newId = now.requirement().id();
    List<String> forms = new ArrayList<>(List.of(text));
    if (text.equals(id)) {
      forms.add(newId);
    }
    for (String name : namesOf(now.section(), section, text)) {
      if (!namesId) {
        forms.add(name);
      }
      forms.add(name + "/" + newId);
    }
    String number = now.section().number().toString();
    return new Outcome(
        forms.stream()
            .filter(form -> means(form, citation, number, Optional.of(newId)))
            .findFirst()
            .orElse(now.name()),
        "");
  }

  Outcome ofSection(Citation citation, Section old, boolean mayGainRequirement) {
    String text = citation.text().strip();
    Section now = names.section(old.number()).orElse(null);
    if (now == null) {
      return gone(citation, "section " + old.number() + " (" + old.title() + ")", "was removed");
    }
    List<String> only =
        now.requirements().size() == 1
            ? now.requirements().stream().map(SpecRequirement::id).toList()
            : List.of();
    List<String> forms = new ArrayList<>(List.of(text));
    forms.addAll(namesOf(now, old, text));
    String number = now.number().toString();
    return new Outcome(
        forms.stream()
            .filter(form -> means(form, citation, number, Optional.empty()))
            .findFirst()
            .orElse("§" + number),
        only.isEmpty() || mayGainRequirement
            ? ""
            : "section %s now has one requirement, so this cites %s/%s. Check that it tests that."
                .formatted(number, number, only.get(0)));
  }

  /** By anchor first, if the old section was named so. */
  private static List<String> namesOf(Section now, Section old, String text) {
    String number = now.number().toString();
    boolean byNumber =
        text.replaceFirst("^§\\s*", "").matches("\\Q" + old.number() + "\\E\\.?(/.*)?");
    boolean byId = old.requirement(text).isPresent();
    return byNumber || byId || now.anchor() == null
        ? List.of(number)
        : List.of((text.startsWith("#") ? "#" : "") + now.anchor(), number);
  }

  private boolean means(String text, Citation like, String section, Optional<String> id) {
    Cited cited = after.resolve(new Citation(text, like.quote(), like.bareAnchors()));
    return cited.problems().isEmpty()
        && cited.section().equals(section)
        && id.map(List::of).map(cited.requirements()::equals).orElse(true);
  }

  private Outcome gone(Citation citation, String name, String fate) {
    boolean isTaken = after.resolve(citation).problems().isEmpty();
    return new Outcome(
        citation.text() + (isTaken ? "-removed" : ""),
        "%s %s. Cite another requirement, or delete the test.".formatted(name, fate));
  }

  /** The section that a {@code @SpecSection} names in the older manifest. */
  Optional<Section> sectionOf(TestFile.SectionClass type) {
    return Optional.ofNullable(type.number().text()).flatMap(before::section);
  }
}
