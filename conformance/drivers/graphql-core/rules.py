"""Validation, and the sections of the spec that each rule of graphql-core enforces."""

import copy
import sys

import graphql
from graphql import DocumentNode, GraphQLError, GraphQLSchema, Undefined, ValidationContext

from wire import Json

SECTIONS = {
    "ExecutableDefinitionsRule": ["5.1.1"],
    "UniqueOperationNamesRule": ["5.2.2.1"],
    "LoneAnonymousOperationRule": ["5.2.3.1"],
    "SingleFieldSubscriptionsRule": ["5.2.4.1"],
    "FieldsOnCorrectTypeRule": ["5.3.1"],
    "OverlappingFieldsCanBeMergedRule": ["5.3.2"],
    "ScalarLeafsRule": ["5.3.3"],
    "KnownArgumentNamesRule": ["5.4.1"],
    "UniqueArgumentNamesRule": ["5.4.2"],
    "ProvidedRequiredArgumentsRule": ["5.4.3"],
    "UniqueFragmentNamesRule": ["5.5.1.1"],
    "KnownTypeNamesRule": ["5.5.1.2", "5.8.2"],
    "FragmentsOnCompositeTypesRule": ["5.5.1.3"],
    "NoUnusedFragmentsRule": ["5.5.1.4"],
    "KnownFragmentNamesRule": ["5.5.2.1"],
    "NoFragmentCyclesRule": ["5.5.2.2"],
    "PossibleFragmentSpreadsRule": ["5.5.2.3", "5.5.2.3.1", "5.5.2.3.2", "5.5.2.3.3", "5.5.2.3.4"],
    # It also refuses null for a required argument, and a nullable variable in a OneOf field.
    "ValuesOfCorrectTypeRule": ["5.4.3", "5.6.1", "5.6.2", "5.6.4", "5.8.5"],
    "UniqueInputFieldNamesRule": ["5.6.3"],
    "KnownDirectivesRule": ["5.7.1", "5.7.2"],
    "UniqueDirectivesPerLocationRule": ["5.7.3"],
    "UniqueVariableNamesRule": ["5.8.1"],
    "VariablesAreInputTypesRule": ["5.8.2"],
    "NoUndefinedVariablesRule": ["5.8.3"],
    "NoUnusedVariablesRule": ["5.8.4"],
    "VariablesInAllowedPositionRule": ["5.8.5"],
}

RULES = [rule for rule in graphql.specified_rules if rule.__name__ != "MaxIntrospectionDepthRule"]


def validate(schema: GraphQLSchema, document: DocumentNode) -> list[GraphQLError]:
    return graphql.validate(schema, document, RULES, max_errors=sys.maxsize)


def validate_naming_rules(schema: GraphQLSchema, document: DocumentNode) -> list[Json]:
    errors = graphql.validate(schema, document, _TRACED_RULES, max_errors=sys.maxsize)
    return [{**error.formatted, "rules": getattr(error, "rules", Undefined)} for error in errors]


def _traced(rule: type) -> type:
    """The same rule, which notes its sections on each error that it reports."""
    sections = SECTIONS.get(rule.__name__)

    class Traced(rule):
        def __init__(self, context: ValidationContext) -> None:
            def report_error(error: GraphQLError) -> None:
                error.rules = sections
                context.report_error(error)

            own = copy.copy(context)
            own.report_error = report_error
            super().__init__(own)

    return Traced if sections else rule


_TRACED_RULES = [_traced(rule) for rule in RULES]
