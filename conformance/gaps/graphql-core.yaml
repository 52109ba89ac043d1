# Keep the closing comment: it shows that this file is whole.
format: 1
otherEditions: [October2021, September2026]
target:
  name: graphql-core
  version: "3.2.8"
gaps:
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
  - reason: The lexer reads at most eight hex digits in a braced Unicode escape, so it refuses one padded with more zeros; EscapedUnicode sets no limit on their number.
    tests:
      - StringEscapesConformanceTests#hex_digits_in_braces_name_a_scalar_value[u-000000000041~bab641]
  - reason: The lexer raises IndexError when the source ends right after a backslash in a string; an unfinished string is a syntax error.
    tests:
      - StringValueConformanceTests#a_string_is_closed[a-x~4d57f7]
  - reason: An error at the first character of a line is located at the end of the line before it; a location should be the beginning of the associated syntax element.
    tests:
      - GoldenErrorPlacesConformanceTests#a_syntax_error_is_located_within_the_broken_element[described-extension]
      - GoldenErrorPlacesConformanceTests#a_syntax_error_is_located_within_the_broken_element[extra-closing-brace]
      - GoldenErrorPlacesConformanceTests#a_syntax_error_is_located_within_the_broken_element[unknown-operation-type]
      - ErrorLocationsConformanceTests#a_syntax_error_counts_lines_and_columns_from_one[in-the-first-column]
      - ErrorLocationsConformanceTests#an_execution_error_counts_lines_and_columns_from_one[in-the-first-column]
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
  - reason: A schema is built with one type as the root of two kinds of operation; the root types have to differ.
    tests:
      - RootOperationTypesConformanceTests#no_type_is_the_root_of_two_operations[mutation-and-subscription]
      - RootOperationTypesConformanceTests#no_type_is_the_root_of_two_operations[query-and-mutation]
      - RootOperationTypesConformanceTests#no_type_is_the_root_of_two_operations[query-and-subscription]
      - SchemaExtensionConformanceTests#an_added_root_differs_from_the_others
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
  - reason: An integer result that no double holds exactly is rounded for a Float field; coercion that loses information has to be an execution error.
    tests:
      - FloatConformanceTests#an_integer_result_is_not_rounded_to_the_nearest_double
  - reason: "@specifiedBy is lost when it comes from a scalar extension in the same document, so specifiedByURL is null; an extension's directives apply to the scalar."
    tests:
      - ScalarExtensionsConformanceTests#an_extension_s_directive_applies_to_the_scalar
  - reason: A field may be deprecated while the interface field that it implements is not; IsValidImplementation forbids that.
    tests:
      - ObjectImplementationConformanceTests#a_field_is_deprecated_only_if_the_interface_s_field_is[@deprecated-reason:-Measure-it.~6a1f20]
      - ObjectImplementationConformanceTests#a_field_is_deprecated_only_if_the_interface_s_field_is[@deprecated-reason:~d08614]
      - ObjectImplementationConformanceTests#a_field_is_deprecated_only_if_the_interface_s_field_is[@deprecated]
      - InterfacesConformanceTests#an_interface_s_field_is_deprecated_only_if_the_inherited_one_is
      - SeveralObligationsConformanceTests#a_field_is_deprecated_only_if_both_deprecate_it[first,-second]
      - SeveralObligationsConformanceTests#a_field_is_deprecated_only_if_both_deprecate_it[second,-first]
  - reason: A schema is built although an argument's default is not valid input for its type; the default has to be compatible with the type.
    tests:
      - ObjectValidationConformanceTests#an_argument_s_default_has_to_fit_its_type[Boolean-1~efa460]
      - ObjectValidationConformanceTests#an_argument_s_default_has_to_fit_its_type[Filter-7~df869e]
      - ObjectValidationConformanceTests#an_argument_s_default_has_to_fit_its_type[Filter-size:-7,-age:-9~51f226]
      - ObjectValidationConformanceTests#an_argument_s_default_has_to_fit_its_type[Filter-size:-7~a4173a]
      - ObjectValidationConformanceTests#an_argument_s_default_has_to_fit_its_type[Filter-size:-null~54f5c5]
      - ObjectValidationConformanceTests#an_argument_s_default_has_to_fit_its_type[Filter~2483c0]
      - ObjectValidationConformanceTests#an_argument_s_default_has_to_fit_its_type[Float-7.5~4c67d6]
      - ObjectValidationConformanceTests#an_argument_s_default_has_to_fit_its_type[ID-7.5~ba8553]
      - ObjectValidationConformanceTests#an_argument_s_default_has_to_fit_its_type[Int-7,-8~3f5b3d]
      - ObjectValidationConformanceTests#an_argument_s_default_has_to_fit_its_type[Int-7,-null~001358]
      - ObjectValidationConformanceTests#an_argument_s_default_has_to_fit_its_type[Int-7.5~7035d5]
      - ObjectValidationConformanceTests#an_argument_s_default_has_to_fit_its_type[Int-7~f86090]
      - ObjectValidationConformanceTests#an_argument_s_default_has_to_fit_its_type[Int-7~fb2dc0]
      - ObjectValidationConformanceTests#an_argument_s_default_has_to_fit_its_type[Int-null~3f20e0]
      - ObjectValidationConformanceTests#an_argument_s_default_has_to_fit_its_type[Speed-SLOW~728f3d]
      - ObjectValidationConformanceTests#an_argument_s_default_has_to_fit_its_type[Speed-WARP~6256d7]
      - ObjectValidationConformanceTests#an_argument_s_default_has_to_fit_its_type[String-7~285f32]
      - OneOfInputObjectsConformanceTests#an_argument_s_default_needs_exactly_one_non_null_entry[code:-3,-age:-4~11a615]
      - OneOfInputObjectsConformanceTests#an_argument_s_default_needs_exactly_one_non_null_entry[code:-null~3e4fe0]
      - OneOfInputObjectsConformanceTests#an_argument_s_default_needs_exactly_one_non_null_entry[~a6bf43]
      - ExtensionsAndOtherTypesConformanceTests#an_added_required_field_makes_a_default_elsewhere_unfit
  - reason: Building the schema overflows the stack when an input field's default is an object that leads back to the field's own type; a default with a cycle has to be refused as invalid, and one without is valid.
    tests:
      - InputObjectDefaultsConformanceTests#a_cycle_of_defaults_need_not_include_the_first_type
      - InputObjectDefaultsConformanceTests#a_default_cannot_need_itself[after-a-scalar]
      - InputObjectDefaultsConformanceTests#a_default_cannot_need_itself[as-a-single-item]
      - InputObjectDefaultsConformanceTests#a_default_cannot_need_itself[direct]
      - InputObjectDefaultsConformanceTests#a_default_cannot_need_itself[in-a-later-item]
      - InputObjectDefaultsConformanceTests#a_default_cannot_need_itself[in-a-list]
      - InputObjectDefaultsConformanceTests#a_default_cannot_need_itself[in-a-nested-list]
      - InputObjectDefaultsConformanceTests#a_default_cannot_need_itself[of-two-fields]
      - InputObjectDefaultsConformanceTests#a_default_cannot_need_itself[of-two-types]
      - InputObjectDefaultsConformanceTests#a_default_cannot_need_itself[through-a-given-entry]
      - InputObjectDefaultsConformanceTests#a_default_of_the_field_s_own_type_is_used
      - InputObjectDefaultsConformanceTests#defaults_that_come_to_an_end_are_valid[ended-by-an-entry]
  - reason: An input object extension that carries @oneOf is accepted; the fifth rule for such extensions forbids exactly that.
    tests:
      - InputObjectExtensionsConformanceTests#an_extension_cannot_make_a_one_of_input_object[extend-input-Key-@oneOf-bay:-Int~44f142]
      - InputObjectExtensionsConformanceTests#an_extension_cannot_make_a_one_of_input_object[extend-input-Key-@oneOf]
  - reason: A field of an input object extension counts as ARGUMENT_DEFINITION for directives; its location is INPUT_FIELD_DEFINITION.
    tests:
      - AppliedDirectivesConformanceTests#a_directive_in_a_schema_stands_only_where_it_is_declared_to[EXTENSION_INPUT_FIELD]
      - AppliedDirectivesConformanceTests#only_a_repeatable_directive_stands_twice_in_one_place[EXTENSION_INPUT_FIELD]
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
  - reason: "@deprecated accepts null as its reason; in this edition the argument's type is String!."
    tests:
      - SpecifiedDefinitionsConformanceTests#each_directive_has_its_argument[deprecated]
  - reason: Validation accepts a mutation or a subscription although the schema has no root type for it; such an operation is invalid.
    tests:
      - OperationTypeExistenceConformanceTests#a_mutation_root_type_does_not_serve_subscriptions
      - OperationTypeExistenceConformanceTests#a_mutation_that_selects_only_the_type_name_still_needs_a_root_type
      - OperationTypeExistenceConformanceTests#a_subscription_root_type_does_not_serve_mutations
      - OperationTypeExistenceConformanceTests#a_type_with_the_default_name_is_no_root_if_the_schema_definition_leaves_it_out[mutation]
      - OperationTypeExistenceConformanceTests#a_type_with_the_default_name_is_no_root_if_the_schema_definition_leaves_it_out[subscription]
      - OperationTypeExistenceConformanceTests#an_anonymous_operation_without_a_root_type_is_invalid[mutation]
      - OperationTypeExistenceConformanceTests#an_anonymous_operation_without_a_root_type_is_invalid[subscription]
      - OperationTypeExistenceConformanceTests#every_operation_of_a_document_needs_its_root_type[mutation]
      - OperationTypeExistenceConformanceTests#every_operation_of_a_document_needs_its_root_type[subscription]
      - ValidationErrorLocationsConformanceTests#a_missing_root_type_is_located_in_the_operation
      - OperationRulesOnAnySchemaTests.OperationTypeExistence#an_operation_needs_its_root_type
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
      - SingleRootFieldConformanceTests#a_root_selection_cannot_have_skip[subscription-level-@skip-if:-true~58979c]
      - SingleRootFieldConformanceTests#a_root_selection_cannot_have_include[subscription-level-level-@include-if:-false~f71161]
      - RootFieldThroughChainsConformanceTests#a_condition_is_found_in_the_middle_of_a_chain
      - OperationRulesOnAnySchemaTests.SingleRootField#the_root_field_is_not_included
      - OperationRulesOnAnySchemaTests.SingleRootField#the_root_field_is_not_skipped
  - reason: Validation accepts a subscription whose root selections collect to no field; there has to be exactly one.
    tests:
      - SingleRootFieldConformanceTests#a_subscription_that_collects_no_field_is_invalid
  - reason: Field merging does not compare the shape of __typename with that of another field under the same response name. Section 4.1 gives it the type String!, and SameResponseShape makes no exception for meta-fields.
    tests:
      - ResponseShapeMergingConformanceTests#the_type_name_has_the_shape_of_a_non_null_string[Int~2b822d]
      - ResponseShapeMergingConformanceTests#the_type_name_has_the_shape_of_a_non_null_string[String]
  - reason: A variable in a OneOf field of a fragment is checked against only one operation's definitions; each operation that reaches the fragment needs a non-null variable.
    tests:
      - OneOfVariableUsageConformanceTests#a_use_in_a_fragment_is_checked_against_each_operation
      - VariableUsageThroughChainsConformanceTests#another_operation_s_nullable_variable_does_not_count_for_a_one_of_field
  - reason: A mutation calls all its root resolvers at once and only awaits them in order, so a synchronous one runs while an earlier field is still pending; each field has to be complete before the next starts.
    tests:
      - MutationConformanceTests#a_late_root_field_holds_back_the_next
      - RootSelectionSetConformanceTests#the_serial_mode_follows_the_operation_and_not_the_root_field_names
      - NormalAndSerialExecutionConformanceTests#a_nullable_mutation_field_that_fails_does_not_stop_the_rest[even-ones-late]
      - NormalAndSerialExecutionConformanceTests#a_nullable_mutation_field_that_fails_does_not_stop_the_rest[odd-ones-late]
      - NormalAndSerialExecutionConformanceTests#an_error_that_a_mutation_field_absorbs_is_awaited_like_a_value
      - NormalAndSerialExecutionConformanceTests#fields_before_a_failing_non_null_mutation_field_have_run
      - NormalAndSerialExecutionConformanceTests#merged_subfields_finish_with_the_first_appearance_of_their_field
      - NormalAndSerialExecutionConformanceTests#mutation_fields_start_in_the_order_of_the_document[even-ones-late]
      - NormalAndSerialExecutionConformanceTests#mutation_fields_start_in_the_order_of_the_document[odd-ones-late]
      - NormalAndSerialExecutionConformanceTests#the_subfields_of_a_mutation_field_finish_before_the_next_starts[copy-weight~f6ffd4]
      - NormalAndSerialExecutionConformanceTests#the_subfields_of_a_mutation_field_finish_before_the_next_starts[crates-stamp~649f69]
      - NormalAndSerialExecutionConformanceTests#the_subfields_of_a_mutation_field_finish_before_the_next_starts[crates-weight~2c4da4]
      - NormalAndSerialExecutionConformanceTests#the_subfields_of_a_mutation_field_finish_before_the_next_starts[stamp-weight~27a9c7]
  - reason: The formatted result of a request error has a data entry that is null; a request error result must have no data entry.
    tests:
      - RequestErrorResultConformanceTests#a_request_error_leaves_the_data_entry_out[missing-variable]
      - RequestErrorResultConformanceTests#a_request_error_leaves_the_data_entry_out[no-operation-name]
      - RequestErrorResultConformanceTests#a_request_error_leaves_the_data_entry_out[null-variable]
      - RequestErrorResultConformanceTests#a_request_error_leaves_the_data_entry_out[syntax-error]
      - RequestErrorResultConformanceTests#a_request_error_leaves_the_data_entry_out[unfit-variable]
      - RequestErrorResultConformanceTests#a_request_error_leaves_the_data_entry_out[unknown-operation-name]
      - RequestErrorResultConformanceTests#a_request_error_leaves_the_data_entry_out[validation-error]
      - RequestErrorResultConformanceTests#a_subscription_with_a_request_error_gets_the_same_kind_of_result[subscription-A-picked-subscription-B-picked-,~68d887]
      - RequestErrorResultConformanceTests#a_subscription_with_a_request_error_gets_the_same_kind_of_result[subscription-v:-Int-picked-row:-v-,-v:-top~a1e38d]
      - RequestErrorResultConformanceTests#a_subscription_with_a_request_error_gets_the_same_kind_of_result[subscription-v:-Int-picked-row:-v-,~c9b252]
      - DataConformanceTests#an_error_before_execution_leaves_no_data_for_any_field[mutation]
      - DataConformanceTests#an_error_before_execution_leaves_no_data_for_any_field[query]
      - ErrorsConformanceTests#a_request_error_halts_the_whole_request[mutation-A-first:-prune-mutation-B-second:-prune~4572d9]
      - ErrorsConformanceTests#a_request_error_halts_the_whole_request[mutation-first:-prune-second:-prune-limbs:-all~72fd22]
      - ErrorsConformanceTests#a_request_error_halts_the_whole_request[mutation-first:-prune-second:-prune-limbs:~dd6209]
      - ErrorsConformanceTests#a_request_error_halts_the_whole_request[mutation-v:-Int-first:-prune-second:-prune-limbs:-v~fd8386]
      - ResponseOnAnySchemaTests.RequestErrorResult#a_failed_request_has_no_data_entry[operation]
      - ResponseOnAnySchemaTests.RequestErrorResult#a_failed_request_has_no_data_entry[syntax]
      - ResponseOnAnySchemaTests.RequestErrorResult#a_failed_request_has_no_data_entry[validation]
      - ResponseOnAnySchemaTests.RequestErrorResult#a_failed_request_has_no_data_entry[variables]
  - reason: Error locations count U+2028 inside a string as a line end; only line feed and carriage return end a line.
    tests:
      - ErrorLocationsConformanceTests#a_syntax_error_counts_lines_and_columns_from_one[after-a-line-separator-in-a-string]
      - ErrorLocationsConformanceTests#an_execution_error_counts_lines_and_columns_from_one[after-a-line-separator-in-a-string]
  - reason: Introspection raises an error for the default of a custom scalar that is an object or a list, as it cannot turn the value back into a literal; defaultValue is a literal or null.
    tests:
      - CustomScalarDefaultsConformanceTests#the_default_is_reported_as_a_literal_that_means_it_or_is_withheld[list]
      - CustomScalarDefaultsConformanceTests#the_default_is_reported_as_a_literal_that_means_it_or_is_withheld[object-in-a-list-type]
      - CustomScalarDefaultsConformanceTests#the_default_is_reported_as_a_literal_that_means_it_or_is_withheld[object-in-an-input-object]
      - CustomScalarDefaultsConformanceTests#the_default_is_reported_as_a_literal_that_means_it_or_is_withheld[object]
  - reason: Field merging remembers that it has followed one fragment into another, whichever fields it was comparing, so a conflict two or more spreads away can be missed; every pair that meets has to merge.
    tests:
      - MergingThroughChainsConformanceTests#a_chain_that_merges_below_one_field_is_compared_again_below_another
      - MergingThroughChainsConformanceTests#a_chain_that_merges_in_one_operation_is_compared_again_in_another
      - MergingThroughChainsConformanceTests#an_operation_s_field_meets_one_four_fragments_away
      - MergingThroughChainsConformanceTests#arguments_are_compared_along_a_chain
      - MergingThroughChainsConformanceTests#subfields_meet_when_each_level_has_a_chain_of_its_own
      - MergingThroughChainsConformanceTests#the_first_of_four_fragments_meets_the_last
      - MergingThroughChainsConformanceTests#the_first_of_three_fragments_meets_the_last
      - MergingThroughChainsConformanceTests#the_second_of_four_fragments_meets_the_last
  - reason: Validation throws KeyError for a variable in a OneOf field of a fragment that stands before its operation; the order of definitions has no meaning.
    tests:
      - VariableUsageThroughChainsConformanceTests#a_non_null_variable_fits_a_one_of_field_in_a_fragment
      - VariableUsageThroughChainsConformanceTests#a_nullable_variable_does_not_fit_a_one_of_field_three_fragments_away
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
  - reason: Validation accepts a subscription whose only root field is skipped; October 2021 asks for exactly one collected field (5.2.3.1).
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
  - reason: Schema validation accepts a OneOf input object whose every field leads back to it; September 2026 asks that some finite value fits each input object (3.10).
    tests:
      - UnbreakableCyclesConformanceTests#a_cycle_through_a_one_of_object_needs_a_way_out[behind-a-nullable-field]
      - UnbreakableCyclesConformanceTests#a_cycle_through_a_one_of_object_needs_a_way_out[behind-another-choice]
      - UnbreakableCyclesConformanceTests#a_cycle_through_a_one_of_object_needs_a_way_out[closed-by-an-extension]
      - UnbreakableCyclesConformanceTests#a_cycle_through_a_one_of_object_needs_a_way_out[each-choice]
      - UnbreakableCyclesConformanceTests#a_cycle_through_a_one_of_object_needs_a_way_out[each-of-its-fields]
      - UnbreakableCyclesConformanceTests#a_cycle_through_a_one_of_object_needs_a_way_out[from-a-required-field]
      - UnbreakableCyclesConformanceTests#a_cycle_through_a_one_of_object_needs_a_way_out[its-only-field]
      - UnbreakableCyclesConformanceTests#a_cycle_through_a_one_of_object_needs_a_way_out[through-a-required-field]
      - UnbreakableCyclesConformanceTests#a_cycle_through_a_one_of_object_needs_a_way_out[two-OneOf-objects]
  - reason: The parser has no place for directives on a directive definition, or for 'extend directive', which September 2026 adds (3.13, 3.13.6).
    tests:
      - DirectivesOnDirectivesConformanceTests#a_definition_can_have_directives[directive-@d-@e-on-FIELD]
      - DirectivesOnDirectivesConformanceTests#a_definition_can_have_directives[directive-@d-@f-@e-x:-1-on-FIELD~f3cff1]
      - DirectivesOnDirectivesConformanceTests#a_definition_can_have_directives[directive-@d-@on-on-FIELD]
      - DirectivesOnDirectivesConformanceTests#a_definition_can_have_directives[directive-@d-x:-ID-@e-repeatable-on-FIELD~a86ae9]
      - DirectivesOnDirectivesConformanceTests#a_deprecated_directive_can_still_be_used
      - DirectivesOnDirectivesConformanceTests#a_directive_cannot_stand_on_its_own_definition
      - DirectivesOnDirectivesConformanceTests#a_directive_definition_is_a_location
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
  - reason: An event that is being executed when the client cancels is still delivered, after aclose() has returned; no event may follow a cancellation.
    tests:
      - CancellingMidEventConformanceTests#nothing_is_emitted_once_the_cancelled_stream_has_completed
      - CancellingMidEventConformanceTests#no_event_follows_a_cancellation_that_was_confirmed
# End of file.
