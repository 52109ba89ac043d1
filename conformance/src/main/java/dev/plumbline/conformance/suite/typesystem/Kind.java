package dev.plumbline.conformance.suite.typesystem;

/** The six kinds of named type, each with its smallest valid definition. */
enum Kind {
  SCALAR("scalar %s"),
  OBJECT("type %s { size: Int }"),
  INTERFACE("interface %s { size: Int }"),
  UNION("union %s = Query"),
  ENUM("enum %s { SMALL }"),
  INPUT_OBJECT("input %s { size: Int }");

  /** The root for a schema whose other definitions are under test. */
  static final String QUERY = "type Query { ping: Int }\n";

  private final String template;

  Kind(String template) {
    this.template = template;
  }

  /** One line of a schema that also has an object type named {@code Query}. */
  String named(String name) {
    return template.formatted(name) + "\n";
  }

  /** A root that uses the type, for targets that hide what no request can reach. */
  String rootUsing(String name) {
    return switch (this) {
      case INPUT_OBJECT -> "type Query { ping(by: " + name + "): Int }\n";
      case INTERFACE -> "type Query implements " + name + " { size: Int, subject: " + name + " }\n";
      default -> "type Query { subject: " + name + " }\n";
    };
  }
}
