package dev.plumbline.conformance.anyschema;

import dev.plumbline.conformance.endpoint.Objections;
import dev.plumbline.conformance.verdict.CheckReturnValue;
import dev.plumbline.conformance.verdict.Due;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Has an operation validated and never run: the request names another one, which comes first. The
 * server must first show, on meta-fields, that it runs the named operation alone.
 */
public final class Bystander {
  private final Service service;

  public Bystander(ServedSchema schema) {
    this.service = schema.service;
  }

  @CheckReturnValue
  public Refusal expectRefused(String operation) {
    return new Refusal(operation, this::expectRefused);
  }

  void expectRefused(String invalid, String twin) {
    needAccepted(twin);
    Answer flawed = send("query Unrun { __typename __plumbline }");
    service.needs(
        flawed,
        flawed.wasRefused(),
        "an operation that is not run is validated too",
        "The server does not refuse a flaw outside the operation that it runs.");
    send(invalid).requireRefusal();
  }

  /** The function puts a value into an operation. */
  void expectAccepted(String value, String plainer, UnaryOperator<String> operation) {
    needAccepted(operation.apply(plainer));
    Answer answer = send(operation.apply(value));
    if (answer.wasRefused() && isNumber(value) && isNumber(plainer)) {
      service.needs(
          answer,
          !objectionsTo(value).equals(objectionsTo(plainer)),
          "a number that the parser reads is accepted",
          "The server reads this number, and refuses it for the field by a rule of its own.");
    }
    answer.require(Due.Kind.ACCEPTANCE, "accepted", Answer::ran);
  }

  private static boolean isNumber(String literal) {
    return literal.matches("-?\\d.*");
  }

  // No schema has this field, so only the parser can tell one number from another here.
  private Set<String> objectionsTo(String number) {
    return Objections.in(service.learn("{ __plumbline(n: " + number + ") }").errors());
  }

  private void needAccepted(String validOperation) {
    Answer choice = send("query Unrun { unrun: __typename }");
    service.needs(
        choice,
        choice.ran() && choice.at("__typename") != null && choice.at("unrun") == null,
        "the named operation alone runs",
        "The server does not run the named operation alone, so this cannot be sent safely.");
    Answer valid = send(validOperation);
    service.needs(
        valid,
        valid.ran(),
        "the valid twin is accepted",
        "The server refuses a valid use of the field, perhaps by a rule of its own.");
  }

  private Answer send(String operation) {
    return new Query(service, Map.of("query", "query Run { __typename } " + operation))
        .operationName("Run")
        .send();
  }
}
