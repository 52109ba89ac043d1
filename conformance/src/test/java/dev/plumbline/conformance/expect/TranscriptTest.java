package dev.plumbline.conformance.expect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.conformance.target.Request;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TranscriptTest {
  @Test
  void the_address_of_an_object_is_left_out_since_it_differs_in_each_run() {
    String message = "#<Class:0x00007fa19a66b7a8>, <A at 0x7fe591c2b1f0>, a:0x1F";

    assertThat(Transcript.actual(Map.of("exception", message), true))
        .contains("#<Class:0x...>, <A at 0x...>, a:0x1F");
    assertThat(Transcript.input(Request.of("parse").with("source", message)))
        .isEqualTo("#<Class:0x...>, <A at 0x...>, a:0x1F");
  }
}
