package dev.plumbline.conformance.adapter.graphqljava;

import dev.plumbline.conformance.adapter.internal.TreeShapes;
import graphql.language.Argument;
import graphql.language.ArrayValue;
import graphql.language.BooleanValue;
import graphql.language.DescribedNode;
import graphql.language.Description;
import graphql.language.Directive;
import graphql.language.DirectiveDefinition;
import graphql.language.DirectivesContainer;
import graphql.language.Document;
import graphql.language.EnumTypeDefinition;
import graphql.language.EnumTypeExtensionDefinition;
import graphql.language.EnumValue;
import graphql.language.EnumValueDefinition;
import graphql.language.Field;
import graphql.language.FieldDefinition;
import graphql.language.FloatValue;
import graphql.language.FragmentDefinition;
import graphql.language.FragmentSpread;
import graphql.language.ImplementingTypeDefinition;
import graphql.language.InlineFragment;
import graphql.language.InputObjectTypeDefinition;
import graphql.language.InputObjectTypeExtensionDefinition;
import graphql.language.InputValueDefinition;
import graphql.language.IntValue;
import graphql.language.InterfaceTypeDefinition;
import graphql.language.InterfaceTypeExtensionDefinition;
import graphql.language.ListType;
import graphql.language.NamedNode;
import graphql.language.NonNullType;
import graphql.language.NullValue;
import graphql.language.ObjectField;
import graphql.language.ObjectTypeDefinition;
import graphql.language.ObjectTypeExtensionDefinition;
import graphql.language.ObjectValue;
import graphql.language.OperationDefinition;
import graphql.language.OperationTypeDefinition;
import graphql.language.ScalarTypeDefinition;
import graphql.language.ScalarTypeExtensionDefinition;
import graphql.language.SchemaDefinition;
import graphql.language.SchemaExtensionDefinition;
import graphql.language.SelectionSet;
import graphql.language.SelectionSetContainer;
import graphql.language.StringValue;
import graphql.language.TypeName;
import graphql.language.UnionTypeDefinition;
import graphql.language.UnionTypeExtensionDefinition;
import graphql.language.VariableDefinition;
import graphql.language.VariableReference;
import java.util.List;
import java.util.Locale;

/** graphql-java's syntax tree, in the protocol's terms. */
final class Trees {
  private static final TreeShapes SHAPES = new TreeShapes();

  static {
    common();
    executable();
    valuesAndTypes();
    typeSystem();
    extensions();
  }

  private Trees() {}

  static Object of(Object node) {
    return SHAPES.convert(node);
  }

  private static void common() {
    SHAPES.node(Document.class, "Document").with("definitions", Document::getDefinitions);
    SHAPES
        .every(DescribedNode.class)
        .with("description", node -> node.getDescription(), Description::getContent);
    SHAPES
        .every(NamedNode.class)
        .with("name", node -> node instanceof EnumValue ? null : node.getName());
    SHAPES.every(DirectivesContainer.class).with("directives", node -> node.getDirectives());
    SHAPES
        .every(SelectionSetContainer.class)
        .with("selections", node -> node.getSelectionSet(), SelectionSet::getSelections);
  }

  private static void executable() {
    SHAPES
        .node(OperationDefinition.class, "OperationDefinition")
        .with("operation", node -> node.getOperation().name().toLowerCase(Locale.ROOT))
        // In older releases an operation is no NamedNode.
        .with("name", OperationDefinition::getName)
        .with("variables", OperationDefinition::getVariableDefinitions);
    SHAPES
        .node(VariableDefinition.class, "VariableDefinition")
        .with("type", VariableDefinition::getType)
        .with("defaultValue", VariableDefinition::getDefaultValue);
    SHAPES
        .node(Field.class, "Field")
        .with("alias", Field::getAlias)
        .with("arguments", Field::getArguments);
    SHAPES.node(Argument.class, "Argument").with("value", Argument::getValue);
    SHAPES.node(FragmentSpread.class, "FragmentSpread");
    SHAPES
        .node(InlineFragment.class, "InlineFragment")
        .with("on", InlineFragment::getTypeCondition, TypeName::getName);
    SHAPES
        .node(FragmentDefinition.class, "FragmentDefinition")
        .with("on", FragmentDefinition::getTypeCondition, TypeName::getName);
    SHAPES.node(Directive.class, "Directive").with("arguments", Directive::getArguments);
  }

