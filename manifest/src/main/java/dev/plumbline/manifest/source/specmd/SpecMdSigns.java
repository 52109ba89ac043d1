package dev.plumbline.manifest.source.specmd;

import dev.plumbline.manifest.source.blocks.Link;
import dev.plumbline.manifest.source.blocks.RawText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells Spec Markdown from other Markdown, by what nobody writes by chance. */
public final class SpecMdSigns {
  private static final Pattern INCLUDE =
      Pattern.compile("#++ *+\\[[^]]*+]\\(<?(?!\\w+://)([^<>#]+\\.md)>?\\)");
  private static final String SYMBOL =
      "(?:[A-Z][\\w\\\\]*+|`[^`]++`|\"[^\"]++\"|/\\S++|[^\\w\\s]++)[?+*]?";
  private static final Pattern SYNTAX =
      Pattern.compile(
          String.join(
              "|",
              "^:: .*[*_]",
              "^```(?:\\w++ ){0,2}(?:counter-)?example *+$",
              "^[A-Z]\\w*+(?:\\[\\w++])? :{2,3}+(?: |$)",
              "^[A-Z]\\w*+(?:\\[\\w++])? : (?:one of\\b|(?=.*(?:[`?+]|[a-z][A-Z]))"
                  + SYMBOL
                  + "(?: "
                  + SYMBOL
                  + "){0,30}+$)",
              "]\\(#sec-[A-Z]"));
  private static final Pattern HEAD =
      Pattern.compile("[A-Z]\\w*+(?:\\((?!e?s\\))[\\w, ]*+\\) ?| ):");
  private static final Pattern STEP =
      Pattern.compile(
          " *+(?:[-*+]|\\d++\\.) (?:(?:Let|If|Return|For each|Assert)\\b|.*\\{\\w|"
              + SYMBOL
              + "(?: "
              + SYMBOL
              + "){1,30}+$)");
  // Spec-md reads a written number only if a dot ends it.
  private static final Pattern FOREIGN_NUMBER =
      Pattern.compile("#++ ++\\d{1,2}+(?:\\.\\d++)*+ ++\\p{Lu}");

  private SpecMdSigns() {}

  /** Whether a text has productions, algorithms, definitions or examples as spec-md writes them. */
  public static boolean hasSyntax(String text) {
    List<String> lines =
        RawText.outsideCode(text).stream().filter(line -> !line.isBlank()).toList();
    long headings = lines.stream().filter(line -> line.startsWith("#")).count();
    if (2 * lines.stream().filter(line -> FOREIGN_NUMBER.matcher(line).lookingAt()).count()
        >= Math.max(1, headings)) {
      return false;
    }
    return IntStream.range(0, lines.size())
        .anyMatch(
            i ->
                SYNTAX.matcher(lines.get(i)).find()
                    || (HEAD.matcher(lines.get(i)).matches()
                        && i + 1 < lines.size()
                        && STEP.matcher(lines.get(i + 1)).lookingAt()));
  }

  /**
   * The files that a text includes. A linked heading with text of its own is only a link, unless
   * the text is known to be spec-md.
   */
  public static List<String> includes(String text, boolean known) {
    List<String> lines =
        RawText.outsideCode(text).stream().filter(line -> !line.isBlank()).toList();
    List<String> files = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher include = INCLUDE.matcher(lines.get(i));
      if (include.lookingAt()
          && (known || i + 1 == lines.size() || lines.get(i + 1).startsWith("#"))) {
        files.add(Link.decoded(include.group(1)));
      }
    }
    return files;
  }
}
