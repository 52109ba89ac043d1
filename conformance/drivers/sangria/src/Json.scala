package driver

import com.fasterxml.jackson.core.JsonToken._
import com.fasterxml.jackson.core.json.JsonWriteFeature
import com.fasterxml.jackson.core.{JsonFactoryBuilder, JsonGenerator, JsonParser}
import com.fasterxml.jackson.core.{StreamReadConstraints, StreamWriteConstraints}
import java.io.StringWriter
import scala.collection.immutable.VectorMap
import scala.util.Using

/** JSON as the plain Scala values that Sangria takes and gives by default. */
object Json {
  type Object = Map[String, Any]

  private val factory = new JsonFactoryBuilder()
    .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
    .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(Int.MaxValue).build())
    .streamWriteConstraints(StreamWriteConstraints.builder().maxNestingDepth(Int.MaxValue).build())
    .build()

  def member(value: Any, name: String): Option[Any] = value match {
    case members: Map[String @unchecked, _] => members.get(name)
    case _ => None
  }

  def read(text: String): Any = Using.resource(factory.createParser(text)) { in =>
    in.nextToken()
    read(in)
  }

  private def read(in: JsonParser): Any = in.currentToken match {
    case START_ARRAY =>
      Iterator.continually(in.nextToken).takeWhile(_ != END_ARRAY).map(_ => read(in)).toVector
    case START_OBJECT =>
      val members = Iterator.continually(in.nextFieldName).takeWhile(_ != null).map { name =>
        in.nextToken()
        name -> read(in)
      }.to(VectorMap)
      members.get("$float").fold[Any](members)(_.toString.toDouble)
    case VALUE_NUMBER_INT => integer(BigInt(in.getBigIntegerValue))
    case VALUE_NUMBER_FLOAT => fraction(BigDecimal.exact(in.getText))
    case VALUE_STRING => in.getText
    case VALUE_NULL => null
    case _ => in.getBooleanValue
  }

  private def integer(number: BigInt): Any = if (number.isValidInt) number.toInt else number

  private def fraction(number: BigDecimal): Any =
    if (number.toDouble.isFinite) number.toDouble else number

  def write(value: Any): String = {
    val text = new StringWriter
    Using.resource(factory.createGenerator(text))(write(value, _))
    text.toString
  }

  private def write(value: Any, out: JsonGenerator): Unit = value match {
    case null | None => out.writeNull()
    case Some(present) => write(present, out)
    case text: String => out.writeString(text)
    case truth: Boolean => out.writeBoolean(truth)
    case number: Double if !number.isFinite => write(Map("$float" -> number.toString), out)
    case number: Number => out.writeNumber(number.toString)
    case members: Map[_, _] =>
      out.writeStartObject()
      members.foreach { case (name, member) =>
        out.writeFieldName(name.toString)
        write(member, out)
      }
      out.writeEndObject()
    case items: Iterable[_] =>
      out.writeStartArray()
      items.foreach(write(_, out))
      out.writeEndArray()
    case other => throw new IllegalArgumentException(s"JSON has no ${other.getClass.getName}")
  }
}
