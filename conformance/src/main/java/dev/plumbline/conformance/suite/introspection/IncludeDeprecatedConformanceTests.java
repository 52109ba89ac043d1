package dev.plumbline.conformance.suite.introspection;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** September 2025 gives the argument two types. The editions before and after it give one each. */
@SpecSection(value = "4.2", title = "Schema Introspection")
class IncludeDeprecatedConformanceTests {
  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"__Type.fields", "__Type.enumValues"})
  @Editions(until = "October2021")
  @Requirement("introspection-schema")
  void the_argument_is_nullable(String coordinate) {
    expectSwitch(coordinate, "Boolean");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "__Schema.directives",
        "__Type.fields",
        "__Type.enumValues",
        "__Type.inputFields",
        "__Field.args",
        "__Directive.args"
      })
  @Editions(from = "September2026")
  @Requirement("introspection-schema")
  void the_argument_is_non_null(String coordinate) {
    expectSwitch(coordinate, "Boolean!");
  }

  static void expectSwitch(String coordinate, String... types) {
    String[] names = coordinate.split("\\.", -1);
    String argument = "__type.fields." + names[1] + ".args.includeDeprecated";
    Cargo.type(names[0], "fields { name args { name defaultValue " + Introspected.TYPE + " } }")
        .hasType(argument + ".type", types)
        .hasOrWithholds(argument + ".defaultValue", "false");
  }
}
