package dev.plumbline.conformance.adapter.apollo;

import com.apollographql.apollo.ast.GQLArgument;
import com.apollographql.apollo.ast.GQLArgumentCoordinate;
import com.apollographql.apollo.ast.GQLBooleanValue;
import com.apollographql.apollo.ast.GQLDescribed;
import com.apollographql.apollo.ast.GQLDirective;
import com.apollographql.apollo.ast.GQLDirectiveArgumentCoordinate;
import com.apollographql.apollo.ast.GQLDirectiveCoordinate;
import com.apollographql.apollo.ast.GQLDirectiveDefinition;
import com.apollographql.apollo.ast.GQLDirectiveExtension;
import com.apollographql.apollo.ast.GQLDocument;
import com.apollographql.apollo.ast.GQLEnumTypeDefinition;
import com.apollographql.apollo.ast.GQLEnumTypeExtension;
import com.apollographql.apollo.ast.GQLEnumValue;
import com.apollographql.apollo.ast.GQLEnumValueDefinition;
import com.apollographql.apollo.ast.GQLField;
import com.apollographql.apollo.ast.GQLFieldDefinition;
import com.apollographql.apollo.ast.GQLFloatValue;
import com.apollographql.apollo.ast.GQLFragmentDefinition;
import com.apollographql.apollo.ast.GQLFragmentSpread;
import com.apollographql.apollo.ast.GQLHasDirectives;
import com.apollographql.apollo.ast.GQLInlineFragment;
import com.apollographql.apollo.ast.GQLInputObjectTypeDefinition;
import com.apollographql.apollo.ast.GQLInputObjectTypeExtension;
import com.apollographql.apollo.ast.GQLInputValueDefinition;
import com.apollographql.apollo.ast.GQLIntValue;
import com.apollographql.apollo.ast.GQLInterfaceTypeDefinition;
import com.apollographql.apollo.ast.GQLInterfaceTypeExtension;
import com.apollographql.apollo.ast.GQLListType;
import com.apollographql.apollo.ast.GQLListValue;
import com.apollographql.apollo.ast.GQLMemberCoordinate;
import com.apollographql.apollo.ast.GQLNamed;
import com.apollographql.apollo.ast.GQLNamedType;
import com.apollographql.apollo.ast.GQLNonNullType;
import com.apollographql.apollo.ast.GQLNullValue;
import com.apollographql.apollo.ast.GQLObjectField;
import com.apollographql.apollo.ast.GQLObjectTypeDefinition;
import com.apollographql.apollo.ast.GQLObjectTypeExtension;
import com.apollographql.apollo.ast.GQLObjectValue;
import com.apollographql.apollo.ast.GQLOperationDefinition;
import com.apollographql.apollo.ast.GQLOperationTypeDefinition;
import com.apollographql.apollo.ast.GQLScalarTypeDefinition;
import com.apollographql.apollo.ast.GQLScalarTypeExtension;
import com.apollographql.apollo.ast.GQLSchemaCoordinate;
import com.apollographql.apollo.ast.GQLSchemaDefinition;
import com.apollographql.apollo.ast.GQLSchemaExtension;
import com.apollographql.apollo.ast.GQLStringValue;
import com.apollographql.apollo.ast.GQLTypeCoordinate;
import com.apollographql.apollo.ast.GQLUnionTypeDefinition;
import com.apollographql.apollo.ast.GQLUnionTypeExtension;
import com.apollographql.apollo.ast.GQLVariableDefinition;
import com.apollographql.apollo.ast.GQLVariableValue;
import dev.plumbline.conformance.adapter.internal.TreeShapes;
import java.util.List;

/** Apollo's syntax tree, in the protocol's terms. */
final class Trees {
  private static final TreeShapes SHAPES = new TreeShapes();

  static {
    common();
    executable();
    valuesAndTypes();
    typeSystem();
    extensions();
    coordinates();
  }

  private Trees() {}

  static Object of(Object node) {
    return SHAPES.convert(node);
  }

