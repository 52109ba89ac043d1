# Keep the closing comment: it shows that this file is whole.
format: 1
target:
  name: graphql-js-17
  version: "17.1.0"
gaps:
  - reason: The parser accepts a selection set with nothing in it by default; the grammar asks for at least one selection (2.5).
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
  - reason: The lexer reads at most eight hex digits in a braced Unicode escape, so it refuses one padded with more zeros; EscapedUnicode sets no limit on their number (2.10.4).
    tests:
      - StringEscapesConformanceTests#hex_digits_in_braces_name_a_scalar_value[u-000000000041~bab641]
  - reason: "The parser accepts proposed syntax by default: directives on a directive definition, 'extend directive', and the locations DIRECTIVE_DEFINITION and FRAGMENT_VARIABLE_DEFINITION. This edition's grammar has none of them, and lists the locations in full (3.1, 3.13)."
    tests:
      - DirectiveDefinitionSyntaxConformanceTests#the_parts_come_once_and_in_order[directive-@d-@e-on-FIELD]
      - DirectiveDefinitionSyntaxConformanceTests#there_is_no_other_location[DIRECTIVE_DEFINITION]
      - TypeSystemExtensionSyntaxConformanceTests#only_a_schema_or_a_type_is_extended[extend-directive-@d-@e]
      - DirectiveDefinitionSyntaxConformanceTests#there_is_no_other_location[FRAGMENT_VARIABLE_DEFINITION]
  - reason: A schema is built although one of its types takes the name of a built-in scalar or of an introspection type; the spec forbids a name that conflicts with a built-in type (3.3).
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
  - reason: "'extend schema' is accepted where there is neither a schema definition nor a type named Query; the first rule for schema extensions asks for a schema that is already defined (3.3.2)."
    tests:
      - SchemaExtensionConformanceTests#there_has_to_be_a_schema_to_extend
  - reason: A Float literal too large for a double reaches the resolver as infinity; input that no finite IEEE 754 value represents has to be a request error (3.5.2).
    tests:
      - FloatConformanceTests#a_literal_too_large_for_a_double_is_a_request_error[-1.8e308]
      - FloatConformanceTests#a_literal_too_large_for_a_double_is_a_request_error[1.8e308]
      - FloatConformanceTests#a_literal_too_large_for_a_double_is_a_request_error[1e999]
      - FloatConformanceTests#an_integer_literal_too_large_for_a_double_is_a_request_error
      - ValuesOfCorrectTypeConformanceTests#a_float_takes_only_a_finite_number[-1e999]
      - ValuesOfCorrectTypeConformanceTests#a_float_takes_only_a_finite_number[1e999]
  - reason: An input object extension that carries @oneOf is accepted; the fifth rule for such extensions forbids exactly that (3.10.2).
    tests:
      - InputObjectExtensionsConformanceTests#an_extension_cannot_make_a_one_of_input_object[extend-input-Key-@oneOf-bay:-Int~44f142]
      - InputObjectExtensionsConformanceTests#an_extension_cannot_make_a_one_of_input_object[extend-input-Key-@oneOf]
  - reason: A directive's definition may use that directive, directly or through the types and directives of its arguments; the rules for directive definitions forbid both (3.13).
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
  - reason: Field merging does not compare the shape of __typename with that of another field under the same response name. Section 4.1 gives it the type String!, and SameResponseShape makes no exception for meta-fields (5.3.2).
    tests:
      - ResponseShapeMergingConformanceTests#the_type_name_has_the_shape_of_a_non_null_string[Int~2b822d]
      - ResponseShapeMergingConformanceTests#the_type_name_has_the_shape_of_a_non_null_string[String]
  - reason: A nullable variable passes in a OneOf field when the object stands in a non-null or list position. Section 5.8.5 says that such a variable must be non-null, and makes no exception for where the object stands.
    tests:
      - OneOfVariableUsageConformanceTests#a_field_of_a_one_of_object_is_a_non_null_position[findAll-keys:-id:-1-,-id:-v~922094]
      - OneOfVariableUsageConformanceTests#a_field_of_a_one_of_object_is_a_non_null_position[findAll-keys:-id:-v~e4c84c]
      - OneOfVariableUsageConformanceTests#a_field_of_a_one_of_object_is_a_non_null_position[need-key:-id:-v~7924b0]
  - reason: Variable coercion reads an input object's fields through JavaScript's prototype, so a field named toString or constructor gets a function when it is left out; a field without a value has no entry (3.10).
    tests:
      - HostNamesInInputObjectsConformanceTests#a_variable_has_the_field_only_if_it_is_given[constructor]
      - HostNamesInInputObjectsConformanceTests#a_variable_has_the_field_only_if_it_is_given[toString]
      - HostNamesInInputObjectsConformanceTests#the_field_takes_its_default_when_a_variable_leaves_it_out[constructor]
      - HostNamesInInputObjectsConformanceTests#the_field_takes_its_default_when_a_variable_leaves_it_out[toString]
# End of file.
