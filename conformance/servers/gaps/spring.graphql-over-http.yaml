# Keep the closing comment: it shows that this file is whole.
format: 1
spec: graphql-over-http
otherEditions: [September2026]
target:
  name: spring
  version: ""
gaps:
  - reason: Gives Spring Boot's own error body (timestamp, status, error and path) the GraphQL media type; only a GraphQL response may have it.
    tests:
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[a-bare-document]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[another-method]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[cut-off]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[extensions-is-a-boolean]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[extensions-is-a-list]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[extensions-is-a-number]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[extensions-is-a-string]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[no-body]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[operationName-is-a-list]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[operationName-is-a-map]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[query-is-a-list]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[query-is-a-map]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[query-is-absent]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[query-is-misspelt]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[query-is-null]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[text-after-the-object]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[the-body-is-a-number]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[the-body-is-null]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[variables-is-a-boolean]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[variables-is-a-list]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[variables-is-a-number]
      - StatusCodesTests#only_a_graphql_response_has_the_graphql_media_type[variables-is-a-string]
  - reason: Answers in the GraphQL media type only if Accept names it with no parameter at all, and otherwise in application/json, even at q=0; it has to use the type that the client ranks highest, and should answer 406 if both are ruled out.
    tests:
      - NegotiationTests#a_request_that_accepts_nothing_on_offer_gets_406[both-are-ruled-out]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[JSON-is-lighter-than-all]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[JSON-is-ruled-out]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[JSON-is-taken-out-of-all]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[a-low-weight-alone]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[below-an-unknown-type]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[heavier-by-a-thousandth]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[spaces-around-the-weight]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[with-a-charset]
  - reason: Answers 415 to a client that accepts nothing on offer; it must answer 406 or disregard the header.
    tests:
      - NegotiationTests#a_request_that_accepts_nothing_on_offer_gets_406[an-unknown-type]
      - NegotiationTests#a_request_that_accepts_nothing_on_offer_gets_406[another-wildcard]
      - NegotiationTests#a_request_that_accepts_nothing_on_offer_gets_406_or_the_servers_choice
      - StatusCodesTests#a_request_that_is_refused_for_its_accept_header_gets_406
  - reason: Names no charset in Content-Type; the spec recommends one.
    tests:
      - BodyTests#a_result_names_its_encoding
  - reason: Answers 200 to a request error when the client accepts only application/json, as earlier drafts asked; the spec now recommends the same 4xx status for every client.
    tests:
      - NegotiationTests#a_legacy_client_gets_the_status_that_any_client_gets[EMPTY_DOCUMENT]
      - NegotiationTests#a_legacy_client_gets_the_status_that_any_client_gets[MISSING_VARIABLE]
      - NegotiationTests#a_legacy_client_gets_the_status_that_any_client_gets[NO_OPERATION_NAME]
      - NegotiationTests#a_legacy_client_gets_the_status_that_any_client_gets[UNCLOSED_DOCUMENT]
      - NegotiationTests#a_legacy_client_gets_the_status_that_any_client_gets[UNDEFINED_FRAGMENT]
      - NegotiationTests#a_legacy_client_gets_the_status_that_any_client_gets[UNFIT_VARIABLE]
      - NegotiationTests#a_legacy_client_gets_the_status_that_any_client_gets[UNKNOWN_FIELD]
      - NegotiationTests#a_legacy_client_gets_the_status_that_any_client_gets[UNKNOWN_OPERATION_NAME]
  - reason: Answers 500 to the body null; the request is at fault, so 422 is recommended.
    tests:
      - StatusCodesTests#a_bad_request_that_is_not_run_has_a_4xx_status[the-body-is-null]
      - StatusCodesTests#an_ill_formed_request_gets_422[the-body-is-null]
  - reason: Answers 404 to a method that it does not know; the spec recommends 405.
    tests:
      - StatusCodesTests#an_unsupported_method_gets_405
  - reason: Answers 400 to a request with a missing or mistyped parameter; the spec recommends 422.
    tests:
      - StatusCodesTests#an_ill_formed_request_gets_422[extensions-is-a-boolean]
      - StatusCodesTests#an_ill_formed_request_gets_422[extensions-is-a-list]
      - StatusCodesTests#an_ill_formed_request_gets_422[extensions-is-a-number]
      - StatusCodesTests#an_ill_formed_request_gets_422[extensions-is-a-string]
      - StatusCodesTests#an_ill_formed_request_gets_422[operationName-is-a-boolean]
      - StatusCodesTests#an_ill_formed_request_gets_422[operationName-is-a-list]
      - StatusCodesTests#an_ill_formed_request_gets_422[operationName-is-a-map]
      - StatusCodesTests#an_ill_formed_request_gets_422[operationName-is-a-number]
      - StatusCodesTests#an_ill_formed_request_gets_422[query-is-a-boolean]
      - StatusCodesTests#an_ill_formed_request_gets_422[query-is-a-list]
      - StatusCodesTests#an_ill_formed_request_gets_422[query-is-a-map]
      - StatusCodesTests#an_ill_formed_request_gets_422[query-is-a-number]
      - StatusCodesTests#an_ill_formed_request_gets_422[query-is-absent]
      - StatusCodesTests#an_ill_formed_request_gets_422[query-is-misspelt]
      - StatusCodesTests#an_ill_formed_request_gets_422[query-is-null]
      - StatusCodesTests#an_ill_formed_request_gets_422[the-body-is-a-number]
      - StatusCodesTests#an_ill_formed_request_gets_422[variables-is-a-boolean]
      - StatusCodesTests#an_ill_formed_request_gets_422[variables-is-a-list]
      - StatusCodesTests#an_ill_formed_request_gets_422[variables-is-a-number]
      - StatusCodesTests#an_ill_formed_request_gets_422[variables-is-a-string]
  - reason: Answers 400 to a document that fails validation; the spec recommends 422.
    tests:
      - StatusCodesTests#an_invalid_document_gets_422[UNDEFINED_FRAGMENT]
      - StatusCodesTests#an_invalid_document_gets_422[UNKNOWN_FIELD]
  - reason: Answers 400 when the request selects no single operation; the spec recommends 422.
    tests:
      - StatusCodesTests#an_operation_that_cannot_be_determined_gets_422[NO_OPERATION_NAME]
      - StatusCodesTests#an_operation_that_cannot_be_determined_gets_422[UNKNOWN_OPERATION_NAME]
  - reason: Answers 400 to variables that cannot be coerced; the spec recommends 422.
    tests:
      - StatusCodesTests#variables_that_cannot_be_coerced_get_422[MISSING_VARIABLE]
      - StatusCodesTests#variables_that_cannot_be_coerced_get_422[UNFIT_VARIABLE]
# End of file.
