package dev.plumbline.conformance.reading;

import static dev.plumbline.conformance.reading.Kind.ALIAS;
import static dev.plumbline.conformance.reading.Kind.ARGUMENT;
import static dev.plumbline.conformance.reading.Kind.ARGUMENTS;
import static dev.plumbline.conformance.reading.Kind.ARGUMENT_DEFINITION;
import static dev.plumbline.conformance.reading.Kind.ARGUMENT_DEFINITIONS;
import static dev.plumbline.conformance.reading.Kind.BODY;
import static dev.plumbline.conformance.reading.Kind.BOOLEAN;
import static dev.plumbline.conformance.reading.Kind.CONDITION;
import static dev.plumbline.conformance.reading.Kind.DEFAULT;
import static dev.plumbline.conformance.reading.Kind.DEFINITION;
import static dev.plumbline.conformance.reading.Kind.DESCRIPTION;
import static dev.plumbline.conformance.reading.Kind.DIRECTIVE;
import static dev.plumbline.conformance.reading.Kind.DOCUMENT;
import static dev.plumbline.conformance.reading.Kind.ENUM;
import static dev.plumbline.conformance.reading.Kind.ENUM_VALUE;
import static dev.plumbline.conformance.reading.Kind.EXTENSION;
import static dev.plumbline.conformance.reading.Kind.FIELD;
import static dev.plumbline.conformance.reading.Kind.FIELD_DEFINITION;
import static dev.plumbline.conformance.reading.Kind.FLOAT;
import static dev.plumbline.conformance.reading.Kind.FRAGMENT;
import static dev.plumbline.conformance.reading.Kind.INLINE_FRAGMENT;
import static dev.plumbline.conformance.reading.Kind.INPUT_FIELD;
import static dev.plumbline.conformance.reading.Kind.INT;
import static dev.plumbline.conformance.reading.Kind.INTERFACES;
import static dev.plumbline.conformance.reading.Kind.LIST;
import static dev.plumbline.conformance.reading.Kind.LIST_TYPE;
import static dev.plumbline.conformance.reading.Kind.LOCATION;
import static dev.plumbline.conformance.reading.Kind.LOCATIONS;
import static dev.plumbline.conformance.reading.Kind.MEMBERS;
import static dev.plumbline.conformance.reading.Kind.NAMED_TYPE;
import static dev.plumbline.conformance.reading.Kind.NON_NULL_TYPE;
import static dev.plumbline.conformance.reading.Kind.NULL;
import static dev.plumbline.conformance.reading.Kind.OBJECT;
import static dev.plumbline.conformance.reading.Kind.OBJECT_FIELD;
import static dev.plumbline.conformance.reading.Kind.OPERATION;
import static dev.plumbline.conformance.reading.Kind.REPEATABLE;
import static dev.plumbline.conformance.reading.Kind.ROOT_TYPE;
import static dev.plumbline.conformance.reading.Kind.SELECTIONS;
import static dev.plumbline.conformance.reading.Kind.SPREAD;
import static dev.plumbline.conformance.reading.Kind.STRING;
import static dev.plumbline.conformance.reading.Kind.VARIABLE;
import static dev.plumbline.conformance.reading.Kind.VARIABLE_DEFINITION;
import static dev.plumbline.conformance.reading.Kind.VARIABLE_DEFINITIONS;

import dev.plumbline.conformance.reading.Breach.Unreadable;
import dev.plumbline.harness.CurrentEdition;
import dev.plumbline.harness.internal.RunningTest;
import java.util.List;
import java.util.Set;

/** Reads the grammar of chapters 2 and 3. */
final class Parser {
  private static final String SEPTEMBER_2026 = "September2026";
  private static final int DEEPEST = 200;
  private static final Set<String> OPERATIONS = Set.of("query", "mutation", "subscription");
  private static final Set<String> DIRECTIVE_LOCATIONS =
      Set.of(
          ("QUERY MUTATION SUBSCRIPTION FIELD FRAGMENT_DEFINITION FRAGMENT_SPREAD INLINE_FRAGMENT"
                  + " VARIABLE_DEFINITION SCHEMA SCALAR OBJECT FIELD_DEFINITION ARGUMENT_DEFINITION"
                  + " INTERFACE UNION ENUM ENUM_VALUE INPUT_OBJECT INPUT_FIELD_DEFINITION")
              .split(" "));

