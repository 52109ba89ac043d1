package dev.plumbline.conformance.adapter.graphqljava;

import graphql.GraphQLContext;
import graphql.ParseAndValidate;
import graphql.introspection.GoodFaithIntrospection;
import graphql.language.Document;
import graphql.parser.Parser;
import graphql.parser.ParserEnvironment;
import graphql.parser.ParserOptions;
import graphql.schema.GraphQLSchema;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.TypeDefinitionRegistry;
import graphql.validation.OperationValidationRule;
import graphql.validation.QueryComplexityLimits;
import graphql.validation.ValidationError;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * graphql-java's entry points with their guards off for one call. Its JVM-wide switches are never
 * touched, since the JVM may go on to serve real requests.
 */
final class Unguarded {
  // Found by method, not by class: a newer graphql-java may stand behind an older one on the path.
  private static final boolean LIMITS_COMPLEXITY = has(ParseAndValidate.class, "validate", 5);
  private static final boolean LIMITS_NUMBERS =
      has(ParserOptions.Builder.class, "maxNumericLiteralCharacters", 1);

  private Unguarded() {}

  static Document parseDocument(String source) {
    return parse(source, ParserOptions.getDefaultParserOptions());
  }

  static Document parseRequest(String source) {
    return parse(source, ParserOptions.getDefaultOperationParserOptions());
  }

  static TypeDefinitionRegistry parseSchema(String source) {
    ParserOptions options = unlimited(ParserOptions.getDefaultSdlParserOptions());
    return new SchemaParser().parse(new StringReader(source), options);
  }

  static List<ValidationError> validate(GraphQLSchema schema, Document document) {
    if (!LIMITS_COMPLEXITY) {
      return ParseAndValidate.validate(schema, document, Locale.ENGLISH);
    }
    return ParseAndValidate.validate(
        schema,
        document,
        rule -> rule != OperationValidationRule.GOOD_FAITH_INTROSPECTION,
        Locale.ENGLISH,
        QueryComplexityLimits.NONE);
  }

  /** Switches the guards off for the execution that has this context. */
  static void configure(GraphQLContext context) {
    context.put(ParserOptions.class, unlimited(ParserOptions.getDefaultOperationParserOptions()));
    context.put(GoodFaithIntrospection.GOOD_FAITH_INTROSPECTION_DISABLED, true);
    if (LIMITS_COMPLEXITY) {
      context.put(QueryComplexityLimits.KEY, QueryComplexityLimits.NONE);
    }
  }

  private static Document parse(String source, ParserOptions options) {
    return Parser.parse(
        ParserEnvironment.newParserEnvironment()
            .document(source)
            .parserOptions(unlimited(options))
            .locale(Locale.ENGLISH)
            .build());
  }

  private static ParserOptions unlimited(ParserOptions options) {
    return options.transform(
        limits -> {
          limits
              .maxCharacters(Integer.MAX_VALUE)
              .maxTokens(Integer.MAX_VALUE)
              .maxWhitespaceTokens(Integer.MAX_VALUE)
              .maxRuleDepth(Integer.MAX_VALUE);
          if (LIMITS_NUMBERS) {
            limits.maxNumericLiteralCharacters(Integer.MAX_VALUE);
          }
        });
  }

  private static boolean has(Class<?> type, String name, int parameters) {
    return Arrays.stream(type.getMethods())
        .anyMatch(m -> m.getName().equals(name) && m.getParameterCount() == parameters);
  }
}
