package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.typesystem.Responses.expectNames;

import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "3.4.3", title = "Type Extensions")
class TypeExtensionsConformanceTests {

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          OBJECT       | extend type Subject { age: Int }      | fields        | size  | age
          INTERFACE    | extend interface Subject { age: Int } | fields        | size  | age
          UNION        | extend union Subject = Extra          | possibleTypes | Query | Extra
          ENUM         | extend enum Subject { LARGE }         | enumValues    | SMALL | LARGE
          INPUT_OBJECT | extend input Subject { age: Int }     | inputFields   | size  | age
          """)
  void an_extension_changes_its_type_and_no_other(
      Kind kind, String extension, String list, String own, String added) {
    String schema =
        kind.rootUsing("Other")
            + Kind.OBJECT.named("Extra")
            + kind.named("Subject")
            + kind.named("Other")
            + extension;
    String document = "{ __type(name: \"Other\") { members: " + list + " { name } } }";
    expectNames(request(schema, document), "__type.members", own);
    expectNames(
        request(schema, document.replace("Other", "Subject")), "__type.members", own, added);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SCALAR       | scalar
          OBJECT       | type
          INTERFACE    | interface
          UNION        | union
          ENUM         | enum
          INPUT_OBJECT | input
          """)
  void an_extended_type_keeps_its_kind_and_description(Kind kind, String keyword) {
    String schema =
        kind.rootUsing("Subject")
            + "\"Kept dry.\" "
            + kind.named("Subject")
            + "directive @tag on %s extend %s Subject @tag".formatted(kind, keyword);
    request(schema, "{ __type(name: \"Subject\") { kind description } }")
        .expectData("{__type: {kind: '" + kind + "', description: 'Kept dry.'}}");
  }
}
