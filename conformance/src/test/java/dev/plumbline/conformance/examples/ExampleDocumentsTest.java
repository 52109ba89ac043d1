package dev.plumbline.conformance.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.source.ImportedSpec.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExampleDocumentsTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ tide }",
        "# note\nquery Q { tide }",
        "\"About\" scalar S",
        "\"\"\"\nSays \\\"\"\" and #\n\"\"\"\ntype T { a: Int }",
        "{ tide(at: {}) }"
      })
  void a_whole_document_is_parsed_as_it_is(String code) {
    assertThat(ExampleDocuments.of(example("3.1", false, code))).contains(code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"slack\"", "\"\"\"\n  slack \"water\"\n\"\"\"\n"})
  void a_lone_string_is_put_into_a_document(String code) {
    assertThat(ExampleDocuments.of(example("2.10.4", true, code)))
        .contains("{ field(argument:\n" + code + "\n) }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tide(at: Int): Float",
        "type: String",
        "query Q {\n  # more here\n}",
        "type T { ... }",
        ""
      })
  void a_part_of_a_document_is_left_out(String code) {
    assertThat(ExampleDocuments.of(example("5.1", false, code))).isEmpty();
  }

  @Test
  void a_counter_example_has_to_parse_unless_its_chapter_is_about_syntax() {
    assertThat(ExampleDocuments.of(example("5.3.1", true, "{ tide }"))).isPresent();
    assertThat(ExampleDocuments.of(example("2.6", true, "{ tide }"))).isEmpty();
  }

  private static Example example(String section, boolean counter, String code) {
    return new Example(SectionNumber.parse(section), "anchor", "graphql", counter, code);
  }
}
