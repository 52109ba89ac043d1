package dev.plumbline.conformance.expect;

import static dev.plumbline.conformance.expect.BlockingTest.Verdict.BLOCKED;
import static dev.plumbline.conformance.expect.BlockingTest.Verdict.FAILED;
import static dev.plumbline.conformance.expect.BlockingTest.Verdict.PASSED;
import static dev.plumbline.conformance.expect.BlockingTest.at;
import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.conformance.catalog.Launch;
import dev.plumbline.conformance.catalog.TargetCatalog;
import dev.plumbline.conformance.expect.BlockingTest.Judged;
import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.conformance.target.GraphQlTarget;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.TestPlace;
import dev.plumbline.manifest.io.Json;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Plants a flaw in front of a real library, and sees what is charged with it. */
class ExperimentsTest {
  private static final GraphQlTarget LIBRARY =
      ((Launch.InProcess) TargetCatalog.find("graphql-java")).target();
  private static final String SCHEMA =
      "type Query { a(n: Int, s: String): Int f: F id: ID } type F { a: Int b: Int }";

  @BeforeAll
  static void startTheLibrary() {
    LIBRARY.start();
  }

  @AfterEach
  void stopTheTarget() {
    CurrentTarget.close();
  }

  private static String rightAnswer(Request request) {
    return Json.write(LIBRARY.answer(request));
  }

  private static String textOf(Request request) {
    return String.valueOf(
        request.members().getOrDefault("source", request.members().get("document")));
  }

  private static ScriptedTarget changing(BiFunction<Request, String, String> flaw) {
    return ScriptedTarget.answering(request -> flaw.apply(request, rightAnswer(request)));
  }

  private static ScriptedTarget refusing(Predicate<Request> which, String more) {
    String errors = "{errors: [{message: 'Not allowed'" + more + "}]}";
    return changing(
        (request, right) ->
            !which.test(request)
                ? right
                : request.operation().equals("execute")
                    ? "{calls: [], response: " + errors + "}"
                    : errors);
  }

  private static boolean validatesBareFragmentBelowTheRoot(Request request) {
    return !request.operation().equals("parse")
        && textOf(request).matches("(?s).*f\\s*\\{.*\\.\\.\\.\\s*\\{.*");
  }

  @Test
  void a_refusal_that_needs_its_context_is_charged_to_its_feature_with_or_without_rules() {
    for (String rules : new String[] {"", ", rules: ['5.3.1']"}) {
      refusing(ExperimentsTest::validatesBareFragmentBelowTheRoot, rules);
      Runnable steps =
          () -> expectValid(SCHEMA, "query ($n: Int) { a(n: $n) k: f { b ... { a } } }");

      Judged own = at("2.9.2", steps);
      assertThat(own.verdict()).isEqualTo(FAILED);
      assertThat(own.cause()).contains("an inline fragment without a type condition");
      assertThat(at("5.8.4", steps)).isEqualTo(new Judged(BLOCKED, own.cause()));
    }
  }

  @Test
  void a_rule_that_refuses_a_plain_feature_is_charged_too() {
    refusing(
        request -> !request.operation().equals("parse") && textOf(request).contains("fragment"),
        ", rules: ['5.5.1.3']");
    Runnable steps = () -> expectValid(SCHEMA, "{ ...G } fragment G on Query { a }");

    assertThat(at("5.5.1.3", steps).verdict()).isEqualTo(FAILED);
    assertThat(at("5.5.1.2", steps).verdict()).isEqualTo(BLOCKED);
  }

  @Test
  void flaws_of_a_parser_with_one_message_are_told_apart_by_their_smallest_inputs() {
    refusing(request -> textOf(request).matches("(?s).*(@ |\\\\/).*"), "");

    assertThat(at("2.13", () -> expectValidSyntax("query Q { x y @ d(a: 1) }")).cause())
        .isEqualTo("Refuses a valid document with a space after @, such as { a @ d }");
    assertThat(at("5.6.1", () -> expectValid(SCHEMA, "{ id a(s: \"x\\/y\") }")))
        .isEqualTo(
            new Judged(
                BLOCKED,
                "Refuses a valid document with the escape \\/ in a string, such as { a(b: \"\\/\") }"));
  }

  @Test
  void an_input_stays_valid_while_it_is_cut_down() {
    ScriptedTarget target =
        refusing(
            request -> request.operation().equals("validate") && textOf(request).contains("$"), "");
    at(
        "5.8.4",
        () ->
            expectValid(
                SCHEMA,
                "query ($n: Int, $s: String) { a(n: $n) ...G } fragment G on Query { k: a(s: $s) f { a } }"));

    assertThat(target.requests)
        .filteredOn(request -> request.operation().equals("validate"))
        .hasSizeGreaterThan(5)
        .allSatisfy(request -> assertThat(rightAnswer(request)).isEqualTo("{\"errors\":[]}"));
  }

