package dev.plumbline.harness.results;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.SpecRequirement;
import java.util.List;

/** The copy of the manifest that a results file carries, under the manifest's own keys. */
final class ManifestJson {
  private ManifestJson() {}

  static Object write(Spec spec) {
    return new Members()
        .put("id", spec.id())
        .put("title", spec.title())
        .optional("edition", spec.edition())
        .optional("url", spec.url())
        .build();
  }

  static Object write(Section section) {
    return new Members()
        .put("number", section.number().toString())
        .put("title", section.title())
        .optional("anchor", section.anchor())
        .optional("aliases", section.aliases())
        .optional("normative", section.normative() ? null : false)
        .optional("planned", section.planned())
        .optional("note", section.note())
        .optional("requirements", ResultsWriter.each(section.requirements(), ManifestJson::write))
        .build();
  }

  private static Object write(SpecRequirement requirement) {
    return new Members()
        .put("id", requirement.id())
        .put("level", requirement.level().label())
        .put("kind", requirement.kind().label())
        .optional("anchor", requirement.anchor())
        .optional("fingerprint", requirement.fingerprint())
        .optional("summary", requirement.summary())
        .optional("untestable", requirement.untestable())
        .optional("note", requirement.note())
        .build();
  }

  static Manifest read(JsonNode root) {
    Spec spec = spec(root.get("spec"));
    List<Section> sections = root.uniqueItems("sections", "number", ManifestJson::section);
    if (sections.isEmpty()) {
      throw root.error("the file lists no sections");
    }
    return new Manifest(spec, sections);
  }

  private static Spec spec(JsonNode node) {
    node.allowKeys("id", "title", "edition", "url");
    return new Spec(
        node.text("id"), node.text("title"), node.textOrNull("edition"), node.textOrNull("url"));
  }

  private static Section section(JsonNode node) {
    node.allowKeys(
        "number", "title", "anchor", "aliases", "normative", "planned", "note", "requirements");
    return new Section(
        number(node.get("number")),
        node.text("title"),
        node.textOrNull("anchor"),
        node.items("aliases", JsonNode::text),
        !node.has("normative") || node.get("normative").bool(),
        node.textOrNull("planned"),
        node.textOrNull("note"),
        node.uniqueItems("requirements", "id", ManifestJson::requirement));
  }

  private static SectionNumber number(JsonNode node) {
    return SectionNumber.tryParse(node.text())
        .filter(number -> number.toString().equals(node.text()))
        .orElseThrow(() -> node.error("\"" + node.text() + "\" is not a section number"));
  }

  private static SpecRequirement requirement(JsonNode node) {
    node.allowKeys("id", "level", "kind", "anchor", "fingerprint", "summary", "untestable", "note");
    return new SpecRequirement(
        node.text("id"),
        node.get("level").choice(Level.values(), Level::label),
        node.get("kind").choice(SpecRequirement.Kind.values(), SpecRequirement.Kind::label),
        node.textOrNull("anchor"),
        node.textOrNull("fingerprint"),
        node.textOrNull("summary"),
        node.textOrNull("untestable"),
        node.textOrNull("note"));
  }
}
