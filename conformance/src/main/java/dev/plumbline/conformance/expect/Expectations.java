package dev.plumbline.conformance.expect;

import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.conformance.verdict.JsonText;
import dev.plumbline.conformance.verdict.TestPlace;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;

/**
 * The helpers that tests are written with. Wherever one takes JSON as text, keys need no quotes and
 * strings may have single ones.
 */
@API(status = STABLE, since = "0.1.0")
public final class Expectations {
  private Expectations() {}

  public static TreeAssertion expectValidSyntax(String document) {
    return Dialect.standard().expectValidSyntax(document);
  }

  public static TreeAssertion expectValidValue(String value) {
    return new TreeAssertion(Question.parse("value"), value);
  }

  public static TreeAssertion expectValidType(String type) {
    return new TreeAssertion(Question.parse("type"), type);
  }

  public static TreeAssertion expectValidCoordinate(String coordinate) {
    return new TreeAssertion(Question.parse("coordinate"), coordinate);
  }

  public static ErrorsAssertion expectSyntaxError(String document) {
    return Dialect.standard().expectSyntaxError(document);
  }

  public static ErrorsAssertion expectValueError(String value) {
    return new ErrorsAssertion(Question.parse("value"), value);
  }

  public static ErrorsAssertion expectTypeError(String type) {
    return new ErrorsAssertion(Question.parse("type"), type);
  }

  public static ErrorsAssertion expectCoordinateError(String coordinate) {
    return new ErrorsAssertion(Question.parse("coordinate"), coordinate);
  }

  /** The target parses the document and prints it again. */
  public static PrintAssertion expectPrinted(String document) {
    return new PrintAssertion(document);
  }

  public static void expectValidSchema(String schema) {
    Question.buildSchema().expectAccepted(schema);
  }

  /** An exception counts as a refusal here, so go on to name the valid twin. */
  public static ErrorsAssertion expectSchemaErrors(String schema) {
    return new ErrorsAssertion(Question.buildSchema(), schema);
  }

  /** For schema text that a target is free to accept, or to refuse with a message. */
  public static void expectSchemaAcceptedOrExplained(String schema) {
    Exchange exchange = Question.buildSchema().ask(schema);
    exchange.require(
        exchange.errors().stream()
            .allMatch(error -> error.get("message") instanceof String text && !text.isBlank()),
        () -> "accepted, or refused with a message in each error");
  }

  /** Validates against the shared schema. */
  public static void expectValid(String document) {
    expectValid(SharedSchema.text(), document);
  }

  public static void expectValid(String schema, String document) {
    Dialect.standard().expectValid(schema, document);
  }

  /** Validates against the shared schema. */
  public static ErrorsAssertion expectErrors(String document) {
    return expectErrors(SharedSchema.text(), document);
  }

  public static ErrorsAssertion expectErrors(String schema, String document) {
    return Dialect.standard().expectErrors(schema, document);
  }

  /**
   * As {@link #expectErrors(String)}, for a test that needs the refusal only to look at the errors.
   * If there is none, the test is blocked.
   *
   * @param judge the section whose tests judge the refusal, or one requirement of it
   */
  public static ErrorsAssertion presumeErrors(String judge, String document) {
    return presumeErrors(judge, SharedSchema.text(), document);
  }

  public static ErrorsAssertion presumeErrors(String judge, String schema, String document) {
    return presumeRefused(judge, Question.validate(schema), document);
  }

  /** As {@link #presumeErrors(String, String)}, for a document that does not parse. */
  public static ErrorsAssertion presumeSyntaxError(String judge, String document) {
    return presumeRefused(judge, Question.parse("document"), document);
  }

  private static ErrorsAssertion presumeRefused(String judge, Question question, String subject) {
    return new ErrorsAssertion(
        question,
        subject,
        found ->
            found.blockedAs(
                "It needs a refusal that section " + TestPlace.of(judge).section() + " judges."));
  }

  /** The coordinate resolves to the element of that kind, named from the outside in. */
  public static void expectElement(String schema, String coordinate, String kind, String... names) {
    Map<String, Object> element = Map.of("kind", kind, "names", List.of(names));
    Exchange exchange = Question.resolve(schema).ask(coordinate);
    exchange.require(
        exchange.get("element") instanceof Map<?, ?> actual
            && kind.equals(actual.get("kind"))
            && List.of(names).equals(actual.get("names")),
        () -> JsonText.show(Map.of("element", new TreeMap<>(element))));
  }

  /** The coordinate resolves to nothing, and raises no error. */
  public static void expectNoElement(String schema, String coordinate) {
    Exchange exchange = Question.resolve(schema).ask(coordinate);
    exchange.require(
        exchange.get("element") == null && exchange.errors().isEmpty(),
        () -> "no element and no error");
  }

  public static ErrorsAssertion expectResolutionError(String schema, String coordinate) {
    return new ErrorsAssertion(Question.resolve(schema), coordinate);
  }

  /** Starts a request to execute or subscribe; nothing is sent until it is told what to expect. */
  public static Execution request(String schema, String document) {
    return Dialect.standard().request(schema, document);
  }

  /** The same helpers, with a proposal switched on. Unsupported where the target lacks it. */
  public static Dialect withProposal(String name) {
    return new Dialect(List.of(name));
  }
}
