package dev.plumbline.manifest.source.blocks;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the spec itself calls a block.
 *
 * @param anchor the nearest one, or null for that of the heading above
 * @param id from the block's own number or anchor, or null if it has neither
 */
public record Mark(@Nullable String anchor, @Nullable String id) {
  public static final Mark NONE = new Mark(null, null);

  private static final String NUMBER = "\\d{1,9}+(?:[.-]\\d{1,9}+){0,15}+[a-z]?";
  private static final Pattern LABEL =
      Pattern.compile(
          "\\[?((?:(?:Conditional )?(?:Requirement|Rule|Condition|Assertion) |(?:REQ|Req|R)[ -]?)("
              + NUMBER
              + "))(?:$|[\\]:]|\\.(?!\\d)| [-–—(])");
  private static final Pattern BARE_NUMBER = Pattern.compile("§?(" + NUMBER + ")\\.?");
  private static final Pattern BRACKETED =
      Pattern.compile(
          "\\[((?!draft-)[a-z][a-z\\d]*+(?:[-_][A-Za-z\\d.]++){2,40}+"
              + "|[A-Z]{2,20}+(?:-[A-Z]{1,20}+){0,5}+-\\d{1,4}+(?=] (?:\\p{Lu}\\p{Ll}|A |`)))]");
  // As in [ABC-3.1.2-4]. A citation such as [ISO-8859-1] has no dot.
  private static final String CLAUSE = "\\[([A-Z][A-Z-]{1,30}\\d++(?:\\.\\d++){1,15}+-\\d++)]";
  private static final Pattern CLOSING = Pattern.compile(CLAUSE + "[.:;]?$");
  private static final Pattern AFTER_FULL_STOP = Pattern.compile(CLAUSE);
  private static final Pattern ID_CLASS = Pattern.compile("(?<!\\S)(?:\\w++-)?id-[\\w.-]++");
  private static final int LONGEST_ID = 180;
  // Renderers count paragraphs or hash them, which names nothing.
  private static final Pattern GENERATED =
      Pattern.compile("(?:section|appendix|table|figure)-[\\dA-Z].*|rfc\\..*|_.*|ref-for-.*");

  public static Mark near(@Nullable String anchor) {
    return new Mark(anchor, null);
  }

  /** For a block that an anchor leads to, and to nothing else. */
  public static Mark own(@Nullable String anchor) {
    return anchor == null || GENERATED.matcher(anchor).matches()
        ? near(anchor)
        : new Mark(anchor, idOf(anchor));
  }

  public static boolean isNumber(String text) {
    return BARE_NUMBER.matcher(text).matches();
  }

  /** The number in an opening such as "Requirement 4.1.2". */
  public static @Nullable String numberIn(String text) {
    Matcher label = LABEL.matcher(text);
    return label.lookingAt() ? label.group(2) : null;
  }

  /** With the id of the label that a text opens with, if it has one. */
  public Mark labelledBy(String text) {
    Matcher label = LABEL.matcher(text);
    return label.lookingAt()
        ? named(label.group(1).toLowerCase(Locale.ROOT))
        : bracketedIn(text.substring(0, Math.min(text.length(), LONGEST_ID)) + " ", "");
  }

  /** With the id in square brackets that a sentence opens or closes with, if it has one. */
  public Mark bracketedIn(String sentence, String next) {
    if (LABEL.matcher(sentence).lookingAt()) {
      return this;
    }
    Matcher opening = BRACKETED.matcher(sentence);
    Matcher closing = CLOSING.matcher(sentence);
    Matcher after = AFTER_FULL_STOP.matcher(next);
    Matcher label =
        opening.lookingAt() ? opening : closing.find() ? closing : after.lookingAt() ? after : null;
    return label == null ? this : named(label.group(1));
  }

  /** With the id that one of an element's roles or classes gives, such as {@code tck-id-size}. */
  public Mark classed(String classes) {
    Matcher own = ID_CLASS.matcher(classes);
    return own.find() ? named(own.group()) : this;
  }

  public Mark named(String name) {
    return new Mark(anchor, idOf(name));
  }

  public Mark or(Mark outer) {
    return new Mark(anchor == null ? outer.anchor : anchor, id == null ? outer.id : id);
  }

  private static @Nullable String idOf(String name) {
    Matcher number = BARE_NUMBER.matcher(name);
    if (number.matches()) {
      return "rule-" + number.group(1);
    }
    String id = name.replaceAll("[^A-Za-z0-9._]+", "-").replaceAll("^[-._]+|[-._]$", "");
    return id.isEmpty() || id.length() > LONGEST_ID ? null : id;
  }
}
