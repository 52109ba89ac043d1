package dev.plumbline.manifest.citation;

/**
 * What a test says that it proves, as written.
 *
 * @param text {@code SECTION} or {@code SECTION/ID}, where a section is its number or {@code
 *     #anchor}; or an id that is unique in the spec
 * @param quote the spec's words as the test gives them, or empty
 * @param bareAnchors whether an anchor may lack its {@code #}, as in a project's own annotation
 */
public record Citation(String text, String quote, boolean bareAnchors) {
  public static Citation of(String text) {
    return new Citation(text, "", false);
  }
}
