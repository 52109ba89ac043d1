package dev.plumbline.conformance.suite.execution;

/** A schema in which interfaces and a union overlap, for tests that cross features. */
final class Fleet {
  static final String SCHEMA =
      """
      type Query {
        vessel: Vessel
        vessels: [Vessel]
        convoy: [Vessel!]
        sightings: [Sighting]
        lanes: [[Sighting!]]
      }
      interface Vessel { name: String, captain: Sailor }
      interface Lit { lamps: Int }
      type Ferry implements Vessel & Lit {
        name: String
        captain: Sailor
        lamps: Int
        seats: Int
        licence: Int!
      }
      type Tug implements Vessel { name: String, captain: Sailor, power: Int, licence: Int! }
      type Buoy implements Lit { lamps: Int }
      type Sailor { name: String, age: Int, badge: Int! }
      union Sighting = Ferry | Buoy
      """;

  private Fleet() {}
}
