package dev.plumbline.conformance.anyschema;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The helpers of tests that work on whatever schema is served, and so on a live endpoint too.
 *
 * <p>No document may reach a resolver, even on a server that validates nothing. So each field at
 * the root is a meta-field, and in a document that does not parse each name starts with {@code
 * plumb}, which no misreading turns into a field of the application. Documents that need the
 * application's fields go through {@link Unrun}. The name {@code Root} stands for the query type's.
 */
public final class AnySchema {
  private static final Pattern CHOICE = Pattern.compile("<([^<|>]*)\\|([^<|>]*)>");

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
      answer.require("accepted", Answer::ran);
    }
  }

  /**
   * Takes an invalid document and its valid twin in one text: wherever it says {@code
   * <wrong|right>}, the first has "wrong" and the second "right".
   */
  public static void expectRefused(String pair) {
    Service service = Service.current(Fixture.PLAIN);
    requireRefusal(service.offer(invalid(pair)), service.offer(twin(pair)));
  }

  public static ServedSchema servedSchema() {
    return servedSchema(Fixture.PLAIN);
  }

  public static ServedSchema servedSchema(Fixture forALibrary) {
    return ServedSchema.of(Service.current(forALibrary));
  }

  static String invalid(String pair) {
    return CHOICE.matcher(pair).replaceAll("$1");
  }

  static String twin(String pair) {
    return CHOICE.matcher(pair).replaceAll("$2");
  }

  static Answer requireRefusal(Answer invalid, Answer twin) {
    twin.presume("the valid twin is accepted", Answer::ran);
    return invalid.require("refused: errors, and no data", Answer::wasRefused);
  }

  static void requireNames(Answer answer, String names) {
    Set<String> expected = Set.of(names.split(" +", -1));
    answer.require(
        "no errors, and data with just these names: " + names,
        it -> it.ran() && it.data() instanceof Map<?, ?> data && data.keySet().equals(expected));
  }
}
