package dev.plumbline.conformance.suite.introspection;

import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.introspection.Introspected.introspect;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A custom scalar can take any literal, so any literal can be its default. */
@SpecSection(value = "4.2.4", title = "The __InputValue Type")
class CustomScalarDefaultsConformanceTests {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          string                    | Blob = "k7"                | 'k7'
          integer                   | Blob = 7                   | 7
          boolean                   | Blob = true                | true
          object                    | Blob = {size: 1}           | {size: 1}
          list                      | Blob = [1, 2]              | [1, 2]
          object in a list type     | [Blob] = [{size: 1}]       | [{size: 1}]
          object in an input object | Crate = {label: {size: 1}} | {label: {size: 1}}
          """)
  @Requirement("default-value-is-graphql")
  void the_default_is_reported_as_a_literal_that_means_it_or_is_withheld(
      String label, String definition, String json) {
    String schema =
        """
            scalar Blob
            input Crate { label: Blob }
            type Query { take(value: %s): Int }
            """
            .formatted(definition);
    String path = "__type.fields.take.args.value.defaultValue";
    Introspected answer =
        introspect(
                schema,
                "{ __type(name: \"Query\") { fields { name args { name defaultValue } } } }")
            .check(path, "is a string or null", value -> value == null || value instanceof String);
    if (answer.at(path) instanceof String literal) {
      request(schema, "{ take(value: " + literal + ") }").expectArguments("{value: " + json + "}");
    }
  }
}
