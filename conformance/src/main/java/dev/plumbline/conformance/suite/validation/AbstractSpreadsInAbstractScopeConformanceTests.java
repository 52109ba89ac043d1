package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "5.5.2.3.4", title = "Abstract Spreads in Abstract Scope")
class AbstractSpreadsInAbstractScopeConformanceTests {
  private static final String HIERARCHY =
      """
        type Query { load: Load, liquid: Liquid, solid: Solid }
        interface Load { weight: Int }
        interface Liquid implements Load { weight: Int }
        interface Solid implements Load { weight: Int }
        type Cask implements Liquid & Load { weight: Int }
        type Crate implements Solid & Load { weight: Int }
        """;

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        interface in interface | INLINE | vessel  | Building | Staffed
        interface in interface | NAMED  | vessel  | Building | Staffed
        union in interface     | INLINE | vessel  | Landmark | Sighting
        union in interface     | NAMED  | vessel  | Landmark | Sighting
        interface in union     | INLINE | traffic | Building | Staffed
        interface in union     | NAMED  | traffic | Building | Staffed
        union in union         | INLINE | traffic | Landmark | Sighting
        union in union         | NAMED  | traffic | Landmark | Sighting
        """)
  void the_two_types_need_one_object_type_in_common(
      String label, Spreading spread, String field, String disjoint, String overlapping) {
    expectErrors(spread.inside(field, disjoint))
        .byRule("5.5.2.3", "5.5.2.3.4")
        .fixedBy(disjoint, overlapping);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"vessel, Vessel", "traffic, Traffic"})
  void an_abstract_type_may_be_spread_in_itself(String field, String type) {
    expectValid(Spreading.NAMED.inside(field, type));
  }

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource({"load, Liquid", "liquid, Load"})
  void an_interface_and_one_that_it_implements_may_be_spread_in_each_other(
      String field, String type) {
    expectValid(HIERARCHY, Spreading.NAMED.inside(field, type));
  }

  @Test
  void implementing_the_same_interface_does_not_make_two_interfaces_overlap() {
    expectErrors(HIERARCHY, Spreading.INLINE.inside("liquid", "Solid"))
        .byRule("5.5.2.3", "5.5.2.3.4")
        .fixedBy("Solid", "Load");
  }
}
