package dev.plumbline.conformance.anyschema;

import dev.plumbline.conformance.verdict.CheckReturnValue;
import dev.plumbline.conformance.verdict.Due;
import java.util.Map;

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

  void expectAccepted(String operation, String plainer) {
    needAccepted(plainer);
    send(operation).require(Due.Kind.ACCEPTANCE, "accepted", Answer::ran);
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
