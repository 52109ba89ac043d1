package driver

import sangria.ast.Document
import sangria.parser.{QueryParser, SyntaxError}
import sangria.renderer.QueryRenderer
import sangria.schema.Schema
import sangria.validation.{AstNodeLocation, Violation}
import scala.util.{Failure, Success}

/** The protocol's operations, in terms of Sangria's entry points. */
object Operations {
  private val hello = Map(
    "protocol" -> 1,
    "name" -> "sangria",
    "version" -> getClass.getPackage.getImplementationVersion,
    // Sangria's parser for input reads a row of values, and not a value on its own.
    "capabilities" ->
      Seq("parse-document", "print", "build-schema", "validate", "execute", "subscribe"),
    "settings" -> Map(
      "limit on the number of errors" -> "off",
      "late list items" -> "the whole list waits for them, as an item cannot be a future",
      "subscription events" -> "published as the field's value, in a stream kept in memory"),
    "pipelining" -> true)

  def answer(request: Json.Object): Json.Object = {
    def text(member: String) = request(member).toString
    def withSchema(use: Schema[Resolvers, Any] => Json.Object) =
      Schemas.build(text("schema")).fold(errors => Map("schemaErrors" -> errors), use)
    def run(how: Execution => Json.Object) = withSchema { schema =>
      parsed(text("document"), _ => throw NoWayToAsk("Sangria executes only a parsed document")) {
        document => how(new Execution(schema, document, request))
      }
    }

    text("op") match {
      case "hello" => hello
      case "parse" if text("kind") == "document" =>
        parsed(text("source"))(document => Map("tree" -> Trees.of(document)))
      case "print" =>
        parsed(text("source"))(document => Map("text" -> QueryRenderer.renderPretty(document)))
      case "build-schema" => Map("errors" -> Schemas.build(text("schema")).left.getOrElse(Nil))
      case "validate" =>
        withSchema { schema =>
          parsed(text("document"), _ + ("rules" -> Seq("2"))) { document =>
            Map("errors" -> Rules.validate(document, schema))
          }
        }
      case "execute" => run(_.execute())
      case "subscribe" => run(_.subscribe())
      case _ => throw NoWayToAsk("Sangria has no such operation")
    }
  }

  private def parsed(source: String, refused: Json.Object => Json.Object = identity)(
      use: Document => Json.Object): Json.Object =
    QueryParser.parse(source) match {
      case Success(document) => use(document)
      case Failure(error: SyntaxError) => Map("errors" -> Seq(refused(Errors.of(error))))
      case Failure(escaped) => throw escaped
    }
}

object Errors {
  def of(error: SyntaxError): Json.Object = {
    val at = error.originalError.position
    Map("message" -> error.getMessage, "locations" -> Seq(location(at.line, at.column)))
  }

  def of(violation: Violation): Json.Object = violation match {
    case located: AstNodeLocation =>
      Map(
        "message" -> located.simpleErrorMessage,
        "locations" -> located.locations.map(at => location(at.line, at.column)))
    case _ => Map("message" -> violation.errorMessage)
  }

  private def location(line: Int, column: Int) = Map("line" -> line, "column" -> column)
}
