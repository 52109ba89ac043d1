package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an extension changes for requests that never name the extended type. */
@SpecSection(value = "3.4.3", title = "Type Extensions")
class ExtensionsAndRequestsConformanceTests {
  private static final String SCHEMA =
      """
            type Query { cargo: [Cargo], loads: [Load], count(in: Range = {from: 1}, of: Order): Int }
            interface Load { size: Int }
            interface Sealed { seal: Int }
            type Crate implements Load { size: Int }
            type Tank implements Sealed { seal: Int }
            type Drum { size: Int }
            union Cargo = Crate
            input Range { from: Int }
            input Order { sizes: [Size] }
            enum Size { SMALL }
            extend union Cargo = Drum
            extend type Drum implements Load & Sealed { seal: Int }
            extend input Range { to: Int = 5 }
            extend enum Size { HUGE }
            """;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          two interfaces now overlap           | { loads { ... on Sealed { seal } } }
          a union and an interface now overlap | { cargo { ... on Sealed { seal } } }
          a value inside another input         | { count(of: {sizes: [HUGE]}) }
          """)
  void validation_sees_what_was_added(String label, String document) {
    expectValid(SCHEMA, document);
  }

  @Test
  void fragments_on_other_types_apply_to_the_extended_object() {
    request(SCHEMA, "{ cargo { ... on Load { size } ... on Sealed { seal } } }")
        .root("{cargo: [{$type: 'Crate', size: 1}, {$type: 'Drum', size: 2, seal: 3}]}")
        .expectData("{cargo: [{size: 1}, {size: 2, seal: 3}]}");
  }

  @Test
  @Editions(from = "September2025")
  void an_argument_s_default_gains_the_default_of_an_added_field() {
    request(SCHEMA, "{ count }").expectArguments("{in: {from: 1, to: 5}}");
  }

  @Test
  void a_variable_of_another_type_takes_an_added_value() {
    request(SCHEMA, "query ($of: Order) { count(in: null, of: $of) }")
        .variables("{of: {sizes: ['HUGE']}}")
        .expectArguments("{in: null, of: {sizes: ['HUGE']}}");
  }

  @Test
  void an_interface_lists_the_object_that_an_extension_added_to_it() {
    request(SCHEMA, "{ __type(name: \"Load\") { possibleTypes { name } } }")
        .send()
        .hasEither(
            "{__type: {possibleTypes: [{name: 'Crate'}, {name: 'Drum'}]}}",
            "{__type: {possibleTypes: [{name: 'Drum'}, {name: 'Crate'}]}}");
  }
}
