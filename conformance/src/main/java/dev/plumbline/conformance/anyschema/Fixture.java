package dev.plumbline.conformance.anyschema;

/** What a library is given in place of a served schema. An endpoint always has its own. */
public enum Fixture {
  /** Every kind of type, in syntax that every library has. */
  PLAIN(
      """
      type Query {
        crate(id: ID!, scale: Float, count: Int = 1): Crate
        find(where: Where!, size: Size): [Found!]
        first(tags: [String!], note: Note): Labelled
        old: String @deprecated
      }
      type Mutation { pack(where: Where!): Crate }
      type Subscription { packed(size: Size): Crate }
      interface Labelled { label(short: Boolean): String }
      type Crate implements Labelled { label(short: Boolean, width: Int): String! size: Size }
      type Shelf { crates: [Crate] }
      union Found = Crate | Shelf
      enum Size { SMALL LARGE HUGE @deprecated }
      input Where { aisle: Int! near: Where }
      scalar Note
      """),
  QUERY_ONLY("type Query { size: Int }"),
  INHERITING(
      """
      type Query { first: Labelled }
      interface Named { name: String }
      interface Labelled implements Named { name: String }
      type Crate implements Labelled & Named { name: String }
      """),
  ONE_OF("type Query { size(of: Key): Int } input Key @oneOf { id: ID name: String }");

  final String schema;

  Fixture(String schema) {
    this.schema = schema;
  }
}
