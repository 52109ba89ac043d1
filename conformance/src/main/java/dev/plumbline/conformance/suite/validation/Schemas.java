package dev.plumbline.conformance.suite.validation;

/** Local schemas for tests that vary one type. */
final class Schemas {
  private static final String INPUT_TYPES =
      """
      enum Unit { METRE FOOT }
      enum Side { PORT STARBOARD }
      input Berth { pier: Int!, slot: Int }
      input Mooring { pier: Int!, slot: Int }
      """;

  // A built-in scalar that nothing refers to is no part of a schema, so no variable could have it.
  private static final String OTHER_FIELD =
      "other(a: Float, b: ID, c: Unit, d: Side, e: Berth, f: Mooring): Int";

  private Schemas() {}

  /** Has the field {@code take(value:)}, whose argument has this type and perhaps a default. */
  static String taking(String type) {
    return INPUT_TYPES + "type Query { take(value: " + type + "): Int, " + OTHER_FIELD + " }\n";
  }

  /** Has the field {@code take(value:)}, for an input object whose {@code item} has this type. */
  static String takingObjectWith(String type) {
    return taking("Crate") + "input Crate { label: String, item: " + type + " }\n";
  }

  /** Has the field {@code tide} and the directive {@code @take(value:)}. */
  static String withDirectiveTaking(String type) {
    return INPUT_TYPES
        + "type Query { tide: Int }\ndirective @take(value: "
        + type
        + ") on FIELD\n";
  }
}