  private final String source;
  private final List<Token> tokens;
  private Part open;
  private int next;
  private int depth;

  private Parser(String source, List<Token> tokens) {
    this.source = source;
    this.tokens = tokens;
    this.open = new Part(DOCUMENT, source, 0, null);
  }

  /** The goal is {@code document}, {@code value} or {@code type}. */
  static Part parse(String source, List<Token> tokens, String goal) {
    Parser parser = new Parser(source, tokens);
    try {
      parser.whole(goal);
    } catch (Unreadable unreadable) {
      unreadable.place = parser.open;
      throw unreadable;
    }
    return parser.open;
  }

  /** Whether the running test is judged by September 2026 or later, whose grammar allows more. */
  static boolean isOf2026() {
    return RunningTest.editions().contains(SEPTEMBER_2026)
        && !CurrentEdition.isBefore(SEPTEMBER_2026);
  }

  private void whole(String goal) {
    switch (goal) {
      case "value" -> value();
      case "type" -> type();
      default -> {
        do {
          definition();
        } while (!at(""));
      }
    }
    if (!at("")) {
      throw unexpected("the end");
    }
    open.end = source.length();
  }

  private void definition() {
    boolean described = peek().isString();
    String word = tokens.get(described ? next + 1 : next).text();
    if (described && (word.equals("{") || word.equals("extend"))) {
      throw new Unreadable(
          Breach.of(
              "a description before "
                  + (word.equals("{") ? "a query in shorthand" : "an extension")));
    }
    if (word.equals("{") || OPERATIONS.contains(word)) {
      part(OPERATION, this::operation);
    } else if (word.equals("fragment")) {
      part(FRAGMENT, this::fragment);
    } else {
      part(word.equals("extend") ? EXTENSION : DEFINITION, this::typeSystem);
    }
  }

  private void operation() {
    description();
    open.word = "query";
    if (!at("{")) {
      open.word = tokens.get(next++).text();
      if (peek().isName()) {
        ownName();
      }
      list(VARIABLE_DEFINITIONS, "(", ")", () -> part(VARIABLE_DEFINITION, this::variable));
      directives();
    }
    selections();
  }

  private void variable() {
    description();
    expect("$");
    typedName();
  }

  private void fragment() {
    description();
    expect("fragment");
    if (at("on")) {
      throw unexpected("a name other than on");
    }
    ownName();
    condition();
    directives();
    selections();
  }

  private void condition() {
    part(
        CONDITION,
        () -> {
          expect("on");
          ownName();
        });
  }

  private void selections() {
    if (!list(SELECTIONS, "{", "}", this::selection)) {
      throw unexpected("a selection set");
    }
  }

  private void selection() {
    if (!at("...")) {
      part(FIELD, this::field);
      return;
    }
    Token after = tokens.get(next + 1);
    boolean named = after.isName() && !after.text().equals("on");
    part(
        named ? SPREAD : INLINE_FRAGMENT,
        () -> {
          expect("...");
          if (named) {
            ownName();
          } else if (at("on")) {
            condition();
          }
          directives();
          if (!named) {
            selections();
          }
        });
  }

  private void field() {
    if (peek().isName() && tokens.get(next + 1).text().equals(":")) {
      part(ALIAS, this::key);
    }
    ownName();
    arguments();
    directives();
    list(SELECTIONS, "{", "}", this::selection);
  }

  private void arguments() {
    list(ARGUMENTS, "(", ")", () -> entry(ARGUMENT));
  }

  private void entry(Kind kind) {
    part(
        kind,
        () -> {
          key();
          value();
        });
  }

