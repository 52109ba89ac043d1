package dev.plumbline.conformance.suite.validation;

/** The places in a document where a rule about selections has to reach, on the shared schema. */
enum Place {
  QUERY("{ ferry { %s } }"),
  MUTATION("mutation { launch { %s } }"),
  SUBSCRIPTION("subscription { arrival { %s } }"),
  LATER_OPERATION("query First { tide } query Second { ferry { %s } }"),
  INLINE_FRAGMENT("{ vessels { ... on Ferry { %s } } }"),
  INLINE_FRAGMENT_WITHOUT_TYPE("{ ferry { ... { %s } } }"),
  NAMED_FRAGMENT("{ ferry { ...Outer } } fragment Outer on Ferry { %s }"),
  NESTED_FRAGMENT(
      "fragment Inner on Ferry { %s } fragment Outer on Query { ferry { ...Inner } } { ...Outer }"),
  SKIPPED_FIELD("{ tide ferry @skip(if: true) { %s } }");

  private final String template;

  Place(String template) {
    this.template = template;
  }

  /** A document that makes these selections on a {@code Ferry}, here. */
  String selecting(String selections) {
    return template.replace("%s", selections);
  }
}
