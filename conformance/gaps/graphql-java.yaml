# Keep the closing comment: it shows that this file is whole.
format: 1
otherEditions: [October2021, September2026]
target:
  name: graphql-java
  version: "26.2"
gaps:
  - reason: Block strings are split at line feeds only, so carriage returns stay in the value; BlockStringValue splits at every line terminator and joins with line feeds.
    tests:
      - BlockStringsConformanceTests#the_common_indentation_is_removed[after-carriage-returns-with-line-feeds]
      - BlockStringsConformanceTests#the_common_indentation_is_removed[after-carriage-returns]
      - GoldenDocumentsConformanceTests#a_valid_document_and_its_canonical_print_give_its_tree[line-ends]
      - LineTerminatorsConformanceTests#a_carriage_return_and_a_line_feed_count_once_only_in_that_order[CR-CR-LF~a7cf69]
      - LineTerminatorsConformanceTests#a_carriage_return_and_a_line_feed_count_once_only_in_that_order[CR-LF-LF~a8ff0d]
      - LineTerminatorsConformanceTests#a_carriage_return_and_a_line_feed_count_once_only_in_that_order[CR-LF~cb9f31]
      - LineTerminatorsConformanceTests#a_carriage_return_and_a_line_feed_count_once_only_in_that_order[CR~8989e1]
      - LineTerminatorsConformanceTests#a_carriage_return_and_a_line_feed_count_once_only_in_that_order[LF-CR~363f3d]
      - StringsOnAnySchemaTests#each_line_terminator_ends_a_line_of_a_block_string
  - reason: The lexer skips U+2028 and U+2029 between tokens; only line feed and carriage return end a line.
    tests:
      - LineTerminatorsConformanceTests#other_line_breaks_of_unicode_do_not_separate_tokens[U+2028~1d2957]
      - LineTerminatorsConformanceTests#other_line_breaks_of_unicode_do_not_separate_tokens[U+2029~061816]
  - reason: A schema is built although the name of one of its types starts with two underscores, which is reserved for introspection.
    tests:
      - NamesConformanceTests#a_name_in_a_type_system_does_not_start_with_two_underscores[enum]
      - NamesConformanceTests#a_name_in_a_type_system_does_not_start_with_two_underscores[input-object]
      - NamesConformanceTests#a_name_in_a_type_system_does_not_start_with_two_underscores[object-type]
      - NamesConformanceTests#a_name_in_a_type_system_does_not_start_with_two_underscores[scalar]
      - SchemaConformanceTests#a_type_name_cannot_begin_with_two_underscores[ENUM]
      - SchemaConformanceTests#a_type_name_cannot_begin_with_two_underscores[INPUT_OBJECT]
      - SchemaConformanceTests#a_type_name_cannot_begin_with_two_underscores[INTERFACE]
      - SchemaConformanceTests#a_type_name_cannot_begin_with_two_underscores[OBJECT]
      - SchemaConformanceTests#a_type_name_cannot_begin_with_two_underscores[SCALAR]
      - SchemaConformanceTests#the_two_underscores_are_reserved_whatever_follows_them[__]
      - SchemaConformanceTests#the_two_underscores_are_reserved_whatever_follows_them[___Hidden]
      - ReservedIntrospectionNamesConformanceTests#no_name_in_a_schema_may_start_with_two_underscores[enum-__Mine-KILO~da325c]
      - ReservedIntrospectionNamesConformanceTests#no_name_in_a_schema_may_start_with_two_underscores[input-__Mine-weight:-Int~d56547]
      - ReservedIntrospectionNamesConformanceTests#no_name_in_a_schema_may_start_with_two_underscores[interface-__Mine-weight:-Int~62e3e8]
      - ReservedIntrospectionNamesConformanceTests#no_name_in_a_schema_may_start_with_two_underscores[scalar-__Mine]
      - ReservedIntrospectionNamesConformanceTests#no_name_in_a_schema_may_start_with_two_underscores[type-__Mine-weight:-Int~a7b191]
  - reason: The parser refuses a description on an operation, a fragment or a variable, which the September 2025 grammar allows (2.2).
    tests:
      - DescriptionsConformanceTests#a_description_belongs_to_one_definition_alone
      - DescriptionsConformanceTests#a_description_changes_no_response[fragment]
      - DescriptionsConformanceTests#a_description_changes_no_response[operation]
      - DescriptionsConformanceTests#a_description_changes_no_response[variable]
      - DescriptionsConformanceTests#a_description_does_not_define_a_variable
      - DescriptionsConformanceTests#a_description_is_one_string[One-Two-query-a~d8f645]
      - DescriptionsConformanceTests#a_description_is_one_string[query-One-Two-v:-T-a~97793d]
      - DescriptionsConformanceTests#a_string_after_a_default_value_describes_the_next_variable
      - DescriptionsConformanceTests#an_operation_can_have_a_description[mutation]
      - DescriptionsConformanceTests#an_operation_can_have_a_description[query]
      - DescriptionsConformanceTests#an_operation_can_have_a_description[subscription]
      - DescriptionsConformanceTests#any_string_describes_the_definition_that_follows_it[About-,-note-LF-query-a~848159]
      - DescriptionsConformanceTests#any_string_describes_the_definition_that_follows_it[About-fragment-F-on-T-a~016a4f]
      - DescriptionsConformanceTests#any_string_describes_the_definition_that_follows_it[About-fragment-F-on-T-a~36a7e7]
      - DescriptionsConformanceTests#any_string_describes_the_definition_that_follows_it[About-query-a~5c4361]
      - DescriptionsConformanceTests#any_string_describes_the_definition_that_follows_it[LF-About-LF-it-LF-query-a~03268d]
      - DescriptionsConformanceTests#any_string_describes_the_definition_that_follows_it[query-About-v:-T-a~ca4375]
      - DescriptionsConformanceTests#any_string_describes_the_definition_that_follows_it[query-About-v:-T-a~d8eb8f]
      - DescriptionsConformanceTests#any_string_describes_the_definition_that_follows_it[query-a~6a57f3]
      - DescriptionsConformanceTests#any_string_describes_the_definition_that_follows_it[u0041-n-query-a~008367]
      - DescriptionsConformanceTests#descriptions_do_not_tell_operations_of_one_name_apart
      - FragmentsConformanceTests#a_definition_has_a_name_a_type_and_selections[About-fragment-F-on-T-@d-a~f4c6ad]
      - GoldenDocumentsConformanceTests#a_valid_document_and_its_canonical_print_give_its_tree[executable-descriptions]
      - OperationsConformanceTests#each_part_before_the_selections_is_optional[About-query-N-a~ed608e]
      - VariablesConformanceTests#a_definition_has_a_type_and_optional_parts[About-v:-T-=-7~45310c]
      - DocumentsOnAnySchemaTests.Descriptions#a_description_changes_nothing[of-a-fragment]
      - DocumentsOnAnySchemaTests.Descriptions#a_description_changes_nothing[of-a-variable]
      - DocumentsOnAnySchemaTests.Descriptions#a_description_changes_nothing[of-an-operation]
  - reason: The parser accepts empty braces as the body of a type or an extension; the grammar asks for at least one field or value.
    tests:
      - EnumExtensionSyntaxConformanceTests#it_adds_something_and_keeps_its_form[extend-enum-E-@d~f4d655]
      - EnumSyntaxConformanceTests#braces_hold_at_least_one_value[enum-E~2d9c06]
      - GoldenDocumentsConformanceTests#an_invalid_document_is_refused[empty-fields]
      - GoldenErrorPlacesConformanceTests#a_syntax_error_is_located_within_the_broken_element[empty-fields]
      - InputObjectExtensionSyntaxConformanceTests#it_adds_something_and_keeps_its_form[extend-input-I-@d~25b6fc]
      - InputObjectSyntaxConformanceTests#braces_hold_at_least_one_input_value[input-I~edbb29]
      - InterfaceExtensionSyntaxConformanceTests#it_adds_something_and_keeps_its_form[extend-interface-I-@d~69950f]
      - InterfaceSyntaxConformanceTests#the_parts_of_an_interface_come_in_order[interface-I~c97692]
      - ObjectExtensionSyntaxConformanceTests#it_adds_something_and_keeps_its_form[extend-type-T-@d~74707a]
      - ObjectSyntaxConformanceTests#braces_hold_at_least_one_field[type-T~6fa759]
  - reason: When the braces after a definition or an extension are no valid body, as in 'type T { a }' or 'enum E { true }', the parser reads them as a shorthand query; the grammar's lookahead forbids a brace after a definition without a body.
    tests:
      - EnumExtensionSyntaxConformanceTests#a_brace_after_it_does_not_start_a_query
      - EnumSyntaxConformanceTests#a_brace_after_an_enum_without_values_does_not_start_a_query[enum-E-@d]
      - EnumSyntaxConformanceTests#a_brace_after_an_enum_without_values_does_not_start_a_query[enum-E]
      - EnumSyntaxConformanceTests#a_value_has_nothing_more_and_nothing_less[A-x:-ID~794e76]
      - EnumSyntaxConformanceTests#a_value_has_nothing_more_and_nothing_less[A:-Int]
      - GoldenDocumentsConformanceTests#an_invalid_document_is_refused[type-followed-by-a-query]
      - GoldenErrorPlacesConformanceTests#a_syntax_error_is_located_within_the_broken_element[type-followed-by-a-query]
      - InputObjectExtensionSyntaxConformanceTests#a_brace_after_it_does_not_start_a_query
      - InputObjectSyntaxConformanceTests#a_brace_after_an_input_object_without_fields_does_not_start_a_query[input-I-@d]
      - InputObjectSyntaxConformanceTests#a_brace_after_an_input_object_without_fields_does_not_start_a_query[input-I]
      - InterfaceExtensionSyntaxConformanceTests#a_brace_after_it_does_not_start_a_query[extend-interface-I-@d]
      - InterfaceExtensionSyntaxConformanceTests#a_brace_after_it_does_not_start_a_query[extend-interface-I-implements-J]
      - InterfaceSyntaxConformanceTests#a_brace_after_an_interface_without_fields_does_not_start_a_query[interface-I-@d]
      - InterfaceSyntaxConformanceTests#a_brace_after_an_interface_without_fields_does_not_start_a_query[interface-I]
      - ObjectExtensionSyntaxConformanceTests#a_brace_after_it_does_not_start_a_query[extend-type-T-@d]
      - ObjectExtensionSyntaxConformanceTests#a_brace_after_it_does_not_start_a_query[extend-type-T-implements-I]
      - ObjectSyntaxConformanceTests#a_brace_after_a_type_without_fields_does_not_start_a_query[type-T-@d]
      - ObjectSyntaxConformanceTests#a_brace_after_a_type_without_fields_does_not_start_a_query[type-T-implements-I]
      - ObjectSyntaxConformanceTests#a_brace_after_a_type_without_fields_does_not_start_a_query[type-T]
      - ObjectSyntaxConformanceTests#a_field_has_nothing_more_and_nothing_less[...F]
      - ObjectSyntaxConformanceTests#a_field_has_nothing_more_and_nothing_less[a-Int]
      - ObjectSyntaxConformanceTests#a_field_has_nothing_more_and_nothing_less[a-x:-ID~0f2c20]
      - ObjectSyntaxConformanceTests#a_field_has_nothing_more_and_nothing_less[a:-Int-x:-ID~ebaeb1]
      - SchemaExtensionSyntaxConformanceTests#a_brace_after_its_directives_does_not_start_a_query
      - GoldenDocumentsConformanceTests#an_invalid_document_is_refused[enum-value-named-null]
      - EnumValueConformanceTests#the_three_key_words_cannot_be_defined_as_enum_values[false]
      - EnumValueConformanceTests#the_three_key_words_cannot_be_defined_as_enum_values[null]
      - EnumValueConformanceTests#the_three_key_words_cannot_be_defined_as_enum_values[true]
      - EnumSyntaxConformanceTests#a_value_has_nothing_more_and_nothing_less[A-false]
      - EnumSyntaxConformanceTests#a_value_has_nothing_more_and_nothing_less[A-null]
      - EnumSyntaxConformanceTests#a_value_has_nothing_more_and_nothing_less[A-true]
      - GoldenErrorPlacesConformanceTests#a_syntax_error_is_located_within_the_broken_element[enum-value-named-null]
  - reason: The parser takes any name as a directive location; the grammar lists nineteen locations and has no other.
    tests:
      - DirectiveDefinitionSyntaxConformanceTests#there_is_no_other_location[DIRECTIVE_DEFINITION]
      - DirectiveDefinitionSyntaxConformanceTests#there_is_no_other_location[FRAGMENT]
      - DirectiveDefinitionSyntaxConformanceTests#there_is_no_other_location[FRAGMENT_VARIABLE_DEFINITION]
      - DirectiveDefinitionSyntaxConformanceTests#there_is_no_other_location[INPUT_FIELD]
      - DirectiveDefinitionSyntaxConformanceTests#there_is_no_other_location[Object]
      - DirectiveDefinitionSyntaxConformanceTests#there_is_no_other_location[QUERY-NOWHERE~830536]
      - DirectiveDefinitionSyntaxConformanceTests#there_is_no_other_location[field]
      - GoldenDocumentsConformanceTests#an_invalid_document_is_refused[unknown-directive-location]
      - GoldenErrorPlacesConformanceTests#a_syntax_error_is_located_within_the_broken_element[unknown-directive-location]
  - reason: The parser accepts a variable in the arguments of a directive where the grammar asks for Directives[Const].
    tests:
      - ArgumentsConformanceTests#constant_arguments_hold_no_variable[query-v:-T-@d-a:-1,-b:-w-f~e71124]
      - ArgumentsConformanceTests#constant_arguments_hold_no_variable[query-v:-T-@d-a:-w-f~811094]
      - DirectivesConformanceTests#in_constant_places_it_takes_none[query-w:-T-@c-@d-x:-v-a~c50cb5]
      - DirectivesConformanceTests#in_constant_places_it_takes_none[query-w:-T-@d-x:-v-a~8bfffd]
      - DirectivesConformanceTests#in_constant_places_it_takes_none[scalar-S-@d-x:-k:-v~fec554]
      - EnumExtensionSyntaxConformanceTests#it_adds_something_and_keeps_its_form[extend-enum-E-@d-x:-v~5bad36]
      - EnumSyntaxConformanceTests#a_value_has_nothing_more_and_nothing_less[A-@d-x:-v~3c863b]
      - EnumSyntaxConformanceTests#the_parts_of_an_enum_come_in_order[enum-E-@d-x:-v-A~33decc]
      - FieldArgumentSyntaxConformanceTests#its_default_and_its_directives_are_constant[x:-ID-@d-y:-v~e30547]
      - InputObjectExtensionSyntaxConformanceTests#it_adds_something_and_keeps_its_form[extend-input-I-@d-x:-v~db428b]
      - InputObjectSyntaxConformanceTests#braces_hold_at_least_one_input_value[input-I-a:-Int-@d-x:-v~0a8f3e]
      - InputObjectSyntaxConformanceTests#the_parts_of_an_input_object_come_in_order[input-I-@d-x:-v-a:-Int~4352b8]
      - InterfaceExtensionSyntaxConformanceTests#it_adds_something_and_keeps_its_form[extend-interface-I-@d-x:-v~9af5ec]
      - InterfaceSyntaxConformanceTests#the_parts_of_an_interface_come_in_order[interface-I-@d-x:-v-a:-Int~f4d417]
      - ObjectExtensionSyntaxConformanceTests#it_adds_something_and_keeps_its_form[extend-type-T-@d-x:-v~af3467]
      - ObjectSyntaxConformanceTests#a_field_has_nothing_more_and_nothing_less[a:-Int-@d-x:-v~a30780]
      - ObjectSyntaxConformanceTests#the_parts_of_an_object_type_come_in_order[type-T-@d-x:-v-a:-Int~0c1def]
      - ScalarExtensionSyntaxConformanceTests#it_has_a_name_and_constant_directives[extend-scalar-S-@d-x:-v~5db86d]
      - ScalarSyntaxConformanceTests#a_scalar_has_nothing_else[scalar-S-@d-x:-v~024c49]
      - SchemaExtensionSyntaxConformanceTests#a_schema_extension_adds_something_and_keeps_its_form[extend-schema-@d-x:-v-query:-Q~177b0e]
      - SchemaExtensionSyntaxConformanceTests#a_schema_extension_adds_something_and_keeps_its_form[extend-schema-@d-x:-v~215d51]
      - SchemaSyntaxConformanceTests#the_parts_of_a_schema_definition_come_in_order[schema-@d-x:-v-query:-Q~57df5e]
      - UnionExtensionSyntaxConformanceTests#it_adds_something_and_keeps_its_form[extend-union-U-@d-x:-v~b34b80]
      - UnionSyntaxConformanceTests#the_parts_of_a_union_come_in_order[union-U-@d-x:-v-=-A~1e690b]
      - VariablesConformanceTests#the_parts_of_a_definition_come_once_and_in_order[v:-T-@d-a:-w~08cd54]
  - reason: When no later triple quote follows, the lexer lets an escaped triple quote close a block string; the escape never closes one.
    tests:
      - BlockStringsConformanceTests#a_block_string_is_closed_by_exactly_three_quotes[f-a:-x~bccab1]
  - reason: A blank line shorter than a block string's common indentation keeps its white space; BlockStringValue removes the indentation from every line after the first.
    tests:
      - BlockStringsConformanceTests#the_common_indentation_is_removed[a-short-blank-line-does-not-count]
  - reason: The parser joins surrogates from braced Unicode escapes into a pair; only two four-digit escapes can form one, and a braced escape has to name a scalar value.
    tests:
      - StringEscapesConformanceTests#a_pair_is_a_leading_and_then_a_trailing_surrogate_in_fixed_form[u-D800-u-DC00~dea8ff]
      - StringEscapesConformanceTests#a_pair_is_a_leading_and_then_a_trailing_surrogate_in_fixed_form[u-D800-uDC00~383d01]
      - StringEscapesConformanceTests#a_pair_is_a_leading_and_then_a_trailing_surrogate_in_fixed_form[uD800-u-DC00~f93339]
  - reason: A braced Unicode escape too large for an int throws AssertException, for want of a message; it has to be a parse error.
    tests:
      - StringEscapesConformanceTests#an_escape_that_names_no_scalar_value_is_a_parse_error[u-100000041~ca51a0]
      - StringEscapesConformanceTests#an_escape_that_names_no_scalar_value_is_a_parse_error[u-FFFFFFFF~05f9f6]
  - reason: The printer writes control characters that have no short escape as they are; it should escape them.
    tests:
      - StringPrintingConformanceTests#a_printer_escapes_control_characters[0000]
      - StringPrintingConformanceTests#a_printer_escapes_control_characters[0007]
      - StringPrintingConformanceTests#a_printer_escapes_control_characters[000B]
      - StringPrintingConformanceTests#a_printer_escapes_control_characters[001F]
      - StringPrintingConformanceTests#a_printer_escapes_control_characters[007F]
      - StringPrintingConformanceTests#a_printer_escapes_control_characters[0080]
      - StringPrintingConformanceTests#a_printer_escapes_control_characters[009F]
  - reason: Field merging compares object literals in written order, so two that differ only in the order of their fields conflict; that order has no meaning.
    tests:
      - InputObjectValuesConformanceTests#objects_that_differ_only_in_order_are_the_same_argument
      - MergingArgumentsConformanceTests#layout_and_the_order_of_arguments_and_input_fields_do_not_matter[count-filter:-anyOf:-name:-a-,-minLength:-2~9c2b7e]
      - MergingArgumentsConformanceTests#layout_and_the_order_of_arguments_and_input_fields_do_not_matter[count-filter:-berth:-pier:-1,-slot:-2~4f4611]
      - MergingArgumentsConformanceTests#layout_and_the_order_of_arguments_and_input_fields_do_not_matter[vacant-berth:-pier:-1,-slot:-2~a9bc34]
  - reason: The parser accepts a description on a root operation type, for which RootOperationTypeDefinition has no place.
    tests:
      - SchemaSyntaxConformanceTests#a_root_is_an_operation_type_a_colon_and_a_named_type[About-query:-Q~7c7221]
  - reason: Error locations count only line feeds as line ends, so lines after a lone carriage return are misnumbered; that is a line terminator too.
    tests:
      - GoldenErrorPlacesConformanceTests#a_syntax_error_is_located_within_the_broken_element[after-lone-carriage-returns]
      - ErrorLocationsConformanceTests#a_syntax_error_counts_lines_and_columns_from_one[after-a-line-feed-and-a-carriage-return]
      - ErrorLocationsConformanceTests#a_syntax_error_counts_lines_and_columns_from_one[after-carriage-returns]
      - ErrorLocationsConformanceTests#an_execution_error_counts_lines_and_columns_from_one[after-a-line-feed-and-a-carriage-return]
      - ErrorLocationsConformanceTests#an_execution_error_counts_lines_and_columns_from_one[after-carriage-returns]
  - reason: A schema is built although one of its types takes the name of a built-in scalar; the spec forbids a name that conflicts with a built-in type.
    tests:
      - SchemaConformanceTests#a_type_cannot_take_the_name_of_a_built_in_scalar[Float]
      - SchemaConformanceTests#a_type_cannot_take_the_name_of_a_built_in_scalar[ID]
      - SchemaConformanceTests#a_type_cannot_take_the_name_of_a_built_in_scalar[Int]
  - reason: A scalar and a type of another kind may share a name; all types of a schema need unique names.
    tests:
      - SchemaConformanceTests#types_of_different_kinds_cannot_share_a_name[INPUT_OBJECT-SCALAR~295f2d]
      - SchemaConformanceTests#types_of_different_kinds_cannot_share_a_name[SCALAR-OBJECT~7e508c]
  - reason: A schema definition without a query root is completed with the type named Query; default names count only where there is no schema definition, and a query root must be provided.
    tests:
      - RootOperationTypesConformanceTests#a_type_named_query_does_not_complete_a_schema_definition
  - reason: A schema is built with one type as the root of two kinds of operation; the root types have to differ.
    tests:
      - RootOperationTypesConformanceTests#no_type_is_the_root_of_two_operations[mutation-and-subscription]
      - RootOperationTypesConformanceTests#no_type_is_the_root_of_two_operations[query-and-mutation]
      - RootOperationTypesConformanceTests#no_type_is_the_root_of_two_operations[query-and-subscription]
      - SchemaExtensionConformanceTests#an_added_root_differs_from_the_others
  - reason: A directive that is not repeatable may be applied to the schema twice, in one place or through an extension; only a repeatable one can.
    tests:
      - SchemaExtensionConformanceTests#only_a_repeatable_directive_can_be_applied_again[schema-@tag-query:-Query-extend-schema-@tag~c79291]
      - SchemaExtensionConformanceTests#only_a_repeatable_directive_can_be_applied_again[schema-query:-Query-extend-schema-@tag-extend-schema-@tag~edc6ef]
      - AppliedDirectivesConformanceTests#only_a_repeatable_directive_stands_twice_in_one_place[SCHEMA]
      - AppliedDirectivesConformanceTests#only_a_repeatable_directive_stands_twice_in_one_place[SCHEMA_EXTENSION]
  - reason: "'extend schema' is accepted where there is neither a schema definition nor a type named Query; the first rule for schema extensions asks for a schema that is already defined."
    tests:
      - SchemaExtensionConformanceTests#there_has_to_be_a_schema_to_extend
  - reason: An ID variable of any kind, such as a float, a boolean, a list or a map, is turned into a string; all input but strings and integers has to be a request error.
    tests:
      - ScalarCoercionConformanceTests#a_variable_is_coerced_as_a_list_item[ID]
      - ScalarCoercionConformanceTests#a_variable_is_coerced_deep_in_an_input_object[ID]
      - IdConformanceTests#any_other_variable_is_a_request_error[7.5]
      - IdConformanceTests#any_other_variable_is_a_request_error[false]
      - IdConformanceTests#any_other_variable_is_a_request_error[float:-NaN~5c45b2]
      - IdConformanceTests#any_other_variable_is_a_request_error[k7~af2dfe]
      - IdConformanceTests#any_other_variable_is_a_request_error[key:-k7~90cc5e]
      - IdConformanceTests#any_other_variable_is_a_request_error[true]
  - reason: A Float literal too large for a double reaches the resolver as infinity; input that no finite IEEE 754 value represents has to be a request error.
    tests:
      - FloatConformanceTests#a_literal_too_large_for_a_double_is_a_request_error[-1.8e308]
      - FloatConformanceTests#a_literal_too_large_for_a_double_is_a_request_error[1.8e308]
      - FloatConformanceTests#a_literal_too_large_for_a_double_is_a_request_error[1e999]
      - FloatConformanceTests#an_integer_literal_too_large_for_a_double_is_a_request_error
      - ValuesOfCorrectTypeConformanceTests#a_float_takes_only_a_finite_number[-1e999]
      - ValuesOfCorrectTypeConformanceTests#a_float_takes_only_a_finite_number[1e999]
  - reason: An integer result that no double holds exactly is rounded for a Float field; coercion that loses information has to be an execution error.
    tests:
      - FloatConformanceTests#an_integer_result_is_not_rounded_to_the_nearest_double
  - reason: A field may be deprecated while the interface field that it implements is not; IsValidImplementation forbids that.
    tests:
      - ObjectImplementationConformanceTests#a_field_is_deprecated_only_if_the_interface_s_field_is[@deprecated-reason:-Measure-it.~6a1f20]
      - ObjectImplementationConformanceTests#a_field_is_deprecated_only_if_the_interface_s_field_is[@deprecated-reason:~d08614]
      - ObjectImplementationConformanceTests#a_field_is_deprecated_only_if_the_interface_s_field_is[@deprecated]
      - InterfacesConformanceTests#an_interface_s_field_is_deprecated_only_if_the_inherited_one_is
      - SeveralObligationsConformanceTests#a_field_is_deprecated_only_if_both_deprecate_it[first,-second]
      - SeveralObligationsConformanceTests#a_field_is_deprecated_only_if_both_deprecate_it[second,-first]
  - reason: A schema is refused when a field's argument has another default than on its interface; IsValidImplementation compares only the arguments' types.
    tests:
      - ObjectImplementationConformanceTests#an_argument_s_default_need_not_match_the_interface_s[Int-=-1-Int-=-2~ffeeef]
      - ObjectImplementationConformanceTests#an_argument_s_default_need_not_match_the_interface_s[Int-=-1-Int~76028c]
      - ObjectImplementationConformanceTests#an_argument_s_default_need_not_match_the_interface_s[Int-Int-=-2~13c393]
      - CoercingFieldArgumentsConformanceTests#the_arguments_are_those_of_each_object_type_and_not_of_the_interface[days:-Int-=-7]
      - CoercingFieldArgumentsConformanceTests#the_arguments_are_those_of_each_object_type_and_not_of_the_interface[days:-Int]
  - reason: A type may name the same interface twice; the interfaces that it implements have to be unique.
    tests:
      - ObjectImplementationConformanceTests#an_object_cannot_name_an_interface_twice[Sized-Aged-Sized~37611c]
      - ObjectImplementationConformanceTests#an_object_cannot_name_an_interface_twice[Sized-Sized~1aef3e]
      - InterfacesConformanceTests#an_interface_cannot_name_an_interface_twice
  - reason: A type may define a field named __typename; no field or input field of a schema's own may start with two underscores.
    tests:
      - ObjectValidationConformanceTests#a_field_name_cannot_begin_with_two_underscores[__typename]
      - InterfaceValidationConformanceTests#a_field_name_cannot_begin_with_two_underscores[__typename]
      - InputObjectValidationConformanceTests#a_field_name_cannot_begin_with_two_underscores[__typename]
  - reason: An interface may declare that it implements a scalar, an object, a union or an enum; only interfaces can be implemented.
    tests:
      - InterfacesConformanceTests#an_interface_can_implement_only_an_interface[ENUM]
      - InterfacesConformanceTests#an_interface_can_implement_only_an_interface[OBJECT]
      - InterfacesConformanceTests#an_interface_can_implement_only_an_interface[SCALAR]
      - InterfacesConformanceTests#an_interface_can_implement_only_an_interface[UNION]
  - reason: A cycle of non-null input fields goes unnoticed when it is reached only through a nullable field; the rule holds for every input object.
    tests:
      - InputObjectValidationConformanceTests#a_cycle_of_non_null_fields_is_invalid[behind-a-nullable-field]
  - reason: "A null literal as the one entry of a OneOf input object is not checked before execution: a request fails only at the field, and a schema may have it as a default. It has to be a request error, and the default invalid."
    tests:
      - OneOfInputObjectsConformanceTests#a_literal_without_exactly_one_non_null_entry_is_a_request_error[code:-null~3e4fe0]
      - OneOfInputObjectsConformanceTests#an_argument_s_default_needs_exactly_one_non_null_entry[code:-null~3e4fe0]
      - OneOfValuesConformanceTests#a_one_of_literal_needs_exactly_one_field_with_a_value_that_fits[id:-null~2ff261]
  - reason: An input object extension that carries @oneOf is accepted; the fifth rule for such extensions forbids exactly that.
    tests:
      - InputObjectExtensionsConformanceTests#an_extension_cannot_make_a_one_of_input_object[extend-input-Key-@oneOf-bay:-Int~44f142]
      - InputObjectExtensionsConformanceTests#an_extension_cannot_make_a_one_of_input_object[extend-input-Key-@oneOf]
  - reason: A null variable inside a list literal reaches the resolver although the items are non-null; an argument that cannot be coerced is an execution error.
    tests:
      - CombiningListAndNonNullConformanceTests#a_null_variable_cannot_be_a_non_null_item
      - CoercingFieldArgumentsConformanceTests#a_literal_that_a_null_variable_spoils_is_an_execution_error[1,-v~60c605]
  - reason: A directive on an argument of a directive definition is not checked for its location; a directive stands only where it is declared to.
    tests:
      - AppliedDirectivesConformanceTests#a_directive_in_a_schema_stands_only_where_it_is_declared_to[DIRECTIVE_ARGUMENT]
  - reason: A directive's definition may lead back to that directive through the type of an argument; the third rule for directive definitions forbids a reference through types too.
    tests:
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[directive,-then-type]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[enum-value]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[enum]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[extension]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[input-field]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[input-object]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[nested-type]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[scalar]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[type,-then-directive]
      - DirectiveDefinitionsConformanceTests#a_directive_cannot_reach_itself[wrapped-type]
  - reason: An extension may put @specifiedBy on a built-in scalar, where it must not appear.
    tests:
      - SpecifiedByDirectiveConformanceTests#a_built_in_scalar_cannot_carry_it[Boolean]
      - SpecifiedByDirectiveConformanceTests#a_built_in_scalar_cannot_carry_it[Float]
      - SpecifiedByDirectiveConformanceTests#a_built_in_scalar_cannot_carry_it[ID]
      - SpecifiedByDirectiveConformanceTests#a_built_in_scalar_cannot_carry_it[Int]
      - SpecifiedByDirectiveConformanceTests#a_built_in_scalar_cannot_carry_it[String]
  - reason: __InputValue.isDeprecated has the type Boolean; the introspection schema makes it Boolean!.
    tests:
      - IntrospectionSchemaConformanceTests#each_field_of_the_introspection_types_has_its_specified_type[__InputValue.isDeprecated]
  - reason: "At the root of a subscription, validation evaluates @skip and @include instead of refusing them: it accepts a literal condition, and throws for a variable, which has no value yet. CollectSubscriptionFields forbids both directives there."
    tests:
      - SingleRootFieldConformanceTests#a_condition_from_a_variable_is_allowed_only_below_the_root[@include]
      - SingleRootFieldConformanceTests#a_condition_from_a_variable_is_allowed_only_below_the_root[@skip]
      - SingleRootFieldConformanceTests#a_root_selection_cannot_have_skip[subscription-...-@skip-if:-false-level~4a0de9]
      - SingleRootFieldConformanceTests#a_root_selection_cannot_have_skip[subscription-...-level-@skip-if:-false~f69f60]
      - SingleRootFieldConformanceTests#a_root_selection_cannot_have_include[subscription-...-on-Subscription-@include-if:-true-level~4687d6]
      - SingleRootFieldConformanceTests#a_root_selection_cannot_have_include[subscription-...A-...A-@include-if:-true-fragment-A-on-Subsc~59ccc4]
      - SingleRootFieldConformanceTests#a_root_selection_cannot_have_include[subscription-...A-@include-if:-true-fragment-A-on-Subscripti~4820db]
      - SingleRootFieldConformanceTests#a_root_selection_cannot_have_skip[subscription-...A-@skip-if:-false-fragment-A-on-Subscription~0c1ed9]
      - SingleRootFieldConformanceTests#a_root_selection_cannot_have_include[subscription-...A-fragment-A-on-Subscription-level-@include~ea41fd]
      - SingleRootFieldConformanceTests#a_root_selection_cannot_have_include[subscription-level-@include-if:-true~38f9ef]
      - SingleRootFieldConformanceTests#a_root_selection_cannot_have_skip[subscription-level-@skip-if:-false~3f1b93]
      - SingleRootFieldConformanceTests#a_root_selection_cannot_have_include[subscription-level-level-@include-if:-false~f71161]
      - RootFieldThroughChainsConformanceTests#a_condition_is_found_in_the_middle_of_a_chain
      - OperationRulesOnAnySchemaTests.SingleRootField#the_root_field_is_not_included
      - OperationRulesOnAnySchemaTests.SingleRootField#the_root_field_is_not_skipped
  - reason: Validation throws ArrayIndexOutOfBoundsException when a subscription's root selections collect to no field; it has to report that there is not exactly one.
    tests:
      - SingleRootFieldConformanceTests#a_root_selection_cannot_have_skip[subscription-level-@skip-if:-true~58979c]
      - SingleRootFieldConformanceTests#a_subscription_that_collects_no_field_is_invalid
  - reason: Field merging does not compare the shape of __typename with that of another field under the same response name. Section 4.1 gives it the type String!, and SameResponseShape makes no exception for meta-fields.
    tests:
      - ResponseShapeMergingConformanceTests#the_type_name_has_the_shape_of_a_non_null_string[Int~2b822d]
      - ResponseShapeMergingConformanceTests#the_type_name_has_the_shape_of_a_non_null_string[String]
  - reason: Validation throws NullPointerException when the root of a subscription spreads an undefined fragment; it has to report the missing fragment.
    tests:
      - FragmentSpreadTargetDefinedConformanceTests#an_undefined_spread_at_the_root_is_invalid[subscription-level-...Gone~3ec4ac]
  - reason: Validation accepts a directive that is not repeatable twice on one variable definition; the rule holds in every location.
    tests:
      - DirectivesAreUniquePerLocationConformanceTests#a_directive_cannot_be_used_twice_in_one_location[VARIABLE_DEFINITION]
  - reason: Validation lets a nullable variable pass in a OneOf field. Section 5.8.5 says that such a variable must be non-null, and makes no exception for where the object stands.
    tests:
      - OneOfVariableUsageConformanceTests#a_field_of_a_one_of_object_is_a_non_null_position[find-key:-berth:-v~5682be]
      - OneOfVariableUsageConformanceTests#a_field_of_a_one_of_object_is_a_non_null_position[find-key:-id:-v~ab5425]
      - OneOfVariableUsageConformanceTests#a_field_of_a_one_of_object_is_a_non_null_position[find-key:-key:-id:-v~ac53d4]
      - OneOfVariableUsageConformanceTests#a_field_of_a_one_of_object_is_a_non_null_position[find-key:-piers:-v~e7f131]
      - OneOfVariableUsageConformanceTests#a_field_of_a_one_of_object_is_a_non_null_position[findAll-keys:-id:-1-,-id:-v~922094]
      - OneOfVariableUsageConformanceTests#a_field_of_a_one_of_object_is_a_non_null_position[findAll-keys:-id:-v~e4c84c]
      - OneOfVariableUsageConformanceTests#a_field_of_a_one_of_object_is_a_non_null_position[need-key:-id:-v~7924b0]
      - OneOfVariableUsageConformanceTests#a_field_of_a_one_of_object_is_a_non_null_position[vacant-berth:-key:-id:-v~1c0d90]
      - OneOfVariableUsageConformanceTests#a_null_default_does_not_make_a_variable_fit
      - OneOfVariableUsageConformanceTests#a_use_in_a_fragment_is_checked_against_each_operation
      - OneOfVariableUsageConformanceTests#a_nullable_variable_of_any_kind_does_not_fit[Int~3d69e1]
      - OneOfVariableUsageConformanceTests#a_nullable_variable_of_any_kind_does_not_fit[Knots]
      - OneOfVariableUsageConformanceTests#a_nullable_variable_of_any_kind_does_not_fit[Unit]
      - OneOfVariableUsageConformanceTests#a_nullable_variable_of_any_kind_does_not_fit[Unit~6c72f4]
      - VariableUsageThroughChainsConformanceTests#a_nullable_variable_does_not_fit_a_one_of_field_three_fragments_away
  - reason: An empty operation name is treated as no name, so the only operation runs; GetOperation does that for null alone, and no operation has the empty name.
    tests:
      - ExecutingRequestsConformanceTests#the_empty_string_is_a_name_that_no_operation_has
  - reason: A null variable as the condition of @skip or @include throws NullPointerException out of the engine; it has to count as not true or give an error in the response.
    tests:
      - SkipAndIncludeCollectionConformanceTests#a_null_condition_is_not_true_or_is_an_error[@include]
      - SkipAndIncludeCollectionConformanceTests#a_null_condition_is_not_true_or_is_an_error[@skip]
  - reason: When a custom scalar's result coercion gives null, the position is null with no error; CoerceResult has to raise an execution error.
    tests:
      - ValueCompletionConformanceTests#a_result_coercion_that_gives_null_is_an_error[Flag]
      - ValueCompletionConformanceTests#a_result_coercion_that_gives_null_is_an_error[Flag~bbcdfb]
  - reason: An error at a non-null root field of a subscription ends the response stream with an exception; the event should have null data and the error, and the stream goes on.
    tests:
      - EventsThroughFragmentsConformanceTests#an_error_that_rises_to_a_non_null_root_field_nulls_one_event_and_the_stream_goes_on
  - reason: In a subscription's event, a non-null field that raises an error gets a second error for being null; a null that a listed error caused adds none.
    tests:
      - HandlingErrorsConformanceTests#an_error_in_an_event_rises_as_one_error
  - reason: The errors for a value that cannot be coerced and for null at a non-null field have no locations; they should point at the field.
    tests:
      - ErrorLocationsConformanceTests#an_execution_error_is_located_at_its_field[pears-tree-age~4fa41e]
      - ErrorLocationsConformanceTests#an_execution_error_is_located_at_its_field[pears-tree-tag~30a70a]
  - reason: By default the schema generator turns a comment above a definition into its description; comments have no meaning.
    tests:
      - CommentsAndDescriptionsConformanceTests#a_comment_does_not_become_a_description[argument]
      - CommentsAndDescriptionsConformanceTests#a_comment_does_not_become_a_description[enum-value]
      - CommentsAndDescriptionsConformanceTests#a_comment_does_not_become_a_description[enum]
      - CommentsAndDescriptionsConformanceTests#a_comment_does_not_become_a_description[field]
      - CommentsAndDescriptionsConformanceTests#a_comment_does_not_become_a_description[input-field]
      - CommentsAndDescriptionsConformanceTests#a_comment_does_not_become_a_description[input-object]
      - CommentsAndDescriptionsConformanceTests#a_comment_does_not_become_a_description[object]
  - reason: A schema is refused when an implementing field adds non-null to a union, or to a member that stands for the union; IsValidImplementationFieldType lets any type become non-null.
    tests:
      - SeveralObligationsConformanceTests#one_field_can_keep_two_different_promises
      - WrappedSubtypesConformanceTests#a_narrower_named_type_does_not_make_up_for_a_wrong_wrapper[one-member-for-a-list]
      - WrappedSubtypesConformanceTests#a_stricter_wrapper_does_not_make_up_for_a_wider_named_type[interface-for-a-union-of-all-its-objects]
      - WrappedSubtypesConformanceTests#wrappers_and_the_named_type_may_narrow_at_once[list-of-non-null-unions]
      - WrappedSubtypesConformanceTests#wrappers_and_the_named_type_may_narrow_at_once[nested-list-of-unions]
      - WrappedSubtypesConformanceTests#wrappers_and_the_named_type_may_narrow_at_once[non-null-member]
      - WrappedSubtypesConformanceTests#wrappers_and_the_named_type_may_narrow_at_once[non-null-union]
      - InterfaceObligationsConformanceTests#an_interface_may_narrow_wrappers_and_the_named_type_at_once[non-null-member]
      - InterfaceObligationsConformanceTests#an_interface_may_narrow_wrappers_and_the_named_type_at_once[non-null-union]
  - reason: Validation throws ClassCastException for a variable that has a default and whose type is a list of an output type; it has to report that this is no input type.
    tests:
      - OutputTypeVariablesWithDefaultsConformanceTests#a_default_does_not_make_an_output_type_fit_for_a_variable[list-of-interfaces]
      - OutputTypeVariablesWithDefaultsConformanceTests#a_default_does_not_make_an_output_type_fit_for_a_variable[list-of-objects]
      - OutputTypeVariablesWithDefaultsConformanceTests#a_default_does_not_make_an_output_type_fit_for_a_variable[list-of-unions]
  - reason: A list or a map as the result of a String or ID field is turned into text by Java's toString, such as {bay=47}, which loses its meaning; it has to be an execution error.
    tests:
      - StringConformanceTests#a_structure_as_result_loses_nothing_or_is_an_error[bay-,-47~0eae2e]
      - StringConformanceTests#a_structure_as_result_loses_nothing_or_is_an_error[bay:-47~af1ad8]
      - IdConformanceTests#a_structure_as_result_loses_nothing_or_is_an_error[bay-,-47~0eae2e]
      - IdConformanceTests#a_structure_as_result_loses_nothing_or_is_an_error[bay:-47~af1ad8]
  - reason: Field merging misses a conflict below __type between a field and one from a fragment; every selection set has to merge, also those of meta-fields.
    tests:
      - FieldRulesOnAnySchemaTests.Merging#fields_are_compared_through_fragments[a-spread]
      - FieldRulesOnAnySchemaTests.Merging#fields_are_compared_through_fragments[an-inline-fragment]
      - FieldRulesOnAnySchemaTests.Merging#fields_are_compared_through_fragments[one-without-a-type]
  - reason: The lexer takes control characters in strings and comments, as later editions do; October 2021 allows only tab, line feed and carriage return (2.1).
    tests:
      - October2021SyntaxConformanceTests.SourceText#a_comment_cannot_hold_a_control_character[U+0000~802451]
      - October2021SyntaxConformanceTests.SourceText#a_comment_cannot_hold_a_control_character[U+0008~59ae59]
      - October2021SyntaxConformanceTests.SourceText#a_comment_cannot_hold_a_control_character[U+001F~279016]
      - October2021SyntaxConformanceTests.Strings#a_block_string_cannot_hold_one
      - October2021SyntaxConformanceTests.Strings#a_control_character_needs_an_escape[0000]
      - October2021SyntaxConformanceTests.Strings#a_control_character_needs_an_escape[0008]
      - October2021SyntaxConformanceTests.Strings#a_control_character_needs_an_escape[001F]
  - reason: The lexer takes a Unicode escape in braces, as later editions do; October 2021 has only the form with four digits (2.9.4).
    tests:
      - October2021SyntaxConformanceTests.Strings#an_escape_has_no_braces
  - reason: The reason of @deprecated cannot be null, as in later editions; in October 2021 it is nullable (3.13.3).
    tests:
      - October2021RulesConformanceTests.Reasons#the_reason_can_be_null
  - reason: Validation throws ArrayIndexOutOfBoundsException for a subscription whose only root field is skipped; October 2021 asks for an error (5.2.3.1).
    tests:
      - October2021RulesConformanceTests.ConditionsAtTheRoot#one_field_has_to_remain
  - reason: The parser refuses a selection set with nothing in it, which September 2026 allows (2.5, 5.3.3).
    tests:
      - EmptySelectionSetsConformanceTests#any_selection_set_can_be_empty[field]
      - EmptySelectionSetsConformanceTests#any_selection_set_can_be_empty[fragment]
      - EmptySelectionSetsConformanceTests#any_selection_set_can_be_empty[inline-fragment]
      - EmptySelectionSetsConformanceTests#any_selection_set_can_be_empty[mutation]
      - EmptySelectionSetsConformanceTests#any_selection_set_can_be_empty[nested-field]
      - EmptySelectionSetsConformanceTests#any_selection_set_can_be_empty[query]
      - EmptySelectionSetsConformanceTests#any_selection_set_can_be_empty[shorthand]
      - EmptySelectionSetsConformanceTests#any_selection_set_can_be_empty[subscription]
      - EmptySelectionSetsConformanceTests#any_selection_set_can_be_empty[typed-fragment]
      - EmptySelectionSetsConformanceTests#ignored_tokens_leave_it_empty[,~60388c]
      - EmptySelectionSetsConformanceTests#ignored_tokens_leave_it_empty[a-LF~13682c]
      - EmptySelectionSetsConformanceTests#ignored_tokens_leave_it_empty[~a6bf43]
      - EmptySelectionSetsConformanceTests#it_stands_only_where_any_other_can[in-another]
      - EmptySelectionSetsConformanceTests#it_stands_only_where_any_other_can[none-at-all]
      - EmptySelectionSetsConformanceTests#it_stands_only_where_any_other_can[of-a-spread]
      - EmptySelectionSetsConformanceTests#it_stands_only_where_any_other_can[then-a-directive]
      - EmptySelectionSetsConformanceTests#it_stands_only_where_any_other_can[two-of-one-field]
      - September2026OnAnySchemaTests.SelectionSets#a_fragment_can_be_empty
      - September2026OnAnySchemaTests.SelectionSets#an_empty_query_gives_empty_data
      - EmptyResultsConformanceTests#a_field_that_selects_nothing_can_still_fail
      - EmptyResultsConformanceTests#an_empty_selection_set_gives_an_empty_map[list]
      - EmptyResultsConformanceTests#an_empty_selection_set_gives_an_empty_map[merged]
      - EmptyResultsConformanceTests#an_empty_selection_set_gives_an_empty_map[mutation]
      - EmptyResultsConformanceTests#an_empty_selection_set_gives_an_empty_map[null]
      - EmptyResultsConformanceTests#an_empty_selection_set_gives_an_empty_map[object]
      - EmptyResultsConformanceTests#an_empty_selection_set_gives_an_empty_map[payload]
      - EmptyResultsConformanceTests#an_empty_selection_set_gives_an_empty_map[query]
      - EmptyResultsConformanceTests#an_empty_selection_set_gives_an_empty_map[union]
      - EmptySubselectionsConformanceTests#a_leaf_cannot_have_an_empty_subselection[Int]
      - EmptySubselectionsConformanceTests#a_leaf_cannot_have_an_empty_subselection[Knots]
      - EmptySubselectionsConformanceTests#a_leaf_cannot_have_an_empty_subselection[String~b77186]
      - EmptySubselectionsConformanceTests#a_leaf_cannot_have_an_empty_subselection[Unit]
      - EmptySubselectionsConformanceTests#a_subscription_still_needs_its_root_field
      - EmptySubselectionsConformanceTests#an_empty_subselection_is_enough_for_a_field_that_needs_one[Cargo]
      - EmptySubselectionsConformanceTests#an_empty_subselection_is_enough_for_a_field_that_needs_one[Cargo~ae69d6]
      - EmptySubselectionsConformanceTests#an_empty_subselection_is_enough_for_a_field_that_needs_one[Crate]
      - EmptySubselectionsConformanceTests#an_empty_subselection_is_enough_for_a_field_that_needs_one[Crate~9db598]
      - EmptySubselectionsConformanceTests#an_empty_subselection_is_enough_for_a_field_that_needs_one[Load]
      - EmptySubselectionsConformanceTests#nothing_has_to_be_selected[fragment]
      - EmptySubselectionsConformanceTests#nothing_has_to_be_selected[inline-fragment]
      - EmptySubselectionsConformanceTests#nothing_has_to_be_selected[merged-field]
      - EmptySubselectionsConformanceTests#nothing_has_to_be_selected[operation]
      - EmptySubselectionsConformanceTests#the_type_name_cannot_have_one
      - September2026OnAnySchemaTests.Leaves#a_leaf_cannot_have_an_empty_subselection
  - reason: Schema validation misses a cycle that runs through both a OneOf input object and a required field; September 2026 asks that some finite value fits each input object (3.10).
    tests:
      - UnbreakableCyclesConformanceTests#a_cycle_through_a_one_of_object_needs_a_way_out[closed-by-an-extension]
      - UnbreakableCyclesConformanceTests#a_cycle_through_a_one_of_object_needs_a_way_out[each-choice]
      - UnbreakableCyclesConformanceTests#a_cycle_through_a_one_of_object_needs_a_way_out[from-a-required-field]
      - UnbreakableCyclesConformanceTests#a_cycle_through_a_one_of_object_needs_a_way_out[through-a-required-field]
  - reason: The parser has no place for directives on a directive definition, or for 'extend directive', which September 2026 adds (3.13, 3.13.6).
    tests:
      - DirectivesOnDirectivesConformanceTests#a_definition_can_have_directives[directive-@d-@e-on-FIELD]
      - DirectivesOnDirectivesConformanceTests#a_definition_can_have_directives[directive-@d-@f-@e-x:-1-on-FIELD~f3cff1]
      - DirectivesOnDirectivesConformanceTests#a_definition_can_have_directives[directive-@d-@on-on-FIELD]
      - DirectivesOnDirectivesConformanceTests#a_definition_can_have_directives[directive-@d-x:-ID-@e-repeatable-on-FIELD~a86ae9]
      - DirectivesOnDirectivesConformanceTests#a_deprecated_directive_can_still_be_used
      - DirectivesOnDirectivesConformanceTests#a_directive_cannot_stand_on_its_own_definition
      - DirectivesOnDirectivesConformanceTests#only_a_directive_for_that_location_stands_on_a_definition
      - DirectivesOnDirectivesConformanceTests#that_location_does_not_include_the_arguments
      - DirectivesOnDirectivesConformanceTests#they_are_constant_and_follow_the_arguments[directive-@d-@e-x:-v-on-FIELD~36bf73]
      - DirectivesOnDirectivesConformanceTests#they_are_constant_and_follow_the_arguments[directive-@d-on-FIELD-@e]
      - DirectivesOnDirectivesConformanceTests#they_are_constant_and_follow_the_arguments[directive-@d-repeatable-@e-on-FIELD]
      - DirectivesOnDirectivesConformanceTests#two_directives_cannot_stand_on_each_other
      - DirectiveExtensionsConformanceTests#a_type_of_that_name_is_not_the_directive
      - DirectiveExtensionsConformanceTests#an_extension_has_a_name_and_directives
      - DirectiveExtensionsConformanceTests#it_cannot_apply_a_directive_that_leads_back[a-definition]
      - DirectiveExtensionsConformanceTests#it_cannot_apply_a_directive_that_leads_back[a-type]
      - DirectiveExtensionsConformanceTests#it_cannot_apply_a_directive_that_leads_back[an-argument]
      - DirectiveExtensionsConformanceTests#it_cannot_apply_a_directive_that_leads_back[an-extension]
      - DirectiveExtensionsConformanceTests#it_cannot_apply_the_directive_that_it_extends
      - DirectiveExtensionsConformanceTests#it_has_nothing_else[a-description]
      - DirectiveExtensionsConformanceTests#it_has_nothing_else[a-variable]
      - DirectiveExtensionsConformanceTests#it_has_nothing_else[arguments]
      - DirectiveExtensionsConformanceTests#it_has_nothing_else[locations]
      - DirectiveExtensionsConformanceTests#it_has_nothing_else[no-at-sign]
      - DirectiveExtensionsConformanceTests#it_has_nothing_else[no-directive]
      - DirectiveExtensionsConformanceTests#it_has_nothing_else[repeatable]
      - DirectiveExtensionsConformanceTests#only_a_repeatable_directive_can_be_applied_again[by-another-extension]
      - DirectiveExtensionsConformanceTests#only_a_repeatable_directive_can_be_applied_again[by-the-definition]
      - DirectiveExtensionsConformanceTests#the_directive_has_to_be_defined
      - DirectiveExtensionsConformanceTests#what_it_applies_has_to_be_for_that_location
      - DeprecatedDirectivesConformanceTests.Listing#deprecated_directives_are_left_out_unless_asked_for
      - DeprecatedDirectivesConformanceTests.Listing#deprecated_directives_are_listed_when_asked_for
      - DeprecatedDirectivesConformanceTests#only_a_deprecated_directive_has_a_reason[given]
      - DeprecatedDirectivesConformanceTests#only_a_deprecated_directive_has_a_reason[left-out]
      - DeprecatedDirectivesConformanceTests#only_a_deprecated_directive_is_flagged[by-an-extension]
      - DeprecatedDirectivesConformanceTests#only_a_deprecated_directive_is_flagged[by-its-definition]
      - DeprecatedDirectivesConformanceTests#only_a_deprecated_directive_is_flagged[with-no-reason]
  - reason: "Introspection does not know deprecated directives: it lacks isDeprecated and deprecationReason on __Directive, includeDeprecated on __Schema.directives, or the location DIRECTIVE_DEFINITION. September 2026 adds these (4.2)."
    tests:
      - DeprecatedDirectivesConformanceTests.Definitions#the_fields_of_a_directive_have_their_specified_types[deprecationReason]
      - DeprecatedDirectivesConformanceTests.Definitions#the_fields_of_a_directive_have_their_specified_types[isDeprecated]
      - DeprecatedDirectivesConformanceTests.Definitions#they_can_be_selected
      - IncludeDeprecatedConformanceTests#the_argument_is_non_null[__Schema.directives]
      - DeprecatedDirectivesConformanceTests#a_deprecated_argument_does_not_deprecate_its_directive
      - DeprecatedDirectivesConformanceTests#a_directive_definition_is_a_location
      - September2026OnAnySchemaTests.Directives#a_directive_definition_is_among_the_locations
      - September2026OnAnySchemaTests.Directives#a_directive_says_whether_it_is_deprecated
      - DeprecatedDirectivesConformanceTests.BuiltIn#deprecated_can_stand_on_a_directive_definition
  - reason: The argument includeDeprecated is nullable; September 2026 makes it non-null (4.2, appendix D).
    tests:
      - IncludeDeprecatedConformanceTests#the_argument_is_non_null[__Directive.args]
      - IncludeDeprecatedConformanceTests#the_argument_is_non_null[__Field.args]
      - IncludeDeprecatedConformanceTests#the_argument_is_non_null[__Type.enumValues]
      - IncludeDeprecatedConformanceTests#the_argument_is_non_null[__Type.fields]
      - IncludeDeprecatedConformanceTests#the_argument_is_non_null[__Type.inputFields]
  - reason: When the source stream cannot be created, the response has a data entry beside its errors; September 2026 makes that a request error, which has none (6.2.3.1, 7.1.6).
    tests:
      - FailedSourceStreamConformanceTests#a_resolver_that_fails_gives_a_request_error[at-once]
      - FailedSourceStreamConformanceTests#a_resolver_that_fails_gives_a_request_error[late]
      - FailedSourceStreamConformanceTests#a_resolver_that_fails_gives_a_request_error[non-null]
      - FailedSourceStreamConformanceTests#an_argument_that_cannot_be_coerced_gives_a_request_error
# End of file.
