package dev.plumbline.conformance.endpoint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The rough shape of a document. It is found from tokens, so the document need not be valid. */
final class Outline {
  private static final Pattern TOKEN =
      Pattern.compile(
          "#[^\\r\\n]*+|\"\"\"(?:\\\\\"\"\"|[^\"]|\"(?!\"\"))*+\"\"\"|\"(?:\\\\.|[^\"\\\\])*+\""
              + "|\\.\\.\\.|\\w++|[^\\s,\\uFEFF]");
  private static final Set<String> OPERATIONS = Set.of("query", "mutation", "subscription");

  private final List<MatchResult> tokens;

  /** The tokens of each definition, without what stands in parentheses. */
  private final List<List<MatchResult>> definitions = new ArrayList<>();

  Outline(String document) {
    tokens = TOKEN.matcher(document).results().filter(t -> !t.group().startsWith("#")).toList();
    List<MatchResult> definition = new ArrayList<>();
    int braces = 0;
    int parentheses = 0;
    for (MatchResult token : tokens) {
      String text = token.group();
      parentheses += step(text, "(", ")");
      boolean description = definition.isEmpty() && text.startsWith("\"");
      if (parentheses <= 0 && !description) {
        if (definition.isEmpty()) {
          definitions.add(definition);
        }
        definition.add(token);
        braces += step(text, "{", "}");
        definition = braces == 0 && text.equals("}") ? new ArrayList<>() : definition;
      }
    }
  }

  private static int step(String token, String opening, String closing) {
    return token.equals(opening) ? 1 : token.equals(closing) ? -1 : 0;
  }

  /**
   * The start of an operation.
   *
   * @param name empty if it has none
   * @param nameAt where a name belongs, or else where the shorthand begins
   */
  record Operation(String name, int nameAt, boolean isShorthand) {}

  List<Operation> operations() {
    List<Operation> operations = new ArrayList<>();
    for (List<MatchResult> definition : definitions) {
      MatchResult first = definition.get(0);
      int index = tokens.indexOf(first);
      // The shorthand cannot have a description, and naming it would mend that.
      if (first.group().equals("{") && !textAt(tokens, index - 1).startsWith("\"")) {
        operations.add(new Operation("", first.start(), true));
      } else if (OPERATIONS.contains(first.group())) {
        String next = textAt(tokens, index + 1);
        operations.add(new Operation(next.matches("[{(@]") ? "" : next, first.end(), false));
      }
    }
    return operations;
  }

  int tokens() {
    return tokens.size();
  }

  int aliases() {
    return count(":");
  }

  int count(String token) {
    return (int)
        definitions.stream().flatMap(List::stream).filter(t -> t.group().equals(token)).count();
  }

  /** How deep selection sets lie in each other. A spread counts as one, and its fragment too. */
  int nesting() {
    return definitions.stream().mapToInt(each -> nesting(each, new HashSet<>())).max().orElse(0);
  }

  private int nesting(List<MatchResult> definition, Set<String> entered) {
    int open = 0;
    int deepest = 0;
    for (int at = 0; at < definition.size(); at++) {
      open += step(textAt(definition, at), "{", "}");
      String name = textAt(definition, at + 1);
      int below = 0;
      if (textAt(definition, at).equals("...") && entered.add(name)) {
        below = fragments(name).map(each -> 1 + nesting(definitions.get(each), entered)).sum();
        entered.remove(name);
      }
      deepest = Math.max(deepest, open + below);
    }
    return deepest;
  }

  private IntStream fragments(String name) {
    return IntStream.range(0, definitions.size())
        .filter(each -> textAt(definitions.get(each), 0).equals("fragment"))
        .filter(each -> textAt(definitions.get(each), 1).equals(name))
        .limit(1);
  }

  private static String textAt(List<MatchResult> list, int index) {
    return index < 0 || index >= list.size() ? "" : list.get(index).group();
  }
}
