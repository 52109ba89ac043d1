package dev.plumbline.conformance.expect;

import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.conformance.reading.Input;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.JsonText;
import dev.plumbline.conformance.verdict.JsonValues;
import java.util.Map;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A document as the target prints it. The spec fixes no layout, so none is asserted. */
@API(status = STABLE, since = "0.1.0")
public final class PrintAssertion {
  private final Exchange exchange;
  private final String text;

  PrintAssertion(String document) {
    exchange = Question.print().expectAccepted(document);
    text = String.valueOf(exchange.get("text"));
  }

  /** Parsing the printed text gives this tree. */
  public PrintAssertion toParseAs(Map<String, ? extends @Nullable Object> tree) {
    Request reading = Question.parse("document").about(text);
    // If the text keeps to the grammar, a refusal is the parser's flaw and not the printer's.
    Exchange parsed =
        Input.of(reading).isReadable()
            ? Question.parse("document").expectAccepted(text)
            : Exchange.unchecked(reading);
    Object expected = NormalTree.of(tree);
    exchange.require(
        JsonValues.equal(expected, NormalTree.of(parsed.get("tree"))),
        () -> "a text that parses as " + JsonText.show(expected));
    return this;
  }

  public PrintAssertion toSatisfy(String expected, Predicate<String> check) {
    exchange.require(check.test(text), () -> expected);
    return this;
  }
}
