# Keep the closing comment: it shows that this file is whole.
format: 1
otherEditions: [October2021, September2026]
target:
  name: graphql-jit
  version: "0.10.2"
gaps:
  - reason: The subscribe resolver of a field gets no arguments at all, whether they are given or have defaults; it has to get the coerced values.
    tests:
      - CoercingVariableValuesConformanceTests#a_bad_variable_stops_a_subscription_before_its_source_stream
      - SourceStreamConformanceTests#the_resolver_receives_coerced_arguments[subscription-bell-every:-5-,~0bca20]
      - SourceStreamConformanceTests#the_resolver_receives_coerced_arguments[subscription-bell-every:-null-,~30dd8f]
      - SourceStreamConformanceTests#the_resolver_receives_coerced_arguments[subscription-horn-,~6da852]
      - SourceStreamConformanceTests#the_resolver_receives_coerced_arguments[subscription-v:-Int-=-7-bell-every:-v-,~47889b]
      - SourceStreamConformanceTests#the_resolver_receives_coerced_arguments[subscription-v:-Int-bell-every:-v-,-v:-6~f8c8cd]
      - SourceStreamConformanceTests#the_resolver_receives_coerced_arguments[subscription-v:-Int-horn-blasts:-v-,~87b02d]
  - reason: A subscription whose root field has an alias throws a TypeError, since its resolve info is looked up under another name; the stream has to come from the field that is named.
    tests:
      - SourceStreamConformanceTests#the_stream_comes_from_the_resolver_with_the_name_of_the_field[subscription-horn:-bell~7b896d]
      - SourceStreamConformanceTests#the_stream_comes_from_the_resolver_with_the_name_of_the_field[subscription-ring:-bell~d0918e]
      - EventsThroughFragmentsConformanceTests#each_event_takes_the_fragments_of_its_own_type
      - ResponsePositionConformanceTests#the_path_in_an_event_starts_at_the_alias_of_the_root_field
  - reason: A subscription whose argument cannot be coerced opens a stream, and reports the error in each event; there has to be no stream.
    tests:
      - SourceStreamConformanceTests#arguments_that_cannot_be_coerced_give_no_stream
      - FailedSourceStreamConformanceTests#an_argument_that_cannot_be_coerced_gives_a_request_error
  - reason: An event that is being executed when the client cancels is still delivered, after return() has said that the stream is done; no event may follow a cancellation.
    tests:
      - CancellingMidEventConformanceTests#nothing_is_emitted_once_the_cancelled_stream_has_completed
      - CancellingMidEventConformanceTests#no_event_follows_a_cancellation_that_was_confirmed
  - reason: Fields are ordered when the query is compiled, before @skip and @include are known, so a selection that is dropped still fixes the place of its key, and in a mutation its turn; only what is collected counts.
    tests:
      - ObjectsConformanceTests#fields_come_in_the_order_in_which_they_are_first_met[...-@include-if:-false-bay-size-bay~597140]
      - ObjectsConformanceTests#fields_come_in_the_order_in_which_they_are_first_met[size-@skip-if:-true-age-size~98adea]
      - ConditionsOnAbstractDataConformanceTests#a_key_takes_its_place_from_the_first_selection_that_is_kept_for_that_type
      - FieldCollectionConformanceTests#fields_are_collected_depth_first_in_the_order_of_first_appearance[mutation-...F-@skip-if:-true-c-...F-b-fragment-F-on-Mutation~8f91d7]
      - FieldCollectionConformanceTests#fields_are_collected_depth_first_in_the_order_of_first_appearance[mutation-a-@skip-if:-true-b-c-a~49d680]
      - MapOrderingConformanceTests#an_entry_stands_where_its_name_was_first_collected[a-@skip-if:-true-c-a~b92397]
      - ResponseOnAnySchemaTests.Ordering#entries_come_in_the_order_of_collection[not-from-where-it-was-skipped]
  - reason: A null variable as the condition of @skip drops the selection without an error; only true skips.
    tests:
      - SkipAndIncludeCollectionConformanceTests#a_null_condition_is_not_true_or_is_an_error[@skip]
  - reason: "@oneOf is ignored when variables are coerced or filled in, so a resolver can get no entry, two entries or a null; a OneOf object needs exactly one non-null entry."
    tests:
      - OneOfInputObjectsConformanceTests#a_field_of_a_variable_needs_exactly_one_entry
      - OneOfInputObjectsConformanceTests#a_variable_cannot_leave_a_list_item_without_its_entry[Int-=-5-with-v:-null~239aa5]
      - OneOfInputObjectsConformanceTests#a_variable_cannot_leave_a_list_item_without_its_entry[Int-with-v:-null~558d13]
      - OneOfInputObjectsConformanceTests#a_variable_cannot_leave_a_list_item_without_its_entry[Int-with~636000]
      - OneOfInputObjectsConformanceTests#a_variable_without_exactly_one_non_null_entry_is_a_request_error[code:-3,-label:-dry~d26333]
      - OneOfInputObjectsConformanceTests#a_variable_without_exactly_one_non_null_entry_is_a_request_error[code:-3,-label:-null~544394]
      - OneOfInputObjectsConformanceTests#a_variable_without_exactly_one_non_null_entry_is_a_request_error[code:-null,-label:-null~a10260]
      - OneOfInputObjectsConformanceTests#a_variable_without_exactly_one_non_null_entry_is_a_request_error[code:-null~3e4fe0]
      - OneOfInputObjectsConformanceTests#a_variable_without_exactly_one_non_null_entry_is_a_request_error[inner:-code:-3,-label:-dry~373e8a]
      - OneOfInputObjectsConformanceTests#a_variable_without_exactly_one_non_null_entry_is_a_request_error[inner:~f0ee44]
      - OneOfInputObjectsConformanceTests#a_variable_without_exactly_one_non_null_entry_is_a_request_error[~a6bf43]
      - OneOfInputObjectsConformanceTests#each_item_of_a_variable_needs_exactly_one_entry
  - reason: A null variable inside a list or object literal reaches the resolver even where the item or field is non-null; it has to be an error.
    tests:
      - InputObjectCoercionConformanceTests#a_null_variable_in_a_non_null_field_is_an_error[query-v:-Int-=-5-pack-it:-layers:-3,-tape:-v~0aaccf]
      - InputObjectCoercionConformanceTests#a_null_variable_in_a_non_null_field_is_an_error[query-v:-Int-pack-it:-layers:-3,-tape:-v~623daf]
      - CombiningListAndNonNullConformanceTests#a_null_variable_cannot_be_a_non_null_item
      - CoercingFieldArgumentsConformanceTests#a_literal_that_a_null_variable_spoils_is_an_execution_error[1,-v~60c605]
      - CoercingFieldArgumentsConformanceTests#a_literal_that_a_null_variable_spoils_is_an_execution_error[size:-1,-cargo:-tonnes:-v~77b3aa]
      - CoercingFieldArgumentsConformanceTests#a_literal_that_a_null_variable_spoils_is_an_execution_error[size:-v~be71c1]
      - CoercingFieldArgumentsConformanceTests#a_literal_that_a_null_variable_spoils_is_an_execution_error[tonnes:-v~d45b5f]
      - CoercingFieldArgumentsConformanceTests#a_spoiled_object_is_an_execution_error_where_it_stands_for_a_list[Cargo~084b40]
      - CoercingFieldArgumentsConformanceTests#a_spoiled_object_is_an_execution_error_where_it_stands_for_a_list[Cargo~31ab9f]
      - CoercingFieldArgumentsConformanceTests#a_spoiled_object_is_an_execution_error_where_it_stands_for_a_list[Cargo~ae69d6]
      - CoercingFieldArgumentsConformanceTests#an_error_in_input_coercion_costs_only_the_fields_that_meet_it
  - reason: An input field that a variable leaves out is looked up on the prototype, so one named constructor or toString gets a function and is refused; it has no value.
    tests:
      - HostNamesInInputObjectsConformanceTests#a_variable_has_the_field_only_if_it_is_given[constructor]
      - HostNamesInInputObjectsConformanceTests#a_variable_has_the_field_only_if_it_is_given[toString]
      - HostNamesInInputObjectsConformanceTests#the_field_takes_its_default_when_a_variable_leaves_it_out[constructor]
      - HostNamesInInputObjectsConformanceTests#the_field_takes_its_default_when_a_variable_leaves_it_out[toString]
  - reason: A result that a custom scalar coerces to null is returned as null without an error, even at a non-null position; it has to be an execution error.
    tests:
      - NonNullConformanceTests#a_result_that_is_coerced_to_null_is_an_execution_error
      - ValueCompletionConformanceTests#a_result_coercion_that_gives_null_is_an_error[Flag]
      - ValueCompletionConformanceTests#a_result_coercion_that_gives_null_is_an_error[Flag~a15e66]
      - ValueCompletionConformanceTests#a_result_coercion_that_gives_null_is_an_error[Flag~bbcdfb]
  - reason: An empty operationName counts as none, so a lone operation runs; no operation has that name, which is a request error.
    tests:
      - ExecutingRequestsConformanceTests#the_empty_string_is_a_name_that_no_operation_has
  - reason: A Float literal too large for a double reaches the resolver as Infinity, by the Float of graphql-js 16; it has to be a request error.
    tests:
      - FloatConformanceTests#a_literal_too_large_for_a_double_is_a_request_error[-1.8e308]
      - FloatConformanceTests#a_literal_too_large_for_a_double_is_a_request_error[1.8e308]
      - FloatConformanceTests#a_literal_too_large_for_a_double_is_a_request_error[1e999]
      - FloatConformanceTests#an_integer_literal_too_large_for_a_double_is_a_request_error
  - reason: graphql-js 16, which builds the schema, drops the URL of a @specifiedBy that an extension applies to a scalar.
    tests:
      - ScalarExtensionsConformanceTests#an_extension_s_directive_applies_to_the_scalar
  - reason: graphql-js 16, which builds the schema, overflows the stack on an input field whose default is an object of the field's own type, although that default comes to an end.
    tests:
      - InputObjectDefaultsConformanceTests#a_default_of_the_field_s_own_type_is_used
  - reason: The introspection of graphql-js 16 raises an error for the defaultValue of a custom scalar whose default is a list or an object; it has to be a literal, or null.
    tests:
      - CustomScalarDefaultsConformanceTests#the_default_is_reported_as_a_literal_that_means_it_or_is_withheld[list]
      - CustomScalarDefaultsConformanceTests#the_default_is_reported_as_a_literal_that_means_it_or_is_withheld[object-in-a-list-type]
      - CustomScalarDefaultsConformanceTests#the_default_is_reported_as_a_literal_that_means_it_or_is_withheld[object-in-an-input-object]
      - CustomScalarDefaultsConformanceTests#the_default_is_reported_as_a_literal_that_means_it_or_is_withheld[object]
  - reason: The reason of @deprecated is nullable in graphql-js 16, which builds the schema; since September 2025 it is String!.
    tests:
      - SpecifiedDefinitionsConformanceTests#each_directive_has_its_argument[deprecated]
  - reason: The argument includeDeprecated is nullable in the introspection types of graphql-js 16; since September 2026 it is Boolean!.
    tests:
      - IncludeDeprecatedConformanceTests#the_argument_is_non_null[__Directive.args]
      - IncludeDeprecatedConformanceTests#the_argument_is_non_null[__Field.args]
      - IncludeDeprecatedConformanceTests#the_argument_is_non_null[__Type.enumValues]
      - IncludeDeprecatedConformanceTests#the_argument_is_non_null[__Type.fields]
      - IncludeDeprecatedConformanceTests#the_argument_is_non_null[__Type.inputFields]
  - reason: graphql-js 16, which builds the schema, does not parse a directive on a directive definition or an extension of one by default, so no directive can be deprecated; September 2026 allows both.
    tests:
      - DeprecatedDirectivesConformanceTests.Listing#deprecated_directives_are_left_out_unless_asked_for
      - DeprecatedDirectivesConformanceTests.Listing#deprecated_directives_are_listed_when_asked_for
      - DeprecatedDirectivesConformanceTests#only_a_deprecated_directive_has_a_reason[given]
      - DeprecatedDirectivesConformanceTests#only_a_deprecated_directive_has_a_reason[left-out]
      - DeprecatedDirectivesConformanceTests#only_a_deprecated_directive_is_flagged[by-an-extension]
      - DeprecatedDirectivesConformanceTests#only_a_deprecated_directive_is_flagged[by-its-definition]
      - DeprecatedDirectivesConformanceTests#only_a_deprecated_directive_is_flagged[with-no-reason]
# End of file.
