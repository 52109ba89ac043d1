package dev.plumbline.conformance.cause;

import static dev.plumbline.conformance.reading.Kind.ALIAS;
import static dev.plumbline.conformance.reading.Kind.ARGUMENT;
import static dev.plumbline.conformance.reading.Kind.ARGUMENTS;
import static dev.plumbline.conformance.reading.Kind.ARGUMENT_DEFINITION;
import static dev.plumbline.conformance.reading.Kind.BODY;
import static dev.plumbline.conformance.reading.Kind.BOOLEAN;
import static dev.plumbline.conformance.reading.Kind.CONDITION;
import static dev.plumbline.conformance.reading.Kind.DEFAULT;
import static dev.plumbline.conformance.reading.Kind.DEFINITION;
import static dev.plumbline.conformance.reading.Kind.DESCRIPTION;
import static dev.plumbline.conformance.reading.Kind.DIRECTIVE;
import static dev.plumbline.conformance.reading.Kind.ENUM;
import static dev.plumbline.conformance.reading.Kind.EXTENSION;
import static dev.plumbline.conformance.reading.Kind.FIELD;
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
import static dev.plumbline.conformance.reading.Kind.SELECTIONS;
import static dev.plumbline.conformance.reading.Kind.SPREAD;
import static dev.plumbline.conformance.reading.Kind.STRING;
import static dev.plumbline.conformance.reading.Kind.VARIABLE;
import static dev.plumbline.conformance.reading.Kind.VARIABLE_DEFINITION;

import dev.plumbline.conformance.reading.Input;
import dev.plumbline.conformance.reading.Kind;
import dev.plumbline.conformance.reading.Part;
import dev.plumbline.conformance.reading.Schema;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The features of each part of a syntax tree, with the sections that speak of them. */
final class PartFeatures {
  static final String FRAGMENTS =
      "2.9 2.9.1 2.9.2 5.5.1.1 5.5.1.2 5.5.1.3 5.5.1.4 5.5.2.1 5.5.2.2 5.5.2.3 5.5.2.3.1 5.5.2.3.2"
          + " 5.5.2.3.3 5.5.2.3.4 6.3.2";
  static final String VARIABLES = "2.11 5.8.1 5.8.2 5.8.3 5.8.4 5.8.5 6.1.2 6.4.1";
  static final String EXTENSIONS = "3.1 3.3.2 3.4.3 3.5.6 3.6.3 3.7.1 3.8.1 3.9.1 3.10.2 3.13.6";
  private static final String ABSTRACT =
      "5.3.1 5.3.3 5.5.1.3 5.5.2.3 5.5.2.3.2 5.5.2.3.3 5.5.2.3.4 6.4.3";
  private static final Map<String, String> BUILT_IN_DIRECTIVES =
      Map.of(
          "skip", "3.13/skip-and-include-provided 3.13.1 6.3.2",
          "include", "3.13/skip-and-include-provided 3.13.2 6.3.2",
          "deprecated", "3.13/deprecated-provided 3.13.3 3.6.2",
          "specifiedBy", "3.13/specified-by-provided",
          "oneOf", "3.13/one-of-provided");
  private static final Map<String, String> INTROSPECTION_TYPES =
      Map.of(
          "__Schema",
          "4.2.1",
          "__Type",
          "4.2.2",
          "__Field",
          "4.2.3",
          "__InputValue",
          "4.2.4",
          "__EnumValue",
          "4.2.5",
          "__Directive",
          "4.2.6");

  private PartFeatures() {}

  static Stream<Feature> of(Part part, Input input) {
    return Stream.concat(
        Stream.ofNullable(plain(part, input)),
        Stream.concat(Stream.ofNullable(rare(part, input)), Stream.ofNullable(beside(part))));
  }

