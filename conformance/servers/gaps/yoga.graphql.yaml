# Keep the closing comment: it shows that this file is whole.
format: 1
spec: graphql
target:
  name: yoga
  version: ""
gaps:
  - reason: graphql-js 16 does not validate that the schema has a root type for each operation, so a subscription that is not run passes on a schema without one; such a document is invalid (5.2.1.1).
    tests:
      - OperationRulesOnAnySchemaTests.OperationTypeExistence#an_operation_needs_its_root_type
# End of file.
