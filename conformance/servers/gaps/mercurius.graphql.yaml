# Keep the closing comment: it shows that this file is whole.
format: 1
spec: graphql
target:
  name: mercurius
  version: ""
gaps:
  - reason: 'Adds "data": null to a request error; the result of a request that never ran must have no data entry (7.1.3).'
    tests:
      - ResponseOnAnySchemaTests.RequestErrorResult#a_failed_request_has_no_data_entry[operation]
      - ResponseOnAnySchemaTests.RequestErrorResult#a_failed_request_has_no_data_entry[syntax]
      - ResponseOnAnySchemaTests.RequestErrorResult#a_failed_request_has_no_data_entry[validation]
      - ResponseOnAnySchemaTests.RequestErrorResult#a_failed_request_has_no_data_entry[variables]
  - reason: graphql-js 16 does not validate that the schema has a root type for each operation, so a subscription that is not run passes on a schema without one; such a document is invalid (5.2.1.1).
    tests:
      - OperationRulesOnAnySchemaTests.OperationTypeExistence#an_operation_needs_its_root_type
# End of file.
