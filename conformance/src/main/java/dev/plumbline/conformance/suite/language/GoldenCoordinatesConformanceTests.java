package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectValidCoordinate;

import dev.plumbline.conformance.corpus.ValidSource;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "2.14", title = "Schema Coordinates")
class GoldenCoordinatesConformanceTests {

  @ParameterizedTest(name = "{0}")
  @MethodSource("dev.plumbline.conformance.corpus.Corpus#coordinates")
  @Requirement("grammar-schema-coordinate")
  void a_coordinate_gives_its_tree(ValidSource coordinate) {
    expectValidCoordinate(coordinate.source()).toEqual(coordinate.tree());
  }
}