  private static void common() {
    SHAPES.node(GQLDocument.class, "Document").with("definitions", GQLDocument::getDefinitions);
    SHAPES.every(GQLDescribed.class).with("description", GQLDescribed::getDescription);
    SHAPES.every(GQLNamed.class).with("name", GQLNamed::getName);
    SHAPES.every(GQLHasDirectives.class).with("directives", GQLHasDirectives::getDirectives);
  }

  private static void executable() {
    SHAPES
        .node(GQLOperationDefinition.class, "OperationDefinition")
        .with("operation", GQLOperationDefinition::getOperationType)
        .with("name", GQLOperationDefinition::getName)
        .with("variables", GQLOperationDefinition::getVariableDefinitions)
        .with("selections", GQLOperationDefinition::getSelections);
    SHAPES
        .node(GQLVariableDefinition.class, "VariableDefinition")
        .with("type", GQLVariableDefinition::getType)
        .with("defaultValue", GQLVariableDefinition::getDefaultValue);
    SHAPES
        .node(GQLField.class, "Field")
        .with("alias", GQLField::getAlias)
        .with("arguments", GQLField::getArguments)
        .with("selections", GQLField::getSelections);
    SHAPES.node(GQLArgument.class, "Argument").with("value", GQLArgument::getValue);
    SHAPES.node(GQLFragmentSpread.class, "FragmentSpread");
    SHAPES
        .node(GQLInlineFragment.class, "InlineFragment")
        .with("on", GQLInlineFragment::getTypeCondition, GQLNamedType::getName)
        .with("selections", GQLInlineFragment::getSelections);
    SHAPES
        .node(GQLFragmentDefinition.class, "FragmentDefinition")
        .with("on", GQLFragmentDefinition::getTypeCondition, GQLNamedType::getName)
        .with("selections", GQLFragmentDefinition::getSelections);
    SHAPES.node(GQLDirective.class, "Directive").with("arguments", GQLDirective::getArguments);
  }

  private static void valuesAndTypes() {
    SHAPES.node(GQLVariableValue.class, "Variable");
    SHAPES.node(GQLIntValue.class, "IntValue").with("value", GQLIntValue::getValue);
    SHAPES.node(GQLFloatValue.class, "FloatValue").with("value", GQLFloatValue::getValue);
    SHAPES.node(GQLStringValue.class, "StringValue").with("value", GQLStringValue::getValue);
    SHAPES.node(GQLBooleanValue.class, "BooleanValue").with("value", GQLBooleanValue::getValue);
    SHAPES.node(GQLEnumValue.class, "EnumValue").with("value", GQLEnumValue::getValue);
    SHAPES.node(GQLNullValue.class, "NullValue");
    SHAPES.node(GQLListValue.class, "ListValue").with("values", GQLListValue::getValues);
    SHAPES.node(GQLObjectValue.class, "ObjectValue").with("fields", GQLObjectValue::getFields);
    SHAPES.node(GQLObjectField.class, "ObjectField").with("value", GQLObjectField::getValue);
    SHAPES.node(GQLNamedType.class, "NamedType");
    SHAPES.node(GQLListType.class, "ListType").with("type", GQLListType::getType);
    SHAPES.node(GQLNonNullType.class, "NonNullType").with("type", GQLNonNullType::getType);
  }

