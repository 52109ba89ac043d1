package dev.plumbline.conformance.corpus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The productions of the spec's grammar summary, read from its Markdown source. */
record Grammar(Map<String, Production> productions) {
  private static final Pattern PRODUCTION =
      Pattern.compile(
          "^(\\w+)(?:\\[Const])? (::?)( one of)?(.*?(?:\n\n- .*?)?)(?=\n\n(?!- )|\n?\\z)",
          Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern WORD =
      Pattern.compile("\\[lookahead != .*?]|but not .*|`[^`]+`\\??|\"[^\"]+\"|\\S+");
  private static final Pattern SYMBOL = Pattern.compile("`[^`]+`|\"[^\"]+\"|[A-Z]\\w+");
  private static final Pattern REFERENCE =
      Pattern.compile("([A-Z]\\w+)(\\[\\??Const])?(?:\\\\?([?+*]))?");
  private static final Pattern CODE_POINT = Pattern.compile("\".*U\\+(\\w+)\\)\"");

  record Production(String name, boolean lexical, List<Alternative> alternatives) {}

  record Alternative(String text, boolean notInConstants, List<Symbol> symbols) {}

  enum Kind {
    LITERAL,
    ANY_CHARACTER,
    REFERENCE,
    NOT_AHEAD
  }

  /** {@code constness} is a reference's parameter as written, and {@code count} its ?, + or *. */
  record Symbol(Kind kind, String text, String constness, String count, List<Symbol> excluded) {
    static Symbol of(Kind kind, String text, String count) {
      return new Symbol(kind, text, "", count, List.of());
    }

    boolean optional() {
      return count.equals("?") || count.equals("*");
    }

    boolean repeats() {
      return count.equals("+") || count.equals("*");
    }
  }

  static Grammar read(String markdown) {
    Map<String, Production> productions = new LinkedHashMap<>();
    for (MatchResult found : PRODUCTION.matcher(markdown).results().toList()) {
      List<String> texts =
          Arrays.stream(found.group(4).split("\n- "))
              .map(item -> item.strip().replaceAll("\\s+", " "))
              .filter(item -> !item.isEmpty())
              .flatMap(
                  item ->
                      Arrays.stream(found.group(3) == null ? new String[] {item} : item.split(" ")))
              .toList();
      List<Alternative> alternatives = texts.stream().map(Grammar::alternative).toList();
      productions.put(
          found.group(1),
          new Production(found.group(1), found.group(2).equals("::"), alternatives));
    }
    return new Grammar(productions);
  }

  Production get(String name) {
    return productions.get(name);
  }

  private static Alternative alternative(String text) {
    List<Symbol> symbols = new ArrayList<>();
    for (String word : words(WORD, text.replace("[~Const] ", ""))) {
      if (word.startsWith("but not ")) {
        symbols.add(0, notAhead(word));
      } else {
        symbols.add(word.startsWith("[lookahead") ? notAhead(word) : symbol(word));
      }
    }
    return new Alternative(text, text.startsWith("[~Const]"), symbols);
  }

  private static Symbol notAhead(String phrase) {
    List<Symbol> excluded = words(SYMBOL, phrase).stream().map(Grammar::symbol).toList();
    return new Symbol(Kind.NOT_AHEAD, phrase, "", "", excluded);
  }

  private static Symbol symbol(String word) {
    Matcher reference = REFERENCE.matcher(word);
    if (reference.matches()) {
      String constness = reference.group(2) == null ? "" : reference.group(2);
      String count = reference.group(3) == null ? "" : reference.group(3);
      return new Symbol(Kind.REFERENCE, reference.group(1), constness, count, List.of());
    }
    if (word.startsWith("`")) {
      int close = word.lastIndexOf('`');
      return Symbol.of(Kind.LITERAL, word.substring(1, close), word.substring(close + 1));
    }
    Matcher codePoint = CODE_POINT.matcher(word);
    if (codePoint.matches()) {
      return Symbol.of(
          Kind.LITERAL, Character.toString(Integer.parseInt(codePoint.group(1), 16)), "");
    }
    return Symbol.of(word.startsWith("\"") ? Kind.ANY_CHARACTER : Kind.LITERAL, word, "");
  }

  private static List<String> words(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }
}
