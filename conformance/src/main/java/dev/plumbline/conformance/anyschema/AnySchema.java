package dev.plumbline.conformance.anyschema;

import dev.plumbline.conformance.verdict.CheckReturnValue;
import dev.plumbline.conformance.verdict.Due;
import java.util.Map;
import java.util.Set;

/**
 * The helpers of tests that work on whatever schema is served, and so on a live endpoint too.
 *
 * <p>No document may reach a resolver, even on a server that validates nothing. So each field at
 * the root is a meta-field, and in a document that does not parse each name starts with {@code
 * plumb}, which no misreading turns into a field of the application. Documents that need the
 * application's fields go through {@link Unrun}. The name {@code Root} stands for the query type's.
 */
public final class AnySchema {
  private AnySchema() {}

  public static Query query(String document) {
    Service service = Service.current(Fixture.PLAIN);
    return new Query(service, Map.of("query", service.prepare(document)));
  }

  /**
   * The document is accepted, and its result has just these response names at the root. A library
   * that cannot execute is judged on the first half.
   */
  public static void expectRuns(String document, String names) {
    Service service = Service.current(Fixture.PLAIN);
    Answer answer = service.offer(document);
    if (service.executes()) {
      requireNames(answer, names);
    } else {
      answer.require(Due.Kind.ACCEPTANCE, "accepted", Answer::ran);
    }
  }

  @CheckReturnValue
  public static Refusal expectRefused(String document) {
    Service service = Service.current(Fixture.PLAIN);
    return new Refusal(
        document, (invalid, twin) -> requireRefusal(service.offer(invalid), service.offer(twin)));
  }

  /** The test is not judged on a server that runs only named operations. */
  public static void needUnnamedOperations() {
    Service.current(Fixture.PLAIN).needUnnamedOperations();
  }

  public static ServedSchema servedSchema() {
    return servedSchema(Fixture.PLAIN);
  }

  public static ServedSchema servedSchema(Fixture forALibrary) {
    return ServedSchema.of(Service.current(forALibrary));
  }

  static Answer requireRefusal(Answer invalid, Answer twin) {
    twin.presumeValidTwin();
    return invalid.requireRefusal();
  }

  static void requireNames(Answer answer, String names) {
    Set<String> expected = Set.of(names.split(" +", -1));
    answer.require(
        Due.Kind.ACCEPTANCE,
        "no errors, and data with just these names: " + names,
        it -> it.ran() && it.data() instanceof Map<?, ?> data && data.keySet().equals(expected));
  }
}
