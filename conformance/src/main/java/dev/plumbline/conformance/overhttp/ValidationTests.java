package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.overhttp.Server.send;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A sample of the rules. The core suite tries each rule on the same endpoint. */
@SpecSection(value = "6.2", title = "Validation")
class ValidationTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource(names = {"UNKNOWN_FIELD", "UNDEFINED_FRAGMENT"})
  @Requirement("applies-all-rules")
  void an_invalid_document_is_refused(RequestError error) {
    error.sent().require("not run, and so no data", Responses::wasNotRun);
  }

  @Test
  @Requirement("applies-all-rules")
  void an_invalid_document_is_refused_by_get_too() {
    send(Server.byGet("{ __typename __plumbline }"))
        .require("not run, and so no data", Responses::wasNotRun);
  }
}
