package driver

import java.io.{BufferedReader, InputStreamReader}
import java.nio.charset.StandardCharsets.UTF_8
import scala.util.control.NonFatal

/** Answers each line of standard input with one line. */
object Driver {
  def main(arguments: Array[String]): Unit = {
    val answers = System.out
    System.setOut(System.err)
    val requests = new BufferedReader(new InputStreamReader(System.in, UTF_8))
    requests.lines().filter(!_.isBlank).forEach { line =>
      val request = Json.read(line).asInstanceOf[Json.Object]
      answers.println(respond(request))
      answers.flush()
    }
  }

  private def respond(request: Json.Object): String = {
    def line(answer: Json.Object) = Json.write(answer + ("id" -> request("id")))
    try line(Operations.answer(request))
    catch {
      case NoWayToAsk(reason) => line(Map("unsupported" -> reason))
      case escaped @ (NonFatal(_) | _: StackOverflowError) =>
        line(Map("exception" -> escaped.toString))
    }
  }
}

/** Sangria cannot be asked this request. */
final case class NoWayToAsk(reason: String) extends Exception(reason)
