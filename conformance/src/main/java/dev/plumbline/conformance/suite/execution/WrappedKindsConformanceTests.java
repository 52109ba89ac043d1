package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of output type inside the same nest of lists and non-null wrappers. */
@SpecSection(value = "6.4.3", title = "Value Completion")
class WrappedKindsConformanceTests {
  private static final String SCHEMA =
      """
            type Query {
              scalars: [[Int!]]!
              customs: [[Code!]]!
              enums: [[Size!]]!
              objects: [[Crate!]]!
              interfaces: [[Load!]]!
              unions: [[Cargo!]]!
            }
            scalar Code
            enum Size { SMALL }
            interface Load { n: Int }
            type Crate implements Load { n: Int }
            union Cargo = Crate
            """;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          scalar        | { x: scalars }                       | scalars    | 1                      | 1
          custom scalar | { x: customs }                       | customs    | 'k7'                   | 'k7'
          enum          | { x: enums }                         | enums      | 'SMALL'                | 'SMALL'
          object        | { x: objects { n } }                 | objects    | {n: 1}                 | {n: 1}
          interface     | { x: interfaces { n } }              | interfaces | {$type: 'Crate', n: 1} | {n: 1}
          union         | { x: unions { ... on Crate { n } } } | unions     | {$type: 'Crate', n: 1} | {n: 1}
          """)
  @Requirement("algorithm-complete-value")
  void each_level_is_completed_by_its_own_wrapper(
      String label, String document, String field, String value, String result) {
    request(SCHEMA, document)
        .root("{%s: [[%s], null, []]}".formatted(field, value))
        .expectData("{x: [[%s], null, []]}".formatted(result));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          scalar        | { x: scalars }                       | scalars    | 1                      | 1
          custom scalar | { x: customs }                       | customs    | 'k7'                   | 'k7'
          enum          | { x: enums }                         | enums      | 'SMALL'                | 'SMALL'
          object        | { x: objects { n } }                 | objects    | {n: 1}                 | {n: 1}
          interface     | { x: interfaces { n } }              | interfaces | {$type: 'Crate', n: 1} | {n: 1}
          union         | { x: unions { ... on Crate { n } } } | unions     | {$type: 'Crate', n: 1} | {n: 1}
          """)
  @Requirement("algorithm-complete-value")
  void a_null_item_nulls_only_the_inner_list(
      String label, String document, String field, String value, String result) {
    request(SCHEMA, document)
        .root("{%s: [[%s, null], [%2$s]]}".formatted(field, value))
        .expectData("{x: [null, [%s]]}".formatted(result), "x.0.1");
  }
}
