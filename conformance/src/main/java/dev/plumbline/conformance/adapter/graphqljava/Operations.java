package dev.plumbline.conformance.adapter.graphqljava;

import dev.plumbline.conformance.adapter.internal.LibraryVersion;
import dev.plumbline.conformance.adapter.internal.SchemaCache;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.conformance.target.Request;
import graphql.Directives;
import graphql.GraphQL;
import graphql.language.AstPrinter;
import graphql.language.Document;
import graphql.parser.InvalidSyntaxException;
import graphql.parser.Parser;
import graphql.validation.ValidationError;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
          "subscribe");
  private static final Map<String, String> SETTINGS =
      Map.of(
          "good-faith introspection", "off",
          "limits on size and depth", "off, except for a value or a type on its own",
          "late list items", "the whole list waits for them, as an item cannot be a future",
          "subscription events", "published as the field's value, as no resolver runs for them");

  private final SchemaCache<GraphQL> schemas = new SchemaCache<>(Schemas::build);

  Handshake start() {
    Set<String> capabilities = new HashSet<>(CAPABILITIES);
    Map<String, String> settings = new HashMap<>(SETTINGS);
    nullOnErrorDirective()
        .ifPresent(
            name -> {
              capabilities.add("proposal:null-on-error");
              settings.put("null-on-error directive", name);
            });
    return new Handshake(LibraryVersion.of(GraphQL.class, "graphql-java"), capabilities, settings);
  }

  private static Optional<String> nullOnErrorDirective() {
    try {
      return Optional.of(Directives.ExperimentalDisableErrorPropagationDirective.getName());
    } catch (NoSuchFieldError inOlderVersions) {
      return Optional.empty();
    }
  }

  Map<String, ?> answer(Request request) {
    return switch (request.capability()) {
      case "parse-document" -> tree(() -> Unguarded.parseDocument(request.text("source")));
      case "parse-value" -> value(request.text("source"));
      case "parse-type" -> tree(() -> Parser.parseType(request.text("source")));
      case "print" ->
          parsed(
              "text", () -> AstPrinter.printAst(Unguarded.parseDocument(request.text("source"))));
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
    // The exceptions of the parser's guards have no common class, and each version has others.
    if (refusal.getClass().getSimpleName().startsWith("ParseCancelled")) {
      return Map.of("unsupported", "graphql-java limits the size of a value or a type on its own");
    }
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
      document = Unguarded.parseRequest(request.text("document"));
    } catch (InvalidSyntaxException refusal) {
      return Map.of("errors", List.of(Errors.withRules(refusal.toInvalidSyntaxError())));
    }
    List<ValidationError> errors = Unguarded.validate(engine.getGraphQLSchema(), document);
    return Map.of("errors", errors.stream().map(Errors::withRules).toList());
  }
}
