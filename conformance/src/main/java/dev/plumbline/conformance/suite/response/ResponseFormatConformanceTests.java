package dev.plumbline.conformance.suite.response;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

@SpecSection(value = "7.1", title = "Response Format")
class ResponseFormatConformanceTests {

  @Test
  void the_request_decides_which_of_the_three_kinds_a_response_is() {
    String schema = "type Query { pears: Int } type Subscription { pears: Int }";
    request(schema, "{ pears }").root("{pears: 3}").expectData("{pears: 3}");
    request(schema, "subscription { pears }")
        .root("{pears: {$stream: [{pears: 3}]}}")
        .expectEvents(1);
    request(schema, "{ quinces }").expectRefused();
  }
}
