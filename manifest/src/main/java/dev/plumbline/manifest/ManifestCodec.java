package dev.plumbline.manifest;

import dev.plumbline.manifest.SpecRequirement.Kind;
import dev.plumbline.manifest.io.Members;
import dev.plumbline.manifest.io.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Internal: the members {@code spec} and {@code sections}, as manifest files and results files both
 * hold them. Keep {@code manifest.schema.json} in step.
 */
public final class ManifestCodec {
  // Ids become JUnit tags, file names and page anchors.
  private static final Pattern ID =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.-]{0,199}");

  private final SameAs sameAs = new SameAs();

  private ManifestCodec() {}

  public static Origin origin(Node node) {
    return OriginCodec.read(node);
  }

  public static Map<String, Object> writeOrigin(Origin origin) {
    return OriginCodec.write(origin);
  }

  /** Leaves the root's other members to the caller. */
  public static Manifest read(Node root) {
    Spec spec = spec(root.get("spec"));
    ManifestCodec codec = new ManifestCodec();
    List<Section> sections = unique(root, "sections", codec::section, s -> "section " + s.number());
    if (sections.isEmpty()) {
      throw root.error("the manifest lists no sections", "List at least one under \"sections\"");
    }
    Manifest manifest = new Manifest(spec, sections);
    codec.sameAs.check(manifest);
    return manifest;
  }

  public static Map<String, Object> write(Spec spec) {
    return new Members()
        .put("id", spec.id())
        .put("title", spec.title())
        .optional("edition", spec.edition())
        .optional("url", spec.url())
        .optional("editionId", spec.editionId().isEmpty() ? null : spec.editionId())
        .optional("editions", spec.editions())
        .build();
  }

  /** For programs to read: every requirement states its kind. */
  public static Map<String, Object> write(Section section) {
    return write(section, true);
  }

  static Map<String, Object> write(Section section, boolean everyKind) {
    return new Members()
        .put("number", section.number().toString())
        .put("title", section.title())
        .optional("page", section.page())
        .optional("anchor", section.anchor())
        .optional("aliases", section.aliases())
        .optional("fingerprint", section.fingerprint())
        .optional("normative", section.normative() ? null : false)
        .optional("planned", section.planned())
        .optional("note", section.note())
        .optional(
            "requirements", section.requirements().stream().map(r -> write(r, everyKind)).toList())
        .build();
  }

  private static Map<String, Object> write(SpecRequirement requirement, boolean everyKind) {
    boolean usual = requirement.kind() == Kind.STATEMENT;
    return new Members()
        .put("id", requirement.id())
        .put("level", requirement.level().label())
        .optional("kind", usual && !everyKind ? null : requirement.kind().label())
        .optional("anchor", requirement.anchor())
        .optional("fingerprint", requirement.fingerprint())
        .optional("words", requirement.words())
        .optional("summary", requirement.summary())
        .optional("same-as", requirement.sameAs())
        .optional("since", requirement.since())
        .optional("untestable", requirement.untestable())
        .optional("note", requirement.note())
        .build();
  }

  static Spec spec(Node node) {
    node.allowKeys("id", "title", "edition", "url", "editionId", "editions");
    return new Spec(
        id(node.get("id")),
        node.text("title"),
        node.textOrNull("edition"),
        node.textOrNull("url"),
        node.textOrEmpty("editionId"),
        node.items("editions", Node::text));
  }

  private Section section(Node node) {
    node.allowKeys(
        "number",
        "title",
        "page",
        "anchor",
        "aliases",
        "fingerprint",
        "normative",
        "planned",
        "note",
        "requirements");
    SectionNumber number = number(node.get("number"));
    return new Section(
        number,
        node.text("title"),
        anchor(node),
        node.items("aliases", Node::text),
        !node.has("normative") || node.get("normative").bool(),
        reason(node, "planned"),
        node.textOrNull("note"),
        unique(node, "requirements", r -> requirement(r, number), r -> "requirement " + r.id()),
        node.textOrNull("fingerprint"),
        node.textOrNull("page"));
  }

  private SpecRequirement requirement(Node node, SectionNumber section) {
    node.allowKeys(
        "id",
        "level",
        "kind",
        "anchor",
        "fingerprint",
        "words",
        "summary",
        "same-as",
        "since",
        "untestable",
        "note");
    return new SpecRequirement(
        id(node.get("id")),
        node.has("level") ? node.get("level").choice(Level.values(), Level::label) : Level.MUST,
        node.has("kind") ? node.get("kind").choice(Kind.values(), Kind::label) : Kind.STATEMENT,
        anchor(node),
        node.textOrNull("fingerprint"),
        node.textOrNull("summary"),
        reason(node, "untestable"),
        node.textOrNull("note"),
        node.has("same-as") ? sameAs.read(node.get("same-as"), section) : null,
        node.textOrNull("words"),
        node.textOrNull("since"));
  }

  private static SectionNumber number(Node node) {
    var number = SectionNumber.tryParse(node.text());
    if (number.isEmpty()) {
      throw node.error(
          "\"" + node.text() + "\" is not a section number", "Write it like 5.3 or A.1");
    }
    return number.get();
  }

  private static String id(Node node) {
    if (!ID.matcher(node.text()).matches()) {
      throw node.error(
          "\"" + node.text() + "\" cannot be an id",
          "Use up to 200 letters, digits, dots, hyphens and underscores");
    }
    return node.text();
  }

  private static @Nullable String anchor(Node node) {
    String anchor = node.textOrNull("anchor");
    return anchor != null && anchor.startsWith("#") ? anchor.substring(1) : anchor;
  }

  private static @Nullable String reason(Node parent, String key) {
    return parent.has(key) ? parent.get(key).reason() : null;
  }

  private static <T> List<T> unique(
      Node parent, String key, Function<Node, T> reader, Function<T, String> name) {
    Map<String, Node> seen = new HashMap<>();
    return parent.items(
        key,
        node -> {
          T item = reader.apply(node);
          Node first = seen.putIfAbsent(name.apply(item), node);
          if (first != null) {
            throw node.error(
                name.apply(item) + " is already listed on line " + first.line(),
                "Remove or rename one of the two");
          }
          return item;
        });
  }
}
