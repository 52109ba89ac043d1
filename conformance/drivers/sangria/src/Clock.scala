package driver

import scala.collection.mutable
import scala.concurrent.{ExecutionContext, Future, Promise}

/** Runs all of a request on one thread in simulated time, so load never changes the order. */
final class Clock extends ExecutionContext {
  private val ready = mutable.Queue.empty[Runnable]
  private var timers = List.empty[(Long, Promise[Unit])]
  private var now = 0L

  override def execute(task: Runnable): Unit = ready += task

  override def reportFailure(cause: Throwable): Unit = System.err.println(cause)

  def after(milliseconds: Long): Future[Unit] = {
    val alarm = Promise[Unit]()
    timers = (timers :+ (now + milliseconds -> alarm)).sortBy(_._1)
    alarm.future
  }

  def await[T](result: Future[T]): T = {
    while (!result.isCompleted) step()
    result.value.get.get
  }

  private def step(): Unit =
    if (ready.nonEmpty) ready.dequeue().run()
    else timers match {
      case (due, alarm) :: later =>
        timers = later
        now = due
        alarm.success(())
      case Nil => throw new IllegalStateException("Sangria waits, though no resolver is at work")
    }
}
