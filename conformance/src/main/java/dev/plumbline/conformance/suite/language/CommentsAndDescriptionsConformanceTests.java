package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A comment stands where a description could, and is none. */
@SpecSection(value = "2.1.3", title = "Comments")
class CommentsAndDescriptionsConformanceTests {
  private static final String SCHEMA =
      """
            # Of the type.
            type Query {
              # Of the field.
              count(
                # Of the argument.
                in: Range
              ): Size
            }
            # Of the input object.
            input Range {
              # Of the input field.
              from: Int
            }
            # Of the enum.
            enum Size {
              # Of the value.
              SMALL
            }
            """;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          object       | { t: __type(name: "Query") { description } }                     | {t: {description: null}}
          input object | { t: __type(name: "Range") { description } }                     | {t: {description: null}}
          enum         | { t: __type(name: "Size") { description } }                      | {t: {description: null}}
          field        | { t: __type(name: "Query") { fields { description } } }          | {t: {fields: [{description: null}]}}
          argument     | { t: __type(name: "Query") { fields { args { description } } } } | {t: {fields: [{args: [{description: null}]}]}}
          input field  | { t: __type(name: "Range") { inputFields { description } } }     | {t: {inputFields: [{description: null}]}}
          enum value   | { t: __type(name: "Size") { enumValues { description } } }       | {t: {enumValues: [{description: null}]}}
          """)
  @Requirement("comments-have-no-meaning")
  void a_comment_does_not_become_a_description(String label, String document, String data) {
    request(SCHEMA, document).expectData(data);
  }

  @Test
  @Requirement("comments-have-no-meaning")
  void comments_around_a_description_leave_it_as_it_is() {
    request(
            """
            # Before.
            "The root."
            # After.
            type Query { tide: Int }
            """,
            "{ __type(name: \"Query\") { description } }")
        .expectData("{__type: {description: 'The root.'}}");
  }
}