  private void key() {
    ownName();
    expect(":");
  }

  private void directives() {
    while (at("@")) {
      part(
          DIRECTIVE,
          () -> {
            expect("@");
            ownName();
            arguments();
          });
    }
  }

  private void value() {
    Token token = peek();
    if (at("$")) {
      part(VARIABLE, this::variableUse);
    } else if (!list(LIST, "[", "]", this::value)
        && !list(OBJECT, "{", "}", () -> entry(OBJECT_FIELD))) {
      if (!token.isName() && !token.isNumber() && !token.isString()) {
        throw unexpected("a value");
      }
      part(kindOfLiteral(token), this::take);
    }
  }

  private static Kind kindOfLiteral(Token token) {
    if (token.isName()) {
      return switch (token.text()) {
        case "true", "false" -> BOOLEAN;
        case "null" -> NULL;
        default -> ENUM;
      };
    }
    return token.isString() ? STRING : token.text().matches("-?\\d+") ? INT : FLOAT;
  }

  private void variableUse() {
    if (open.within(DEFAULT).isPresent()) {
      Part holder = open.parent();
      throw new Unreadable(
          Breach.of("a variable in a default value", "2.10 2.11", "query ($v: T = $w) { a }")
              .in(
                  holder.is(DEFAULT)
                      ? "a variable as a default value"
                      : "a variable inside a default value"));
    }
    if (open.within(VARIABLE_DEFINITION, DEFINITION, EXTENSION).isPresent()) {
      throw new Unreadable(
          Breach.of("a variable in a constant directive", "2.13", "scalar S @d(a: $v)"));
    }
    expect("$");
    ownName();
  }

  private void type() {
    int last = next;
    for (int unclosed = 0; last < tokens.size() - 1; last++) {
      String text = tokens.get(last).text();
      unclosed += text.equals("[") ? 1 : text.equals("]") ? -1 : 0;
      if (unclosed <= 0) {
        break;
      }
    }
    if (last + 1 < tokens.size() && tokens.get(last + 1).text().equals("!")) {
      part(
          NON_NULL_TYPE,
          () -> {
            nullableType();
            expect("!");
          });
    } else {
      nullableType();
    }
  }

  private void nullableType() {
    if (at("[")) {
      part(
          LIST_TYPE,
          () -> {
            expect("[");
            type();
            expect("]");
          });
    } else {
      namedType();
    }
  }

  private void namedType() {
    part(NAMED_TYPE, this::ownName);
  }

  private void description() {
    if (peek().isString()) {
      part(DESCRIPTION, this::value);
    }
  }

  private void typeSystem() {
    description();
    skip("extend");
    open.word = peek().text();
    if ((open.is(DEFINITION) || isOf2026()) && skip("directive")) {
      directiveDefinition();
      return;
    }
    if (!Schema.WORDS.containsKey(open.word) || at("directive")) {
      throw unexpected("a key word");
    }
    next++;
    if (!open.word.equals("schema")) {
      ownName();
    }
    if (at("implements") && (open.word.equals("type") || open.word.equals("interface"))) {
      joined(INTERFACES, "implements", "&", this::namedType);
    }
    directives();
    switch (open.word) {
      case "schema" -> list(BODY, "{", "}", () -> part(ROOT_TYPE, this::rootType));
      case "type", "interface" -> members(FIELD_DEFINITION, this::fieldDefinition);
      case "input" -> members(INPUT_FIELD, this::typedName);
      case "enum" -> members(ENUM_VALUE, this::enumValue);
      case "union" -> {
        if (at("=")) {
          joined(MEMBERS, "=", "|", this::namedType);
        }
      }
      default -> {}
    }
    if (open.is(EXTENSION) && open.children().isEmpty()) {
      throw new Unreadable(Breach.of("an extension that adds nothing"));
    }
    if (open.is(DEFINITION) && open.word.equals("schema") && !open.has(BODY)) {
      throw unexpected("its root types");
    }
  }

  private void members(Kind kind, Runnable member) {
    list(BODY, "{", "}", () -> described(kind, member));
  }

