package dev.plumbline.conformance.suite.introspection;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "4.2.5", title = "The __EnumValue Type")
class EnumValueTypeConformanceTests {
  @Test
  @Requirement("enum-value-name")
  void a_name_is_reported_exactly_as_defined() {
    Cargo.type(
            "type Query { unit: Unit } enum Unit { TON ton Long_Ton _2 }",
            "Unit",
            "enumValues { name }")
        .lists("__type.enumValues", "TON", "ton", "Long_Ton", "_2");
  }

  @Test
  @Requirement("enum-value-description")
  void a_value_has_its_own_description_or_none() {
    Member.ENUM_VALUE.describedAs("Net").hasOrWithholds(Member.ENUM_VALUE.descriptionPath(), "Net");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"@deprecated", "@deprecated(reason: \"Sunk\")"})
  @Requirement("enum-value-is-deprecated")
  void only_a_deprecated_value_is_flagged(String directive) {
    Member.ENUM_VALUE.expectValues(directive, "isDeprecated", true, false);
  }

  @Test
  @Requirement("enum-value-deprecation-reason")
  void only_a_deprecated_value_has_a_reason() {
    Member.ENUM_VALUE.expectValues(
        "@deprecated(reason: \"Sunk\")", "deprecationReason", "Sunk", null);
  }

  @Test
  @Requirement("enum-value-deprecation-reason")
  void a_reason_that_is_left_out_is_the_default_of_the_directive() {
    Member.ENUM_VALUE.expectValues("@deprecated", "deprecationReason", "No longer supported", null);
  }

  @Test
  @Requirement("enum-value-is-deprecated")
  void an_empty_reason_still_deprecates() {
    Member.ENUM_VALUE.expectValues("@deprecated(reason: \"\")", "isDeprecated", true, false);
  }
}
