# Keep the closing comment: it shows that this file is whole.
format: 1
spec: graphql-over-http
otherEditions: [September2026]
target:
  name: graphql-http
  version: ""
gaps:
  - reason: Ignores q-values, even q=0, and answers in the first media type of Accept that it knows; it has to use the one that the client ranks highest, and should answer 406 if both are ruled out.
    tests:
      - NegotiationTests#a_request_that_accepts_nothing_on_offer_gets_406[both-are-ruled-out]
      - NegotiationTests#json_is_chosen_where_it_ranks_highest[last-and-heavier]
      - NegotiationTests#json_is_chosen_where_it_ranks_highest[the-other-is-ruled-out]
      - NegotiationTests#json_is_chosen_where_it_ranks_highest[the-other-is-taken-out-of-all]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[JSON-is-lighter-than-all]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[JSON-is-ruled-out]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[JSON-is-taken-out-of-all]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[heavier-by-a-thousandth]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[heavier-than-a-wildcard]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[last-and-heavier]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[spaces-around-the-weight]
  - reason: Answers 200 to variables that cannot be coerced; a response without data must have a 4xx or 5xx status, and 422 is recommended.
    tests:
      - StatusCodesTests#a_request_error_has_a_failure_status[MISSING_VARIABLE]
      - StatusCodesTests#a_request_error_has_a_failure_status[UNFIT_VARIABLE]
      - StatusCodesTests#a_request_error_is_not_blamed_on_the_server[MISSING_VARIABLE]
      - StatusCodesTests#a_request_error_is_not_blamed_on_the_server[UNFIT_VARIABLE]
      - StatusCodesTests#variables_that_cannot_be_coerced_get_422[MISSING_VARIABLE]
      - StatusCodesTests#variables_that_cannot_be_coerced_get_422[UNFIT_VARIABLE]
  - reason: Takes an empty operationName in a GET request for a name, and finds no such operation; an empty parameter counts as left out.
    tests:
      - GetTests#an_empty_parameter_is_as_good_as_none[operationName]
  - reason: Answers 415 to charset="utf-8" in quotes, which HTTP treats like the bare word; JSON in UTF-8 must be accepted.
    tests:
      - PostTests#utf_8_can_be_named[quoted]
  - reason: Answers 200 to a request error when the client accepts only application/json, as earlier drafts asked; the spec now recommends the same 4xx status for every client.
    tests:
      - NegotiationTests#a_legacy_client_gets_the_status_that_any_client_gets[EMPTY_DOCUMENT]
      - NegotiationTests#a_legacy_client_gets_the_status_that_any_client_gets[NO_OPERATION_NAME]
      - NegotiationTests#a_legacy_client_gets_the_status_that_any_client_gets[UNCLOSED_DOCUMENT]
      - NegotiationTests#a_legacy_client_gets_the_status_that_any_client_gets[UNDEFINED_FRAGMENT]
      - NegotiationTests#a_legacy_client_gets_the_status_that_any_client_gets[UNKNOWN_FIELD]
      - NegotiationTests#a_legacy_client_gets_the_status_that_any_client_gets[UNKNOWN_OPERATION_NAME]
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
      - StatusCodesTests#an_ill_formed_request_gets_422[the-body-is-null]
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
  - reason: Cuts the parameters of a GET request short at a question mark, which a query component may hold unescaped.
    tests:
      - UnusualRequestsTests.Urls#a_value_is_not_cut_at_a_character_that_a_query_may_hold[a-question-mark]
  - reason: Answers 415 to a Content-Type that ends in a semicolon; HTTP allows an empty parameter.
    tests:
      - UnusualRequestsTests#a_content_type_has_many_spellings[an-empty-parameter]
# End of file.
