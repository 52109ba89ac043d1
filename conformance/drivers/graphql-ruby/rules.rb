# frozen_string_literal: true

# The sections of the spec that graphql-ruby enforces under each of its error codes.
module Rules
  SECTIONS = {
    "queryContainsSchemaDefinitions" => %w[5.1.1],
    "missingQueryConfiguration" => %w[5.2.1.1],
    "missingMutationConfiguration" => %w[5.2.1.1],
    "missingSubscriptionConfiguration" => %w[5.2.1.1],
    "uniquelyNamedOperations" => %w[5.2.2.1 5.2.3.1],
    "undefinedField" => %w[5.3.1],
    "fieldConflict" => %w[5.3.2],
    # Also raised for a field that is selected directly on a union.
    "selectionMismatch" => %w[5.3.1 5.3.3],
    "argumentNotAccepted" => %w[5.4.1 5.6.2],
    "argumentNotUnique" => %w[5.4.2],
    "missingRequiredArguments" => %w[5.4.3],
    "fragmentNotUnique" => %w[5.5.1.1],
    "undefinedType" => %w[5.5.1.2],
    "fragmentOnNonCompositeType" => %w[5.5.1.3],
    "useAndDefineFragment" => %w[5.5.1.4 5.5.2.1],
    "infiniteLoop" => %w[5.5.2.2],
    "cannotSpreadFragment" => %w[5.5.2.3 5.5.2.3.1 5.5.2.3.2 5.5.2.3.3 5.5.2.3.4],
    "argumentLiteralsIncompatible" => %w[5.4.3 5.6.1 5.6.2 5.6.4],
    "defaultValueInvalidType" => %w[5.6.1 5.6.2 5.6.4],
    "inputFieldNotUnique" => %w[5.6.3],
    "missingRequiredInputObjectAttribute" => %w[5.6.4],
    "undefinedDirective" => %w[5.7.1],
    "directiveCannotBeApplied" => %w[5.7.2],
    "directiveNotUniqueForLocation" => %w[5.7.3],
    "variableNotUnique" => %w[5.8.1],
    "variableRequiresValidType" => %w[5.8.2],
    "variableNotDefined" => %w[5.8.3],
    "variableNotUsed" => %w[5.8.4],
    "variableMismatch" => %w[5.8.5]
  }.freeze

  def self.describe(error)
    members = error.to_h
    members.slice("message", "locations")
           .merge("rules" => SECTIONS[members.dig("extensions", "code")])
           .compact
  end
end
