package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.endpoint.Call.JSON;
import static dev.plumbline.conformance.endpoint.Endpoint.SIMPLEST;
import static dev.plumbline.conformance.overhttp.Server.send;
import static dev.plumbline.conformance.overhttp.Server.sendPlainly;

import dev.plumbline.conformance.endpoint.Exchange;
import dev.plumbline.conformance.endpoint.Reply;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "5.4", title = "POST")
class PostTests {
  @Test
  @Requirement("supports-json-in-utf-8")
  void the_media_type_needs_no_parameter() {
    Exchange plain = sendPlainly(SIMPLEST);
    // The second way is for a server whose flaw is in the Accept header, which 6.1 judges.
    Exchange best = plain.reply().hasData() ? plain : sendPlainly(SIMPLEST.accepting(JSON));
    best.require("data", Reply::hasData);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          lower case => application/json; charset=utf-8
          upper case => application/json;charset=UTF-8
          quoted     => application/json; charset="utf-8"
          """)
  @Requirement("supports-json-in-utf-8")
  void utf_8_can_be_named(String spelling, String contentType) {
    MediaTypesTests.expectReadAsUtf8(contentType);
  }

  @Test
  @Requirement("post-is-utf-8-by-default")
  void text_beyond_ascii_is_read_without_a_charset() {
    MediaTypesTests.expectReadAsUtf8(JSON);
  }

  @Test
  @Requirement("no-content-type-is-refused")
  void a_request_without_a_content_type_is_refused() {
    send(SIMPLEST.labelled(null)).require("a 4xx status", reply -> reply.statusIn(4));
  }
}
