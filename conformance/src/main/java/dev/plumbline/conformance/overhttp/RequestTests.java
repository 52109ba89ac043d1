package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.endpoint.Call.JSON;
import static dev.plumbline.conformance.endpoint.Endpoint.SIMPLEST;
import static dev.plumbline.conformance.overhttp.Server.sendPlainly;

import dev.plumbline.conformance.endpoint.Reply;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SpecSection(value = "5", title = "Request")
class RequestTests {
  @Test
  @Requirement("accepts-post")
  void a_post_request_is_accepted() {
    // Whichever media types it takes: those are judged in 5.4 and 6.1.
    Stream.of(SIMPLEST, SIMPLEST.accepting(JSON), SIMPLEST.labelled(JSON + "; charset=utf-8"))
        .map(Server::sendPlainly)
        .filter(exchange -> exchange.reply().hasData())
        .findFirst()
        .orElseGet(() -> sendPlainly(SIMPLEST))
        .require("data", Reply::hasData);
  }
}
