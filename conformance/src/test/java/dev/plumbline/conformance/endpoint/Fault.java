package dev.plumbline.conformance.endpoint;

import java.util.List;

/** One way for the local server to break GraphQL over HTTP, with the musts that it breaks. */
public enum Fault {
  HAS_NO_SCHEMA("3/serves-a-schema", "3/schema-has-a-url"),
  KNOWS_NO_JSON_ESCAPES("4/supports-json"),
  WRITES_LATIN_1("4.1/utf-8-is-assumed"),
  TAKES_ONLY_GET("5/accepts-post"),
  IGNORES_THE_DOCUMENT("5.1/query-is-the-document"),
  RUNS_THE_LAST_OPERATION("5.1/operation-name-selects"),
  IGNORES_VARIABLES("5.1/variables-give-values"),
  REFUSES_EXTENSIONS("5.1/extensions-is-a-map"),
  KEEPS_PLUS_SIGNS("5.3/parameters-are-form-encoded"),
  READS_ONE_LINE_BY_GET("5.3/query-is-the-document"),
  TAKES_THE_NAME_NULL_FOR_NONE("5.3/operation-name-is-a-string"),
  IGNORES_VARIABLES_BY_GET("5.3/maps-are-json"),
  MUTATES_BY_GET("5.3/no-mutation"),
  STOPS_A_MUTATION_BY_GET_WITH_500("5.3/mutation-is-refused"),
  KEEPS_EMPTY_PARAMETERS("5.3/empty-is-absent"),
  REFUSES_A_CHARSET("5.4/supports-json-in-utf-8"),
  READS_LATIN_1("5.4/post-is-utf-8-by-default"),
  REFUSES_UNKNOWN_PROPERTIES("5.4.1/unknown-properties-are-ignored"),
  REFUSES_NULL("5.4.1/null-is-absent"),
  REPORTS_ERRORS_AS_TEXT("6/well-formed-response"),
  SENDS_NO_ALLOW("6/complies-with-http"),
  ADDS_AN_ENTRY("6.1/body-is-a-graphql-response"),
  SENDS_NO_CONTENT_TYPE("6.1/has-content-type"),
  WRITES_ONLY_PLAIN_JSON("6.1/supports-graphql-response"),
  IGNORES_WEIGHTS("6.1/respects-accept"),
  ANSWERS_400_IF_NOTHING_IS_ACCEPTABLE("6.1/nothing-acceptable"),
  GUESSES_THE_OPERATION("6.3/follows-execute-request"),
  MISLABELS_OTHER_BODIES("6.4/media-type-only-for-responses"),
  ANSWERS_500_TO_PARTIAL_DATA("6.4/data-is-2xx"),
  ANSWERS_200_TO_BAD_VARIABLES("6.4/no-data-is-4xx-or-5xx");

  @SuppressWarnings("ImmutableEnumChecker")
  final List<String> breaks;

  Fault(String... breaks) {
    this.breaks = List.of(breaks);
  }
}
