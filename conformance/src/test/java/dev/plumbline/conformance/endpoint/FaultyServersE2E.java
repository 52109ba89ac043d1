package dev.plumbline.conformance.endpoint;

import static dev.plumbline.conformance.endpoint.Call.JSON;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import graphql.validation.ValidationError;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Servers in this JVM that each have one fault. Together they take too long for a unit test. */
class FaultyServersE2E {
  private static final String WITHOUT_MUTATIONS =
      LocalEngine.SCHEMA.replace("mutation: Orders", "");

  private static LocalProtocol overlooking(
      String schema, Predicate<ValidationError> errors, Fault... faults) {
    return new LocalProtocol(new LocalEngine(schema, errors), Set.of(faults));
  }

  @ParameterizedTest
  @EnumSource
  void aServerThatBreaksOneMustFailsATestOfIt(Fault fault) {
    String section = fault.breaks.get(0).split("/", 2)[0];
    try (LocalServer server = LocalServer.start(fault)) {
      List<String> accused =
          Runs.overHttp(server.url(), section).tests().stream()
              .filter(TestResult::accuses)
              .flatMap(test -> test.requirements().stream().map(id -> test.section() + "/" + id))
              .toList();
      assertTrue(accused.containsAll(fault.breaks), accused.toString());
    }
  }

  @Test
  void eachTestableMustHasSuchAServer() {
    try (LocalServer server = LocalServer.start()) {
      Set<String> musts = new TreeSet<>();
      Runs.overHttp(server.url(), "3").manifest().sections().stream()
          .filter(section -> section.number().toString().matches("[3-6].*"))
          .forEach(
              section ->
                  section.requirements().stream()
                      .filter(must -> must.level() == Level.MUST && must.untestable() == null)
                      .forEach(must -> musts.add(section.number() + "/" + must.id())));
      assertEquals(
          musts,
          Stream.of(Fault.values())
              .flatMap(fault -> fault.breaks.stream())
              .collect(Collectors.toCollection(TreeSet::new)));
    }
  }

