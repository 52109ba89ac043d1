package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input fields that are named like a member of the host language's own maps. */
@SpecSection(value = "3.10", title = "Input Objects")
class HostNamesInInputObjectsConformanceTests {
  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"constructor", "toString", "class", "hash", "items"})
  @Requirement("entry-for-each-value")
  void a_variable_has_the_field_only_if_it_is_given(String name) {
    Execution request =
        request(
            "type Query { find(key: Key): Int } input Key { NAME: Int }".replace("NAME", name),
            "query ($key: Key) { find(key: $key) }");
    request
        .variables("{key: {NAME: 1}}".replace("NAME", name))
        .expectArguments("{key: {NAME: 1}}".replace("NAME", name));
    request.variables("{key: {}}").expectArguments("{key: {}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"constructor", "toString", "class", "hash", "items"})
  @Requirement("entry-for-each-value")
  void a_literal_has_the_field_only_if_it_is_given(String name) {
    request(
            "type Query { find(key: Key): Int } input Key { NAME: Int }".replace("NAME", name),
            "{ a: find(key: {NAME: 1}) b: find(key: {}) }".replace("NAME", name))
        .send()
        .hasArgumentsAt("a", "{key: {NAME: 1}}".replace("NAME", name))
        .hasArgumentsAt("b", "{key: {}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"constructor", "toString", "class", "hash", "items"})
  @Requirement("entry-for-each-value")
  void the_field_takes_its_default_when_a_variable_leaves_it_out(String name) {
    request(
            "type Query { find(key: Key): Int } input Key { NAME: Int = 7 }".replace("NAME", name),
            "query ($key: Key) { find(key: $key) }")
        .variables("{key: {}}")
        .expectArguments("{key: {NAME: 7}}".replace("NAME", name));
  }
}
