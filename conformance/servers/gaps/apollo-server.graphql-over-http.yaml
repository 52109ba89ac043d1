# Keep the closing comment: it shows that this file is whole.
format: 1
spec: graphql-over-http
otherEditions: [September2026]
target:
  name: apollo-server
  version: ""
gaps:
  - reason: Refuses a GET request whose operationName, variables or extensions is empty, with 400; an empty parameter counts as left out.
    tests:
      - GetTests#an_empty_parameter_is_as_good_as_none[extensions]
      - GetTests#an_empty_parameter_is_as_good_as_none[operationName]
      - GetTests#an_empty_parameter_is_as_good_as_none[variables]
  - reason: Answers 400 to a body of a media type that it does not read; the spec recommends 415.
    tests:
      - StatusCodesTests#an_unsupported_content_type_gets_415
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
# End of file.
