package dev.plumbline.conformance.expect;

import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.harness.UnsupportedByTarget;
import java.util.List;
import org.apiguardian.api.API;

/** The helpers of {@link Expectations} that a proposal can change. */
@API(status = STABLE, since = "0.1.0")
public final class Dialect {
  private final List<String> proposals;

  Dialect(List<String> proposals) {
    this.proposals = proposals;
  }

  static Dialect standard() {
    return new Dialect(List.of());
  }

  public TreeAssertion expectValidSyntax(String document) {
    return new TreeAssertion(Question.parse("document").under(proposals), document);
  }

  public ErrorsAssertion expectSyntaxError(String document) {
    return new ErrorsAssertion(Question.parse("document").under(proposals), document);
  }

  public void expectValid(String schema, String document) {
    Question.validate(schema).under(proposals).expectAccepted(document);
  }

  public ErrorsAssertion expectErrors(String schema, String document) {
    return new ErrorsAssertion(Question.validate(schema).under(proposals), document);
  }

  public Execution request(String schema, String document) {
    Request request = Request.of("execute").with("schema", schema).with("document", document);
    return new Execution(proposals.isEmpty() ? request : request.with("proposals", proposals))
        .root("{}");
  }

  /** A setting from the target's handshake, such as the name under which it ships a directive. */
  public String setting(String name) {
    String value = CurrentTarget.get().handshake().settings().get(name);
    if (value == null) {
      throw new UnsupportedByTarget(
          "The target does not offer the proposal " + String.join(", ", proposals) + ".");
    }
    return value;
  }
}
