package dev.plumbline.conformance.expect;

import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.conformance.verdict.Diagnosis;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.conformance.verdict.JsonText;
import dev.plumbline.conformance.verdict.JsonValues;
import dev.plumbline.conformance.verdict.Twins;
import dev.plumbline.manifest.io.Json;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An input that was refused. The spec fixes no wording, so the matchers for messages are for an
 * implementation's own tests and never for a conformance test.
 */
@API(status = STABLE, since = "0.1.0")
public final class ErrorsAssertion {
  private static final String REFUSED = "refused, with at least one error";
  private static final String ACCEPTED = "accepted: this is the valid twin";

  private final Question question;
  private final String subject;
  private final Exchange exchange;

  ErrorsAssertion(Question question, String subject) {
    this(question, subject, UnaryOperator.identity());
  }

  ErrorsAssertion(Question question, String subject, UnaryOperator<Diagnosis> ifNotRefused) {
    this.question = question;
    this.subject = subject;
    this.exchange = Exchange.unchecked(question.about(subject));
    Due due =
        exchange.isMishap()
            ? exchange.noMishap()
            : Due.of(Due.Kind.REFUSAL, REFUSED, question::isRefusal);
    if (!question.isRefusal(exchange.answer())) {
      throw exchange.failure(
          due.words(), ifNotRefused.apply(Exchange.diagnosis(exchange.answer(), due)));
    }
    exchange.held(() -> REFUSED);
  }

  /** Replacing the one occurrence of {@code wrong} gives a valid twin, which must be accepted. */
  public ErrorsAssertion fixedBy(String wrong, String right) {
    return unlike(Twins.fixed(subject, wrong, right));
  }

  /** The valid twin must be accepted, or the refusal may have had another cause. */
  public ErrorsAssertion unlike(String validTwin) {
    Exchange.unchecked(question.about(validTwin))
        .require(Exchange.due(Due.Kind.TWIN, ACCEPTED, it -> Exchange.errorsOf(it).isEmpty()));
    return this;
  }

  /** Unless the target leaves an error's rule unsaid, one of these sections' rules fired. */
  public ErrorsAssertion byRule(String... sections) {
    Predicate<Map<?, ?>> mayBeIts =
        error ->
            !(error.get("rules") instanceof List<?> rules)
                || rules.isEmpty()
                || !Collections.disjoint(rules, List.of(sections));
    exchange.require(
        Due.of(
            Due.Kind.RULE,
            "refused by the rule of section " + String.join(" or ", sections),
            it -> Exchange.errorsOf(it).stream().anyMatch(mayBeIts)));
    return this;
  }

  /** Some error is located inside one of these snippets, each of which occurs once in the input. */
  public ErrorsAssertion within(String... snippets) {
    return requirePlace(Arrays.stream(snippets).map(text -> Span.of(subject, text)).toList());
  }

  /** Some error is located between these two places, both included. */
  public ErrorsAssertion between(int line, int column, int lastLine, int lastColumn) {
    return requirePlace(
        List.of(new Span(new Span.Place(line, column), new Span.Place(lastLine, lastColumn))));
  }

  public ErrorsAssertion atLocation(int line, int column) {
    return between(line, column, line, column);
  }

  public ErrorsAssertion withMessageContaining(String text) {
    exchange.require(
        exchange.errors().stream()
            .anyMatch(error -> String.valueOf(error.get("message")).contains(text)),
        () -> "an error whose message contains: " + text);
    return this;
  }

  /** There is exactly one error, with this message and location. */
  public void toEqual(String message, int line, int column) {
    toDeepEqual(
        "[{message: "
            + Json.write(message)
            + (", locations: [{line: " + line + ", column: " + column + "}]}]"));
  }

  /** The errors are exactly this JSON list of messages and locations, in this order. */
  public void toDeepEqual(String json) {
    Object expected = JsonText.read(json);
    List<?> actual = exchange.errors().stream().map(ErrorsAssertion::visible).toList();
    exchange.require(JsonValues.equal(expected, actual), () -> JsonText.show(expected));
  }

  private static Map<?, ?> visible(Map<?, ?> error) {
    Map<String, @Nullable Object> visible = new LinkedHashMap<>();
    visible.put("message", error.get("message"));
    if (!Span.placesOf(error).isEmpty()) {
      visible.put("locations", error.get("locations"));
    }
    return visible;
  }

  private ErrorsAssertion requirePlace(List<Span> spans) {
    exchange.require(
        Due.of(
            Due.Kind.LOCATION,
            "an error located at "
                + String.join(" or ", spans.stream().map(Span::toString).toList()),
            it -> spans.stream().anyMatch(span -> span.holdsAPlaceOf(Exchange.errorsOf(it)))));
    return this;
  }
}
