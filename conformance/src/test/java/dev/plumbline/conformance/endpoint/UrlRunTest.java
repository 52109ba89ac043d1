package dev.plumbline.conformance.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.plumbline.conformance.cli.Cli;
import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.io.Json;
import graphql.language.Document;
import graphql.language.Field;
import graphql.language.FragmentDefinition;
import graphql.language.InlineFragment;
import graphql.language.OperationDefinition;
import graphql.language.SelectionSet;
import graphql.parser.InvalidSyntaxException;
import graphql.parser.Parser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One whole {@code run --url}, on a server that keeps to the draft and repeats its secrets. */
class UrlRunTest {
  private static final String SECRET = "s3cret-t0ken";
  private static final LocalProtocol PROTOCOL = LocalServer.protocol();

  @TempDir static Path folder;
  private static List<LocalServer.Request> requests;
  private static Cli cli;
  private static Results core;
  private static Results overHttp;

  @BeforeAll
  static void run() {
    try (LocalServer server = LocalServer.answering(UrlRunTest::echoing)) {
      cli =
          Cli.run(
              folder,
              "--url",
              "shop=" + server.url() + "?key=" + SECRET + "-2",
              "--header",
              "Authorization: Bearer " + SECRET);
      requests = server.requests;
    }
    core = Cli.results(folder, "shop");
    overHttp = Cli.results(folder, "shop.graphql-over-http");
  }

  private static LocalServer.Answer echoing(LocalServer.Request request) {
    LocalServer.Answer answer = PROTOCOL.answer(request);
    String echo =
        "\"message\": \"For "
            + request.header("Authorization")
            + " at "
            + request.query().split("&", 2)[0]
            + ": ";
    byte[] body = new String(answer.body(), UTF_8).replace("\"message\": \"", echo).getBytes(UTF_8);
    return new LocalServer.Answer(answer.status(), answer.headers(), body);
  }

  @Test
  void aServerThatKeepsToTheDraftPassesEachOfItsTests() {
    assertEquals(
        List.of(), Runs.ids(overHttp, test -> test.outcome() != Outcome.PASSED), cli.out());
    assertEquals(List.of(), overHttp.problems());
    assertTrue(overHttp.tests().size() > 250);
  }

  @Test
  void testsThatNeedTheirOwnSchemaAreNotJudged() {
    assertEquals(List.of(), Runs.ids(core, Outcome.ERROR));
    assertTrue(Runs.ids(core, Outcome.PASSED).size() > 380);
    assertEquals(
        Set.of(Endpoint.ONLY_ANY_SCHEMA),
        core.tests().stream()
            .filter(test -> test.hasCode() && !test.id().contains("OnAnySchema"))
            .map(TestResult::reason)
            .collect(Collectors.toSet()));
  }

  @Test
  void eachVerdictHasACurlLine() {
    for (Results results : List.of(core, overHttp)) {
      assertEquals(
          List.of(),
          Runs.ids(
              results,
              test ->
                  test.gaveVerdict()
                      && (test.evidence().isEmpty()
                          || !test.evidence().stream()
                              .allMatch(evidence -> evidence.input().contains("\ncurl ")))));
    }
  }

  @Test
  void noSecretReachesAnyOutput() throws IOException {
    assertTrue(
        requests.stream().allMatch(request -> request.header("Authorization").endsWith(SECRET)));
    StringBuilder all = new StringBuilder(cli.out() + cli.err());
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        all.append(Files.readString(file));
      }
    }
    assertTrue(all.indexOf("For •••") >= 0);
    assertEquals(-1, all.indexOf(SECRET));
  }

  @Test
  void theReadingOfTheSchemaIsNotShown() {
    assertEquals(
        List.of(),
        Runs.ids(
            core,
            test ->
                test.evidence().stream()
                    .anyMatch(
                        shown ->
                            shown.input().contains("types {")
                                && shown.actual().contains("secret"))));
  }

  @ParameterizedTest
  @CsvSource({
    "a_document_that_does_not_parse_gets_400, SYNTAX",
    "an_invalid_document_gets_422, VALIDATION",
    "an_operation_that_cannot_be_determined_gets_422, OPERATION",
    "variables_that_cannot_be_coerced_get_422, VARIABLES"
  })
  void eachInputFailsAtTheStageThatItIsMeantTo(String method, String stage) {
    assertEquals(Set.of(stage), stages(overHttp, test -> test.id().contains("#" + method)));
  }

  @Test
  void theInputsOfValidationRulesParse() {
    assertEquals(Set.of("VALIDATION"), stages(core, test -> test.section().startsWith("5")));
    assertEquals(Set.of("VARIABLES"), stages(core, test -> test.section().equals("6.1.2")));
  }

  private static Set<String> stages(Results results, Predicate<TestResult> which) {
    return results.tests().stream()
        .filter(which)
        .flatMap(test -> test.evidence().stream())
        .map(Evidence::actual)
        .flatMap(actual -> Pattern.compile("\"stage\": \"(\\w+)").matcher(actual).results())
        .map(found -> found.group(1))
        .collect(Collectors.toSet());
  }

  @Test
  void whateverOperationWouldRunSelectsMetaFieldsOnly() {
    assertEquals(0, PROTOCOL.engine().resolverCalls());
    Set<String> rootFields = new TreeSet<>();
    for (LocalServer.Request request : requests) {
      try {
        if (Json.parse(new String(request.body(), UTF_8)) instanceof Map<?, ?> body
            && body.get("query") instanceof String text) {
          Document document = Parser.parse(text);
          document.getDefinitionsOfType(FragmentDefinition.class).stream()
              .filter(fragment -> !fragment.getTypeCondition().getName().startsWith("__"))
              .forEach(fragment -> collect(fragment.getSelectionSet(), rootFields));
          document.getDefinitionsOfType(OperationDefinition.class).stream()
              .filter(
                  operation ->
                      !("Run".equals(body.get("operationName"))
                          && "Unrun".equals(operation.getName())))
              .forEach(operation -> collect(operation.getSelectionSet(), rootFields));
        }
      } catch (Json.SyntaxException | InvalidSyntaxException unreadable) {
        // Nothing of it could run.
      }
    }
    assertEquals(Set.of("__plumbline", "__schema", "__type", "__typename"), rootFields);
  }

  private static void collect(SelectionSet selections, Set<String> names) {
    selections.getSelectionsOfType(Field.class).forEach(field -> names.add(field.getName()));
    selections
        .getSelectionsOfType(InlineFragment.class)
        .forEach(inline -> collect(inline.getSelectionSet(), names));
  }

  @ParameterizedTest
  @CsvSource({
    "--url, https://u:hunter2@127.0.0.1:1/?key=hunter2, NAME=URL",
    "--header, X-Key: hunter2, Add --url"
  })
  void aBadOptionIsRefusedWithoutBeingRepeated(
      String option, String value, String cure, @TempDir Path other) {
    Cli refused = Cli.run(other, option, value);
    assertEquals(2, refused.exit());
    assertTrue(refused.err().contains(cure) && !refused.err().contains("hunter2"), refused.err());
  }
}
