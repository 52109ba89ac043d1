package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.ResponseAssertion;
import dev.plumbline.harness.SpecSection;

@SpecSection(value = "6.3", title = "Executing Selection Sets")
class ExecutingSelectionSetsConformanceTests {
  private static final String SCHEMA =
      "type Query { buoy: Buoy } type Buoy { number: Int, next: Buoy }";

  @AtEachPace
  void execution_goes_as_deep_as_the_selections_and_no_deeper(Pace pace) {
    ResponseAssertion response =
        request(SCHEMA, "{ buoy { number next { next { number } } } }")
            .root(
                pace.of(
                    "{buoy: <{number: <1>, next: <{next: <{number: <3>, next: {number: 4}}>}>}>}"))
            .expectData("{buoy: {number: 1, next: {next: {number: 3}}}}");
    Checks.neverCalled(response, "buoy.next.next.next");
  }
}
