# Keep the closing comment: it shows that this file is whole.
format: 1
otherEditions: [October2021, September2026]
target:
  name: graphql-js-17
  version: "17.1.0"
gaps:
  - reason: The parser accepts a selection set with nothing in it by default; before September 2026 the grammar asks for at least one selection (2.5).
    tests:
      - GoldenDocumentsConformanceTests#an_invalid_document_is_refused[empty-selection-set]
      - GoldenErrorPlacesConformanceTests#a_syntax_error_is_located_within_the_broken_element[empty-selection-set]
      - SelectionSetsConformanceTests#a_selection_set_is_never_empty[,~751f5a]
      - SelectionSetsConformanceTests#a_selection_set_is_never_empty[...-on-T~1c038c]
      - SelectionSetsConformanceTests#a_selection_set_is_never_empty[...~11a5e9]
      - SelectionSetsConformanceTests#a_selection_set_is_never_empty[a~cdc557]
      - SelectionSetsConformanceTests#a_selection_set_is_never_empty[fragment-F-on-T~1a6657]
      - SelectionSetsConformanceTests#a_selection_set_is_never_empty[mutation~d5066e]
      - SelectionSetsConformanceTests#a_selection_set_is_never_empty[query-Q~43571c]
      - SelectionSetsConformanceTests#a_selection_set_is_never_empty[~d57780]
      - ObjectsConformanceTests#a_selection_from_an_object_cannot_be_empty
      - DocumentsOnAnySchemaTests.SelectionSets#braces_hold_at_least_one_selection[none-in-a-fragment]
      - DocumentsOnAnySchemaTests.SelectionSets#braces_hold_at_least_one_selection[none]
  - reason: The lexer reads at most eight hex digits in a braced Unicode escape, so it refuses one padded with more zeros; EscapedUnicode sets no limit on their number.
    tests:
      - StringEscapesConformanceTests#hex_digits_in_braces_name_a_scalar_value[u-000000000041~bab641]
  - reason: "The parser accepts what only September 2026 allows: directives on a directive definition, 'extend directive', and the location DIRECTIVE_DEFINITION (3.1, 3.13)."
    tests:
      - DirectiveDefinitionSyntaxConformanceTests#the_parts_come_once_and_in_order[directive-@d-@e-on-FIELD]
      - DirectiveDefinitionSyntaxConformanceTests#there_is_no_other_location[DIRECTIVE_DEFINITION]
      - TypeSystemExtensionSyntaxConformanceTests#only_a_schema_or_a_type_is_extended[extend-directive-@d-@e]
  - reason: The parser accepts the proposed location FRAGMENT_VARIABLE_DEFINITION by default; the grammar lists the locations in full.
    tests:
      - DirectiveDefinitionSyntaxConformanceTests#there_is_no_other_location[FRAGMENT_VARIABLE_DEFINITION]
  - reason: A schema is built although one of its types takes the name of a built-in scalar or of an introspection type; the spec forbids a name that conflicts with a built-in type.
    tests:
      - SchemaConformanceTests#a_type_cannot_take_the_name_of_a_built_in_scalar[Boolean]
      - SchemaConformanceTests#a_type_cannot_take_the_name_of_a_built_in_scalar[Float]
      - SchemaConformanceTests#a_type_cannot_take_the_name_of_a_built_in_scalar[ID]
      - SchemaConformanceTests#a_type_cannot_take_the_name_of_a_built_in_scalar[Int]
      - SchemaConformanceTests#a_type_cannot_take_the_name_of_a_built_in_scalar[String]
      - SchemaConformanceTests#a_type_cannot_take_the_name_of_an_introspection_type[__Field]
      - SchemaConformanceTests#a_type_cannot_take_the_name_of_an_introspection_type[__Schema]
      - SchemaConformanceTests#a_type_cannot_take_the_name_of_an_introspection_type[__TypeKind]
      - SchemaConformanceTests#a_type_cannot_take_the_name_of_an_introspection_type[__Type]
  - reason: "'extend schema' is accepted where there is neither a schema definition nor a type named Query; the first rule for schema extensions asks for a schema that is already defined."
    tests:
      - SchemaExtensionConformanceTests#there_has_to_be_a_schema_to_extend
  - reason: A Float literal too large for a double reaches the resolver as infinity; input that no finite IEEE 754 value represents has to be a request error.
    tests:
      - FloatConformanceTests#a_literal_too_large_for_a_double_is_a_request_error[-1.8e308]
      - FloatConformanceTests#a_literal_too_large_for_a_double_is_a_request_error[1.8e308]
      - FloatConformanceTests#a_literal_too_large_for_a_double_is_a_request_error[1e999]
      - FloatConformanceTests#an_integer_literal_too_large_for_a_double_is_a_request_error
      - ValuesOfCorrectTypeConformanceTests#a_float_takes_only_a_finite_number[-1e999]
      - ValuesOfCorrectTypeConformanceTests#a_float_takes_only_a_finite_number[1e999]
  - reason: An input object extension that carries @oneOf is accepted; the fifth rule for such extensions forbids exactly that.
    tests:
      - InputObjectExtensionsConformanceTests#an_extension_cannot_make_a_one_of_input_object[extend-input-Key-@oneOf-bay:-Int~44f142]
      - InputObjectExtensionsConformanceTests#an_extension_cannot_make_a_one_of_input_object[extend-input-Key-@oneOf]
  - reason: A directive's definition may use that directive, directly or through the types and directives of its arguments; the rules for directive definitions forbid both.
    tests:
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_be_used_in_its_own_definition[size:-Int,-age:-Int-@tag-size:-4~fb6633]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_be_used_in_its_own_definition[size:-Int-@tag]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[directive,-then-type]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[directive]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[enum-value]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[enum]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[extension]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[input-field]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[input-object]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[nested-type]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[scalar]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[type,-then-directive]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[wrapped-type]
  - reason: Field merging does not compare the shape of __typename with that of another field under the same response name. Section 4.1 gives it the type String!, and SameResponseShape makes no exception for meta-fields.
    tests:
      - ResponseShapeMergingConformanceTests#the_type_name_has_the_shape_of_a_non_null_string[Int~2b822d]
      - ResponseShapeMergingConformanceTests#the_type_name_has_the_shape_of_a_non_null_string[String]
  - reason: A nullable variable passes in a OneOf field when the object stands in a non-null or list position. Section 5.8.5 says that such a variable must be non-null, and makes no exception for where the object stands.
    tests:
      - OneOfVariableUsageConformanceTests#a_field_of_a_one_of_object_is_a_non_null_position[findAll-keys:-id:-1-,-id:-v~922094]
      - OneOfVariableUsageConformanceTests#a_field_of_a_one_of_object_is_a_non_null_position[findAll-keys:-id:-v~e4c84c]
      - OneOfVariableUsageConformanceTests#a_field_of_a_one_of_object_is_a_non_null_position[need-key:-id:-v~7924b0]
  - reason: Variable coercion reads an input object's fields through JavaScript's prototype, so a field named toString or constructor gets a function when it is left out; a field without a value has no entry.
    tests:
      - HostNamesInInputObjectsConformanceTests#a_variable_has_the_field_only_if_it_is_given[constructor]
      - HostNamesInInputObjectsConformanceTests#a_variable_has_the_field_only_if_it_is_given[toString]
      - HostNamesInInputObjectsConformanceTests#the_field_takes_its_default_when_a_variable_leaves_it_out[constructor]
      - HostNamesInInputObjectsConformanceTests#the_field_takes_its_default_when_a_variable_leaves_it_out[toString]
  - reason: The lexer takes control characters in strings and comments, as later editions do; October 2021 allows only tab, line feed and carriage return (2.1).
    tests:
      - October2021SyntaxConformanceTests.SourceText#a_comment_cannot_hold_a_control_character[U+0000~802451]
      - October2021SyntaxConformanceTests.SourceText#a_comment_cannot_hold_a_control_character[U+0008~59ae59]
      - October2021SyntaxConformanceTests.SourceText#a_comment_cannot_hold_a_control_character[U+001F~279016]
      - October2021SyntaxConformanceTests.Strings#a_block_string_cannot_hold_one
      - October2021SyntaxConformanceTests.Strings#a_control_character_needs_an_escape[0000]
      - October2021SyntaxConformanceTests.Strings#a_control_character_needs_an_escape[0008]
      - October2021SyntaxConformanceTests.Strings#a_control_character_needs_an_escape[001F]
  - reason: The parser takes descriptions of operations, fragments and variables, as later editions do; the grammar of October 2021 has none (2.3, 2.8, 2.10).
    tests:
      - October2021SyntaxConformanceTests.Descriptions#a_fragment_has_no_description
      - October2021SyntaxConformanceTests.Descriptions#a_variable_has_no_description
      - October2021SyntaxConformanceTests.Descriptions#an_operation_has_no_description
  - reason: The lexer takes a Unicode escape in braces, as later editions do; October 2021 has only the form with four digits (2.9.4).
    tests:
      - October2021SyntaxConformanceTests.Strings#an_escape_has_no_braces
  - reason: Schema validation refuses a deprecated field whose interface's field is current, as later editions do; October 2021 has no such rule (3.6).
    tests:
      - October2021RulesConformanceTests.Implementations#a_field_can_be_deprecated_without_that_of_its_interface
  - reason: The reason of @deprecated cannot be null, as in later editions; in October 2021 it is nullable (3.13.3).
    tests:
      - October2021RulesConformanceTests.Reasons#the_reason_can_be_null
  - reason: The argument includeDeprecated is non-null, as in later editions; in October 2021 it is nullable (4.2).
    tests:
      - IncludeDeprecatedConformanceTests#the_argument_is_nullable[__Type.enumValues]
      - IncludeDeprecatedConformanceTests#the_argument_is_nullable[__Type.fields]
  - reason: Validation refuses @skip and @include at the root of a subscription, as later editions do; October 2021 evaluates them and counts the fields that remain (5.2.3.1).
    tests:
      - October2021RulesConformanceTests.ConditionsAtTheRoot#one_field_has_to_remain
      - October2021RulesConformanceTests.ConditionsAtTheRoot#only_the_fields_that_are_collected_count[included]
      - October2021RulesConformanceTests.ConditionsAtTheRoot#only_the_fields_that_are_collected_count[not-skipped]
      - October2021RulesConformanceTests.ConditionsAtTheRoot#only_the_fields_that_are_collected_count[second-one-left-out]
      - October2021RulesConformanceTests.ConditionsAtTheRoot#only_the_fields_that_are_collected_count[second-one-skipped]
  - reason: Schema validation accepts a directive that reaches itself through the directives on its definition or its extensions; September 2026 forbids that (3.13, 3.13.6).
    tests:
      - DirectivesOnDirectivesConformanceTests#a_directive_cannot_stand_on_its_own_definition
      - DirectivesOnDirectivesConformanceTests#two_directives_cannot_stand_on_each_other
      - DirectiveExtensionsConformanceTests#it_cannot_apply_a_directive_that_leads_back[a-definition]
      - DirectiveExtensionsConformanceTests#it_cannot_apply_a_directive_that_leads_back[a-type]
      - DirectiveExtensionsConformanceTests#it_cannot_apply_a_directive_that_leads_back[an-argument]
      - DirectiveExtensionsConformanceTests#it_cannot_apply_a_directive_that_leads_back[an-extension]
      - DirectiveExtensionsConformanceTests#it_cannot_apply_the_directive_that_it_extends
  - reason: The schema builder passes over an extension of a directive that is not defined; September 2026 makes that invalid (3.13.6).
    tests:
      - DirectiveExtensionsConformanceTests#a_type_of_that_name_is_not_the_directive
      - DirectiveExtensionsConformanceTests#the_directive_has_to_be_defined
# End of file.
