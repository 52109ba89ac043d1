package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;

import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@SpecSection(value = "5.5.2.3.1", title = "Object Spreads in Object Scope")
class ObjectSpreadsInObjectScopeConformanceTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource
  void another_object_type_is_invalid(Spreading spread) {
    expectErrors(spread.inside("tug", "Lighthouse"))
        .byRule("5.5.2.3", "5.5.2.3.1")
        .fixedBy("Lighthouse", "Tug");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  void sharing_an_interface_and_a_union_does_not_help(Spreading spread) {
    expectErrors(spread.inside("tug", "Ferry"))
        .byRule("5.5.2.3", "5.5.2.3.1")
        .fixedBy("Ferry", "Tug");
  }
}
