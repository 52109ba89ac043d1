package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "3.6", title = "Objects")
@Editions(from = "September2026")
class EmptyResultsConformanceTests {
  private static final String SCHEMA =
      """
      type Query { crate: Crate, crates: [Crate], cargo: Cargo, lost: Crate, stuck: Crate }
      type Mutation { pack: Crate }
      type Crate { size: Int }
      union Cargo = Crate
      """;
  private static final String ROOT =
      """
      {crate: {size: 1}, crates: [{size: 2}, null], cargo: {$type: 'Crate', size: 3},
       stuck: {$error: 'jammed'}, pack: {size: 4}}
      """;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          query    | { }                          | {}
          mutation | mutation { }                 | {}
          object   | { crate { } }                | {crate: {}}
          list     | { crates { } }               | {crates: [{}, null]}
          union    | { cargo { } }                | {cargo: {}}
          null     | { lost { } }                 | {lost: null}
          payload  | mutation { pack { } }        | {pack: {}}
          merged   | { crate { } crate { size } } | {crate: {size: 1}}
          """)
  @Requirement("queried-through-selection-set")
  void an_empty_selection_set_gives_an_empty_map(String what, String document, String data) {
    request(SCHEMA, document).root(ROOT).expectData(data);
  }

  @Test
  @Requirement("queried-through-selection-set")
  void a_field_that_selects_nothing_can_still_fail() {
    request(SCHEMA, "{ stuck { } }").root(ROOT).expectData("{stuck: null}", "stuck");
  }
}
