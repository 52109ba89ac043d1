# Keep the closing comment: it shows that this file is whole.
format: 1
spec: graphql
target:
  name: spring
  version: ""
gaps:
  - reason: The parser of graphql-java refuses a description before an operation, a fragment or a variable definition; the grammar allows one there (2.2).
    tests:
      - DocumentsOnAnySchemaTests.Descriptions#a_description_changes_nothing[of-a-fragment]
      - DocumentsOnAnySchemaTests.Descriptions#a_description_changes_nothing[of-a-variable]
      - DocumentsOnAnySchemaTests.Descriptions#a_description_changes_nothing[of-an-operation]
  - reason: graphql-java splits a block string only at line feeds, so a carriage return stays in the value; each line terminator ends a line (2.10.4).
    tests:
      - StringsOnAnySchemaTests#each_line_terminator_ends_a_line_of_a_block_string
  - reason: graphql-java misses a conflict below __type between a field and one from a fragment; every selection set has to merge, also those of meta-fields (5.3.2).
    tests:
      - FieldRulesOnAnySchemaTests.Merging#fields_are_compared_through_fragments[a-spread]
      - FieldRulesOnAnySchemaTests.Merging#fields_are_compared_through_fragments[an-inline-fragment]
      - FieldRulesOnAnySchemaTests.Merging#fields_are_compared_through_fragments[one-without-a-type]
# End of file.