  @Test
  void a_punctuator_that_is_refused_is_charged_to_the_punctuators_too() {
    refusing(request -> textOf(request).contains("!"), "");
    Runnable steps = () -> expectValidSyntax("type T { a: Int! }");

    assertThat(at("2.1.7", steps).verdict()).isEqualTo(FAILED);
    assertThat(at("2.1.8", steps).verdict()).isEqualTo(BLOCKED);
  }

  @Test
  void a_flaw_of_every_escape_is_one_cause() {
    refusing(request -> textOf(request).contains("\\"), "");

    assertThat(at("2.10.4", () -> expectValidSyntax("{ a(s: \"x\\u0041\") }")))
        .isEqualTo(at("2.10.4", () -> expectValidSyntax("{ a(s: \"\\/y\") }")))
        .extracting(Judged::verdict)
        .isEqualTo(FAILED);
  }

  @Test
  void a_literal_around_the_value_that_is_refused_is_not_blamed() {
    refusing(
        request -> request.operation().equals("validate") && textOf(request).contains("$"), "");
    String schema = "type Query { a(i: I): Int } input I { l: [Int] }";

    assertThat(
            at("5.8.4", () -> expectValid(schema, "query ($v: Int) { a(i: {l: [$v]}) }")).cause())
        .startsWith("Refuses a valid request with a variable, such as");
  }

  @Test
  void a_message_that_also_names_the_operation_is_the_same_cause() {
    changing(
        (request, right) ->
            request.operation().equals("validate") && textOf(request).contains("$")
                ? "{errors: [{message: 'No use for it%s'}]}"
                    .formatted(textOf(request).contains("Q") ? " in the operation called Q" : "")
                : right);

    assertThat(at("5.8.4", () -> expectValid(SCHEMA, "query Q($v: Int) { a(n: $v) }")).cause())
        .endsWith("(No use for it)");
  }

  @Test
  void a_valid_input_that_is_misread_as_invalid_is_not_cut_down() {
    refusing(request -> request.operation().equals("validate"), "");
    String schema =
        "type Query { r: R } interface I { a: Int b: Int } type R implements I { a: Int b: Int }"
            + " type Subscription implements I { a: Int b: Int }";
    String document = "subscription { a ... on I { ... on R { ... on I { b } } } }";

    assertThat(at("5.2.4.1", () -> expectValid(schema, document)).cause()).contains(document);
  }

  @Test
  void a_wrong_null_is_one_cause_whether_or_not_its_type_is_non_null() {
    ScriptedTarget.answering(
        request ->
            rightAnswer(
                request.operation().equals("execute") ? request.with("root", Map.of()) : request));

    assertThat(at("6.4.3", () -> yieldsOne("Int!")))
        .isEqualTo(at("6.4.3", () -> yieldsOne("Int")))
        .isEqualTo(new Judged(FAILED, "Gives null where a value is due"));
  }

  private static void yieldsOne(String type) {
    request("type Query { a: " + type + " }", "{ a }").root("{a: 1}").expectData("{a: 1}");
  }

  @Test
  void a_wrong_argument_is_called_that_also_where_the_data_shows_it() {
    changing((request, right) -> right.replace(":5", ":6"));

    assertThat(
            at(
                    "6.4.1",
                    () ->
                        request(SCHEMA, "{ k: a(n: 5) }")
                            .root("{a: {$argument: 'n'}}")
                            .expectData("{k: 5}"))
                .cause())
        .startsWith("Hands a resolver a wrong number");
  }

  @Test
  void a_data_entry_is_blamed_only_if_the_check_holds_without_it() {
    ScriptedTarget.answering("{calls: [], response: {data: null, errors: [{message: 'No'}]}}");
    String cause = "Gives a data entry with a request error";

    assertThat(at("7.1.3", () -> lacks("data")).cause()).isEqualTo(cause);
    assertThat(at("7.1.3", () -> lacks("errors")).cause()).isNotEqualTo(cause);
  }

  private static void lacks(String entry) {
    request(SCHEMA, "{ z }").send().satisfies("no entry", it -> !it.response().containsKey(entry));
  }

