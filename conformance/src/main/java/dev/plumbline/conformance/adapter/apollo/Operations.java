package dev.plumbline.conformance.adapter.apollo;

import com.apollographql.apollo.ast.ApolloParser;
import com.apollographql.apollo.ast.GQLDocument;
import com.apollographql.apollo.ast.GQLResult;
import com.apollographql.apollo.ast.GqlnodeKt;
import com.apollographql.apollo.ast.ParserOptions;
import com.apollographql.apollo.ast.Schema;
import com.apollographql.apollo.ast.SourceAwareException;
import dev.plumbline.conformance.adapter.internal.LibraryVersion;
import dev.plumbline.conformance.adapter.internal.SchemaCache;
import dev.plumbline.conformance.adapter.internal.SchemaCache.Built;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.conformance.target.Request;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The protocol's operations, in terms of apollo-ast's entry points. */
final class Operations {
  private static final ParserOptions OPTIONS = ParserOptions.Companion.getDefault();
  private static final Set<String> CAPABILITIES =
      Set.of(
          "parse-document",
          "parse-value",
          "parse-type",
          "parse-coordinate",
          "print",
          "build-schema",
          "validate",
          "resolve-coordinate",
          "proposal:catch");

  private final SchemaCache<Schema> schemas = new SchemaCache<>(Operations::build);

  Handshake start() {
    return new Handshake(
        LibraryVersion.of(Schema.class, "apollo-ast-jvm"),
        CAPABILITIES,
        Map.of(
            "issues that count as errors",
            "each GraphQLIssue, and no ApolloIssue",
            "schema validation",
            "validateAsSchema, which Apollo documents as partial"));
  }

  Map<String, ?> answer(Request request) {
    if (needsScalarCoercion(request)) {
      return Map.of("unsupported", "Apollo cannot be told which literals a custom scalar refuses");
    }
    return switch (request.capability()) {
      case "parse-document" -> tree(parse(request.text("source")));
      case "parse-value" -> tree(ApolloParser.parseAsGQLValue(request.text("source"), OPTIONS));
      case "parse-type" -> tree(ApolloParser.parseAsGQLType(request.text("source"), OPTIONS));
      case "parse-coordinate" ->
          tree(ApolloParser.parseAsGQLSchemaCoordinate(request.text("source"), OPTIONS));
      case "print" ->
          parsed(
              parse(request.text("source")), node -> Map.of("text", GqlnodeKt.toUtf8(node, "  ")));
      case "build-schema" -> schemas.buildSchema(request.text("schema"));
      case "validate" ->
          schemas.withSchema(request.text("schema"), schema -> validate(schema, request));
      case "resolve-coordinate" ->
          schemas.withSchema(request.text("schema"), schema -> resolve(schema, request));
      default -> Map.of("unsupported", "apollo-ast has no " + request.capability());
    };
  }

  private static boolean needsScalarCoercion(Request request) {
    return switch (request.operation()) {
      case "validate" -> request.text("document").contains("\"$refuse\"");
      case "build-schema" -> request.text("schema").contains("\"$refuse\"");
      default -> false;
    };
  }

  private static GQLResult<GQLDocument> parse(String source) {
    return ApolloParser.parseAsGQLDocument(source, OPTIONS);
  }

  private static Map<String, ?> tree(GQLResult<?> result) {
    return parsed(result, node -> Map.of("tree", Trees.of(node)));
  }

  private static <N> Map<String, ?> parsed(
      GQLResult<N> result, Function<N, Map<String, ?>> answer) {
    List<Map<String, Object>> errors = Errors.among(result.getIssues());
    return errors.isEmpty() ? answer.apply(result.getOrThrow()) : Map.of("errors", errors);
  }

  private static Built<Schema> build(String text) {
    try {
      GQLResult<Schema> result = ApolloParser.validateAsSchema(parse(text).getOrThrow());
      List<Map<String, Object>> errors = Errors.among(result.getIssues());
      return errors.isEmpty() ? Built.accepted(result.getOrThrow()) : Built.refused(errors);
    } catch (SourceAwareException refusal) {
      return Built.refused(List.of(Errors.of(refusal.getError(), refusal.getSourceLocation())));
    }
  }

  private static Map<String, ?> validate(Schema schema, Request request) {
    GQLResult<GQLDocument> parsed = parse(request.text("document"));
    GQLDocument document = parsed.getValue();
    return Map.of(
        "errors",
        Errors.withRules(
            document == null
                ? parsed.getIssues()
                : ApolloParser.validateAsExecutable(document, schema).getIssues()));
  }

  private static Map<String, ?> resolve(Schema schema, Request request) {
    return parsed(
        ApolloParser.parseAsGQLSchemaCoordinate(request.text("coordinate"), OPTIONS),
        coordinate -> Coordinates.resolve(schema, coordinate));
  }
}
