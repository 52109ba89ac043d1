package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.query;
import static org.junit.jupiter.api.Named.named;

import dev.plumbline.conformance.anyschema.Answer;
import dev.plumbline.conformance.session.OnAnySchema;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@OnAnySchema
@SpecSection("7")
class ResponseOnAnySchemaTests {
  private static final String REQUEST_ERRORS =
      "dev.plumbline.conformance.suite.anyschema.ResponseOnAnySchemaTests#requestErrors";

  static Stream<Named<Supplier<Answer>>> requestErrors() {
    return Stream.of(
        named("syntax", () -> query("{ __typename").send()),
        named("validation", () -> query("{ __plumbline }").send()),
        named("operation", () -> query("query A { __typename }").operationName("B").send()),
        named(
            "variables", () -> query("query ($v: Boolean!) { __typename @skip(if: $v) }").send()));
  }

  private static Answer refused(Supplier<Answer> request) {
    return request.get().presume("the request fails", answer -> answer.data() == null);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(REQUEST_ERRORS)
  @Requirement("response-is-well-formed")
  void a_bad_request_gets_a_response(Supplier<Answer> request) {
    request
        .get()
        .require(
            "a map with data or errors",
            answer -> answer.data() != null || !answer.errors().isEmpty());
  }

  @Nested
  @SpecSection("7.1.1")
  class ExecutionResult {
    @Test
    @Requirement({"result-is-a-map", "result-has-data"})
    void a_result_is_a_map_with_data() {
      query("{ __typename }")
          .send()
          .require("a map with a map as its data", answer -> answer.data() instanceof Map);
    }

    @Test
    @Requirement("no-errors-entry-without-errors")
    void without_errors_there_is_no_errors_entry() {
      query("{ __typename }")
          .send()
          .presume("the request runs", Answer::ran)
          .require("no errors entry", answer -> !answer.response().containsKey("errors"));
    }

    @Test
    @Requirement({"result-has-errors", "result-errors-are-a-list", "result-error-is-a-map"})
    void raised_errors_are_a_list_of_maps() {
      ExecutionError.raised()
          .require("a list of one or more maps as errors", ResponseOnAnySchemaTests::listsErrors);
    }
  }

  @Nested
  @SpecSection("7.1.3")
  class RequestErrorResult {
    @ParameterizedTest(name = "{0}")
    @MethodSource(REQUEST_ERRORS)
    @Requirement({
      "request-error-result-is-a-map",
      "request-error-result-has-errors",
      "request-errors-are-a-list",
      "request-error-says-why",
      "request-error-is-a-map",
      "7.1.6/request-error-gives-its-result"
    })
    void a_failed_request_has_a_list_of_errors(Supplier<Answer> request) {
      refused(request)
          .require("a list of one or more maps as errors", ResponseOnAnySchemaTests::listsErrors);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource(REQUEST_ERRORS)
    @Requirement({
      "request-error-result-has-no-data",
      "7.1.5/early-error-gives-no-data",
      "7.1.6/request-error-halts-without-data"
    })
    void a_failed_request_has_no_data_entry(Supplier<Answer> request) {
      refused(request)
          .require(
              "no data entry, not even null", answer -> !answer.response().containsKey("data"));
    }
  }

  @Nested
  @SpecSection("7.1.4")
  class Position {
    @Test
    @Requirement({"path-is-a-list", "path-segment-types", "path-uses-aliases"})
    void a_path_is_a_list_of_response_names() {
      ExecutionError.raised()
          .presume("an error has a path", ResponseOnAnySchemaTests::hasPaths)
          .requireOfEachError(
              "the path [\"bad\"]", error -> List.of("bad").equals(error.get("path")));
    }
  }

  @Nested
  @SpecSection("7.1.6")
  class Errors {
    @ParameterizedTest(name = "{0}")
    @MethodSource(REQUEST_ERRORS)
    @Requirement({"error-has-message", "error-extensions-is-a-map"})
    void an_error_has_a_message(Supplier<Answer> request) {
      refused(request)
          .requireOfEachError(
              "a string as the message, and a map as any extensions",
              error ->
                  error.get("message") instanceof String
                      && (!error.containsKey("extensions")
                          || error.get("extensions") instanceof Map));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource(REQUEST_ERRORS)
    @Requirement("error-has-no-other-entries")
    void an_error_has_no_entries_of_its_own(Supplier<Answer> request) {
      refused(request)
          .requireOfEachError(
              "no entries but message, locations, path and extensions",
              error ->
                  Set.of("message", "locations", "path", "extensions").containsAll(error.keySet()));
    }

    @Test
    @Requirement("error-has-locations")
    void an_error_is_located_from_one() {
      query("{\n  __typename\n  __plumbline\n}")
          .send()
          .requireOfEachError(
              "a location in line 3, columns 3 to 13",
              error ->
                  error.get("locations") instanceof List<?> places
                      && places.stream()
                          .anyMatch(
                              place ->
                                  place instanceof Map<?, ?> at
                                      && at.get("line") instanceof Number line
                                      && at.get("column") instanceof Number column
                                      && line.intValue() == 3
                                      && column.intValue() >= 3
                                      && column.intValue() <= 13));
    }

    @Test
    @Requirement({"error-has-path", "execution-error-has-a-position"})
    void the_error_of_a_field_has_a_path() {
      ExecutionError.raised().requireOfEachError("a path", error -> error.get("path") != null);
    }

    @Test
    @Requirement("error-position-is-null")
    void the_position_of_an_error_is_null() {
      ExecutionError.raised()
          .require("no value for the failed field", answer -> answer.at("bad") == null);
    }
  }

  @Nested
  @SpecSection("7.1.7")
  class Extensions {
    @Test
    @Requirement("extensions-is-a-map")
    void any_extensions_are_a_map() {
      query("{ __typename }")
          .send()
          .require(
              "no extensions, or a map",
              answer ->
                  !answer.response().containsKey("extensions")
                      || answer.response().get("extensions") instanceof Map);
    }
  }

  @Nested
  @SpecSection("7.1.8")
  class AdditionalEntries {
    @Test
    @Requirement("result-has-no-other-entries")
    void a_response_has_no_other_entries() {
      for (String document : List.of("{ __typename }", "{ __plumbline }")) {
        query(document)
            .send()
            .require(
                "no entries but data, errors and extensions",
                answer ->
                    Set.of("data", "errors", "extensions").containsAll(answer.response().keySet()));
      }
    }
  }

  @Nested
  @SpecSection("7.2.1")
  class JsonSerialization {
    @Test
    @Requirement({
      "json-values",
      "7.2/format-has-four-primitives",
      "7.2/format-has-scalar-primitives"
    })
    void each_kind_of_value_has_its_json_form() {
      query("{ __type(name: \"__Field\") { kind name ofType { name } interfaces { name } } }")
          .expectData("{__type: {kind: 'OBJECT', name: '__Field', ofType: null, interfaces: []}}");
    }
  }

  @Nested
  @SpecSection("7.2.2")
  class Ordering {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          fields                        => { z: __typename a: __typename m: __typename } => {z: 'Root', a: 'Root', m: 'Root'}
          fragments in their places     => { z: __typename ...F a: __typename } fragment F on Root { m: __typename z: __typename } => {z: 'Root', m: 'Root', a: 'Root'}
          not from where it was skipped => { z: __typename @skip(if: true) a: __typename z: __typename } => {a: 'Root', z: 'Root'}
          """)
    @Requirement({
      "map-keeps-request-order",
      "ordered-map-follows-collection",
      "json-keeps-order-textually"
    })
    void entries_come_in_the_order_of_collection(String what, String document, String data) {
      query(document).expectDataInOrder(data);
    }
  }

  private static boolean listsErrors(Answer answer) {
    return !answer.errors().isEmpty() && answer.errors().stream().allMatch(Map.class::isInstance);
  }

  private static boolean hasPaths(Answer answer) {
    return answer.errors().stream()
        .allMatch(e -> e instanceof Map<?, ?> error && error.get("path") != null);
  }
}
