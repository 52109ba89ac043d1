package dev.plumbline.conformance.adapter.graphqljava;

import dev.plumbline.conformance.adapter.internal.LibraryVersion;
import dev.plumbline.conformance.adapter.internal.SchemaCache;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.conformance.target.Request;
import graphql.Directives;
import graphql.GraphQL;
import graphql.ParseAndValidate;
import graphql.introspection.GoodFaithIntrospection;
import graphql.language.AstPrinter;
import graphql.language.Document;
import graphql.parser.InvalidSyntaxException;
import graphql.parser.Parser;
import graphql.parser.ParserOptions;
import graphql.validation.OperationValidationRule;
import graphql.validation.QueryComplexityLimits;
import graphql.validation.ValidationError;
import graphql.validation.Validator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The protocol's operations, in terms of graphql-java's entry points. */
final class Operations {
  private static final Set<String> CAPABILITIES =
      Set.of(
          "parse-document",
          "parse-value",
          "parse-type",
          "print",
          "build-schema",
          "validate",
          "execute",
          "subscribe",
          "proposal:null-on-error");

  private final SchemaCache<GraphQL> schemas = new SchemaCache<>(Schemas::build);

  Handshake start() {
    switchOffGuards();
    return new Handshake(
        LibraryVersion.of(GraphQL.class, "graphql-java"),
        CAPABILITIES,
        Map.of(
            "good-faith introspection", "off",
            "limits on size, depth and the number of errors", "off",
            "null-on-error directive",
                Directives.ExperimentalDisableErrorPropagationDirective.getName(),
            "errors at list items and events", "given as a DataFetcherResult, with their path",
            "late list items", "the whole list waits for them, as an item cannot be a future",
            "subscription events", "published as the field's value, as no resolver runs for them"));
  }

  // For the whole JVM, since the parsers of values and types take no options.
  private static void switchOffGuards() {
    ParserOptions.setDefaultParserOptions(unlimited(ParserOptions.getDefaultParserOptions()));
    ParserOptions.setDefaultSdlParserOptions(unlimited(ParserOptions.getDefaultSdlParserOptions()));
    ParserOptions.setDefaultOperationParserOptions(
        unlimited(ParserOptions.getDefaultOperationParserOptions()));
    QueryComplexityLimits.setDefaultLimits(QueryComplexityLimits.NONE);
    GoodFaithIntrospection.enabledJvmWide(false);
    Validator.setMaxValidationErrors(Integer.MAX_VALUE);
  }

  private static ParserOptions unlimited(ParserOptions options) {
    return options.transform(
        limits ->
            limits
                .maxCharacters(Integer.MAX_VALUE)
                .maxTokens(Integer.MAX_VALUE)
                .maxWhitespaceTokens(Integer.MAX_VALUE)
                .maxNumericLiteralCharacters(Integer.MAX_VALUE)
                .maxRuleDepth(Integer.MAX_VALUE));
  }

  Map<String, ?> answer(Request request) {
    return switch (request.capability()) {
      case "parse-document" -> tree(() -> Parser.parse(request.text("source")));
      case "parse-value" -> value(request.text("source"));
      case "parse-type" -> tree(() -> Parser.parseType(request.text("source")));
      case "print" ->
          parsed("text", () -> AstPrinter.printAst(Parser.parse(request.text("source"))));
      case "build-schema" -> schemas.buildSchema(request.text("schema"));
      case "validate" ->
          schemas.withSchema(request.text("schema"), engine -> validate(engine, request));
      case "execute", "subscribe" ->
          schemas.withSchema(request.text("schema"), engine -> Execution.run(engine, request));
      default -> Map.of("unsupported", "graphql-java has no " + request.capability());
    };
  }

  private static Map<String, ?> tree(Supplier<Object> parser) {
    return parsed("tree", () -> Trees.of(parser.get()));
  }

  private static Map<String, ?> value(String source) {
    try {
      return Map.of("tree", Trees.of(Parser.parseValue(source)));
    } catch (InvalidSyntaxException refusal) {
      return "$".equals(refusal.getOffendingToken())
          ? Map.of("unsupported", "graphql-java parses a value on its own only if it is constant")
          : refused(refusal);
    }
  }

  private static Map<String, ?> refused(InvalidSyntaxException refusal) {
    return Map.of("errors", List.of(Errors.of(refusal.toInvalidSyntaxError())));
  }

  private static Map<String, ?> parsed(String member, Supplier<Object> parser) {
    try {
      return Map.of(member, parser.get());
    } catch (InvalidSyntaxException refusal) {
      return refused(refusal);
    }
  }

  private static Map<String, ?> validate(GraphQL engine, Request request) {
    Document document;
    try {
      document = Parser.parse(request.text("document"));
    } catch (InvalidSyntaxException refusal) {
      return Map.of("errors", List.of(Errors.withRules(refusal.toInvalidSyntaxError())));
    }
    List<ValidationError> errors =
        ParseAndValidate.validate(
            engine.getGraphQLSchema(),
            document,
            rule -> rule != OperationValidationRule.GOOD_FAITH_INTROSPECTION,
            Locale.ENGLISH,
            QueryComplexityLimits.NONE);
    return Map.of("errors", errors.stream().map(Errors::withRules).toList());
  }
}