  /** A rule is dropped by overlooking the errors that graphql-java raises for it. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          5.1.1 NonExecutableDefinition
          5.2.1.1 UnknownOperation
          5.2.2.1 DuplicateOperationName
          5.2.3.1 LoneAnonymousOperationViolation
          5.2.4.1 Subscription(Multiple|Introspection)Root
          5.3.1 FieldUndefined
          5.3.2 FieldsConflict
          5.3.3 Subselection(Required|NotAllowed)
          5.4.1 UnknownArgument|Unknown.directive.argument
          5.4.2 DuplicateArgumentNames
          5.4.3 Missing(Field|Directive)Argument|NullValueForNonNullArgument
          5.5.1.1 DuplicateFragmentName
          5.5.1.2 UnknownType
          5.5.1.3 FragmentTypeConditionInvalid
          5.5.1.4 UnusedFragment
          5.5.2.1 UndefinedFragment
          5.5.2.2 FragmentCycle
          5.5.2.3 InvalidFragmentType
          5.6.1 BadValueForDefaultArg|WrongType.*is.not.a.valid
          5.6.2 WrongType.*contains.a.field.not.in
          5.6.3 UniqueObjectFieldName
          5.6.4 WrongType.*missing.required.fields
          5.7.1 UnknownDirective(?!.*argument)
          5.7.2 MisplacedDirective
          5.7.3 DuplicateDirectiveName
          5.8.1 DuplicateVariableName
          5.8.2 NonInputTypeOnVariable
          5.8.3 UndefinedVariable
          5.8.4 UnusedVariable
          5.8.5 VariableTypeMismatch
          """)
  void aServerThatLacksOneRuleFailsATestOfIt(String section, String errors) {
    String schema = section.equals("5.2.1.1") ? WITHOUT_MUTATIONS : LocalEngine.SCHEMA;
    Predicate<String> dropped = Pattern.compile(errors).asPredicate();
    LocalProtocol faulty =
        overlooking(
            schema,
            error -> dropped.test(error.getValidationErrorType() + " " + error.getMessage()));
    try (LocalServer sound = LocalServer.answering(overlooking(schema, error -> false));
        LocalServer server = LocalServer.answering(faulty)) {
      List<String> passedBefore = Runs.ids(Runs.core(sound.url(), section), Outcome.PASSED);
      assertFalse(
          Collections.disjoint(
              passedBefore, Runs.ids(Runs.core(server.url(), section), TestResult::accuses)));
      assertEquals(0, faulty.engine().resolverCalls());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GUESSES_THE_OPERATION", "RUNS_THE_LAST_OPERATION"})
  void noResolverRunsOnAServerThatValidatesNothingAndMutatesByGet(Fault further) {
    LocalProtocol reckless =
        overlooking(LocalEngine.SCHEMA, error -> true, Fault.MUTATES_BY_GET, further);
    try (LocalServer server = LocalServer.answering(reckless)) {
      assertFalse(Runs.core(server.url()).run().isBrokenOff());
      assertFalse(Runs.overHttp(server.url()).run().isBrokenOff());
      assertEquals(0, reckless.engine().resolverCalls());

      new Endpoint(EndpointSettingsTest.settings(server.url()), why -> {})
          .send(Call.get("query=mutation%7BsecretOrder(order:%7Btown:%22%22,sizes:SMALL%7D)%7D"));
      assertEquals(1, reckless.engine().resolverCalls(), "the counter counts");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "__schema|__type\\b; 400; 150",
        "__schema|__type\\b; 403; 150",
        "__schema; 200; 200",
        "(?s)(ofType.*){5}; 400; 380",
        "__(type\\b|schema)[^{}]*[{][^{}]*[{]; 400; 250",
        "fields; 400; 200"
      })
  void withIntrospectionOffOrLimitedTheRestIsJudged(String forbidden, int status, int leastPassed) {
    LocalProtocol protocol = LocalServer.protocol();
    Predicate<String> isForbidden = Pattern.compile(forbidden).asPredicate();
    LocalServer.Answer refusal =
        LocalServer.Answer.of(status, JSON, "{\"errors\":[{\"message\":\"Not here.\"}]}");
    try (LocalServer open = LocalServer.start();
        LocalServer limited =
            LocalServer.answering(
                request -> isForbidden.test(request.text()) ? refusal : protocol.answer(request))) {
      Results results = Runs.core(limited.url());
      List<String> wrong =
          new ArrayList<>(
              Runs.ids(results, test -> test.isFailure() || test.outcome() == Outcome.ERROR));
      wrong.removeAll(Runs.ids(Runs.core(open.url()), TestResult::isFailure));
      assertEquals(List.of(), wrong);
      assertTrue(
          Runs.ids(results, Outcome.PASSED).size() >= leastPassed,
          "" + Runs.ids(results, Outcome.PASSED).size());
      assertEquals(List.of(), Runs.ids(Runs.overHttp(limited.url()), TestResult::isFailure));
    }
  }

  @Test
  void aSchemaThatBreaksChapterThreeIsNamed() {
    LocalProtocol protocol = LocalServer.protocol();
    LocalServer.Handler renaming =
        request -> {
          LocalServer.Answer answer = protocol.answer(request);
          String body =
              new String(answer.body(), UTF_8)
                  .replace("\"secretSearch\"", "\"secretShelf\"")
                  .replace("\"town\"", "\"__town\"");
          return new LocalServer.Answer(answer.status(), answer.headers(), body.getBytes(UTF_8));
        };
    try (LocalServer server = LocalServer.answering(renaming)) {
      Results results = Runs.core(server.url(), "3");
      assertEquals(
          List.of(
              "It does not hold for 1 of 10: Shop", "It does not hold for 1 of 2: Order.__town"),
          results.tests().stream()
              .filter(TestResult::accuses)
              .map(test -> test.evidence().get(0).actual())
              .toList());
    }
  }

  @Test
  void aServerThatDecodesEachChunkByItselfIsFound() {
    LocalProtocol protocol = LocalServer.protocol();
    LocalServer.Handler bytewise =
        request -> {
          boolean chunked = !request.header("Transfer-encoding").isEmpty();
          byte[] body = new String(request.body(), chunked ? US_ASCII : UTF_8).getBytes(UTF_8);
          return protocol.answer(
              new LocalServer.Request(request.method(), request.query(), request.headers(), body));
        };
    try (LocalServer server = LocalServer.answering(bytewise)) {
      assertEquals(
          List.of(
              "UnusualRequestsTests.Bodies#a_character_can_arrive_in_parts[A_CHUNK_FOR_EACH_BYTE]"),
          Runs.ids(Runs.overHttp(server.url(), "5.4"), TestResult::isFailure));
    }
  }

  @Test
  void requestsAreBoundedInNumber() {
    try (LocalServer server = LocalServer.start()) {
      Endpoint endpoint = new Endpoint(EndpointSettingsTest.settings(server.url()), why -> {});
      assertThrows(
          NoAnswerException.class,
          () ->
              IntStream.range(0, Transport.MOST_REQUESTS)
                  .forEach(index -> endpoint.send(Call.post("" + index))));
      assertEquals(Transport.MOST_REQUESTS, server.requests.size());
    }
  }
}
