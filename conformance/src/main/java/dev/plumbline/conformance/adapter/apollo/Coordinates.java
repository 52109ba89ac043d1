package dev.plumbline.conformance.adapter.apollo;

import com.apollographql.apollo.ast.GQLArgumentCoordinate;
import com.apollographql.apollo.ast.GQLDirectiveArgumentCoordinate;
import com.apollographql.apollo.ast.GQLDirectiveCoordinate;
import com.apollographql.apollo.ast.GQLMemberCoordinate;
import com.apollographql.apollo.ast.GQLNamed;
import com.apollographql.apollo.ast.GQLSchemaCoordinate;
import com.apollographql.apollo.ast.GQLTypeCoordinate;
import com.apollographql.apollo.ast.GqlcoordinateKt;
import com.apollographql.apollo.ast.ResolvedDirective;
import com.apollographql.apollo.ast.ResolvedDirectiveArgument;
import com.apollographql.apollo.ast.ResolvedEnumValue;
import com.apollographql.apollo.ast.ResolvedField;
import com.apollographql.apollo.ast.ResolvedFieldArgument;
import com.apollographql.apollo.ast.ResolvedInputField;
import com.apollographql.apollo.ast.ResolvedSchemaElement;
import com.apollographql.apollo.ast.ResolvedType;
import com.apollographql.apollo.ast.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Resolves a schema coordinate. */
final class Coordinates {
  private record Element(String kind, GQLNamed definition) {}

  private Coordinates() {}

  static Map<String, ?> resolve(Schema schema, GQLSchemaCoordinate coordinate) {
    ResolvedSchemaElement resolved;
    try {
      resolved = GqlcoordinateKt.resolveSchemaCoordinate(schema, coordinate);
    } catch (IllegalArgumentException refusal) {
      // Its documented answer when a containing element is missing.
      return Map.of("errors", List.of(Errors.of(String.valueOf(refusal.getMessage()), null)));
    }
    if (resolved == null) {
      return Collections.singletonMap("element", null);
    }
    // Apollo returns the element alone, so the names around it are the coordinate's.
    Element element = elementOf(resolved);
    List<String> names = new ArrayList<>(namesOf(coordinate));
    names.set(names.size() - 1, element.definition().getName());
    return Map.of("element", Map.of("kind", element.kind(), "names", names));
  }

  static List<String> namesOf(GQLSchemaCoordinate coordinate) {
    if (coordinate instanceof GQLMemberCoordinate member) {
      return List.of(member.getType(), member.getMember());
    }
    if (coordinate instanceof GQLArgumentCoordinate argument) {
      return List.of(argument.getType(), argument.getField(), argument.getArgument());
    }
    if (coordinate instanceof GQLDirectiveCoordinate directive) {
      return List.of(directive.getName());
    }
    if (coordinate instanceof GQLDirectiveArgumentCoordinate argument) {
      return List.of(argument.getName(), argument.getArgument());
    }
    return List.of(((GQLTypeCoordinate) coordinate).getName());
  }

  private static Element elementOf(ResolvedSchemaElement resolved) {
    if (resolved instanceof ResolvedField field) {
      return new Element("field", field.getFieldDefinition());
    }
    if (resolved instanceof ResolvedInputField field) {
      return new Element("input-field", field.getInputField());
    }
    if (resolved instanceof ResolvedEnumValue value) {
      return new Element("enum-value", value.getEnumValue());
    }
    if (resolved instanceof ResolvedFieldArgument argument) {
      return new Element("argument", argument.getArgument());
    }
    if (resolved instanceof ResolvedDirective directive) {
      return new Element("directive", directive.getDirectiveDefinition());
    }
    if (resolved instanceof ResolvedDirectiveArgument argument) {
      return new Element("directive-argument", argument.getArgument());
    }
    return new Element("type", ((ResolvedType) resolved).getTypeDefinition());
  }
}
