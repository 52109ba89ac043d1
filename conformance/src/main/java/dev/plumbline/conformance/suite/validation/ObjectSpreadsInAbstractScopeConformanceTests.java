package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.5.2.3.3", title = "Object Spreads in Abstract Scope")
class ObjectSpreadsInAbstractScopeConformanceTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource
  void in_an_interface_only_an_implementation_is_valid(Spreading spread) {
    expectErrors(spread.inside("vessel", "Lighthouse"))
        .byRule("5.5.2.3", "5.5.2.3.3")
        .fixedBy("Lighthouse", "Tug");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void in_a_union_only_a_member_is_valid(Spreading spread) {
    expectErrors(spread.inside("sighting", "Tug"))
        .byRule("5.5.2.3", "5.5.2.3.3")
        .fixedBy("Tug", "Lighthouse");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"vessel", "traffic"})
  void every_possible_type_may_be_spread(String field) {
    expectValid("{ " + field + " { ... on Ferry { seats } ... on Tug { power } } }");
  }
}
