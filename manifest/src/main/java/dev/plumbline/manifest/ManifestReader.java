package dev.plumbline.manifest;

import dev.plumbline.manifest.SpecRequirement.Kind;
import dev.plumbline.manifest.io.YamlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

final class ManifestReader {
  // Ids become JUnit tags, file names and page anchors.
  private static final Pattern ID =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.-]{0,199}");

  private ManifestReader() {}

  static Manifest read(YamlNode root) {
    root.requireFormat(ManifestFile.FORMAT);
    root.allowKeys("format", "spec", "sections");
    Spec spec = spec(root.get("spec"));
    List<Section> sections = new ArrayList<>();
    Map<String, YamlNode> seen = new HashMap<>();
    for (YamlNode node : root.optionalItems("sections")) {
      Section section = section(node);
      requireNew(seen, "section " + section.number(), node);
      sections.add(section);
    }
    if (sections.isEmpty()) {
      throw root.error("the manifest lists no sections", "List at least one under \"sections\"");
    }
    return new Manifest(spec, sections);
  }

  private static Spec spec(YamlNode node) {
    node.allowKeys("id", "title", "edition", "url");
    return new Spec(
        id(node.get("id")),
        node.get("title").text(),
        node.optionalText("edition"),
        node.optionalText("url"));
  }

  private static Section section(YamlNode node) {
    node.allowKeys(
        "number", "title", "anchor", "aliases", "normative", "planned", "note", "requirements");
    List<String> aliases = new ArrayList<>();
    for (YamlNode alias : node.optionalItems("aliases")) {
      aliases.add(alias.text());
    }
    YamlNode normative = node.find("normative");
    return new Section(
        number(node.get("number")),
        node.get("title").text(),
        anchor(node),
        aliases,
        normative == null || normative.bool(),
        reason(node, "planned"),
        node.optionalText("note"),
        requirements(node));
  }

  private static List<SpecRequirement> requirements(YamlNode section) {
    List<SpecRequirement> requirements = new ArrayList<>();
    Map<String, YamlNode> seen = new HashMap<>();
    for (YamlNode node : section.optionalItems("requirements")) {
      SpecRequirement requirement = requirement(node);
      requireNew(seen, "requirement " + requirement.id(), node);
      requirements.add(requirement);
    }
    return requirements;
  }

  private static SpecRequirement requirement(YamlNode node) {
    node.allowKeys("id", "level", "kind", "anchor", "fingerprint", "summary", "untestable", "note");
    YamlNode level = node.find("level");
    YamlNode kind = node.find("kind");
    return new SpecRequirement(
        id(node.get("id")),
        level == null ? Level.MUST : level.choice(Level.values()),
        kind == null ? Kind.STATEMENT : kind.choice(Kind.values()),
        anchor(node),
        node.optionalText("fingerprint"),
        node.optionalText("summary"),
        reason(node, "untestable"),
        node.optionalText("note"));
  }

  private static SectionNumber number(YamlNode node) {
    var number = SectionNumber.tryParse(node.text());
    if (number.isEmpty()) {
      throw node.error(
          "\"" + node.text() + "\" is not a section number", "Write it like 5.3 or A.1");
    }
    return number.get();
  }

  private static String id(YamlNode node) {
    if (!ID.matcher(node.text()).matches()) {
      throw node.error(
          "\"" + node.text() + "\" cannot be an id",
          "Use up to 200 letters, digits, dots, hyphens and underscores");
    }
    return node.text();
  }

  private static @Nullable String anchor(YamlNode node) {
    String anchor = node.optionalText("anchor");
    return anchor != null && anchor.startsWith("#") ? anchor.substring(1) : anchor;
  }

  private static @Nullable String reason(YamlNode parent, String key) {
    YamlNode node = parent.find(key);
    return node == null ? null : node.reason();
  }

  private static void requireNew(Map<String, YamlNode> seen, String name, YamlNode node) {
    YamlNode first = seen.putIfAbsent(name, node);
    if (first != null) {
      throw node.error(
          name + " is already listed on line " + first.line(), "Remove or rename one of the two");
    }
  }
}