  private void described(Kind kind, Runnable rest) {
    part(
        kind,
        () -> {
          description();
          rest.run();
        });
  }

  private void rootType() {
    if (!OPERATIONS.contains(peek().text())) {
      throw unexpected("a kind of operation");
    }
    key();
    namedType();
  }

  private void fieldDefinition() {
    ownName();
    argumentDefinitions();
    expect(":");
    type();
    directives();
  }

  private void argumentDefinitions() {
    list(ARGUMENT_DEFINITIONS, "(", ")", () -> described(ARGUMENT_DEFINITION, this::typedName));
  }

  private void typedName() {
    key();
    type();
    if (at("=")) {
      part(
          DEFAULT,
          () -> {
            expect("=");
            value();
          });
    }
    directives();
  }

  private void enumValue() {
    if (peek().isName() && kindOfLiteral(peek()) != ENUM) {
      throw new Unreadable(Breach.of("true, false or null as the name of an enum value"));
    }
    ownName();
    directives();
  }

  private void directiveDefinition() {
    expect("@");
    ownName();
    if (open.is(EXTENSION)) {
      if (!at("@")) {
        throw unexpected("a directive");
      }
      directives();
      return;
    }
    argumentDefinitions();
    if (isOf2026()) {
      directives();
    }
    if (at("repeatable")) {
      part(REPEATABLE, () -> next++);
    }
    joined(LOCATIONS, "on", "|", () -> part(LOCATION, this::location));
  }

  private void location() {
    ownName();
    if (!DIRECTIVE_LOCATIONS.contains(open.name)
        && !(isOf2026() && open.name.equals("DIRECTIVE_DEFINITION"))) {
      throw new Unreadable(
          Breach.of(
              "a directive location that the grammar lacks", "3.13", "directive @d on NOWHERE"));
    }
  }

  private void joined(Kind kind, String first, String separator, Runnable item) {
    part(
        kind,
        () -> {
          expect(first);
          skip(separator);
          do {
            item.run();
          } while (skip(separator));
        });
  }

  /** Reads items between brackets, if the first bracket comes next. */
  private boolean list(Kind kind, String first, String last, Runnable item) {
    if (!at(first)) {
      return false;
    }
    part(
        kind,
        () -> {
          expect(first);
          if (at(last) && !kind.isValue() && !(kind == SELECTIONS && isOf2026())) {
            throw new Unreadable(empty(kind));
          }
          while (!skip(last)) {
            item.run();
          }
        });
    return true;
  }

  private static Breach empty(Kind kind) {
    String rule =
        kind == BODY
            ? "empty braces as the body of a definition"
            : kind.phrase.replaceFirst("a ", "an empty ");
    return kind == SELECTIONS ? Breach.of(rule, kind.section, "{ a { } }") : Breach.of(rule);
  }

  private void part(Kind kind, Runnable content) {
    if (++depth > DEEPEST) {
      throw new Unreadable(Breach.of(""));
    }
    open = new Part(kind, source, peek().start(), open);
    content.run();
    open.end = tokens.get(next - 1).end();
    open = open.parent();
    depth--;
  }

  private Token peek() {
    return tokens.get(next);
  }

  private boolean at(String text) {
    return peek().text().equals(text);
  }

  private boolean skip(String text) {
    boolean isThere = at(text);
    next += isThere ? 1 : 0;
    return isThere;
  }

  private void expect(String text) {
    if (!skip(text)) {
      throw unexpected("\"" + text + "\"");
    }
  }

  private void take() {
    open.nameStart = peek().start();
    open.name = tokens.get(next++).text();
  }

  private void ownName() {
    if (!peek().isName()) {
      throw unexpected("a name");
    }
    take();
  }

  private Unreadable unexpected(String wanted) {
    String where = open.is(DOCUMENT) ? "a text" : open.kind.phrase;
    return new Unreadable(Breach.of(where + " that lacks " + wanted + " where the grammar has it"));
  }
}