  /** A second rare feature. If one hid the other, no cut could lead from both to one. */
  private static @Nullable Feature beside(Part part) {
    if (part.is(DIRECTIVE) && part.parent().children(DIRECTIVE).size() > 1) {
      return Feature.rare("several directives in one place", "2.13", "3.13 5.7.3");
    }
    return part.is(Kind.VARIABLE) && part.within(FRAGMENT).isPresent()
        ? Feature.rare("a variable inside a fragment", "2.11", VARIABLES)
        : null;
  }

  private static @Nullable Feature plain(Part part, Input input) {
    Kind kind = part.kind();
    Function<String, Feature> basic = meaning -> Feature.basic(kind.phrase, kind.section, meaning);
    Function<String, Feature> common =
        meaning -> Feature.common(kind.phrase, kind.section, meaning);
    return switch (kind) {
      case OPERATION -> operation(part);
      case FIELD ->
          basic.apply("2.5 5.3.1 5.3.3" + (part.name().equals("__typename") ? " 4.1" : ""));
      case ARGUMENT -> basic.apply("5.4.1 5.4.2 5.4.3 5.6.1 6.4.1");
      case INT -> basic.apply("");
      case ALIAS -> common.apply("5.3.2 6.3.2");
      case SPREAD, FRAGMENT -> Feature.common("a named fragment", "2.9 2.9.1", FRAGMENTS);
      case INLINE_FRAGMENT -> common.apply(FRAGMENTS);
      case VARIABLE, VARIABLE_DEFINITION -> Feature.common("a variable", "2.11", VARIABLES);
      case DIRECTIVE -> common.apply("3.13 5.7.1 5.7.2 5.7.3");
      case DESCRIPTION -> common.apply("3.2");
      case FLOAT, BOOLEAN, STRING, ENUM -> common.apply("5.6.1");
      case NULL -> common.apply("5.6.1 5.4.3 5.6.4 3.12 6.4.1");
      case LIST -> common.apply("3.11 5.6.1");
      case OBJECT -> common.apply("3.10 5.6.1 5.6.2 5.6.3 5.6.4");
      case LIST_TYPE -> common.apply("3.4.1 3.11 3.12.1 5.8.5 6.4.3");
      case NON_NULL_TYPE -> common.apply("3.4.1 3.12 3.12.1 5.4.3 5.6.4 5.8.5 6.4.3 6.4.4");
      case NAMED_TYPE -> part.name().equals("Int") ? null : scalar(part.name());
      case DEFINITION -> definition(part, input);
      case EXTENSION -> Feature.common("an extension", EXTENSIONS, "");
      case INTERFACES -> Feature.common("a type that implements an interface", "3.6 3.7", ABSTRACT);
      case ARGUMENT_DEFINITION -> Feature.basic(kind.phrase, "3.6 3.6.1", "");
      default -> null;
    };
  }

  static @Nullable Feature scalar(String name) {
    String section = Schema.SCALARS.get(name);
    return section == null ? null : Feature.common("the type " + name, "", section + " 3.5 5.6.1");
  }

  private static Feature operation(Part part) {
    return switch (part.word()) {
      case "mutation" -> Feature.common("a mutation", "2.4", "3.3.1 5.2.1.1 6.2.2 6.3.4");
      case "subscription" ->
          Feature.common(
              "a subscription", "2.4", "3.3.1 5.2.1.1 5.2.4.1 6.2.3 6.2.3.1 6.2.3.2 6.2.3.3");
      default ->
          part.name().isEmpty()
              ? Feature.basic("a query", "2.3 2.4", "5.1.1 5.2.1.1 5.2.3.1 6.1 6.2.1")
              : Feature.common("a named operation", "2.4", "5.2.2.1 5.2.3.1 6.1");
    };
  }

