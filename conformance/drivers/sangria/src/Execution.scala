package driver

import sangria.ast.Document
import sangria.execution._
import sangria.marshalling.{InputUnmarshaller, ResultMarshaller, ScalaResultMarshaller}
import sangria.schema.Schema
import scala.annotation.tailrec
import scala.util.{Failure, Success, Try}

/** Calls Sangria's executor with a request's data, and reports what came of it. */
final class Execution(schema: Schema[Resolvers, Any], document: Document, request: Json.Object) {
  private implicit val clock: Clock = new Clock
  private implicit val marshaller: ScalaResultMarshaller = ResultMarshaller.defaultResultMarshaller
  private val resolvers = new Resolvers
  private val root = request.getOrElse("root", null)
  private val operationName = request.get("operationName").collect { case name: String => name }
  private val variables: Any = request.get("variables").filter(_ != null).getOrElse(Map.empty)
  private implicit val unmarshaller: InputUnmarshaller[Any] =
    InputUnmarshaller.scalaInputUnmarshaller[Any].asInstanceOf[InputUnmarshaller[Any]]
  private val executor =
    Executor(schema, exceptionHandler = Execution.withExtensions, errorsLimit = None)

  def execute(): Json.Object = answer {
    val response = executor.execute(document, resolvers, root, operationName, variables)
    Map("response" -> clock.await(response))
  }

  def subscribe(): Json.Object = answer {
    val prepared = clock.await(executor.prepare(document, resolvers, root, operationName, variables))
    val stream = prepared.execute()(marshaller, ExecutionScheme.Stream(Events))
    val (events, end) = drain(stream, Vector.empty)
    Map("events" -> events, "end" -> end, "sourceCancelled" -> resolvers.sourceCancelled)
  }

  @tailrec
  private def drain(stream: Events[Any], events: Vector[Any]): (Vector[Any], String) =
    if (request.get("take").contains(events.size)) {
      stream.cancel()
      events -> "cancelled"
    } else Try(clock.await(stream.next())) match {
      case Success(Some(event)) => drain(stream, events :+ event)
      case Success(None) => events -> "complete"
      case Failure(_) => events -> "error"
    }

  private def answer(run: => Json.Object): Json.Object = {
    val result =
      try run
      catch { case refusal: ErrorWithResolver => Map("response" -> refusal.resolveError) }
    resolvers.noWayToAsk.foreach(reason => throw NoWayToAsk(reason))
    result + ("calls" -> resolvers.calls)
  }
}

object Execution {
  private val withExtensions = ExceptionHandler(onUserFacingError = {
    case (_, ResolverError(message, extensions)) =>
      HandledException(message, extensions.asInstanceOf[Map[String, ResultMarshaller#Node]])
  })
}
