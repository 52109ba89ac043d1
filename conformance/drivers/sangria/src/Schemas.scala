package driver

import sangria.ast
import sangria.execution.WithViolations
import sangria.marshalling.MarshallerCapability
import sangria.parser.{QueryParser, SyntaxError}
import sangria.schema._
import sangria.streaming.SubscriptionStream
import sangria.validation.{ValueCoercionViolation, Violation}
import scala.collection.mutable

/** Builds schemas from their text, and keeps them. */
object Schemas {
  type Built = Either[Seq[Json.Object], Schema[Resolvers, Any]]

  private val CacheSize = 500
  private val cache = mutable.Map.empty[String, Built]

  def build(text: String): Built = {
    if (cache.size >= CacheSize) cache.clear()
    cache.getOrElseUpdate(text, buildAnew(text))
  }

  private def buildAnew(text: String): Built =
    try {
      val document = QueryParser.parse(text).get
      val schema = Schema.buildFromAst(document, new Wiring(subscriptionTypeOf(document)))
      val violations = Rules.checkDirectivesOf(document, schema)
      Either.cond(violations.isEmpty, schema, violations.map(Errors.of))
    } catch {
      case refusal: SyntaxError => Left(Seq(Errors.of(refusal)))
      case refusal: WithViolations => Left(refusal.violations.map(Errors.of))
      case refusal: SchemaMaterializationException => Left(Seq(Map("message" -> refusal.getMessage)))
    }

  private def subscriptionTypeOf(document: ast.Document): Option[String] = {
    val roots = document.definitions.flatMap {
      case schema: ast.SchemaDefinition => schema.operationTypes
      case schema: ast.SchemaExtensionDefinition => schema.operationTypes
      case _ => Nil
    }
    val byName = !document.definitions.exists(_.isInstanceOf[ast.SchemaDefinition])
    roots
      .find(_.operation == ast.OperationType.Subscription)
      .map(_.tpe.name)
      .orElse(Option.when(byName)("Subscription"))
  }
}

/** Gives the fields, objects and custom scalars of a schema their behaviour. */
private final class Wiring(subscriptionType: Option[String])
    extends DefaultAstSchemaBuilder[Resolvers] {
  private type Owner = Either[ast.TypeDefinition, ObjectLikeType[Resolvers, _]]
  private implicit val streams: SubscriptionStream[Events] = Events

  override def buildField(
      origin: MatOrigin,
      owner: Owner,
      extensions: Vector[ast.ObjectLikeTypeExtensionDefinition],
      definition: ast.FieldDefinition,
      fieldType: OutputType[_],
      arguments: List[Argument[_]],
      mat: AstSchemaMaterializer[Resolvers]): Option[Field[Resolvers, Any]] =
    super.buildField(origin, owner, extensions, definition, fieldType, arguments, mat).map { field =>
      if (subscriptionType.contains(owner.fold(_.name, _.name))) streaming(field)
      else field.copy[Resolvers, Any](resolve = call => call.ctx.resolve(call))
    }

  private def streaming(field: Field[Resolvers, Any]) = {
    val source = Field.subs[Resolvers, Any, Events[Action[Resolvers, Any]], Any, Any](
      field.name,
      field.fieldType.asInstanceOf[OutputType[Any]],
      resolve = call => call.ctx.subscribe(call))
    field.copy(resolve = source.resolve, tags = source.tags)
  }

  override def objectTypeInstanceCheck(
      origin: MatOrigin,
      definition: ast.ObjectTypeDefinition,
      extensions: List[ast.ObjectTypeExtensionDefinition]): Option[(Any, Class[_]) => Boolean] =
    Some((value, _) => Json.member(value, "$type").contains(definition.name))

  override def scalarCoerceUserInput(
      definition: ast.ScalarTypeDefinition): Any => Either[Violation, Any] =
    value => Either.cond(value != "$refuse", value, Refused)

  override def scalarCoerceInput(
      definition: ast.ScalarTypeDefinition): ast.Value => Either[Violation, Any] =
    literal => scalarCoerceUserInput(definition)(plain(literal))

  override def scalarCoerceOutput(
      definition: ast.ScalarTypeDefinition): (Any, Set[MarshallerCapability]) => Any = {
    case ("$refuse", _) => throw ResolverError(Refused.errorMessage, Map.empty)
    case ("$null", _) => null
    case (value, _) => value
  }

  private def plain(literal: ast.Value): Any = literal match {
    case list: ast.ListValue => list.values.map(plain)
    case value: ast.ObjectValue => value.fieldsByName.map { case (name, at) => name -> plain(at) }
    case _: ast.NullValue => null
    case leaf => leaf.asInstanceOf[Product].productElement(0)
  }
}

private case object Refused extends ValueCoercionViolation("The scalar refuses this value")