  @Test
  void a_feature_that_goes_wrong_by_itself_clears_only_the_tests_that_it_spoils() {
    changing((request, right) -> right.replace("\"k\":", "\"a\":").replace("\"b\":2", "\"b\":3"));
    Runnable aliased = () -> request(SCHEMA, "{ k: a }").root("{a: 5}").expectData("{k: 5}");
    Runnable otherFlaw =
        () -> request(SCHEMA, "{ j: f { b } }").root("{f: {b: 2}}").expectData("{j: {b: 2}}");

    assertThat(at("2.8", aliased).verdict()).isEqualTo(FAILED);
    assertThat(at("3.5.1", aliased).verdict()).isEqualTo(BLOCKED);
    assertThat(at("3.5.1", aliased).cause()).startsWith("Goes wrong on an alias");
    assertThat(at("3.6", otherFlaw).cause()).startsWith("Gives a wrong number");
  }

  @Test
  void a_flaw_in_some_uses_of_a_feature_accuses_what_the_feature_s_tests_cite() {
    changing(
        (request, right) ->
            textOf(request).contains("k:") ? right.replace("\"7\"", "\"8\"") : right);
    Runnable steps = () -> request(SCHEMA, "{ k: id }").root("{id: '7'}").expectData("{k: '7'}");

    assertThat(at(new TestPlace("2.8", List.of("3.5.5/any")), steps).verdict()).isEqualTo(FAILED);
    assertThat(at("3.5.5", steps).verdict()).isEqualTo(BLOCKED);
  }

  @Test
  void a_leaf_that_goes_wrong_on_its_own_is_charged_to_its_type() {
    changing((request, right) -> right.replace(":\"7\"", ":7"));
    Runnable steps = () -> request(SCHEMA, "{ id }").root("{id: '7'}").expectData("{id: '7'}");
    String cause = "Gives a number where a string is due, for the type ID";

    assertThat(at("3.5.5", steps)).isEqualTo(new Judged(FAILED, cause));
    assertThat(at("6.2.1", steps)).isEqualTo(new Judged(BLOCKED, cause));
  }

  @Test
  void a_rule_that_fails_only_inside_a_fragment_is_still_charged_to_the_rule() {
    changing(
        (request, right) ->
            request.operation().equals("validate") && textOf(request).contains("fragment")
                ? "{errors: []}"
                : right);

    assertThat(at("5.3.1", () -> expectErrors(SCHEMA, "{ ...G } fragment G on Query { z }")))
        .isEqualTo(
            new Judged(
                FAILED,
                "Accepts a request with a field that an object type lacks, if it has a named fragment"));
  }

  @Test
  void an_invalid_schema_is_titled_by_what_is_wrong_with_it() {
    changing(
        (request, right) -> request.operation().equals("build-schema") ? "{errors: []}" : right);

    assertThat(
            at(
                "3.6.3",
                () ->
                    expectSchemaErrors(
                        "directive @d on OBJECT type Query @d { a: Int } extend type Query @d")))
        .isEqualTo(
            new Judged(
                FAILED, "Accepts a schema with a directive that is repeated and not repeatable"));
  }

  @Test
  void an_exception_is_one_cause_whatever_name_it_quotes() {
    changing(
        (request, right) ->
            request.operation().equals("execute")
                ? "{exception: 'a.b.NoSuchElementException: key not found: %s'}"
                    .formatted(textOf(request).replaceAll("\\W", ""))
                : right);

    assertThat(at("3.6", () -> request(SCHEMA, "{ id }").expectData("{id: null}")).cause())
        .isEqualTo(at("3.6", () -> request(SCHEMA, "{ a }").expectData("{a: null}")).cause())
        .startsWith("Throws NoSuchElementException: key not found: …");
  }

  @Test
  void nothing_more_is_asked_while_tests_pass_and_no_experiment_twice() {
    ScriptedTarget target = refusing(ExperimentsTest::validatesBareFragmentBelowTheRoot, "");
    assertThat(at("5.3.1", () -> expectValid(SCHEMA, "{ a }")).verdict()).isEqualTo(PASSED);
    assertThat(target.requests).hasSize(1);

    Judged first = at("5.3.1", () -> expectValid(SCHEMA, "{ a f { ... { a } } }"));
    int asked = target.requests.size();
    assertThat(at("5.3.1", () -> expectValid(SCHEMA, "{ a f { ... { a } } }"))).isEqualTo(first);
    assertThat(target.requests).hasSize(asked + 1);
  }

  @Test
  void a_stream_in_place_of_a_request_error_is_called_that() {
    changing(
        (request, right) ->
            request.operation().equals("subscribe")
                ? "{events: [], end: 'complete', calls: []}"
                : right);

    assertThat(
            at(
                "6.2.3.1",
                () ->
                    request(SCHEMA + " type Subscription { a: Int }", "subscription { a }")
                        .root("{a: {$error: 'no'}}")
                        .expectNoStream()))
        .isEqualTo(new Judged(FAILED, "Opens a response stream where a request error is due"));
  }
}
