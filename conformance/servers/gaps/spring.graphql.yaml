# Keep the closing comment: it shows that this file is whole.
format: 1
spec: graphql
otherEditions: [October2021, September2026]
target:
  name: spring
  version: ""
gaps:
  - reason: The parser of graphql-java refuses a description before an operation, a fragment or a variable definition; the grammar allows one there.
    tests:
      - DocumentsOnAnySchemaTests.Descriptions#a_description_changes_nothing[of-a-fragment]
      - DocumentsOnAnySchemaTests.Descriptions#a_description_changes_nothing[of-a-variable]
      - DocumentsOnAnySchemaTests.Descriptions#a_description_changes_nothing[of-an-operation]
  - reason: graphql-java splits a block string only at line feeds, so a carriage return stays in the value; each line terminator ends a line.
    tests:
      - StringsOnAnySchemaTests#each_line_terminator_ends_a_line_of_a_block_string
  - reason: graphql-java misses a conflict below __type between a field and one from a fragment; every selection set has to merge, also those of meta-fields.
    tests:
      - FieldRulesOnAnySchemaTests.Merging#fields_are_compared_through_fragments[a-spread]
      - FieldRulesOnAnySchemaTests.Merging#fields_are_compared_through_fragments[an-inline-fragment]
      - FieldRulesOnAnySchemaTests.Merging#fields_are_compared_through_fragments[one-without-a-type]
  - reason: The parser refuses a selection set with nothing in it, which September 2026 allows (2.5, 5.3.3).
    tests:
      - September2026OnAnySchemaTests.SelectionSets#a_fragment_can_be_empty
      - September2026OnAnySchemaTests.SelectionSets#an_empty_query_gives_empty_data
      - September2026OnAnySchemaTests.Leaves#a_leaf_cannot_have_an_empty_subselection
  - reason: "Introspection does not know deprecated directives: it lacks isDeprecated and deprecationReason on __Directive, includeDeprecated on __Schema.directives, or the location DIRECTIVE_DEFINITION. September 2026 adds these (4.2)."
    tests:
      - September2026OnAnySchemaTests.Directives#a_directive_definition_is_among_the_locations
      - September2026OnAnySchemaTests.Directives#a_directive_says_whether_it_is_deprecated
# End of file.
