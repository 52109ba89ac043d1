package dev.plumbline.site.internal.testcode;

import dev.plumbline.site.internal.testcode.TestFile.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The annotations and calls in Java source that is held with one character for each byte. */
final class JavaCode {
  private static final Pattern ANNOTATION = Pattern.compile("@([\\w.$]++)\\s*+\\(");
  private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s++([^\\s;]++)\\s*+;");
  private static final Pattern TYPE =
      Pattern.compile("(?<![\\w.])(?:class|interface|enum|record)\\s++\\w");
  private static final Pattern NAMED = Pattern.compile("\\s*+(\\w++)\\s*+=");
  private static final Pattern LITERAL = Pattern.compile("\"_*+\"");
  private static final Pattern LITERALS = Pattern.compile("\"_*+\"(?:\\s*+\\+\\s*+\"_*+\")*+");

  /**
   * One annotation with arguments.
   *
   * @param name as written, so simple or qualified
   * @param arguments by element; that of {@code value} has the empty name if it is not written
   */
  record Annotation(String name, Map<String, Value> arguments, int start, int end) {
    /** Whether the name can stand for a class. Imports are not looked at. */
    boolean is(String className) {
      return ("." + className.replace('$', '.')).endsWith("." + name);
    }

    Optional<Value> argument(String element) {
      return Optional.ofNullable(arguments.get(element))
          .or(() -> Optional.ofNullable(element.equals("value") ? arguments.get("") : null));
    }
  }

  private final String text;
  private final String masked;

  JavaCode(String text) {
    this.text = text;
    this.masked = JavaLexer.mask(text);
  }

  String packageName() {
    Matcher found = PACKAGE.matcher(masked);
    return found.find() ? TestFile.decode(found.group(1)) : "";
  }

  boolean mentions(String name) {
    return masked.contains(name);
  }

  /** Also those inside another. */
  List<Annotation> annotations() {
    return ANNOTATION.matcher(masked).results().map(this::annotation).toList();
  }

  /** The arguments of each call of a method. */
  List<Value> argumentsOf(String method) {
    return Pattern.compile("\\.\\s*+" + method + "\\s*+\\(")
        .matcher(masked)
        .results()
        .flatMap(
            call -> split(call.end(), JavaLexer.closingBracket(masked, call.end() - 1)).stream())
        .toList();
  }

  /** The items of an element's array, or its only value. None if it is not given. */
  List<Value> items(Annotation annotation, String element) {
    return annotation
        .argument(element)
        .map(
            v -> masked.startsWith("{", v.start()) ? split(v.start() + 1, v.end() - 1) : List.of(v))
        .orElse(List.of());
  }

  /** Where the class or method with an annotation starts, its other annotations included. */
  int startOfDeclaration(Annotation annotation) {
    int at = annotation.start();
    for (int depth = 0; at > 0; at--) {
      char before = masked.charAt(at - 1);
      depth += before == ')' ? 1 : before == '(' ? -1 : 0;
      if (depth <= 0 && ";{}".indexOf(before) >= 0) {
        break;
      }
    }
    return at;
  }

  boolean isOnMethod(Annotation annotation) {
    int body = JavaLexer.next(masked, '{', annotation.end(), masked.length());
    return body < masked.length()
        && !TYPE.matcher(masked).region(Math.min(annotation.end(), body), body).find();
  }

  int endOfDeclaration(Annotation annotation) {
    int body = JavaLexer.next(masked, '{', annotation.end(), masked.length());
    int semicolon = JavaLexer.next(masked, ';', annotation.end(), body);
    return semicolon < body ? semicolon : JavaLexer.closingBracket(masked, body);
  }

  private Annotation annotation(MatchResult found) {
    int close = JavaLexer.closingBracket(masked, found.end() - 1);
    Map<String, Value> arguments = new HashMap<>();
    for (Value argument : split(found.end(), close)) {
      Matcher name = NAMED.matcher(masked).region(argument.start(), argument.end());
      boolean named = name.lookingAt();
      arguments.put(
          named ? name.group(1) : "", named ? value(name.end(), argument.end()) : argument);
    }
    return new Annotation(
        found.group(1), arguments, found.start(), Math.min(close + 1, masked.length()));
  }

  private List<Value> split(int start, int end) {
    List<Value> values = new ArrayList<>();
    for (int from = start; from < end; ) {
      int comma = JavaLexer.next(masked, ',', from, end);
      if (!masked.substring(from, comma).isBlank()) {
        values.add(value(from, comma));
      }
      from = comma + 1;
    }
    return values;
  }

  private Value value(int from, int to) {
    String expression = masked.substring(from, to);
    int start = to - expression.stripLeading().length();
    int end = start + expression.strip().length();
    if (!LITERALS.matcher(masked).region(start, end).matches()) {
      return new Value(start, end, null, JavaText::literal);
    }
    String joined =
        LITERAL
            .matcher(masked)
            .region(start, end)
            .results()
            .map(literal -> TestFile.decode(text.substring(literal.start() + 1, literal.end() - 1)))
            .map(JavaLexer::unescape)
            .collect(Collectors.joining());
    return new Value(start, end, joined, JavaText::literal);
  }
}