  private static Feature definition(Part part, Input input) {
    Schema.Word word = Schema.wordOf(part);
    String meaning =
        switch (part.word()) {
          case "schema" -> "3.3.1 5.2.1.1";
          case "interface", "union" -> ABSTRACT;
          case "input" -> "3.4.2 5.6.1 5.6.2 5.6.3 5.6.4 5.8.2";
          case "directive" -> "5.7.1 5.7.2 5.7.3";
          default -> "3.4.2 5.3.3 5.6.1 5.8.2 6.4.3";
        };
    return part.word().equals("type") && (input.hasSchema() || part.has(BODY))
        ? Feature.basic(word.phrase(), "3 3.6", "3.3 3.3.1")
        : Feature.common(word.phrase(), word.section(), meaning);
  }

  private static @Nullable Feature rare(Part part, Input input) {
    Part host = part.parent();
    return switch (part.kind()) {
      case FIELD -> field(part, input);
      case DIRECTIVE -> directive(part, input);
      case INLINE_FRAGMENT ->
          part.has(CONDITION)
              ? null
              : Feature.rare("an inline fragment without a type condition", "2.9.2", "6.3.2");
      case SPREAD ->
          part.within(FRAGMENT).isEmpty()
              ? null
              : Feature.rare("a spread inside a fragment", "2.9", "5.5.1.4 5.5.2.1 5.5.2.2 6.3.2");
      case OPERATION ->
          host.children(OPERATION).size() == 1
              ? null
              : Feature.rare("several operations", "2.3", "2.4 5.2.2.1 5.2.3.1 6.1");
      case SELECTIONS ->
          part.children().isEmpty()
              ? Feature.rare(
                  "an empty selection set", "2.5", "3.6/queried-through-selection-set 5.3.3 6.3.2")
              : null;
      case DESCRIPTION -> description(host);
      case DEFAULT -> defaultOf(host);
      case VARIABLE ->
          host.is(LIST, OBJECT_FIELD)
              ? Feature.rare(
                  "a variable inside " + (host.is(LIST) ? LIST : OBJECT).phrase,
                  "2.11 " + host.kind().section,
                  VARIABLES + (host.is(LIST) ? " 3.11" : " 3.10 5.6.1"))
              : null;
      case LIST, OBJECT -> literal(part);
      case LIST_TYPE ->
          part.within(LIST_TYPE).isEmpty()
              ? null
              : Feature.rare("a list of lists", "2.12", "3.4.1 3.11 3.12.1");
      case DEFINITION, EXTENSION -> typeDefinition(part);
      case INTERFACES, MEMBERS, LOCATIONS -> joined(part);
      case REPEATABLE -> Feature.rare(part.kind().phrase, "3.13", "");
      case LOCATION ->
          input.hasSchema() || part.name().equals("FIELD")
              ? null
              : Feature.rare("the location " + part.name(), "3.13", "");
      default -> null;
    };
  }

  private static @Nullable Feature field(Part field, Input input) {
    String scope = input.schema.scopeOf(field);
    String section = INTROSPECTION_TYPES.get(scope);
    if (field.name().equals("__typename")) {
      return input.schema.wordOf(scope).equals("union")
          ? Feature.rare("__typename on a union", "", "4.1 3.8 5.3.1")
          : null;
    }
    if (field.name().startsWith("__") && input.hasSchema()) {
      return Feature.common("the field " + field.name(), "", "4.2 4.2.1");
    }
    if (section != null && !List.of("name", "types", "queryType").contains(field.name())) {
      String argument = field.has(ARGUMENTS) ? "(includeDeprecated:)" : "";
      return Feature.rare("the field " + scope + "." + field.name() + argument, "", section);
    }
    return input.hasSchema() && Selections.isRepeated(field, input)
        ? Feature.rare("a field that is selected twice", "", "5.3.2 6.3.2 5.2.4.1 2.10.8")
        : null;
  }

