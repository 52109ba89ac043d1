package dev.plumbline.manifest;

import dev.plumbline.manifest.io.Json;
import dev.plumbline.manifest.io.Node;
import dev.plumbline.manifest.io.TextFiles;
import dev.plumbline.manifest.io.YamlNode;
import dev.plumbline.manifest.io.YamlText;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a manifest file holds. Results carry the manifest, but not where it came from.
 *
 * @param citations how the tests of a project cite the spec in their own way
 * @param schema where an editor finds the JSON Schema
 */
public record ManifestDocument(
    Manifest manifest, Origin origin, List<CitationRule> citations, @Nullable String schema) {
  private static final int FORMAT = 1;

  public ManifestDocument {
    citations = List.copyOf(citations);
  }

  public static ManifestDocument read(Path file) {
    return parse(TextFiles.read(file), file.toString());
  }

  /** Reads YAML, of which JSON is a part. Messages call the text {@code name}. */
  public static ManifestDocument parse(String text, String name) {
    YamlNode root = YamlNode.parse(text, name);
    root.requireFormat(FORMAT);
    root.allowKeys("$schema", "format", "spec", "import", "citations", "sections");
    Node origin = root.find("import");
    return new ManifestDocument(
        ManifestCodec.read(root),
        origin == null ? Origin.NONE : OriginCodec.read(origin),
        root.items("citations", CitationRule::read),
        root.textOrNull("$schema"));
  }

  public String toYaml() {
    return YamlText.seal(YamlText.block(tree()));
  }

  public String toJson() {
    return Json.pretty(tree());
  }

  private Map<String, Object> tree() {
    Map<String, Object> tree = new LinkedHashMap<>();
    if (schema != null) {
      tree.put("$schema", schema);
    }
    tree.put("format", FORMAT);
    tree.put("spec", ManifestCodec.write(manifest.spec()));
    if (!origin.equals(Origin.NONE)) {
      tree.put("import", OriginCodec.write(origin));
    }
    if (!citations.isEmpty()) {
      tree.put("citations", citations.stream().map(CitationRule::write).toList());
    }
    tree.put(
        "sections", manifest.sections().stream().map(s -> ManifestCodec.write(s, false)).toList());
    return tree;
  }
}
