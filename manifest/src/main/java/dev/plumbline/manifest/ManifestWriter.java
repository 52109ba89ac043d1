package dev.plumbline.manifest;

import dev.plumbline.manifest.SpecRequirement.Kind;
import dev.plumbline.manifest.io.YamlText;
import org.jspecify.annotations.Nullable;

final class ManifestWriter {
  private final StringBuilder out = new StringBuilder();

  private ManifestWriter() {}

  static String write(Manifest manifest) {
    ManifestWriter writer = new ManifestWriter();
    writer.header(manifest.spec());
    manifest.sections().forEach(writer::section);
    return YamlText.seal(writer.out.toString());
  }

  private void header(Spec spec) {
    out.append("format: ").append(ManifestFile.FORMAT).append("\nspec:\n");
    value("  id: ", spec.id());
    value("  title: ", spec.title());
    value("  edition: ", spec.edition());
    value("  url: ", spec.url());
    out.append("sections:\n");
  }

  private void section(Section section) {
    value("  - number: ", section.number().toString());
    value("    title: ", section.title());
    value("    anchor: ", section.anchor());
    if (!section.aliases().isEmpty()) {
      out.append("    aliases:\n");
      section.aliases().forEach(alias -> value("      - ", alias));
    }
    if (!section.normative()) {
      out.append("    normative: false\n");
    }
    value("    planned: ", section.planned());
    value("    note: ", section.note());
    if (!section.requirements().isEmpty()) {
      out.append("    requirements:\n");
      section.requirements().forEach(this::requirement);
    }
  }

  private void requirement(SpecRequirement requirement) {
    value("      - id: ", requirement.id());
    value("        level: ", requirement.level().label());
    if (requirement.kind() != Kind.STATEMENT) {
      value("        kind: ", requirement.kind().label());
    }
    value("        anchor: ", requirement.anchor());
    value("        fingerprint: ", requirement.fingerprint());
    value("        summary: ", requirement.summary());
    value("        untestable: ", requirement.untestable());
    value("        note: ", requirement.note());
  }

  private void value(String prefix, @Nullable String text) {
    if (text != null) {
      out.append(prefix).append(YamlText.scalar(text)).append('\n');
    }
  }
}
