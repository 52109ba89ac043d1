package dev.plumbline.conformance.suite.validation;

/** The ways in which the operation {@code Op} can use the variable {@code $n} as an {@code Int}. */
enum Usage {
  ARGUMENT("query Op%s { depth(pier: $n) }"),
  NESTED_FIELD("query Op%s { vessel { ... on Ferry { fare(adults: 1, children: $n) } } }"),
  SKIPPED_FIELD("query Op%s { tide depth(pier: $n) @skip(if: true) }"),
  MUTATION("mutation Op%s { dredge(pier: $n) }"),
  SUBSCRIPTION("subscription Op%s { level(pier: $n) }"),
  INPUT_FIELD("query Op%s { count(filter: {minLength: $n}) }"),
  LIST_ITEM("query Op%s { count(filter: {piers: [1, $n]}) }"),
  OBJECT_IN_LIST("query Op%s { count(filter: {anyOf: [{not: {minLength: $n}}]}) }"),
  LONE_OBJECT_FOR_LIST("query Op%s { count(filter: {anyOf: {minLength: $n}}) }"),
  DIRECTIVE_ON_OPERATION("query Op%s @trace(level: $n) { tide }"),
  DIRECTIVE_ON_FIELD("query Op%s { tide @trace(level: $n) }"),
  DIRECTIVE_ON_INLINE_FRAGMENT("query Op%s { ... @trace(level: $n) { tide } }"),
  DIRECTIVE_ON_SPREAD("query Op%s { ...A @trace(level: $n) } fragment A on Query { tide }"),
  DIRECTIVE_ON_FRAGMENT("query Op%s { ...A } fragment A on Query @trace(level: $n) { tide }"),
  FRAGMENT("query Op%s { ...A } fragment A on Query { depth(pier: $n) }"),
  EARLIER_FRAGMENT("fragment A on Query { depth(pier: $n) } query Op%s { ...A }"),
  NESTED_FRAGMENT(
      """
        query Op%s { ...A }
        fragment A on Query { tide ... { ...B } }
        fragment B on Query { ferry { ...C } }
        fragment C on Ferry { fare(adults: 1, children: $n) }
        """);

  private final String template;

  Usage(String template) {
    this.template = template;
  }

  String defining(String variables) {
    return template.replace("%s", "(" + variables + ")");
  }

  String definingNothing() {
    return template.replace("%s", "");
  }
}
