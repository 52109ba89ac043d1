package dev.plumbline.conformance.adapter.graphqljava;

import graphql.GraphQLError;
import graphql.InvalidSyntaxError;
import graphql.validation.ValidationError;
import graphql.validation.ValidationErrorType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** graphql-java's errors, in the protocol's terms. */
final class Errors {
  private Errors() {}

  static Map<String, Object> of(GraphQLError error) {
    Map<String, Object> members = new LinkedHashMap<>(error.toSpecification());
    members.keySet().retainAll(List.of("message", "locations"));
    return members;
  }

  static Map<String, Object> withRules(GraphQLError error) {
    Map<String, Object> members = of(error);
    List<String> sections = sectionsOf(error);
    if (!sections.isEmpty()) {
      members.put("rules", sections);
    }
    return members;
  }

  private static List<String> sectionsOf(GraphQLError error) {
    if (error instanceof ValidationError invalid
        && invalid.getValidationErrorType() instanceof ValidationErrorType type) {
      return sectionsOf(type);
    }
    return error instanceof InvalidSyntaxError ? List.of("2") : List.of();
  }

  private static List<String> sectionsOf(ValidationErrorType type) {
    // By name, since older versions lack some of the constants.
    return switch (type.name()) {
      case "NonExecutableDefinition" -> List.of("5.1.1");
      case "UnknownOperation" -> List.of("5.2.1.1");
      case "DuplicateOperationName" -> List.of("5.2.2.1");
      case "LoneAnonymousOperationViolation" -> List.of("5.2.3.1");
      case "SubscriptionMultipleRootFields", "SubscriptionIntrospectionRootField" ->
          List.of("5.2.4.1");
      case "FieldUndefined" -> List.of("5.3.1");
      case "FieldsConflict" -> List.of("5.3.2");
      case "SubselectionRequired", "SubselectionNotAllowed" -> List.of("5.3.3");
      case "UnknownArgument" -> List.of("5.4.1");
      case "DuplicateArgumentNames" -> List.of("5.4.2");
      case "MissingFieldArgument", "MissingDirectiveArgument" -> List.of("5.4.3");
      case "NullValueForNonNullArgument" -> List.of("5.4.3", "5.6.1");
      case "DuplicateFragmentName" -> List.of("5.5.1.1");
      case "UnknownType" -> List.of("5.5.1.2", "5.8.2");
      case "FragmentTypeConditionInvalid", "InlineFragmentTypeConditionInvalid" ->
          List.of("5.5.1.3");
      case "UnusedFragment" -> List.of("5.5.1.4");
      case "UndefinedFragment" -> List.of("5.5.2.1");
      case "FragmentCycle" -> List.of("5.5.2.2");
      case "InvalidFragmentType" ->
          List.of("5.5.2.3", "5.5.2.3.1", "5.5.2.3.2", "5.5.2.3.3", "5.5.2.3.4");
      case "WrongType" -> List.of("5.4.3", "5.6.1", "5.6.2", "5.6.4");
      case "BadValueForDefaultArg" -> List.of("5.6.1", "5.6.2", "5.6.4");
      case "UniqueObjectFieldName" -> List.of("5.6.3");
      // Also raised for an unknown argument of a known directive.
      case "UnknownDirective" -> List.of("5.4.1", "5.7.1");
      case "MisplacedDirective" -> List.of("5.7.2");
      case "DuplicateDirectiveName" -> List.of("5.7.3");
      case "DuplicateVariableName" -> List.of("5.8.1");
      case "NonInputTypeOnVariable" -> List.of("5.8.2");
      case "UndefinedVariable" -> List.of("5.8.3");
      case "UnusedVariable" -> List.of("5.8.4");
      case "VariableTypeMismatch" -> List.of("5.8.5");
      default -> List.of();
    };
  }
}
