package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

@SpecSection(value = "6.4", title = "Executing Fields")
class ExecutingFieldsConformanceTests {
  private static final String SCHEMA =
      """
      type Query { label(number: Int = 7): ID, berth(pier: Int! = 1): Berth, piers: [Query] }
      type Berth { metres: Int }
      """;

  @AtOnceAndLate
  @Requirement("algorithm-execute-field")
  void arguments_are_coerced_then_resolved_and_the_value_is_completed(Pace pace) {
    Checks.needIntegerIds();
    request(SCHEMA, "{ label }")
        .root(pace.of("{label: <{$argument: 'number'}>}"))
        .expectData("{label: '7'}");
  }

  @Test
  @Requirement("algorithm-execute-field")
  void each_alias_is_executed_with_its_own_arguments() {
    Checks.needIntegerIds();
    request(SCHEMA, "{ one: label(number: 1) two: label(number: 2) label }")
        .root("{label: {$argument: 'number'}}")
        .expectData("{one: '1', two: '2', label: '7'}");
  }

  @Test
  @Requirement("algorithm-execute-field")
  void a_field_gets_its_arguments_for_each_parent() {
    request(SCHEMA, "{ piers { label(number: 3) } }")
        .root("{piers: [{}, {}]}")
        .send()
        .hasArgumentsAt("piers.0.label", "{number: 3}")
        .hasArgumentsAt("piers.1.label", "{number: 3}");
  }

  @Test
  @Requirement("algorithm-execute-field")
  void a_field_whose_arguments_fail_is_not_resolved() {
    Execution berth =
        request(SCHEMA, "query ($v: Int) { berth(pier: $v) { metres } }")
            .root("{berth: {metres: 9}}");
    Checks.neverCalled(berth.variables("{v: null}").send().hasErrors(), "berth");
    berth.variables("{v: 2}").expectData("{berth: {metres: 9}}");
  }
}
