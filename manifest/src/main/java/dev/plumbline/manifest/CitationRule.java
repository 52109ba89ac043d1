package dev.plumbline.manifest;

import dev.plumbline.manifest.io.Members;
import dev.plumbline.manifest.io.Node;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An entry of a manifest's {@code citations}: how a project's own tests name what they prove. */
public sealed interface CitationRule {

  /**
   * An annotation, and the names of its elements.
   *
   * @param type the class's name, as in source or in a class file
   */
  record ByAnnotation(String type, String section, @Nullable String id, @Nullable String quote)
      implements CitationRule {
    private static final Pattern NAME = Pattern.compile("\\p{javaJavaIdentifierPart}+");
    private static final Pattern CLASS = Pattern.compile("[\\p{javaJavaIdentifierPart}.]+");

    /** Whether this is the annotation with a binary name. */
    public boolean is(String binaryName) {
      return binaryName.length() == type.length()
          && binaryName.replace('$', '.').equals(type.replace('$', '.'));
    }

    @Override
    public Map<String, Object> write() {
      return new Members()
          .put("annotation", type)
          .put("section", section)
          .optional("id", id)
          .optional("quote", quote)
          .build();
    }

    private static ByAnnotation read(Node node) {
      node.allowKeys("annotation", "section", "id", "quote");
      Node type = node.get("annotation");
      if (!CLASS.matcher(type.text()).matches()) {
        throw type.error(
            "\"" + type.text() + "\" is not the name of a class",
            "Write it like org.example.Cites, with no @");
      }
      return new ByAnnotation(
          type.text(),
          element(node.get("section")),
          node.has("id") ? element(node.get("id")) : null,
          node.has("quote") ? element(node.get("quote")) : null);
    }

    private static String element(Node node) {
      if (!NAME.matcher(node.text()).matches()) {
        throw node.error(
            "\"" + node.text() + "\" is not the name of an annotation's element",
            "Write the name alone, such as value");
      }
      return node.text();
    }
  }

  /** Tags that hold a citation between a prefix and a suffix. */
  record ByTag(String prefix, String suffix) implements CitationRule {
    private static final String HOLE = "{citation}";

    /** Empty if the tag has another form. */
    public Optional<String> citationIn(String tag) {
      int end = tag.length() - suffix.length();
      return end > prefix.length() && tag.startsWith(prefix) && tag.endsWith(suffix)
          ? Optional.of(tag.substring(prefix.length(), end))
          : Optional.empty();
    }

    @Override
    public Map<String, Object> write() {
      return Map.of("tag", prefix + HOLE + suffix);
    }

    private static ByTag read(Node node) {
      node.allowKeys("tag");
      // Gherkin writes an @ before a tag, which is no part of it.
      String pattern = node.text("tag").replaceFirst("^@", "");
      int hole = pattern.indexOf(HOLE);
      if (hole < 0 || hole != pattern.lastIndexOf(HOLE)) {
        throw node.error(
            "the tag \"" + pattern + "\" must hold " + HOLE + " once",
            "Write it like \"spec-" + HOLE + "\"");
      }
      return new ByTag(pattern.substring(0, hole), pattern.substring(hole + HOLE.length()));
    }
  }

  Map<String, Object> write();

  static CitationRule read(Node node) {
    node.allowKeys("annotation", "section", "id", "quote", "tag");
    if (node.has("tag") == node.has("annotation")) {
      throw node.error(
          "an entry of \"citations\" needs either \"annotation\" or \"tag\"",
          "Give each annotation and each tag an entry of its own");
    }
    return node.has("tag") ? ByTag.read(node) : ByAnnotation.read(node);
  }
}
