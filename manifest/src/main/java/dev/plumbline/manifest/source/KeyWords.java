package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.source.blocks.Asides;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Prose;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the RFC 2119 key words in a sentence, and the spec's own key phrases. */
final class KeyWords {
  private static final String EDGE = Prose.WORD_START;
  private static final String END = Prose.WORD_END;
  private static final String CAPITALS = Prose.KEY_WORDS;

  private static final Pattern WORD =
      Pattern.compile("(?i)(?=[msro])" + EDGE + "(" + CAPITALS + ")( not| only)?" + END);
  private static final Pattern ONLY_CAPITALS =
      Pattern.compile(
          "only\\s+when,?\\s+they\\s+appear\\s+in\\s+all\\s+capitals|\\{::boilerplate bcp14");
  private static final String LISTED = "[\"“']?(?:NOT )?(?:" + CAPITALS + ")(?: NOT)?[,\"”']{0,2}+";
  private static final Pattern ENUMERATION =
      Pattern.compile(LISTED + "(?: (?:and |or )?" + LISTED + "){1,20}");
  private static final Pattern DEFINING =
      Pattern.compile("(?i)key ?words|interpreted as|2119|BCP ?14");
  // In lower case these mostly name a kind of thing ("a required field"), so they count only where
  // they are said of something.
  private static final Pattern SAID_OF =
      Pattern.compile(
          "(?<=\\b(?i:is|are) (?:\\w{1,20}ly )?)(?i:required (?:to|that))\\b"
              + "|(?<=\\b(?:is|are) (?:also |always |\\w{1,20}ly )?)optional");
  private static final Pattern NEGATIVE_SUBJECT =
      Pattern.compile("(?:No|Neither|Only) [^,;:]{0,200} (?i:may)(?![\\w-])");
  private static final Pattern DOUBT =
      Pattern.compile(
          "(?i)may not (?:always |necessarily |even |yet |otherwise know\\b|(?:know|need|want|wish|realize|exist|matter|suffice|work)\\b"
              + "|have (?:been|enough)\\b|hold true\\b|be (?:\\w++ly |as |so |very )?(?:able|possible|necessary|aware|enough|sufficient|adequate"
              + "|available|obvious|apparent|clear|known|true|accurate|useful|meaningful|practical|feasible|desirable|appropriate|suitable"
              + "|relevant|reliable|ideal|needed|easy|worth)\\b)");
  private static final Pattern EITHER_WAY = Pattern.compile("(?i)(?<=may,? \\(?or )");
  private static final Pattern LEADS_TO_QUOTE =
      Pattern.compile("(?<=[\"“](?i:not )?)\\w++(?i: not)?[,.]?[\"”]");
  private static final Pattern JOINED = Pattern.compile("(?<=\\w-)|\\w++-\\w");

  /**
   * A key word or phrase.
   *
   * @param omission why it does not count in its sentence, or null if it does
   */
  record Hit(int offset, String word, Level level, Form form, @Nullable Omission omission) {
    Hit omitted(@Nullable Omission reason) {
      return omission != null ? this : new Hit(offset, word, level, form, reason);
    }
  }

  enum Form {
    CAPITALS,
    LOWER_CASE,
    PHRASE
  }

  private final boolean onlyCapitals;
  private final Requirements chosen;
  private final Map<Pattern, Level> phrases = new LinkedHashMap<>();

  KeyWords(boolean onlyCapitals, Map<String, Level> phrases) {
    this(onlyCapitals, Requirements.ALL);
    phrases.forEach(
        (phrase, level) -> {
          String words = Prose.oneLine(phrase);
          if (words.isEmpty()) {
            throw new InputException("A key phrase is empty. Give it some words.");
          }
          String literal = Pattern.quote(words).replace("'", "\\E['’]\\Q");
          this.phrases.put(Pattern.compile("(?iu)" + EDGE + literal + END), level);
        });
  }

  private KeyWords(boolean onlyCapitals, Requirements chosen) {
    this.onlyCapitals = onlyCapitals;
    this.chosen = chosen;
  }

  /** Finds the same, but leaves out what was not chosen. */
  KeyWords taking(Requirements choice) {
    KeyWords narrowed = new KeyWords(onlyCapitals, choice);
    narrowed.phrases.putAll(phrases);
    return narrowed;
  }

  /** Whether a text has RFC 8174's clause. Without it, lower case counts. */
  static boolean declaresOnlyCapitals(String text) {
    return ONLY_CAPITALS.matcher(text).find();
  }

