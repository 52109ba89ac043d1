package dev.plumbline.conformance.corpus;

import static java.util.Objects.requireNonNull;

import dev.plumbline.manifest.io.Json;
import java.util.Map;

/** A document with exactly one syntax error. */
public record InvalidDocument(String name) {

  /** From 1, with columns in code points. */
  public record Place(int line, int column) {}

  public String source() {
    return Corpus.read("invalid/" + name + ".graphql");
  }

  /** Where the first token begins that no valid document could have there. */
  public Place token() {
    return place("token");
  }

  /** Where the broken element begins. */
  public Place first() {
    return place("first");
  }

  /** Where the broken element ends, included. */
  public Place last() {
    return place("last");
  }

  /** The source with its one error mended. */
  public String twin() {
    Map<?, ?> fix = member("fix");
    return source().replace(String.valueOf(fix.get("replace")), String.valueOf(fix.get("with")));
  }

  /** The name alone, which becomes part of a test's id. */
  @Override
  public String toString() {
    return name;
  }

  private Place place(String key) {
    Map<?, ?> place = member(key);
    return new Place(number(place, "line"), number(place, "column"));
  }

  private static int number(Map<?, ?> place, String key) {
    return ((Number) requireNonNull(place.get(key), key)).intValue();
  }

  private Map<?, ?> member(String key) {
    Object error = Json.parse(Corpus.read("invalid/" + name + ".error.json"));
    return (Map<?, ?>) requireNonNull(((Map<?, ?>) requireNonNull(error)).get(key), key);
  }
}
