package dev.plumbline.conformance.anyschema;

import dev.plumbline.conformance.endpoint.Endpoint;
import dev.plumbline.conformance.endpoint.Exchange;
import dev.plumbline.conformance.endpoint.Reply;
import java.util.Map;
import java.util.regex.Pattern;

/** A live endpoint, which has a schema of its own and may have rules of its own. */
record EndpointService(Endpoint endpoint) implements Service {
  private static final Pattern INTROSPECTION_TYPE = Pattern.compile("__(type\\b|[A-Z])");

  @Override
  public boolean executes() {
    return true;
  }

  @Override
  public Answer ask(Map<String, ?> parameters) {
    return answerIn(endpoint.ask(parameters), parameters);
  }

  private Answer answerIn(Exchange exchange, Map<String, ?> parameters) {
    Reply reply = exchange.reply();
    // A 5xx status is a crash, unless it is the way in which this server always refuses.
    boolean turnedDown =
        reply.statusIn(4)
            || (reply.statusIn(5)
                && reply.status()
                    == endpoint.tryAsking(Map.of("query", "{ __plumbline }")).reply().status());
    return new Answer(
        reply.members(),
        turnedDown,
        exchange
            .witness()
            .diagnosedBy(due -> EndpointLab.diagnose(endpoint, parameters, exchange, due)));
  }

  @Override
  public Answer learn(String document) {
    Map<String, ?> parameters = Map.of("query", document);
    return answerIn(endpoint.tryAsking(parameters), parameters);
  }

  @Override
  public Answer offer(String document) {
    return ask(Map.of("query", prepare(document)));
  }

  @Override
  public String prepare(String document) {
    if (INTROSPECTION_TYPE.matcher(document).find()) {
      // As deep as the document, since a server may limit depth.
      int more = Math.max(0, depth(document) - 2);
      Answer probe =
          learn(
              "{ __type(name: \"String\") { name kind%s%s } }"
                  .formatted(" ofType { name".repeat(more), " }".repeat(more)));
      needsIntrospection(probe, probe.at("__type", "name") != null);
    }
    if (document.contains("__schema")) {
      Answer probe = learn("{ __schema { queryType { name } } }");
      needsIntrospection(probe, probe.at("__schema", "queryType", "name") != null);
    }
    if (document.indexOf("__type(") != document.lastIndexOf("__type(")) {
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

  @Override
  public String rootName() {
    Answer answer = learn("{ __typename }");
    return String.valueOf(
        answer
            .presume(
                "__typename gives the query type's name", it -> Element.isName(it.at("__typename")))
            .at("__typename"));
  }

  @Override
  public void needUnnamedOperations() {
    endpoint.needUnnamedOperations();
  }

  @Override
  public void needs(Answer answer, boolean holds, String expected, String otherwise) {
    answer.witness().judgeOnlyIf(holds, otherwise);
  }
}
