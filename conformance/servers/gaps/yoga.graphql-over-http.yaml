# Keep the closing comment: it shows that this file is whole.
format: 1
spec: graphql-over-http
otherEditions: [September2026]
target:
  name: yoga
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
  - reason: Refuses a request whose body has a property that it does not know, with 400; unknown properties must be ignored.
    tests:
      - JsonEncodingTests#an_unknown_property_is_ignored[a-list]
      - JsonEncodingTests#an_unknown_property_is_ignored[a-map]
      - JsonEncodingTests#an_unknown_property_is_ignored[a-string]
  - reason: 'Answers 415 to Content-Type: Application/JSON; a server must comply with HTTP, where the case of a media type does not matter.'
    tests:
      - ResponseTests#the_case_of_a_content_type_does_not_matter
  - reason: Answers 500 to a GET request whose variables or extensions are not JSON; the request is at fault, so 422 or 400 is recommended.
    tests:
      - StatusExamplesTests#an_ill_formed_get_request_is_refused[extensions-is-not-JSON]
      - StatusExamplesTests#an_ill_formed_get_request_is_refused[variables-is-not-JSON]
  - reason: Answers 200 to a document that does not parse or validate when the client accepts only application/json, as earlier drafts asked; the spec now recommends the same 4xx status for every client.
    tests:
      - NegotiationTests#a_legacy_client_gets_the_status_that_any_client_gets[EMPTY_DOCUMENT]
      - NegotiationTests#a_legacy_client_gets_the_status_that_any_client_gets[UNCLOSED_DOCUMENT]
      - NegotiationTests#a_legacy_client_gets_the_status_that_any_client_gets[UNDEFINED_FRAGMENT]
      - NegotiationTests#a_legacy_client_gets_the_status_that_any_client_gets[UNKNOWN_FIELD]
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
  - reason: Answers 400 to variables that cannot be coerced; the spec recommends 422.
    tests:
      - StatusCodesTests#variables_that_cannot_be_coerced_get_422[MISSING_VARIABLE]
      - StatusCodesTests#variables_that_cannot_be_coerced_get_422[UNFIT_VARIABLE]
  - reason: Answers 415 to a Content-Type with a space before its semicolon, which HTTP allows.
    tests:
      - UnusualRequestsTests#a_content_type_has_many_spellings[a-space-before-the-semicolon]
# End of file.
