package dev.plumbline.conformance.cli;

import static dev.plumbline.conformance.expect.Expectations.expectElement;
import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectNoElement;
import static dev.plumbline.conformance.expect.Expectations.expectPrinted;
import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidCoordinate;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.expectValidType;
import static dev.plumbline.conformance.expect.Expectations.expectValidValue;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.session.TargetSession;
import dev.plumbline.conformance.target.Request;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.stream.Stream;

/** One easy case for each part of the protocol, so that a failure points at the driver. */
final class DriverProbes {
  private static final String SCHEMA =
      """
      type Query {
        b: Int  a(x: Int, y: Int): Int  list: [Int]  text: String  any: Any  raw(x: Raw): Raw
      }
      type Subscription { tick: Int }
      type Leaf { n: Int }
      type Twig { n: Int }
      union Any = Leaf | Twig
      scalar Raw
      """;

  record Probe(String name, Runnable check) {}

  private DriverProbes() {}

  static List<Probe> all() {
    return Stream.of(syntax(), schemas(), resolvers(), transport(), streams())
        .flatMap(List::stream)
        .toList();
  }

  /** Late values tempt a driver to answer a later request first, which ends the check. */
  static Probe pipelining(TargetSession session) {
    Request request = Request.of("execute").with("schema", SCHEMA).with("document", "{ a }");
    Map<String, ?> late = Map.of("a", Map.of("$late", BigInteger.ONE, "ms", BigInteger.TEN));
    return new Probe(
        "pipelining: answers in the order of their requests",
        () ->
            askAtOnce(
                session, List.of(request.with("root", late), request.with("root", Map.of()))));
  }

  private static void askAtOnce(TargetSession session, List<Request> requests) {
    Executor threadEach = work -> new Thread(work, "plumbline-probe").start();
    try {
      CompletableFuture.allOf(
              Collections.nCopies(8, requests).stream()
                  .flatMap(List::stream)
                  .map(
                      request -> CompletableFuture.runAsync(() -> session.ask(request), threadEach))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static List<Probe> syntax() {
    return List.of(
        new Probe(
            "parse: a document's tree",
            () ->
                expectValidSyntax("{ a: b(c: 1) }")
                    .toEqual(
                        """
                        {kind: 'Document', definitions: [{kind: 'OperationDefinition',
                          operation: 'query', selections: [{kind: 'Field', alias: 'a', name: 'b',
                            arguments: [{kind: 'Argument', name: 'c',
                              value: {kind: 'IntValue', value: '1'}}]}]}]}
                        """)),
        new Probe("parse: a refusal", () -> expectSyntaxError("{ a ) }").fixedBy(")", "")),
        new Probe(
            "parse: a value",
            () -> expectValidValue("false").toEqual("{kind: 'BooleanValue', value: false}")),
        new Probe(
            "parse: a type",
            () ->
                expectValidType("[A]")
                    .toEqual("{kind: 'ListType', type: {kind: 'NamedType', name: 'A'}}")),
        new Probe(
            "parse: a coordinate",
            () ->
                expectValidCoordinate("A.b")
                    .toEqual("{kind: 'MemberCoordinate', names: ['A', 'b']}")),
        new Probe(
            "print",
            () ->
                expectPrinted("{ tock }")
                    .toSatisfy("text that holds the field", text -> text.contains("tock"))));
  }

  private static List<Probe> schemas() {
    return List.of(
        new Probe(
            "build-schema",
            () -> expectSchemaErrors("type Query { a: Nothing }").fixedBy("Nothing", "Int")),
        new Probe("validate", () -> expectErrors(SCHEMA, "{ z }").fixedBy("z", "b")),
        new Probe(
            "validate: a custom scalar's refusal",
            () -> expectErrors(SCHEMA, "{ raw(x: \"$refuse\") }").fixedBy("$refuse", "fine")),
        new Probe(
            "resolve-coordinate",
            () -> {
              expectElement(SCHEMA, "Leaf.n", "field", "Leaf", "n");
              expectNoElement(SCHEMA, "Leaf.z");
            }));
  }

  private static List<Probe> resolvers() {
    return List.of(
        execution("a value, and a missing one", "{ a b }", "{a: 1}", "{a: 1, b: null}"),
        execution("$error", "{ a }", "{a: {$error: 'no'}}", "{a: null}", "a"),
        execution(
            "$error as a list item",
            "{ list }",
            "{list: [1, {$error: 'no'}]}",
            "{list: [1, null]}",
            "list.1"),
        execution("$argument", "{ a(x: 7) }", "{a: {$argument: 'x'}}", "{a: 7}"),
        execution(
            "$type",
            "{ any { __typename } }",
            "{any: {$type: 'Twig'}}",
            "{any: {__typename: 'Twig'}}"),
        new Probe(
            "execute: absent and null arguments stay apart",
            () -> request(SCHEMA, "{ a(x: null) }").expectArguments("{x: null}")),
        new Probe(
            "execute: $late, and the record of calls",
            () ->
                request(SCHEMA, "{ a }")
                    .root("{a: {$late: 1, ms: 5}}")
                    .expectData("{a: 1}")
                    .satisfies(
                        "the calls: call a, finish a",
                        response -> response.calls().equals(List.of("call a", "finish a")))));
  }

  private static List<Probe> transport() {
    String odd = "'\\u0000 \\u2028 \\u00e9 \\ud83e\\udded'";
    return List.of(
        execution("odd Unicode", "{ text }", "{text: " + odd + "}", "{text: " + odd + "}"),
        execution(
            "a large number", "{ raw }", "{raw: 9007199254740993}", "{raw: 9007199254740993}"),
        new Probe(
            "execute: key order",
            () -> request(SCHEMA, "{ b a }").send().hasDataInOrder("{b: null, a: null}")));
  }

  private static List<Probe> streams() {
    String document = "subscription { tick }";
    return List.of(
        new Probe(
            "subscribe: $stream",
            () ->
                request(SCHEMA, document)
                    .root("{tick: {$stream: [{tick: 1}, {tick: 2}], then: 'complete'}}")
                    .expectEvents(2)
                    .event(1, "{tick: 2}")
                    .endsWith("complete")),
        new Probe(
            "subscribe: take",
            () ->
                request(SCHEMA, document)
                    .root("{tick: {$stream: [{tick: 1}], then: 'wait'}}")
                    .take(1)
                    .expectEvents(1)
                    .endsWith("cancelled")));
  }

  private static Probe execution(
      String name, String document, String root, String data, String... errorPaths) {
    return new Probe(
        "execute: " + name,
        () -> request(SCHEMA, document).root(root).expectData(data, errorPaths));
  }
}
