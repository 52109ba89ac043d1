package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Level;
import java.util.Optional;
import java.util.regex.Pattern;

/** Which RFC 2119 key words count. */
enum KeyWords {
  CAPITALS("MUST|SHALL|REQUIRED|MAY NOT", "SHOULD|RECOMMENDED", "MAY|OPTIONAL"),

  // In lower case, "required" and "optional" mostly name a kind of thing ("a required field"), so
  // they count only where they are said of something. "May" forbids after "no", or with "not" or
  // "only".
  ANY_CASE(
      "(?i:must|shall|(?:is|are) (?:\\w+ly )?required (?:to|that)|(?<!may or )may (?:not|only))|REQUIRED"
          + "|^(?:No|Neither|Only) [^,;:]{0,200} (?i:may)",
      "(?i:should|recommended)",
      "may|MAY|May(?! \\d)|OPTIONAL|(?:is|are) (?:also |always |\\w+ly )?optional");

  private static final Pattern ONLY_CAPITALS =
      Pattern.compile("only\\s+when,?\\s+they\\s+appear\\s+in\\s+all\\s+capitals");
  private static final Pattern MENTION =
      Pattern.compile(
          "(?i)[\"“](?:(?:must|shall|should|may)(?: not)?|required|(?:not )?recommended|optional)[,.]?[\"”]");
  private static final Pattern EXAMPLE_OPENING =
      Pattern.compile(
          "(?i)\\(?(?:(?:so,? )?for (?:example|instance)|as an(?:other)? example|e\\.g\\.|examples?(?::| include| of)"
              + "|(?:in )?(?:this|these|the(?: following| above)?) (?:counter-?)?examples?\\b)");
  private static final Pattern EXAMPLE_ASIDE =
      Pattern.compile("\\((?i:for example|for instance|e\\.g\\.)[^()]*+\\)");
  private static final Pattern EXAMPLE_TAIL =
      Pattern.compile("[,;:] (?:for example|for instance|e\\.g\\.)(?!,)");

  private final Pattern must;
  private final Pattern should;
  private final Pattern may;

  KeyWords(String must, String should, String may) {
    this.must = wholeWords(must);
    this.should = wholeWords(should);
    this.may = wholeWords(may);
  }

  /** Lower case counts, unless the spec has RFC 8174's clause that says otherwise. */
  static KeyWords declaredIn(String source) {
    return ONLY_CAPITALS.matcher(source).find() ? CAPITALS : ANY_CASE;
  }

  static boolean isExample(String sentence) {
    return EXAMPLE_OPENING.matcher(sentence).lookingAt();
  }

  /** The strongest key word outside code, quotation marks and examples. */
  Optional<Level> levelOf(String sentence) {
    if (isExample(sentence)) {
      return Optional.empty();
    }
    String text = MENTION.matcher(Prose.maskCode(sentence)).replaceAll("");
    text = EXAMPLE_TAIL.split(EXAMPLE_ASIDE.matcher(text).replaceAll(""), 2)[0];
    if (must.matcher(text).find()) {
      return Optional.of(Level.MUST);
    }
    if (should.matcher(text).find()) {
      return Optional.of(Level.SHOULD);
    }
    return may.matcher(text).find() ? Optional.of(Level.MAY) : Optional.empty();
  }

  private static Pattern wholeWords(String alternatives) {
    return Pattern.compile("(?<![\\w-])(?:" + alternatives + ")(?![\\w-])");
  }
}
