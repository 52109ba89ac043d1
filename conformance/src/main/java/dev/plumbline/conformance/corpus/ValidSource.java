package dev.plumbline.conformance.corpus;

import static java.util.Objects.requireNonNull;

import dev.plumbline.manifest.io.Json;
import java.util.Map;

/** A document or a schema coordinate that parses. */
public record ValidSource(String folder, String name, String extension) {

  public String source() {
    return Corpus.read(folder + name + extension);
  }

  @SuppressWarnings("unchecked") // A tree is a JSON object, and holds no null.
  public Map<String, Object> tree() {
    return (Map<String, Object>)
        requireNonNull(Json.parse(Corpus.read(folder + name + ".tree.json")));
  }

  /** The same document in the canonical layout. Coordinates have only one form, and so no print. */
  public String canonicalPrint() {
    return Corpus.read(folder + name + ".printed.graphql");
  }

  /** The name alone, which becomes part of a test's id. */
  @Override
  public String toString() {
    return name;
  }
}
