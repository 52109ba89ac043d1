package driver

import driver.Json.member
import sangria.execution.UserFacingError
import sangria.schema.{Action, Context, FutureValue, TryValue, Value}
import scala.collection.mutable
import scala.concurrent.Future
import scala.util.{Failure, Try}

final case class ResolverError(message: String, extensions: Json.Object)
    extends Exception(message)
    with UserFacingError

/** Acts out the protocol's "Resolvers as data" for one request. */
final class Resolvers(implicit clock: Clock) {
  private type Field = Context[Resolvers, _]

  val calls = mutable.Buffer.empty[Json.Object]
  var sourceCancelled = false
  var noWayToAsk = Option.empty[String]

  def resolve(field: Field): Action[Resolvers, Any] = {
    record("call", field)
    action(dataOf(field.value, field), field)
  }

  def subscribe(field: Field): Events[Action[Resolvers, Any]] = {
    record("subscribe", field)
    def open(data: Any): Events[Action[Resolvers, Any]] = member(data, "$late") match {
      case Some(later) => Events.flatMapFuture(timerOf(data))(_ => open(later))
      case None => stream(raising(data), field)
    }
    open(dataOf(field.value, field))
  }

  private def stream(data: Any, field: Field) = {
    val events = member(data, "$stream") match {
      case Some(events: Vector[_]) => events.iterator
      case _ =>
        noWayToAsk = Some("Sangria's types let a subscription field give only a stream")
        Iterator.empty
    }
    val ending = member(data, "then").collect {
      case "error" => Future.failed(ResolverError("The source stream failed", Map.empty))
      case "wait" => Future.never
    }
    val steps = events.map(event => Future.successful(Some(action(dataOf(event, field), field))))
    Events.of(steps ++ ending, () => sourceCancelled = true)
  }

  private def dataOf(parent: Any, field: Field) = member(parent, field.field.name).orNull

  private def record(event: String, field: Field): Unit = calls += Map(
    "event" -> event,
    "path" -> field.path.path,
    "field" -> s"${field.parentType.name}.${field.field.name}",
    "arguments" -> field.args.raw)

  private def action(data: Any, field: Field): Action[Resolvers, Any] =
    Try(fieldValue(data, field)).fold(
      error => TryValue(Failure(error)),
      {
        case late: Future[_] => FutureValue(late)
        case ready => Value(ready)
      })

  private def fieldValue(data: Any, field: Field): Any = member(data, "$late") match {
    case Some(later) =>
      timerOf(data).flatMap { _ =>
        if (member(later, "$late").isEmpty)
          calls += Map("event" -> "finish", "path" -> field.path.path)
        promised(fieldValue(later, field))
      }
    case None => value(raising(data), field)
  }

  private def raising(data: Any): Any = member(data, "$error").fold(data) { message =>
    val extensions = member(data, "extensions").getOrElse(Map.empty)
    throw ResolverError(message.toString, extensions.asInstanceOf[Json.Object])
  }

  private def value(data: Any, field: Field): Any = data match {
    case items: Vector[_] =>
      val values = items.map(value(_, field))
      if (values.exists(_.isInstanceOf[Future[_]])) Future.sequence(values.map(promised))
      else values
    case _ if member(data, "$error").nonEmpty =>
      noWayToAsk = Some("Sangria cannot raise an error at a list item")
      null
    case _ =>
      member(data, "$late")
        .map(later => timerOf(data).flatMap(_ => promised(value(later, field))))
        .orElse(member(data, "$argument").map(name => member(field.args.raw, s"$name").orNull))
        .getOrElse(data)
  }

  private def promised(value: Any): Future[Any] = value match {
    case late: Future[_] => late
    case ready => Future.successful(ready)
  }

  private def timerOf(late: Any) = clock.after(member(late, "ms").fold(0L)(_.toString.toLong))
}
