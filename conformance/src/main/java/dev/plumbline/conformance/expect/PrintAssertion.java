package dev.plumbline.conformance.expect;

import static org.apiguardian.api.API.Status.STABLE;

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
    new TreeAssertion(Question.parse("document"), text).toEqual(tree);
    return this;
  }

  public PrintAssertion toSatisfy(String expected, Predicate<String> check) {
    exchange.require(check.test(text), () -> expected);
    return this;
  }
}
