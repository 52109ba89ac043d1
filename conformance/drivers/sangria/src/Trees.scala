package driver

import sangria.ast

/** Sangria's syntax tree, in the protocol's terms. */
object Trees {
  private val kinds = Map(
    "BigIntValue" -> "IntValue",
    "BigDecimalValue" -> "FloatValue",
    "VariableValue" -> "Variable",
    "NotNullType" -> "NonNullType",
    "OperationTypeDefinition" -> "RootOperationTypeDefinition")
  private val dropped =
    Set("comments", "trailingComments", "location", "sourceMapper", "block", "blockRawValue")

  def of(node: Any): Any = node match {
    case None => null
    case Some(present) => of(present)
    case nodes: Vector[_] => nodes.map(of)
    case operation: ast.OperationType => operation.toString.toLowerCase
    case number: Number => number.toString
    case node: ast.AstNode with Product =>
      val kind = node.productPrefix.replace("ExtensionDefinition", "Extension")
      val members = node.productElementNames.zip(node.productIterator).collect {
        case (name, value) if !dropped(name) => member(node, name, value)
      }
      members.toMap + ("kind" -> kinds.getOrElse(kind, kind))
    case plain => plain
  }

  private def member(node: ast.AstNode, name: String, value: Any): (String, Any) = name match {
    case "tpe" if node.isInstanceOf[ast.OperationTypeDefinition] => "name" -> text(value)
    case "tpe" | "ofType" | "fieldType" | "valueType" => "type" -> of(value)
    case "operationType" => "operation" -> of(value)
    case "typeCondition" => "on" -> text(value)
    case "types" => "members" -> text(value)
    case "description" | "interfaces" | "locations" => name -> text(value)
    case _ => name -> of(value)
  }

  private def text(value: Any): Any = value match {
    case Some(present) => text(present)
    case nodes: Vector[_] => nodes.map(text)
    case named: ast.NamedType => named.name
    case location: ast.DirectiveLocation => location.name
    case string: ast.StringValue => string.value
    case _ => null
  }
}
