package dev.plumbline.manifest;

import dev.plumbline.manifest.io.Members;
import dev.plumbline.manifest.io.Node;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;

/** The {@code import} block of a manifest file. */
final class OriginCodec {
  private OriginCodec() {}

  static Origin read(Node node) {
    node.allowKeys(
        "source",
        "format",
        "base",
        "attributes",
        "key-phrases",
        "requirements",
        "requirement-role",
        "keep-words",
        "stated");
    return new Origin(
        node.textOrNull("source"),
        node.textOrNull("format"),
        node.textOrNull("base"),
        entries(node, "attributes", Node::textOrEmpty),
        entries(
            node, "key-phrases", (all, key) -> all.get(key).choice(Level.values(), Level::label)),
        node.textOrNull("requirements"),
        node.textOrNull("requirement-role"),
        node.has("keep-words") && node.get("keep-words").bool(),
        node.has("stated") ? ManifestCodec.spec(node.get("stated")) : null);
  }

  static Map<String, Object> write(Origin origin) {
    Map<String, String> phrases = new LinkedHashMap<>();
    origin.keyPhrases().forEach((phrase, level) -> phrases.put(phrase, level.label()));
    return new Members()
        .optional("source", origin.source())
        .optional("format", origin.format())
        .optional("base", origin.base())
        .optional("attributes", origin.attributes().isEmpty() ? null : origin.attributes())
        .optional("key-phrases", phrases.isEmpty() ? null : phrases)
        .optional("requirements", origin.requirements())
        .optional("requirement-role", origin.requirementRole())
        .optional("keep-words", origin.keepWords() ? true : null)
        .optional("stated", origin.stated() == null ? null : ManifestCodec.write(origin.stated()))
        .build();
  }

  private static <T> Map<String, T> entries(
      Node parent, String key, BiFunction<Node, String, T> value) {
    Map<String, T> entries = new LinkedHashMap<>();
    Node node = parent.find(key);
    if (node != null) {
      node.keys().forEach(name -> entries.put(name, value.apply(node, name)));
    }
    return entries;
  }
}