  private static @Nullable Feature directive(Part directive, Input input) {
    Part host = directive.parent();
    String homes = BUILT_IN_DIRECTIVES.get(directive.name());
    if (homes != null && input.hasSchema() && !host.word().equals("directive")) {
      return Feature.rare("@" + directive.name(), "", homes);
    }
    return host.is(FIELD)
        ? null
        : Feature.rare("a directive on " + phraseOf(host), sectionOf(host), "3.13 5.7.2");
  }

  private static @Nullable Feature description(Part host) {
    if (host.is(OPERATION, FRAGMENT, VARIABLE_DEFINITION)) {
      return Feature.rare("a description in an executable document", "2.2", "");
    }
    return host.word().equals("type")
        ? null
        : Feature.rare("a description on " + phraseOf(host), "2.2 " + sectionOf(host), "3.2");
  }

  private static Feature defaultOf(Part host) {
    String meaning =
        switch (host.kind()) {
          case VARIABLE_DEFINITION -> "5.8.5 6.1.2";
          case INPUT_FIELD -> "5.6.4 5.8.5";
          default -> "3.6 5.4.3 5.8.5 6.4.1";
        };
    return Feature.rare("a default on " + phraseOf(host), sectionOf(host), meaning);
  }

  private static @Nullable Feature literal(Part value) {
    Kind kind = value.kind();
    String meaning = value.is(LIST) ? "3.11 5.6.1" : "3.10 5.6.1 5.6.4";
    if (value.children().isEmpty()) {
      return Feature.rare(kind.phrase + " that is empty", kind.section, meaning);
    }
    return value
        .within(LIST, OBJECT)
        .map(
            outer ->
                Feature.rare(
                    kind.phrase + " inside " + outer.kind().phrase,
                    kind.section + " " + outer.kind().section,
                    "3.10 3.11 5.6.1"))
        .orElse(null);
  }

  private static @Nullable Feature typeDefinition(Part part) {
    boolean canHaveItems = !List.of("scalar", "directive", "schema").contains(part.word());
    return part.is(DEFINITION) && canHaveItems && !part.has(BODY) && !part.has(MEMBERS)
        ? Feature.rare("a type definition without a body", sectionOf(part), "")
        : null;
  }

  private static @Nullable Feature joined(Part list) {
    Part host = list.parent();
    String lead = list.text().substring(0, list.children().get(0).start() - list.start());
    if (lead.contains("|") || lead.contains("&")) {
      return Feature.rare(
          "a leading " + (list.is(INTERFACES) ? "&" : "|"), list.kind().section, "");
    }
    if (list.is(INTERFACES) && host.word().equals("interface")) {
      return Feature.rare("an interface that implements another", "3.7 3.7.1", "");
    }
    return list.is(INTERFACES) && list.children().size() > 1
        ? Feature.rare("several interfaces", "3.6", "3.7")
        : null;
  }

  private static String phraseOf(Part host) {
    return host.is(DEFINITION) ? Schema.wordOf(host).phrase() : host.kind().phrase;
  }

  private static String sectionOf(Part host) {
    return switch (host.kind()) {
      case DEFINITION -> Schema.wordOf(host).section();
      case EXTENSION -> Schema.wordOf(host).extension();
      case ARGUMENT_DEFINITION -> "3.6 3.6.1";
      default -> host.kind().section;
    };
  }

  /** What the resolvers are told to do. */
  static void addResults(Set<Feature> found, @Nullable Object result) {
    if (result instanceof List<?> items) {
      items.forEach(item -> addResults(found, item));
    } else if (result instanceof Map<?, ?> object && !object.isEmpty()) {
      found.add(Feature.basic("a result", "", "6.4.2 6.4.3 6.4.4"));
      if (object.containsKey("$error")) {
        found.add(Feature.rare("a resolver that fails", "", "6.4.2 6.4.4 7.1.6"));
      }
      if (object.containsKey("$late")) {
        found.add(Feature.rare("a result that comes late", "", "6.2.3.1 6.3.4 6.4.2 6.4.4"));
      }
      object.values().forEach(value -> addResults(found, value));
    }
  }
}
