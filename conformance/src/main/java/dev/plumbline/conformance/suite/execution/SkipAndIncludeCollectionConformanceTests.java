package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "6.3.2", title = "Field Collection")
class SkipAndIncludeCollectionConformanceTests {
  private static final String SCHEMA =
      """
      directive @audit(if: Boolean!) on FIELD
      type Query { tide: Int, wind: Int, fog: Int, boat: Boat }
      type Boat { name: String, crew: Int }
      """;
  private static final String ROOT = "{tide: 1, wind: 2, fog: 3, boat: {name: 'Tern', crew: 4}}";
  private static final String WITH_WIND = "{tide: 1, wind: 2, fog: 3}";
  private static final String WITHOUT_WIND = "{tide: 1, fog: 3}";

  /** Each kind of selection, as it selects {@code wind} between two other fields. */
  enum Place {
    FIELD("{ tide wind %s fog }"),
    SPREAD("{ tide ...Wind %s fog } fragment Wind on Query { wind }"),
    INLINE_FRAGMENT("{ tide ... %s { wind } fog }"),
    TYPED_INLINE_FRAGMENT("{ tide ... on Query %s { wind } fog }"),
    FIELD_IN_A_FRAGMENT("{ tide ...Wind fog } fragment Wind on Query { wind %s }");

    private final String template;

    Place(String template) {
      this.template = template;
    }

    String with(String directives) {
      return template.replace("%s", directives);
    }
  }

  private static Stream<Arguments> atEachPlace(String... directives) {
    return Stream.of(Place.values())
        .flatMap(place -> Stream.of(directives).map(text -> arguments(place, text)));
  }

  static Stream<Arguments> keeping() {
    return atEachPlace(
        "@skip(if: false)", "@include(if: true)", "@skip(if: false) @include(if: true)");
  }

  static Stream<Arguments> dropping() {
    return atEachPlace(
        "@skip(if: true)",
        "@include(if: false)",
        "@skip(if: true) @include(if: true)",
        "@skip(if: false) @include(if: false)",
        "@include(if: false) @skip(if: true)");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("keeping")
  @Requirement("algorithm-collect-fields")
  void a_selection_stays_when_no_directive_drops_it(Place place, String directives) {
    request(SCHEMA, place.with(directives)).root(ROOT).expectData(WITH_WIND);
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("dropping")
  @Requirement("algorithm-collect-fields")
  void either_directive_can_drop_a_selection(Place place, String directives) {
    Checks.neverCalled(
        request(SCHEMA, place.with(directives)).root(ROOT).expectData(WITHOUT_WIND), "wind");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(Place.class)
  @Requirement("algorithm-collect-fields")
  void skip_reads_a_variable(Place place) {
    Execution query =
        request(SCHEMA, "query ($v: Boolean!) " + place.with("@skip(if: $v)")).root(ROOT);
    query.variables("{v: true}").expectData(WITHOUT_WIND);
    query.variables("{v: false}").expectData(WITH_WIND);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(Place.class)
  @Requirement("algorithm-collect-fields")
  void include_reads_a_variable(Place place) {
    Execution query =
        request(SCHEMA, "query ($v: Boolean!) " + place.with("@include(if: $v)")).root(ROOT);
    query.variables("{v: true}").expectData(WITH_WIND);
    query.variables("{v: false}").expectData(WITHOUT_WIND);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          query ($v: Boolean = true) { tide wind @skip(if: $v) }     | {tide: 1}
          query ($v: Boolean = false) { tide wind @skip(if: $v) }    | {tide: 1, wind: 2}
          query ($v: Boolean = true) { tide wind @include(if: $v) }  | {tide: 1, wind: 2}
          query ($v: Boolean = false) { tide wind @include(if: $v) } | {tide: 1}
          """)
  @Requirement("algorithm-collect-fields")
  void the_default_of_a_variable_counts_as_its_value(String document, String data) {
    request(SCHEMA, document).root(ROOT).expectData(data);
  }

  // CollectFields reads null as "not true", while 5.8.5 makes null in a non-null argument an error.
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @skip    | {tide: 1, wind: 2}
          @include | {tide: 1}
          """)
  @Requirement("algorithm-collect-fields")
  void a_null_condition_is_not_true_or_is_an_error(String directive, String data) {
    request(SCHEMA, "query ($v: Boolean = true) { tide wind " + directive + "(if: $v) }")
        .root(ROOT)
        .variables("{v: null}")
        .send()
        .satisfies(
            "errors, or the data " + data,
            response -> !response.errors().isEmpty() || response.matches(data));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ wind @skip(if: true) wind }",
        "{ wind wind @include(if: false) }",
        "{ ... @skip(if: true) { wind } wind }",
        "{ ...F @skip(if: true) ...F } fragment F on Query { wind }",
        "{ ...F @include(if: false) ...F } fragment F on Query { wind }",
        "{ ...F ...F @skip(if: true) } fragment F on Query { wind }",
        "{ ... @skip(if: true) { ...F } ...F } fragment F on Query { wind }"
      })
  @Requirement("algorithm-collect-fields")
  void dropping_one_selection_leaves_another_of_the_same_field(String document) {
    request(SCHEMA, document).root(ROOT).expectData("{wind: 2}");
  }

  @Test
  @Requirement("algorithm-collect-fields")
  void a_field_cannot_include_itself_in_a_dropped_fragment() {
    request(SCHEMA, "{ tide ... @skip(if: true) { wind @include(if: true) } }")
        .root(ROOT)
        .expectData("{tide: 1}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { boat @skip(if: true) { name } boat { crew } }     | {boat: {crew: 4}}
          { boat { crew } boat @include(if: false) { name } } | {boat: {crew: 4}}
          { boat { name @skip(if: true) crew } }              | {boat: {crew: 4}}
          { boat { name @skip(if: true) } }                   | {boat: {}}
          """)
  @Requirement({"algorithm-collect-fields", "algorithm-collect-subfields"})
  void only_the_subfields_of_kept_selections_are_collected(String document, String data) {
    request(SCHEMA, document).root(ROOT).expectData(data);
  }

  @Test
  @Requirement("algorithm-collect-fields")
  void no_other_directive_drops_a_field() {
    request(SCHEMA, "{ tide @audit(if: true) wind @audit(if: false) }")
        .root(ROOT)
        .expectData("{tide: 1, wind: 2}");
  }

  @Test
  @Requirement("algorithm-collect-fields")
  void skip_is_found_behind_another_directive() {
    request(SCHEMA, "{ tide wind @audit(if: false) @skip(if: true) }")
        .root(ROOT)
        .expectData("{tide: 1}");
  }
}