  private static void typeSystem() {
    SHAPES
        .node(GQLSchemaDefinition.class, "SchemaDefinition")
        .with("operationTypes", GQLSchemaDefinition::getRootOperationTypeDefinitions);
    SHAPES
        .node(GQLOperationTypeDefinition.class, "RootOperationTypeDefinition")
        .with("operation", GQLOperationTypeDefinition::getOperationType)
        .with("name", GQLOperationTypeDefinition::getNamedType);
    SHAPES.node(GQLScalarTypeDefinition.class, "ScalarTypeDefinition");
    SHAPES
        .node(GQLObjectTypeDefinition.class, "ObjectTypeDefinition")
        .with("interfaces", GQLObjectTypeDefinition::getImplementsInterfaces)
        .with("fields", GQLObjectTypeDefinition::getFields);
    SHAPES
        .node(GQLInterfaceTypeDefinition.class, "InterfaceTypeDefinition")
        .with("interfaces", GQLInterfaceTypeDefinition::getImplementsInterfaces)
        .with("fields", GQLInterfaceTypeDefinition::getFields);
    SHAPES
        .node(GQLUnionTypeDefinition.class, "UnionTypeDefinition")
        .with("members", node -> namesOf(node.getMemberTypes()));
    SHAPES
        .node(GQLEnumTypeDefinition.class, "EnumTypeDefinition")
        .with("values", GQLEnumTypeDefinition::getEnumValues);
    SHAPES
        .node(GQLInputObjectTypeDefinition.class, "InputObjectTypeDefinition")
        .with("fields", GQLInputObjectTypeDefinition::getInputFields);
    SHAPES
        .node(GQLFieldDefinition.class, "FieldDefinition")
        .with("arguments", GQLFieldDefinition::getArguments)
        .with("type", GQLFieldDefinition::getType);
    SHAPES
        .node(GQLInputValueDefinition.class, "InputValueDefinition")
        .with("type", GQLInputValueDefinition::getType)
        .with("defaultValue", GQLInputValueDefinition::getDefaultValue);
    SHAPES.node(GQLEnumValueDefinition.class, "EnumValueDefinition");
    SHAPES
        .node(GQLDirectiveDefinition.class, "DirectiveDefinition")
        .with("arguments", GQLDirectiveDefinition::getArguments)
        .with("repeatable", GQLDirectiveDefinition::getRepeatable)
        .with("locations", node -> node.getLocations().stream().map(Enum::name).toList());
  }

  private static void extensions() {
    SHAPES
        .node(GQLSchemaExtension.class, "SchemaExtension")
        .with("operationTypes", GQLSchemaExtension::getOperationTypeDefinitions);
    SHAPES.node(GQLDirectiveExtension.class, "DirectiveExtension");
    SHAPES.node(GQLScalarTypeExtension.class, "ScalarTypeExtension");
    SHAPES
        .node(GQLObjectTypeExtension.class, "ObjectTypeExtension")
        .with("interfaces", GQLObjectTypeExtension::getImplementsInterfaces)
        .with("fields", GQLObjectTypeExtension::getFields);
    SHAPES
        .node(GQLInterfaceTypeExtension.class, "InterfaceTypeExtension")
        .with("interfaces", GQLInterfaceTypeExtension::getImplementsInterfaces)
        .with("fields", GQLInterfaceTypeExtension::getFields);
    SHAPES
        .node(GQLUnionTypeExtension.class, "UnionTypeExtension")
        .with("members", node -> namesOf(node.getMemberTypes()));
    SHAPES
        .node(GQLEnumTypeExtension.class, "EnumTypeExtension")
        .with("values", GQLEnumTypeExtension::getEnumValues);
    SHAPES
        .node(GQLInputObjectTypeExtension.class, "InputObjectTypeExtension")
        .with("fields", GQLInputObjectTypeExtension::getInputFields);
  }

  private static void coordinates() {
    SHAPES.every(GQLSchemaCoordinate.class).with("names", Coordinates::namesOf);
    SHAPES.node(GQLTypeCoordinate.class, "TypeCoordinate");
    SHAPES.node(GQLMemberCoordinate.class, "MemberCoordinate");
    SHAPES.node(GQLArgumentCoordinate.class, "ArgumentCoordinate");
    SHAPES.node(GQLDirectiveCoordinate.class, "DirectiveCoordinate");
    SHAPES.node(GQLDirectiveArgumentCoordinate.class, "DirectiveArgumentCoordinate");
  }

  private static List<String> namesOf(List<GQLNamedType> types) {
    return types.stream().map(GQLNamedType::getName).toList();
  }
}
