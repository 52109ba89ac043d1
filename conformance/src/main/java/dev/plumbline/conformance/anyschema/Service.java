package dev.plumbline.conformance.anyschema;

import dev.plumbline.conformance.endpoint.Endpoint;
import dev.plumbline.conformance.endpoint.Exchange;
import dev.plumbline.conformance.endpoint.Reply;
import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.conformance.session.SelectedTarget;
import dev.plumbline.harness.TargetProvider;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The running test's target, seen from outside: a schema that it serves, and nothing else. */
final class Service {
  private static final Pattern ROOT = Pattern.compile("\\bRoot\\b");
  private static final Pattern INTROSPECTION_TYPE = Pattern.compile("__(type\\b|[A-Z])");
  private static final String OFF = "Introspection is switched off or limited on this server.";

  private final @Nullable Endpoint endpoint;
  private final Fixture fixture;

  private Service(@Nullable Endpoint endpoint, Fixture fixture) {
    this.endpoint = endpoint;
    this.fixture = fixture;
  }

  static Service current(Fixture fixture) {
    SelectedTarget target = TargetProvider.current(SelectedTarget.class).orElseThrow();
    return new Service(target.endpoint().orElse(null), fixture);
  }

  boolean executes() {
    return endpoint != null || library().executes();
  }

  private Library library() {
    return new Library(CurrentTarget.get(), fixture);
  }

  /** Sends the parameters as they are. */
  Answer ask(Map<String, ?> parameters) {
    if (endpoint == null) {
      return library().execute(parameters);
    }
    Exchange exchange = endpoint.ask(parameters);
    Reply reply = exchange.reply();
    // A 5xx status is a crash, unless it is the way in which this server always refuses.
    boolean turnedDown =
        reply.statusIn(4)
            || (reply.statusIn(5)
                && reply.status()
                    == endpoint.ask(Map.of("query", "{ __plumbline }")).reply().status());
    return new Answer(reply.members(), turnedDown, exchange.witness());
  }

  /** As {@link #ask}, for what many tests build on. */
  Answer learn(String document) {
    return endpoint == null ? library().remembered(document) : ask(Map.of("query", document));
  }

  /** Runs the document, or only validates it if the target cannot do more. */
  Answer offer(String document) {
    Map<String, ?> parameters = Map.of("query", prepare(document));
    return executes() ? ask(parameters) : library().validate(parameters);
  }

  /** Fills in the root's name, and leaves the test unjudged if the document needs what is off. */
  String prepare(String document) {
    if (endpoint != null && INTROSPECTION_TYPE.matcher(document).find()) {
      // As deep as the document, since a server may limit depth.
      int more = Math.max(0, depth(document) - 2);
      Answer probe =
          learn(
              "{ __type(name: \"String\") { name kind%s%s } }"
                  .formatted(" ofType { name".repeat(more), " }".repeat(more)));
      needsIntrospection(probe, probe.at("__type", "name") != null);
    }
    if (endpoint != null && document.contains("__schema")) {
      Answer probe = learn("{ __schema { queryType { name } } }");
      needsIntrospection(probe, probe.at("__schema", "queryType", "name") != null);
    }
    if (endpoint != null && document.indexOf("__type(") != document.lastIndexOf("__type(")) {
      // graphql-java, for one, allows each meta-field of the schema only once by default.
      Answer probe =
          learn("{ a: __type(name: \"String\") { name } b: __type(name: \"Boolean\") { name } }");
      needsIntrospection(probe, probe.ran());
    }
    return withRootName(document);
  }

  private static int depth(String document) {
    int deepest = 0;
    int open = 0;
    for (int at = 0; at < document.length(); at++) {
      char each = document.charAt(at);
      open += each == '{' ? 1 : each == '}' ? -1 : 0;
      deepest = Math.max(deepest, open);
    }
    return deepest;
  }

  String withRootName(String text) {
    return ROOT.matcher(text).replaceAll(found -> rootName());
  }

  private String rootName() {
    if (endpoint == null) {
      return "Query";
    }
    Answer answer = learn("{ __typename }");
    Object name = answer.at("__typename");
    answer.witness().presume(Element.isName(name), "__typename gives the query type's name");
    return String.valueOf(name);
  }

  void needsIntrospection(Answer answer, boolean worked) {
    needs(answer, worked, "introspection answers", OFF);
  }

  /**
   * A server may have rules of its own, so what it does not allow is not judged. A library runs
   * with its guards off, so there the same failure blocks the test.
   */
  void needs(Answer answer, boolean holds, String expected, String otherwise) {
    if (endpoint == null) {
      answer.witness().presume(holds, expected);
    } else {
      answer.witness().judgeOnlyIf(holds, otherwise);
    }
  }
}
