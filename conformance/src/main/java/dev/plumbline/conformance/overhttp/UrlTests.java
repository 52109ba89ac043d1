package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.endpoint.Endpoint.SIMPLEST;
import static dev.plumbline.conformance.overhttp.Server.send;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.Map;
import org.junit.jupiter.api.Test;

@SpecSection(value = "3", title = "URL")
class UrlTests {
  @Test
  @Requirement({"serves-a-schema", "schema-has-a-url"})
  void the_url_answers_from_a_schema() {
    send(SIMPLEST)
        .require(
            "the name of the schema's query type",
            reply ->
                reply.members().get("data") instanceof Map<?, ?> data
                    && data.get("__typename") instanceof String name
                    && name.matches("[A-Za-z_]\\w*"));
  }
}
