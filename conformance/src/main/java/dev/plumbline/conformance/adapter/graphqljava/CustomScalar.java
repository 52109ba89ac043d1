package dev.plumbline.conformance.adapter.graphqljava;

import graphql.GraphQLContext;
import graphql.execution.CoercedVariables;
import graphql.language.ArrayValue;
import graphql.language.BooleanValue;
import graphql.language.EnumValue;
import graphql.language.FloatValue;
import graphql.language.IntValue;
import graphql.language.ObjectField;
import graphql.language.ObjectValue;
import graphql.language.StringValue;
import graphql.language.Value;
import graphql.language.VariableReference;
import graphql.schema.Coercing;
import graphql.schema.CoercingParseLiteralException;
import graphql.schema.CoercingParseValueException;
import graphql.schema.CoercingSerializeException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The protocol's custom scalar, which passes all but two strings through. */
final class CustomScalar implements Coercing<Object, Object> {
  private static final String REFUSE = "$refuse";
  private static final String REFUSAL = "The scalar refuses this value";

  @Override
  public @Nullable Object serialize(Object result, GraphQLContext context, Locale locale) {
    if (REFUSE.equals(result)) {
      throw new CoercingSerializeException(REFUSAL);
    }
    return "$null".equals(result) ? null : result;
  }

  @Override
  public Object parseValue(Object input, GraphQLContext context, Locale locale) {
    if (REFUSE.equals(input)) {
      throw new CoercingParseValueException(REFUSAL);
    }
    return input;
  }

  @Override
  public @Nullable Object parseLiteral(
      Value<?> literal, CoercedVariables variables, GraphQLContext context, Locale locale) {
    Object value = valueOf(literal, variables);
    if (REFUSE.equals(value)) {
      throw new CoercingParseLiteralException(REFUSAL);
    }
    return value;
  }

  private static @Nullable Object valueOf(Value<?> literal, CoercedVariables variables) {
    if (literal instanceof ArrayValue list) {
      return list.getValues().stream().map(item -> valueOf(item, variables)).toList();
    }
    if (literal instanceof ObjectValue object) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      for (ObjectField field : object.getObjectFields()) {
        if (!isAbsent(field.getValue(), variables)) {
          members.put(field.getName(), valueOf(field.getValue(), variables));
        }
      }
      return members;
    }
    return literal instanceof VariableReference variable
        ? variables.get(variable.getName())
        : leafOf(literal);
  }

  private static boolean isAbsent(Value<?> literal, CoercedVariables variables) {
    return literal instanceof VariableReference variable
        && !variables.containsKey(variable.getName());
  }

  private static @Nullable Object leafOf(Value<?> literal) {
    if (literal instanceof StringValue string) {
      return string.getValue();
    }
    if (literal instanceof IntValue integer) {
      return integer.getValue();
    }
    if (literal instanceof FloatValue number) {
      return number.getValue();
    }
    if (literal instanceof BooleanValue truth) {
      return truth.isValue();
    }
    return literal instanceof EnumValue name ? name.getName() : null;
  }
}
