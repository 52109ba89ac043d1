package dev.plumbline.manifest.source.blocks;

import dev.plumbline.manifest.SectionNumber;
import java.util.regex.Pattern;

/** Tells the sections that need no tests, by their titles and by what they say of themselves. */
public final class Editorial {
  private static final String LABEL = "(?i)(?:(?:appendix|annex)(?: \\w)?[.:]? )?";
  private static final Pattern INFORMATIVE_TITLE =
      Pattern.compile(
          "(?i)[(\\[](?:non-?normative|informative)[)\\]]|"
              + "^non-?normative (?:notes|examples|guidance)");
  private static final Pattern INFORMATIVE_TEXT =
      Pattern.compile(
          "(?i)(?:^|(?<=[.:] ))[(_*]{0,2}This (?:entire |whole )?(?:section|appendix|annex|chapter|clause)"
              + "(?: of th\\w+ \\w+| and (?:all )?its \\w+)? (?:is|are) (?:entirely |purely )?"
              + "(?:non-?normative|not normative|informative)(?: only)?"
              + "(?![^.]{0,300}\\b(?:except|unless|but|other than|apart from)\\b)(?:$|[.,;)_*]| and )");
  private static final Pattern CERTAIN =
      Pattern.compile(
          LABEL
              + "(?:table of contents|(?:normative|informative|non-normative) references|bibliography"
              + "|change ?log\\b.*|(?:revision|version|document|change) history|release notes"
              + "|what.s new\\b.*|status of this (?:memo|document)|copyright notice"
              + "|(?:summary of )?changes (?:since .*|(?:from|between|in) .*(?:\\d|version|draft|edition).*))");
  // A protocol has acknowledgements too, and a language has references.
  private static final Pattern LIKELY =
      Pattern.compile(
          LABEL
              + "(?:contents|references|acknowledge?ments?|contributors|credits|thanks|index|changes"
              + "|copyright|licen[cs]e|legal|(?:author|editor)(?:.s|s.|s)? address(?:es)?)");

  private static final Pattern CREDITS =
      Pattern.compile(
          LABEL + "(?:acknowledge?ments?|contributors|credits|thanks|copyright|licen[cs]e|legal)");

  private Editorial() {}

  /** Whether a section is a chapter of thanks or legal terms, where "must" is everyday English. */
  public static boolean isCredits(String title, SectionNumber number) {
    return number.depth() == 1 && CREDITS.matcher(title).matches();
  }

  public static boolean isInformativeTitle(String title) {
    return INFORMATIVE_TITLE.matcher(title).find();
  }

  public static boolean declaresInformative(String paragraph) {
    return INFORMATIVE_TEXT.matcher(paragraph).find();
  }

  /** Whether a title can only head matter about the document. */
  public static boolean isCertain(String title) {
    return title.length() < 200 && CERTAIN.matcher(title).matches();
  }

  /** Whether a title mostly heads such matter. */
  public static boolean isLikely(String title) {
    return isCertain(title) || LIKELY.matcher(title).matches();
  }
}
