package dev.plumbline.conformance.suite.validation;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.stream.Stream;

/** The executable directive locations, each with a document that has a slot there. */
enum DirectiveSite {
  QUERY("query Op %s { tide }"),
  MUTATION("mutation Op %s { dredge }"),
  SUBSCRIPTION("subscription Op %s { level }"),
  FIELD("query Op { tide %s }"),
  FRAGMENT_DEFINITION("query Op { ...Part } fragment Part on Query %s { tide }"),
  FRAGMENT_SPREAD("query Op { ...Part %s } fragment Part on Query { tide }"),
  INLINE_FRAGMENT("query Op { ... on Query %s { tide } }"),
  VARIABLE_DEFINITION("query Op($pier: Int %s) { tide(pier: $pier) }");

  private static final String TYPES =
      """
      type Query { tide(pier: Int): Int }
      type Mutation { dredge: Int }
      type Subscription { level: Int }
      """;

  private final String template;

  DirectiveSite(String template) {
    this.template = template;
  }

  /** A schema whose one directive, such as {@code @mark(level: Int)}, is allowed only here. */
  String allowing(String directive) {
    return TYPES + "directive " + directive + " on " + name();
  }

  /** A schema whose one directive is allowed in every executable location but this one. */
  String forbidding(String directive) {
    Stream<String> others = Arrays.stream(values()).filter(site -> site != this).map(Enum::name);
    return TYPES + "directive " + directive + " on " + others.collect(joining(" | "));
  }

  String carrying(String directives) {
    return template.replace("%s", directives);
  }

  /** As {@link #carrying(String)}, in an operation that defines these variables. */
  String carrying(String directives, String variables) {
    return carrying(directives).replace(" Op ", " Op(" + variables + ") ");
  }
}
