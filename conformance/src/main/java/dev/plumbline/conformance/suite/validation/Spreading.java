package dev.plumbline.conformance.suite.validation;

/** The two ways to spread a fragment, which the rule on possible spreads treats alike. */
enum Spreading {
  INLINE("{ %1$s { ... on %2$s { __typename } } }"),
  NAMED("{ %1$s { ...Part } } fragment Part on %2$s { __typename }");

  private final String template;

  Spreading(String template) {
    this.template = template;
  }

  /** A document that spreads a fragment on {@code type} inside the root field {@code field}. */
  String inside(String field, String type) {
    return template.formatted(field, type);
  }
}
