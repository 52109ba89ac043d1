package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@SpecSection(value = "5.4.1", title = "Argument Names")
class ArgumentNamesConformanceTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"argument-is-defined", "no-unknown-arguments"})
  void an_undefined_argument_of_a_field_is_invalid(Place place) {
    expectErrors(place.selecting("length(scale: FOOT)")).byRule("5.4.1").fixedBy("scale", "unit");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"argument-is-defined", "no-unknown-arguments"})
  void an_undefined_argument_of_a_directive_is_invalid(DirectiveSite site) {
    expectErrors(site.allowing("@mark(level: Int)"), site.carrying("@mark(grade: 1)"))
        .byRule("5.4.1")
        .fixedBy("grade", "level");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        { tide(pier: 1) }                            | tide                | depth
        { depth(Pier: 1) }                           | Pier                | pier
        { depth(slot: null) }                        | slot                | pier
        { depth(slot: 1, unit: FOOT) }               | slot                | pier
        { depth(unit: FOOT, slot: 1) }               | slot                | pier
        { depth: tide(pier: 1) }                     | depth: tide         | tide: depth
        query ($n: Int) { depth(slot: $n) }          | slot                | pier
        { count(minLength: 1) }                      | minLength: 1        | filter: {minLength: 1}
        { ferry { length(id: "a") } }                | { length(id: "a") } | (id: "a") { length }
        { depth(level: 1) @trace }                   | (level: 1) @trace   | @trace(level: 1)
        { depth @trace(pier: 1) }                    | @trace(pier: 1)     | (pier: 1) @trace
        { tide @skip(if: true, level: 1) }           | , level: 1          | ''
        { tide @include(if: true, level: 1) @trace } | , level: 1          | ''
        { __typename(full: true) }                   | (full: true)        | ''
        { __schema(full: true) { __typename } }      | (full: true)        | ''
        { __type(name: "Tug", full: true) { name } } | , full: true        | ''
        """)
  @Requirement({"argument-is-defined", "no-unknown-arguments"})
  void an_argument_must_be_defined_by_the_very_field_or_directive_that_gets_it(
      String document, String wrong, String right) {
    expectErrors(document).byRule("5.4.1").fixedBy(wrong, right);
  }

  @Test
  @Requirement({"argument-is-defined", "no-unknown-arguments"})
  void a_directive_without_arguments_takes_none() {
    expectErrors("type Query { tide: Int } directive @mark on FIELD", "{ tide @mark(level: 1) }")
        .byRule("5.4.1")
        .fixedBy("(level: 1)", "");
  }

  @Test
  @Requirement({"argument-is-defined", "no-unknown-arguments"})
  void an_argument_that_an_implementation_adds_is_not_defined_on_the_interface() {
    String schema =
        """
        type Query { load: Load }
        interface Load { weight: Int }
        type Crate implements Load { weight(packed: Boolean): Int }
        """;
    expectErrors(schema, "{ load { ... on Load { weight(packed: true) } } }")
        .byRule("5.4.1")
        .fixedBy("on Load", "on Crate");
  }

  @Test
  @Requirement({"argument-is-defined", "no-unknown-arguments"})
  void arguments_may_come_in_any_order() {
    expectValid("{ depth(unit: FOOT, pier: 1) @trace(berth: {pier: 1}, level: 1) }");
  }

  @Test
  @Requirement({"argument-is-defined", "no-unknown-arguments"})
  @Editions(from = "September2025")
  void a_deprecated_argument_is_defined() {
    expectValid("type Query { depth(quay: Int @deprecated): Int }", "{ depth(quay: 1) }");
  }
}