  private static void valuesAndTypes() {
    SHAPES.node(VariableReference.class, "Variable");
    SHAPES.node(IntValue.class, "IntValue").with("value", node -> node.getValue().toString());
    SHAPES.node(FloatValue.class, "FloatValue").with("value", node -> node.getValue().toString());
    SHAPES.node(StringValue.class, "StringValue").with("value", StringValue::getValue);
    SHAPES.node(BooleanValue.class, "BooleanValue").with("value", BooleanValue::isValue);
    SHAPES.node(EnumValue.class, "EnumValue").with("value", EnumValue::getName);
    SHAPES.node(NullValue.class, "NullValue");
    SHAPES.node(ArrayValue.class, "ListValue").with("values", ArrayValue::getValues);
    SHAPES.node(ObjectValue.class, "ObjectValue").with("fields", ObjectValue::getObjectFields);
    SHAPES.node(ObjectField.class, "ObjectField").with("value", ObjectField::getValue);
    SHAPES.node(TypeName.class, "NamedType");
    SHAPES.node(ListType.class, "ListType").with("type", ListType::getType);
    SHAPES.node(NonNullType.class, "NonNullType").with("type", NonNullType::getType);
  }

  private static void typeSystem() {
    SHAPES
        .node(SchemaDefinition.class, "SchemaDefinition")
        .with("operationTypes", SchemaDefinition::getOperationTypeDefinitions);
    SHAPES
        .node(OperationTypeDefinition.class, "RootOperationTypeDefinition")
        .with("operation", OperationTypeDefinition::getName)
        .with("name", node -> node.getTypeName().getName());
    SHAPES.node(ScalarTypeDefinition.class, "ScalarTypeDefinition");
    SHAPES.node(ObjectTypeDefinition.class, "ObjectTypeDefinition");
    SHAPES.node(InterfaceTypeDefinition.class, "InterfaceTypeDefinition");
    SHAPES
        .every(ImplementingTypeDefinition.class)
        .with("interfaces", node -> namesOf(node.getImplements()))
        .with("fields", node -> node.getFieldDefinitions());
    SHAPES
        .node(FieldDefinition.class, "FieldDefinition")
        .with("arguments", FieldDefinition::getInputValueDefinitions)
        .with("type", FieldDefinition::getType);
    SHAPES
        .node(InputValueDefinition.class, "InputValueDefinition")
        .with("type", InputValueDefinition::getType)
        .with("defaultValue", InputValueDefinition::getDefaultValue);
    SHAPES
        .node(UnionTypeDefinition.class, "UnionTypeDefinition")
        .with("members", node -> namesOf(node.getMemberTypes()));
    SHAPES
        .node(EnumTypeDefinition.class, "EnumTypeDefinition")
        .with("values", EnumTypeDefinition::getEnumValueDefinitions);
    SHAPES.node(EnumValueDefinition.class, "EnumValueDefinition");
    SHAPES
        .node(InputObjectTypeDefinition.class, "InputObjectTypeDefinition")
        .with("fields", InputObjectTypeDefinition::getInputValueDefinitions);
    SHAPES
        .node(DirectiveDefinition.class, "DirectiveDefinition")
        .with("arguments", DirectiveDefinition::getInputValueDefinitions)
        .with("repeatable", DirectiveDefinition::isRepeatable)
        .with("locations", node -> namesOf(node.getDirectiveLocations()));
  }

  // Each extends its definition's class, and so has its members.
  private static void extensions() {
    SHAPES.node(SchemaExtensionDefinition.class, "SchemaExtension");
    SHAPES.node(ScalarTypeExtensionDefinition.class, "ScalarTypeExtension");
    SHAPES.node(ObjectTypeExtensionDefinition.class, "ObjectTypeExtension");
    SHAPES.node(InterfaceTypeExtensionDefinition.class, "InterfaceTypeExtension");
    SHAPES.node(UnionTypeExtensionDefinition.class, "UnionTypeExtension");
    SHAPES.node(EnumTypeExtensionDefinition.class, "EnumTypeExtension");
    SHAPES.node(InputObjectTypeExtensionDefinition.class, "InputObjectTypeExtension");
  }

  private static List<String> namesOf(List<?> nodes) {
    return nodes.stream().map(node -> ((NamedNode<?>) node).getName()).toList();
  }
}
