package dev.plumbline.conformance.adapter.graphqljava;

import dev.plumbline.conformance.adapter.internal.SchemaCache.Built;
import graphql.GraphQL;
import graphql.GraphQLError;
import graphql.GraphQLException;
import graphql.TypeResolutionEnvironment;
import graphql.schema.DataFetcher;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLSchema;
import graphql.schema.TypeResolver;
import graphql.schema.idl.FieldWiringEnvironment;
import graphql.schema.idl.InterfaceWiringEnvironment;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.ScalarInfo;
import graphql.schema.idl.ScalarWiringEnvironment;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.UnionWiringEnvironment;
import graphql.schema.idl.WiringFactory;
import graphql.schema.idl.errors.SchemaProblem;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds a schema from SDL, wired to {@link Resolvers}. */
final class Schemas implements WiringFactory {
  private Schemas() {}

  static Built<GraphQL> build(String text) {
    RuntimeWiring wiring = RuntimeWiring.newRuntimeWiring().wiringFactory(new Schemas()).build();
    try {
      GraphQLSchema schema =
          new SchemaGenerator().makeExecutableSchema(Unguarded.parseSchema(text), wiring);
      return Built.accepted(GraphQL.newGraphQL(schema).build());
    } catch (SchemaProblem problem) {
      // graphql-java finds some of these in an order that differs from run to run.
      return Built.refused(
          problem.getErrors().stream()
              .map(Errors::of)
              .sorted(Comparator.comparing(Object::toString))
              .toList());
    } catch (GraphQLException refusal) {
      return Built.refused(List.of(asError(refusal)));
    }
  }

  // Its builders refuse bad definitions with assertions, but one of them marks a defect instead.
  private static Map<String, Object> asError(GraphQLException refusal) {
    String message = String.valueOf(refusal.getMessage());
    if (message.startsWith("Internal error")) {
      throw refusal;
    }
    return refusal instanceof GraphQLError error ? Errors.of(error) : Map.of("message", message);
  }

  @Override
  public DataFetcher<?> getDefaultDataFetcher(FieldWiringEnvironment field) {
    return Resolvers::fetch;
  }

  @Override
  public boolean providesScalar(ScalarWiringEnvironment scalar) {
    return !ScalarInfo.isGraphqlSpecifiedScalar(scalar.getScalarTypeDefinition().getName());
  }

  @Override
  public GraphQLScalarType getScalar(ScalarWiringEnvironment scalar) {
    return GraphQLScalarType.newScalar()
        .name(scalar.getScalarTypeDefinition().getName())
        .coercing(new CustomScalar())
        .build();
  }

  @Override
  public boolean providesTypeResolver(InterfaceWiringEnvironment type) {
    return true;
  }

  @Override
  public boolean providesTypeResolver(UnionWiringEnvironment type) {
    return true;
  }

  @Override
  public TypeResolver getTypeResolver(InterfaceWiringEnvironment type) {
    return Schemas::concreteType;
  }

  @Override
  public TypeResolver getTypeResolver(UnionWiringEnvironment type) {
    return Schemas::concreteType;
  }

  private static @Nullable GraphQLObjectType concreteType(TypeResolutionEnvironment environment) {
    return Json.member(environment.getObject(), "$type") instanceof String name
            && environment.getSchema().getType(name) instanceof GraphQLObjectType type
        ? type
        : null;
  }
}
