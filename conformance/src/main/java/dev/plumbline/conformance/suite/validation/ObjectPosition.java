package dev.plumbline.conformance.suite.validation;

/** The positions where a literal of the shared schema's {@code Berth} can stand. */
enum ObjectPosition {
  ARGUMENT("{ vacant(berth: %s) }"),
  MUTATION_ARGUMENT("mutation { dock(berth: %s) { name } }"),
  INPUT_FIELD("{ count(filter: {berth: %s}) }"),
  LIST_ITEM("{ count(filter: {anyOf: [{}, {berth: %s}]}) }"),
  LONE_ITEM("{ count(filter: {anyOf: {berth: %s}}) }"),
  DIRECTIVE_ARGUMENT("{ tide @trace(berth: %s) }"),
  FRAGMENT("{ ferry { ...Fit } } fragment Fit on Ferry { fits(berth: %s) }"),
  VARIABLE_DEFAULT("query ($berth: Berth = %s) { vacant(berth: $berth) }");

  private final String template;

  ObjectPosition(String template) {
    this.template = template;
  }

  String holding(String berth) {
    return template.replace("%s", berth);
  }
}
