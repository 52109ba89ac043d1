package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@SpecSection(value = "5.5.2.3.2", title = "Abstract Spreads in Object Scope")
class AbstractSpreadsInObjectScopeConformanceTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource
  void an_interface_is_valid_only_if_the_object_type_implements_it(Spreading spread) {
    expectErrors(spread.inside("tug", "Staffed"))
        .byRule("5.5.2.3", "5.5.2.3.2")
        .fixedBy("tug", "ferry");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void a_union_is_valid_only_if_the_object_type_is_a_member(Spreading spread) {
    expectErrors(spread.inside("tug", "Sighting"))
        .byRule("5.5.2.3", "5.5.2.3.2")
        .fixedBy("tug", "lighthouse");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void having_the_fields_of_an_interface_is_not_implementing_it(Spreading spread) {
    String schema =
        """
        type Query { crate: Crate, cask: Cask }
        interface Load { weight: Int }
        type Crate { weight: Int }
        type Cask implements Load { weight: Int }
        """;
    expectErrors(schema, spread.inside("crate", "Load"))
        .byRule("5.5.2.3", "5.5.2.3.2")
        .fixedBy("crate", "cask");
  }

  @Test
  void the_body_of_the_fragment_is_not_looked_at() {
    expectValid("{ tug { ...A } } fragment A on Traffic { ... on Ferry { seats } }");
  }
}
