# Keep the closing comment: it shows that this file is whole.
format: 1
spec: graphql
otherEditions: [October2021, September2026]
target:
  name: apollo-server
  version: ""
gaps:
  - reason: graphql-js 16 does not validate that the schema has a root type for each operation, so a subscription that is not run passes on a schema without one; such a document is invalid.
    tests:
      - OperationRulesOnAnySchemaTests.OperationTypeExistence#an_operation_needs_its_root_type
  - reason: The parser refuses a selection set with nothing in it, which September 2026 allows (2.5, 5.3.3).
    tests:
      - September2026OnAnySchemaTests.SelectionSets#a_fragment_can_be_empty
      - September2026OnAnySchemaTests.SelectionSets#an_empty_query_gives_empty_data
      - September2026OnAnySchemaTests.Leaves#a_leaf_cannot_have_an_empty_subselection
# End of file.
