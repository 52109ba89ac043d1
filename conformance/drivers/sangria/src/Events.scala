package driver

import sangria.streaming.SubscriptionStream
import scala.concurrent.ExecutionContext.parasitic
import scala.concurrent.{ExecutionContext, Future}

/** A stream in memory. Sangria has none of its own, and takes the kind that its user brings. */
final class Events[+T](val next: () => Future[Option[T]], val cancel: () => Unit)

/** The operators that Sangria asks for, with the meaning that they have in stream libraries. */
object Events extends SubscriptionStream[Events] {
  private implicit val atOnce: ExecutionContext = parasitic
  private val end = Future.successful(None)

  def of[T](steps: Iterator[Future[Option[T]]], cancel: () => Unit = () => ()): Events[T] =
    new Events(() => steps.nextOption().getOrElse(end), cancel)

  override def supported[T[_]](other: SubscriptionStream[T]): Boolean = other eq this

  override def single[T](value: T): Events[T] = singleFuture(Future.successful(value))

  override def singleFuture[T](value: Future[T]): Events[T] = of(Iterator(value.map(Some(_))))

  override def failed[T](error: Throwable): Events[T] = singleFuture(Future.failed(error))

  override def first[T](source: Events[T]): Future[T] = source.next().map(_.get)

  override def onComplete[Ctx, Res](source: Events[Res])(action: => Unit): Events[Res] =
    new Events(
      () => source.next().andThen(step => if (!step.toOption.exists(_.nonEmpty)) action),
      source.cancel)

  override def flatMapFuture[Ctx, Res, T](value: Future[T])(open: T => Events[Res]): Events[Res] = {
    val opened = value.map(open)
    new Events(() => opened.flatMap(_.next()), () => opened.foreach(_.cancel()))
  }

  override def mapFuture[A, B](source: Events[A])(change: A => Future[B]): Events[B] =
    new Events(
      () => source.next().flatMap(_.fold[Future[Option[B]]](end)(change(_).map(Some(_)))),
      source.cancel)

  override def map[A, B](source: Events[A])(change: A => B): Events[B] =
    mapFuture(source)(event => Future(change(event)))

  override def merge[T](sources: Vector[Events[T]]): Events[T] = {
    def next(open: Vector[Events[T]]): Future[Option[T]] =
      if (open.isEmpty) end
      else open.head.next().flatMap(step => if (step.isEmpty) next(open.tail) else Future(step))
    new Events(() => next(sources), () => sources.foreach(_.cancel()))
  }

  override def recover[T](source: Events[T])(lastEvent: Throwable => T): Events[T] = {
    var failed = false
    def next() = source.next().recover { case error =>
      failed = true
      Some(lastEvent(error))
    }
    new Events(() => if (failed) end else next(), source.cancel)
  }
}