  /** Whether a sentence does no more than say which the key words are. */
  static boolean isDefinition(String sentence) {
    boolean defines =
        declaresOnlyCapitals(sentence)
            || (DEFINING.matcher(sentence).find() && ENUMERATION.matcher(sentence).find());
    return defines && !Prose.KEY_WORD.matcher(ENUMERATION.matcher(sentence).replaceAll("")).find();
  }

  /** The strongest of those that count. */
  static Optional<Level> levelOf(List<Hit> hits) {
    return hits.stream()
        .filter(hit -> hit.omission() == null)
        .map(Hit::level)
        .min(Comparator.naturalOrder());
  }

  static Optional<Level> levelOfCapitals(List<Hit> hits) {
    return levelOf(hits.stream().filter(hit -> hit.form() == Form.CAPITALS).toList());
  }

  /** Whether steps, algorithms and productions count, although they have no key word. */
  boolean takesAll() {
    return chosen == Requirements.ALL;
  }

  /** Those outside code. */
  List<Hit> in(String sentence) {
    String text = Prose.maskCode(sentence);
    List<Hit> hits = new ArrayList<>();
    Matcher word = WORD.matcher(text);
    while (word.find()) {
      hit(text, word).ifPresent(hits::add);
    }
    phrases.forEach(
        (phrase, level) ->
            phrase
                .matcher(text)
                .results()
                .forEach(
                    at -> hits.add(new Hit(at.start(), at.group(), level, Form.PHRASE, null))));
    if (hits.isEmpty()) {
      return hits;
    }
    if (isDefinition(sentence.replace("`", ""))) {
      hits.replaceAll(h -> new Hit(h.offset(), h.word(), h.level(), h.form(), Omission.DEFINITION));
    }
    BitSet examples = Asides.examplesIn(text);
    hits.replaceAll(
        hit ->
            hit.form() != Form.CAPITALS && examples.get(hit.offset())
                ? hit.omitted(Omission.EXAMPLE)
                : hit);
    hits.replaceAll(hit -> hit.omitted(notChosen(hit)));
    return hits;
  }

  private @Nullable Omission notChosen(Hit hit) {
    return switch (chosen) {
      case ALL -> null;
      case CAPITALS -> hit.form() == Form.LOWER_CASE ? Omission.NOT_CAPITALS : null;
      case NONE -> Omission.NOT_ASKED;
    };
  }

  private Optional<Hit> hit(String text, MatchResult match) {
    String word = match.group(1);
    String upper = word.toUpperCase(Locale.ROOT);
    boolean capitals = word.equals(upper);
    boolean joined = isAt(JOINED, text, match.start());
    boolean quoted = isAt(LEADS_TO_QUOTE, text, match.start());
    if (!capitals && (joined || !isKeyWordInLowerCase(text, match))) {
      return Optional.empty();
    }
    Level level =
        switch (upper) {
          case "MUST", "SHALL", "REQUIRED" -> Level.MUST;
          case "SHOULD", "RECOMMENDED" -> Level.SHOULD;
          default -> upper.equals("MAY") && forbids(text, match) ? Level.MUST : Level.MAY;
        };
    Hit hit = new Hit(match.start(), word, level, capitals ? Form.CAPITALS : Form.LOWER_CASE, null);
    return Optional.of(
        hit.omitted(quoted ? Omission.QUOTED : null)
            .omitted(joined ? Omission.NAME : null)
            .omitted(onlyCapitals && !capitals ? Omission.LOWER_CASE : null));
  }

  private static boolean isKeyWordInLowerCase(String text, MatchResult match) {
    int end = match.end(1);
    return switch (match.group(1).toLowerCase(Locale.ROOT)) {
      case "required", "optional" -> isAt(SAID_OF, text, match.start());
      case "may" ->
          match.group(1).equals("may")
              || !(end + 1 < text.length() && Character.isDigit(text.charAt(end + 1)));
      default -> true;
    };
  }

  // "May" forbids after "no", or with "not" or "only", unless it doubts that something is so.
  private boolean forbids(String text, MatchResult may) {
    if (isAt(DOUBT, text, may.start())) {
      return false;
    }
    if (onlyCapitals) {
      return may.group().equals("MAY NOT");
    }
    return (may.group(2) != null && !isAt(EITHER_WAY, text, may.start()))
        || NEGATIVE_SUBJECT.matcher(text).lookingAt();
  }

  private static boolean isAt(Pattern pattern, String text, int offset) {
    return pattern
        .matcher(text)
        .region(offset, text.length())
        .useTransparentBounds(true)
        .lookingAt();
  }
}
