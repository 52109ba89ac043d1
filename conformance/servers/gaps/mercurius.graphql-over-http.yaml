# Keep the closing comment: it shows that this file is whole.
format: 1
spec: graphql-over-http
otherEditions: [September2026]
target:
  name: mercurius
  version: ""
gaps:
  - reason: Answers in application/json whatever the client accepts; a server must support application/graphql-response+json.
    tests:
      - BodyTests#a_request_error_comes_in_the_graphql_media_type[EMPTY_DOCUMENT]
      - BodyTests#a_request_error_comes_in_the_graphql_media_type[MISSING_VARIABLE]
      - BodyTests#a_request_error_comes_in_the_graphql_media_type[NO_OPERATION_NAME]
      - BodyTests#a_request_error_comes_in_the_graphql_media_type[UNCLOSED_DOCUMENT]
      - BodyTests#a_request_error_comes_in_the_graphql_media_type[UNDEFINED_FRAGMENT]
      - BodyTests#a_request_error_comes_in_the_graphql_media_type[UNFIT_VARIABLE]
      - BodyTests#a_request_error_comes_in_the_graphql_media_type[UNKNOWN_FIELD]
      - BodyTests#a_request_error_comes_in_the_graphql_media_type[UNKNOWN_OPERATION_NAME]
      - BodyTests#a_result_comes_in_the_graphql_media_type
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[JSON-is-lighter-than-all]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[JSON-is-ruled-out]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[JSON-is-taken-out-of-all]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[a-list-without-spaces]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[a-low-weight-alone]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[below-an-unknown-type]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[first-and-heavier]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[first-in-a-list]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[heavier-by-a-thousandth]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[heavier-than-a-wildcard]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[in-upper-case]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[last-and-heavier]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[last-in-a-list]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[spaces-around-the-weight]
      - NegotiationTests#the_graphql_media_type_is_chosen_where_it_ranks_highest[with-a-charset]
  - reason: 'Adds "data": null to a request error; the response to a request that never ran must have no data entry.'
    tests:
      - ResponseTests#a_request_error_has_no_data_entry[EMPTY_DOCUMENT]
      - ResponseTests#a_request_error_has_no_data_entry[MISSING_VARIABLE]
      - ResponseTests#a_request_error_has_no_data_entry[NO_OPERATION_NAME]
      - ResponseTests#a_request_error_has_no_data_entry[UNCLOSED_DOCUMENT]
      - ResponseTests#a_request_error_has_no_data_entry[UNDEFINED_FRAGMENT]
      - ResponseTests#a_request_error_has_no_data_entry[UNFIT_VARIABLE]
      - ResponseTests#a_request_error_has_no_data_entry[UNKNOWN_FIELD]
      - ResponseTests#a_request_error_has_no_data_entry[UNKNOWN_OPERATION_NAME]
      - StatusCodesTests#a_request_error_has_a_failure_status[EMPTY_DOCUMENT]
      - StatusCodesTests#a_request_error_has_a_failure_status[MISSING_VARIABLE]
      - StatusCodesTests#a_request_error_has_a_failure_status[NO_OPERATION_NAME]
      - StatusCodesTests#a_request_error_has_a_failure_status[UNCLOSED_DOCUMENT]
      - StatusCodesTests#a_request_error_has_a_failure_status[UNDEFINED_FRAGMENT]
      - StatusCodesTests#a_request_error_has_a_failure_status[UNFIT_VARIABLE]
      - StatusCodesTests#a_request_error_has_a_failure_status[UNKNOWN_FIELD]
      - StatusCodesTests#a_request_error_has_a_failure_status[UNKNOWN_OPERATION_NAME]
  - reason: 'Refuses "extensions": null with 400; an optional parameter that is null counts as left out.'
    tests:
      - JsonEncodingTests#a_null_parameter_is_as_good_as_none[extensions]
      - JsonEncodingTests#all_optional_parameters_can_be_null_at_once
  - reason: Fails a GET request whose operationName or variables is empty; an empty parameter counts as left out.
    tests:
      - GetTests#an_empty_parameter_is_as_good_as_none[operationName]
      - GetTests#an_empty_parameter_is_as_good_as_none[variables]
  - reason: Refuses a mutation by GET with 405 but sends no Allow header, which HTTP demands with that status.
    tests:
      - ResponseTests#a_405_to_a_mutation_by_get_lists_the_allowed_methods
  - reason: Answers in application/json to a client that accepts nothing on offer; that is allowed, but 406 is recommended.
    tests:
      - NegotiationTests#a_request_that_accepts_nothing_on_offer_gets_406[an-unknown-type]
      - NegotiationTests#a_request_that_accepts_nothing_on_offer_gets_406[another-wildcard]
      - NegotiationTests#a_request_that_accepts_nothing_on_offer_gets_406[both-are-ruled-out]
  - reason: Turns a number or a boolean in query or operationName into text, and answers 200 to the error that follows; such a request is not well-formed, and 422 is recommended.
    tests:
      - StatusCodesTests#a_bad_request_that_is_not_run_has_a_4xx_status[operationName-is-a-boolean]
      - StatusCodesTests#a_bad_request_that_is_not_run_has_a_4xx_status[operationName-is-a-number]
      - StatusCodesTests#a_bad_request_that_is_not_run_has_a_4xx_status[query-is-a-boolean]
      - StatusCodesTests#a_bad_request_that_is_not_run_has_a_4xx_status[query-is-a-number]
      - StatusCodesTests#an_ill_formed_request_gets_422[operationName-is-a-boolean]
      - StatusCodesTests#an_ill_formed_request_gets_422[operationName-is-a-number]
      - StatusCodesTests#an_ill_formed_request_gets_422[query-is-a-boolean]
      - StatusCodesTests#an_ill_formed_request_gets_422[query-is-a-number]
  - reason: Runs a request whose variables are 0 or false, and a GET request whose variables or extensions are a list; both parameters are maps, and 422 is recommended for anything else.
    tests:
      - StatusCodesTests#an_ill_formed_request_gets_422[variables-is-a-boolean]
      - StatusCodesTests#an_ill_formed_request_gets_422[variables-is-a-number]
      - StatusExamplesTests#an_ill_formed_get_request_is_refused[extensions-is-a-list]
      - StatusExamplesTests#an_ill_formed_get_request_is_refused[variables-is-a-list]
      - StatusExamplesTests#an_ill_formed_request_is_not_run[variables-is-a-boolean]
      - StatusExamplesTests#an_ill_formed_request_is_not_run[variables-is-a-number]
  - reason: Answers 200 when the request selects no single operation; the spec recommends 422.
    tests:
      - StatusCodesTests#a_request_error_is_not_blamed_on_the_server[NO_OPERATION_NAME]
      - StatusCodesTests#a_request_error_is_not_blamed_on_the_server[UNKNOWN_OPERATION_NAME]
      - StatusCodesTests#an_operation_that_cannot_be_determined_gets_422[NO_OPERATION_NAME]
      - StatusCodesTests#an_operation_that_cannot_be_determined_gets_422[UNKNOWN_OPERATION_NAME]
  - reason: Answers 404 to a method that it does not support; the spec recommends 405.
    tests:
      - StatusCodesTests#an_unsupported_method_gets_405
  - reason: Answers 400 to a request with a missing or mistyped parameter; the spec recommends 422.
    tests:
      - StatusCodesTests#an_ill_formed_request_gets_422[extensions-is-a-boolean]
      - StatusCodesTests#an_ill_formed_request_gets_422[extensions-is-a-list]
      - StatusCodesTests#an_ill_formed_request_gets_422[extensions-is-a-number]
      - StatusCodesTests#an_ill_formed_request_gets_422[extensions-is-a-string]
      - StatusCodesTests#an_ill_formed_request_gets_422[operationName-is-a-list]
      - StatusCodesTests#an_ill_formed_request_gets_422[operationName-is-a-map]
      - StatusCodesTests#an_ill_formed_request_gets_422[query-is-a-list]
      - StatusCodesTests#an_ill_formed_request_gets_422[query-is-a-map]
      - StatusCodesTests#an_ill_formed_request_gets_422[query-is-absent]
      - StatusCodesTests#an_ill_formed_request_gets_422[query-is-misspelt]
      - StatusCodesTests#an_ill_formed_request_gets_422[query-is-null]
      - StatusCodesTests#an_ill_formed_request_gets_422[the-body-is-a-number]
      - StatusCodesTests#an_ill_formed_request_gets_422[the-body-is-null]
      - StatusCodesTests#an_ill_formed_request_gets_422[variables-is-a-list]
      - StatusCodesTests#an_ill_formed_request_gets_422[variables-is-a-string]
  - reason: Answers 400 to a document that fails validation; the spec recommends 422.
    tests:
      - StatusCodesTests#an_invalid_document_gets_422[UNDEFINED_FRAGMENT]
      - StatusCodesTests#an_invalid_document_gets_422[UNKNOWN_FIELD]
  - reason: Answers 400 to variables that cannot be coerced; the spec recommends 422.
    tests:
      - StatusCodesTests#variables_that_cannot_be_coerced_get_422[MISSING_VARIABLE]
      - StatusCodesTests#variables_that_cannot_be_coerced_get_422[UNFIT_VARIABLE]
# End of file.
