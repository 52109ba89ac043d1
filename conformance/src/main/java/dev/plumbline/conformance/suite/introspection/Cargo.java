package dev.plumbline.conformance.suite.introspection;

import static dev.plumbline.conformance.suite.introspection.Introspected.introspect;

/** A schema with a type of every kind, and nothing that an older implementation lacks. */
final class Cargo {
  static final String SCHEMA =
      """
        type Query { goods(berth: Berth): Goods, load: Load, sealed: Sealed, hold: Hold, wind: Knots }
        type Hold { crates: [Crate] }
        interface Load { weight(unit: Unit): Int }
        interface Sealed { seal: ID! }
        type Crate implements Load & Sealed { weight(unit: Unit): Int, seal: ID!, label: String }
        type Cask implements Load { weight(unit: Unit): Int, litres: Float }
        union Goods = Crate | Hold
        enum Unit { KILO POUND TON }
        input Berth { pier: Int!, slot: Int }
        scalar Knots
        """;

  private Cargo() {}

  /** Asks for these selections on a named type; the answer is at {@code __type}. */
  static Introspected type(String name, String selections) {
    return type(SCHEMA, name, selections);
  }

  static Introspected type(String schema, String name, String selections) {
    return introspect(schema, "{ __type(name: \"" + name + "\") { " + selections + " } }");
  }

  /** The field of {@code __Type} that this selection names is null for the named type. */
  static void expectNull(String name, String selection) {
    type(name, "answer: " + selection).has("__type.answer", null);
  }
}
