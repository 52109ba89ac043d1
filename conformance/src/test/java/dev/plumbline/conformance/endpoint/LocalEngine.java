package dev.plumbline.conformance.endpoint;

import graphql.ExecutionInput;
import graphql.GraphQL;
import graphql.GraphQLContext;
import graphql.GraphQLError;
import graphql.ParseAndValidate;
import graphql.execution.CoercedVariables;
import graphql.execution.preparsed.PreparsedDocumentEntry;
import graphql.language.Document;
import graphql.language.OperationDefinition;
import graphql.language.Value;
import graphql.parser.InvalidSyntaxException;
import graphql.parser.Parser;
import graphql.schema.Coercing;
import graphql.schema.DataFetcher;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLSchema;
import graphql.schema.idl.FieldWiringEnvironment;
import graphql.schema.idl.MockedWiringFactory;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.ScalarWiringEnvironment;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import graphql.validation.ValidationError;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;

/** graphql-java behind the local server. It counts its resolvers' calls, and can drop rules. */
public final class LocalEngine {
  /** Its fields have the names that a careless request might select by mistake. */
  static final String SCHEMA =
      """
      schema { query: Shop mutation: Orders subscription: Alerts }
      type Shop {
        name: String kind: String description: String a: String b: String include: String
        secretShelf(id: ID!, size: Size, limit: Int, above: Float, note: Blob): Stocked
        secretSearch: [Found]
      }
      type Orders { secretOrder(order: Order!): Shelf }
      type Alerts { secretAlert(id: ID!): Shelf }
      interface Stocked { count: Int }
      type Shelf implements Stocked { count: Int }
      union Found = Shelf
      enum Size { SMALL LARGE }
      input Order { town: String! sizes: [Size!]! }
      scalar Blob
      """;

  /** Each error says in its extensions at which stage the request failed. */
  enum Stage {
    SYNTAX,
    VALIDATION,
    OPERATION,
    VARIABLES
  }

  private final AtomicInteger calls = new AtomicInteger();
  private final GraphQLSchema schema;
  private final Predicate<ValidationError> overlooked;

  LocalEngine(String sdl, Predicate<ValidationError> overlooked) {
    this.overlooked = overlooked;
    RuntimeWiring wiring = RuntimeWiring.newRuntimeWiring().wiringFactory(new Counting()).build();
    this.schema = new SchemaGenerator().makeExecutableSchema(new SchemaParser().parse(sdl), wiring);
  }

  int resolverCalls() {
    return calls.get();
  }

  static Map<String, Object> failure(Object stage, List<Map<String, Object>> errors) {
    List<Map<String, Object>> marked = new ArrayList<>();
    for (Map<String, Object> error : errors) {
      marked.add(new LinkedHashMap<>(error));
      marked.get(marked.size() - 1).put("extensions", Map.of("stage", stage.toString()));
    }
    return Map.of("errors", marked);
  }

  /** The operation is chosen by the caller, who may refuse it by throwing. */
  Map<String, Object> run(
      String text,
      Function<List<OperationDefinition>, Optional<OperationDefinition>> choice,
      Map<String, Object> variables) {
    Document document;
    try {
      document = Parser.parse(text);
    } catch (InvalidSyntaxException e) {
      return failure(Stage.SYNTAX, List.of(e.toInvalidSyntaxError().toSpecification()));
    }
    List<Map<String, Object>> invalid = validate(document);
    if (!invalid.isEmpty()) {
      return failure(Stage.VALIDATION, invalid);
    }
    return choice
        .apply(document.getDefinitionsOfType(OperationDefinition.class))
        .map(operation -> execute(document, operation, variables))
        .orElseGet(() -> failure(Stage.OPERATION, List.of(Map.of("message", "Which?"))));
  }

  private List<Map<String, Object>> validate(Document document) {
    return ParseAndValidate.validate(
            schema, document, rule -> !rule.name().startsWith("GOOD_FAITH"), Locale.ENGLISH)
        .stream()
        .filter(overlooked.negate())
        .map(GraphQLError::toSpecification)
        .toList();
  }

  @SuppressWarnings("unchecked")
  private Map<String, Object> execute(
      Document document, OperationDefinition operation, Map<String, Object> variables) {
    Document alone =
        document.transform(
            builder ->
                builder.definitions(
                    document.getDefinitions().stream()
                        .filter(
                            each ->
                                !(each instanceof OperationDefinition) || each.equals(operation))
                        .toList()));
    Map<String, Object> response;
    try {
      response =
          GraphQL.newGraphQL(schema)
              .preparsedDocumentProvider(
                  (input, parse) ->
                      CompletableFuture.completedFuture(new PreparsedDocumentEntry(alone)))
              .build()
              .execute(ExecutionInput.newExecutionInput("unused").variables(variables))
              .toSpecification();
    } catch (RuntimeException unvalidated) {
      // As a refusal, which is the answer that makes a dropped rule hardest to notice.
      response = Map.of("errors", List.of(Map.of("message", unvalidated.toString())));
    }
    return response.containsKey("data")
        ? response
        : failure(Stage.VARIABLES, (List<Map<String, Object>>) response.get("errors"));
  }

  private final class Counting extends MockedWiringFactory {
    @Override
    public boolean providesDataFetcher(FieldWiringEnvironment field) {
      return true;
    }

    @Override
    public DataFetcher<?> getDataFetcher(FieldWiringEnvironment field) {
      return call -> {
        calls.incrementAndGet();
        return null;
      };
    }

    @Override
    public GraphQLScalarType getScalar(ScalarWiringEnvironment scalar) {
      return GraphQLScalarType.newScalar().name("Blob").coercing(new AnyLiteral()).build();
    }
  }

  private static final class AnyLiteral implements Coercing<Object, Object> {
    @Override
    public Object parseLiteral(
        Value<?> literal, CoercedVariables variables, GraphQLContext context, Locale locale) {
      return literal;
    }
  }
}
